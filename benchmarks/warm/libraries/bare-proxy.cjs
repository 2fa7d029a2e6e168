// The floor: a Proxy that logs each call and answers from a map, and can do nothing else.
function equal(a, b) {
  if (typeof a !== "object" || typeof b !== "object") return a === b;
  for (const key in a) if (!equal(a[key], b[key])) return false;
  return true;
}

class Method {
  calls = [];

  constructor(answers) {
    this.spy = (argument) => {
      this.calls.push(argument);
      if (typeof argument !== "object") return answers.get(argument);
      for (const [key, answer] of answers) if (equal(key, argument)) return answer;
    };
  }

  count(argument) {
    return this.calls.filter((each) => equal(argument, each)).length;
  }
}

const handler = { get: (methods, name) => methods[name].spy };

module.exports = {
  typical(use) {
    const find = new Method(new Map().set(1, "one").set(2, "two"));
    const save = new Method(new Map().set({ id: 3 }, true));
    use(new Proxy({ find, save }, handler));
    if (find.count(1) !== 1 || save.count({ id: 3 }) !== 1) throw new Error("Not called once");
  },
  stub: (keys) => new Proxy({ find: new Method(new Map(keys.map((key, index) => [key, index]))) }, handler),
};
