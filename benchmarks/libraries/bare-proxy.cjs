// The floor: a Proxy that logs each call and answers from a map, and can do nothing else.
function equal(a, b) {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  for (const key in a) if (!equal(a[key], b[key])) return false;
  return true;
}

function create(setups) {
  // In pieces, as one long array would be slow to grow.
  let log = [];
  const full = [];
  const methods = {};
  for (const [name, answers] of Object.entries(setups)) {
    methods[name] = (argument) => {
      if (log.push(name, argument) === 512) log = (full.push(log), []);
      if (typeof argument !== "object") return answers.get(argument);
      for (const [key, answer] of answers) if (equal(key, argument)) return answer;
    };
  }
  const count = (name, argument) =>
    log.filter((each, index) => each === name && equal(argument, log[index + 1])).length;
  return { object: new Proxy({}, { get: (_target, name) => methods[name] }), count };
}

module.exports = {
  typical(use) {
    const { object, count } = create({
      find: new Map([
        [1, "one"],
        [2, "two"],
      ]),
      save: new Map([[{ id: 3 }, true]]),
    });
    use(object);
    if (count("find", 1) !== 1 || count("save", { id: 3 }) !== 1) throw new Error("Not called once");
  },
  stub: (keys) => create({ find: new Map(keys.map((key, index) => [key, index])) }).object,
};
