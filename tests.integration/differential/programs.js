// Generates programs: lists of steps, each with its `code` and the facts that the exemptions ask about.
const fc = require("fast-check");
const words = require("./vocabulary");

const oneOf = (list) => fc.noBias(fc.constantFrom(...list));
const weighted = (...pairs) => fc.oneof(...pairs.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (percent, arbitrary) => weighted([100 - percent, fc.constant(undefined)], [percent, arbitrary]);
const record = (model) => fc.record(model, { noNullPrototype: true });
const kind = (name, model) => record({ kind: fc.constant(name), ...model });

const name = weighted([30, oneOf(words.NAMES)], [1, oneOf(words.BUILT_IN_NAMES)]);
const value = oneOf(words.VALUES);
const args = fc.array(value, { maxLength: 2 });

const get = kind("get", { name });
const method = kind("method", { name, args });
const call = kind("function", { args });
const construct = kind("new", { args });
const set = kind("set", { name, args: fc.tuple(value) });
const has = kind("in", { name });

const link = weighted([6, get], [4, method], [1, call], [1, construct]);
const chain = fc
  .tuple(
    weighted([6, fc.constant([])], [3, fc.tuple(link)], [1, fc.array(link, { minLength: 2, maxLength: 3 })]),
    weighted([5, get], [7, method], [2, call], [1, construct], [3, set], [1, has]),
  )
  .map(([links, last]) => [...links, last]);

/** Steps share a few chains and vary them, as unrelated ones would seldom meet. */
const variation = {
  subject: weighted([14, fc.constant("m0")], [1, fc.constant("m1")], [1, fc.constant("latestMock()")]),
  pick: fc.noBias(fc.nat(11)),
  shorten: sometimes(8, fc.constant(true)),
  lastKind: sometimes(15, oneOf(["get", "set", "in", "method"])),
  argument: sometimes(20, record({ at: fc.nat(2), code: value })),
};

const lambda = {
  ...variation,
  matcher: sometimes(
    35,
    record({ at: fc.nat(1), early: sometimes(12, fc.constant(true)), code: oneOf(words.MATCHERS) }),
  ),
  predicate: sometimes(12, record({ code: oneOf(words.PREDICATES), bare: fc.boolean() })),
  form: weighted([8, fc.constant("plain")], [1, fc.constant("block")], [1, fc.constant("async")]),
};

const setup = kind("setup", {
  ...lambda,
  playable: sometimes(30, oneOf(words.PLAYABLES)),
  answer: oneOf(words.ANSWERS),
});
const use = kind("use", variation);
const verify = kind("verify", { ...lambda, times: oneOf(words.TIMES) });
const { subject } = variation;
const anyStep = weighted(
  [10, setup],
  [24, use],
  [10, verify],
  [3, kind("question", { subject, code: oneOf(words.QUESTIONS) })],
  [1, kind("prototype", { subject, prototype: oneOf(words.PROTOTYPES), direct: fc.boolean() })],
  [1, kind("change", { code: oneOf(words.CHANGES) })],
);

const options = record({
  name: sometimes(30, fc.constant('"named"')),
  target: sometimes(40, oneOf(words.TARGETS)),
  injectorConfig: sometimes(50, oneOf(words.CONFIGS)),
});

function vary(chains, { pick, shorten, lastKind, argument, matcher }) {
  const links = [...chains[pick % chains.length]];
  if (shorten && links.length > 1) links.pop();
  const last = links.length - 1;
  if (lastKind !== undefined && links[last].name !== undefined) {
    const given = links[last].args ?? [];
    links[last] = { kind: lastKind, name: links[last].name, args: { set: [given[0] ?? "1"], method: given }[lastKind] };
  }
  // Another argument in the first step leads to a second child mock.
  const varied = pick % 3 === 0 ? 0 : last;
  if (argument !== undefined) links[varied] = withArgument(links[varied], argument);
  if (matcher !== undefined) links[matcher.early ? 0 : last] = withArgument(links[matcher.early ? 0 : last], matcher);
  // In a lambda, a read and then a call are a method call.
  return links.reduce((merged, each) => {
    if (each.kind !== "function" || merged.at(-1)?.kind !== "get") return [...merged, each];
    return [...merged.slice(0, -1), { ...each, kind: "method", name: merged.at(-1).name }];
  }, []);
}

function withArgument(step, { at, code }) {
  if (step.args === undefined) return step;
  const changed = [...step.args];
  changed[at === 2 && step.kind !== "set" ? changed.length : at % Math.max(changed.length, 1)] = code;
  return { ...step, args: changed };
}

function print(owner, step) {
  const member = step.name?.replace(/^"(\D\w*)"$/, ".$1").replace(/^[^.].*/, "[$&]");
  const list = step.args?.join(", ");
  return {
    get: `${owner}${member}`,
    set: `${owner}${member} = ${list}`,
    in: `${step.name} in ${owner}`,
    method: `${owner}${member}(${list})`,
    function: `${owner}(${list})`,
    new: `new (${owner})(${list})`,
  }[step.kind];
}

function lambdaOf(chains, step) {
  const { predicate, form } = step;
  if (predicate !== undefined) {
    const code = predicate.bare ? predicate.code : `() => ${predicate.code}`;
    return { links: [], predicate: predicate.code, lambda: code };
  }
  const links = vary(chains, step);
  const body = links.reduce(print, "x");
  // An async lambda that returned the mock which it assigns would make the language read that mock's `then`.
  const isBlock = form === "block" || body.endsWith("= m1.object()");
  const code = `${form === "async" ? "async " : ""}(x) => ${isBlock ? `{ ${body}; }` : body}`;
  return { links, isAsync: form === "async", lambda: code };
}

/** A step that `continues` works on `v`, the result of the one before. So each interaction is compared by itself. */
function expand(chains, step, mimicsMock) {
  const start = { kind: "fetch", code: `${step.subject}.object()` };
  switch (step.kind) {
    case "setup": {
      const { lambda: code, ...facts } = lambdaOf(chains, step);
      const play = step.playable === undefined ? "" : `.play(${step.playable})`;
      // A mock that mimics itself overflows the stack, and one that mimics another soon ends the comparison.
      const answer =
        mimicsMock && step.subject === "m0"
          ? step.answer
          : step.answer.replace("mimics(m1.object())", "mimics(origin)");
      return [
        { kind: "fetch", code: step.subject },
        { kind: "setup", ...facts, answer, continues: true, code: `v.setup(${code})${play}.${answer}` },
      ];
    }
    case "verify": {
      const { lambda: code, ...facts } = lambdaOf(chains, step);
      return [
        { kind: "fetch", code: step.subject },
        { kind: "verify", ...facts, times: step.times, continues: true, code: `v.verify(${code}, ${step.times})` },
      ];
    }
    case "use":
      return [start, ...vary(chains, step).map((each) => ({ ...each, continues: true, code: print("v", each) }))];
    case "question":
      return [start, { kind: "question", continues: true, code: step.code }];
    case "prototype": {
      const { direct, prototype } = step;
      if (direct)
        return [start, { kind: "prototype", continues: true, code: `Object.setPrototypeOf(v, ${prototype})` }];
      return [{ kind: "prototype", code: `${step.subject}.prototypeof(${prototype})` }];
    }
    default:
      return [step];
  }
}

function creation(variable, given) {
  const entries = Object.entries(given).filter(([, code]) => code !== undefined);
  const list = entries.map(([key, code]) => `${key}: ${code}`).join(", ");
  return { kind: "create", target: given.target, code: `${variable} = new Mock(${list && `{ ${list} }`})` };
}

const programs = record({
  mocks: fc.tuple(options, options),
  chains: fc.array(chain, { minLength: 1, maxLength: 4 }),
  setups: fc.array(setup, { maxLength: 5 }),
  steps: fc.array(anyStep, { maxLength: 30, size: "max" }),
  mimicsMock: sometimes(20, fc.constant(true)),
}).map(({ mocks, chains, setups, steps, mimicsMock }) =>
  [
    creation("m1", mocks[1]),
    creation("m0", mocks[0]),
    ...[...setups, ...steps].flatMap((step) => expand(chains, step, mimicsMock)),
  ].map((step, index) => ({ ...step, code: step.code.replaceAll("#", index) })),
);

module.exports = { programs };
