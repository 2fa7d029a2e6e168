// Work whose time should grow in step with its `size`. `run` does it once, at any size, and checks the outcome.
const { EqualMatchingInjectorConfig, It, Mock, MockSequence, Times, VerifyError } = require("moq.ts");

function check(holds) {
  if (!holds) throw new Error("The mock gave a wrong answer.");
}

const idsUpTo = (size) => Array.from({ length: size }, (_, id) => id);

const settingUp = (lambdaOf) => (size) => {
  const mock = new Mock();
  const lambdas = idsUpTo(size).map(lambdaOf);
  lambdas.forEach((lambda, id) => mock.setup(lambda).returns(id));
  lambdas.forEach((lambda, id) => check(lambda(mock.object()) === id));
};

function memberLambda(id) {
  const name = `find${id}`;
  return (x) => x[name](1);
}

const bigOrder = (id) => ({
  id,
  lines: idsUpTo(50).map((line) => ({ sku: `item ${line}`, count: line, tags: ["gift", "express"] })),
});

module.exports = {
  "many-setups": { title: "Setups of one method", size: 5000, run: settingUp((id) => (x) => x.find(id)) },
  members: { title: "Members that are set up", size: 5000, run: settingUp(memberLambda) },
  chains: {
    title: "Chains that are set up",
    size: 5000,
    // Thousands of child mocks outgrow V8's young generation, and are then copied.
    mostGrowth: 40,
    run: settingUp((id) => (x) => x.users.find(id).name()),
  },
  sequence: {
    title: "Like steps of a `MockSequence`",
    size: 2000,
    run(size) {
      const mock = new Mock({ behavior: "loose" });
      const sequence = new MockSequence();
      for (let step = 0; step < size; step++) {
        mock.object().tick();
        sequence.add(mock, (x) => x.tick());
      }
      sequence.verify();
    },
  },
  eventually: {
    title: "Calls that `verifyEventually` captures as they arrive",
    size: 3000,
    async run(size) {
      const mock = new Mock({ behavior: "loose" });
      const ids = It.Capture();
      const verified = mock.verifyEventually((x) => x.save(ids), Times.AtLeast(size), { timeout: 60_000 });
      for (let id = 0; id < size; id++) mock.object().save(await id);
      await verified;
      check(ids.values.length === size);
    },
  },
  capture: {
    title: "Calls with one capture in both setup and `verify`",
    size: 10_000,
    run(size) {
      const ids = It.Capture();
      const mock = new Mock().setup((x) => x.save(ids)).returns(true);
      for (let id = 0; id < size; id++) check(mock.object().save(id));
      mock.verify((x) => x.save(ids), Times.Exactly(size));
      check(ids.values.length === size);
    },
  },
  sets: {
    title: "Objects in two sets, in reverse order",
    size: 2000,
    run(size) {
      const objects = () => idsUpTo(size).map((id) => ({ id }));
      const expected = new Set(objects());
      const mock = new Mock({ injectorConfig: new EqualMatchingInjectorConfig() });
      mock.setup((x) => x.save(expected)).returns(true);
      check(mock.object().save(new Set(objects().reverse())));
    },
  },
  message: {
    title: "Calls with big arguments, and the message of a failed `verify`",
    size: 5000,
    mostMilliseconds: 1000,
    run(size) {
      const mock = new Mock({ behavior: "loose", injectorConfig: new EqualMatchingInjectorConfig() });
      for (let id = 0; id < size; id++) mock.object().save(bigOrder(id));
      const missing = bigOrder(-1);
      try {
        mock.verify((x) => x.save(missing));
      } catch (error) {
        return check(error instanceof VerifyError && error.message.includes("save"));
      }
      check(false);
    },
  },
};
