// Each workload takes a library and gives the function to time. Every answer is checked.
function check(actual, expected) {
  if (actual !== expected) throw new Error(`Expected ${expected}, but the mock answered ${actual}.`);
}

function useTypical(users) {
  check(users.find(1), "one");
  check(users.find(2), "two");
  check(users.save({ id: 3 }), true);
}

/** 21 fields. Two orders differ only in their last, so that a miss costs a whole comparison. */
const order = (total) => ({
  id: 7,
  status: "open",
  customer: {
    name: "Ann",
    email: "ann@example.com",
    address: { street: "Main Street 1", city: "Springfield", zip: "1234" },
  },
  lines: [
    { sku: "A", count: 2, price: 10 },
    { sku: "B", count: 1, price: 25 },
  ],
  tags: ["gift", "express"],
  payment: { method: "card", currency: "EUR", total },
});

/** `leastSpeed` is the fastest peer's time divided by ours, under which the run fails. */
module.exports = {
  typical: { title: "A typical test", leastSpeed: 0.7, prepare: (library) => () => library.typical(useTypical) },
  calls: {
    title: "2,000 calls of one method",
    leastSpeed: 0.7,
    prepare: (library) => () => {
      const users = library.stub([1]);
      for (let call = 0; call < 2000; call++) check(users.find(1), 0);
    },
  },
  setups: {
    title: "300 setups, each called once",
    leastSpeed: 2,
    prepare(library) {
      const ids = Array.from({ length: 300 }, (_, id) => id);
      return () => {
        const users = library.stub(ids);
        for (const id of ids) check(users.find(id), id);
      };
    },
  },
  values: {
    title: "300 calls matched by value",
    leastSpeed: 1.5,
    prepare(library) {
      const [keys, copies] = [[0, 1, 2].map(order), [0, 1, 2].map(order)];
      return () => {
        const orders = library.stub(keys);
        for (let call = 0; call < 300; call++) check(orders.find(copies[call % 3]), call % 3);
      };
    },
  },
};
