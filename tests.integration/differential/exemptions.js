// The differences that are meant. Each names its row in docs/compatibility.md.
const facts = require("./facts");

const { threw, passed, isRead, isAbout, isChain, earlierLinks, hasArgument, setupsIn, mentions, mimics } = facts;
const { differsOnlyIn, onlyReferenceTracked, resultsOf, answersToRead, writesBefore, setupsOverWrite } = facts;

const MOCKED = /^mock\d+\.object\(\)$/;
const PROBED = '(sym|MoqAPI|Symbol\\(|"(then|constructor|toString|valueOf|hasOwnProperty)")';
const OUR_OBJECT_METHODS = {
  '"toString"': /^"(new )*(instance|named)/,
  '"valueOf"': MOCKED,
  '"hasOwnProperty"': /^(true|false)$/,
  '"constructor"': /^(Object|Function|Array|Service|Base|fn|throws TypeError)$/,
};

/** These explain another result, where the trackers agree. The program goes on. */
const OTHER_RESULT = {
  "Error classes": (step) =>
    step.kind === "setup" &&
    hasArgument(earlierLinks(step), /^It\./) &&
    threw(step.reference, "Error") &&
    threw(step.ours, "MockUsageError"),

  Wording: (step) => step.code === "v[MoqAPI].name" && /^".*(\(|\[).*"$/.test(step.ours.result),

  "Chain never reached": (step) =>
    isChain(step) &&
    /at least once, but was called 0/.test(step.reference.message) &&
    /Never|Exactly\(0|AtMost/.test(step.times) &&
    passed(step.ours),

  "Matcher in a verified chain": (step) =>
    isChain(step) && hasArgument(earlierLinks(step), /It\./) && !threw(step.ours, "MockUsageError"),

  "Chain through a returned value": (step, past) =>
    isChain(step) &&
    earlierLinks(step).some((link) => {
      const results = resultsOf(link, past);
      if (!threw(step.ours, "MockUsageError")) return results.some((result) => /^mock[01]\.object/.test(result));
      const gaveNoMock = results.some((result) => !MOCKED.test(result) && !/^(undefined|null)$/.test(result));
      const wasCalled = past.some(({ kind, name }) => kind === "method" && name === link.name);
      return (
        gaveNoMock ||
        (link.kind === "get" && (wasCalled || link.name === "MoqAPI" || answersToRead(link.name, past).length > 0))
      );
    }),

  "Calls of a returned function": (step, past) =>
    step.kind === "verify" &&
    step.links.some((link) => {
      if (link.kind !== "method") return false;
      const values = [...resultsOf(link, past), ...answersToRead(link.name, past)];
      if (threw(step.ours, "MockUsageError")) return values.some((value) => /\bfn\b|mimics/.test(value));
      const isChild = setupsIn(past).some((setup) =>
        earlierLinks(setup).some(({ kind, name }) => kind === "get" && name === link.name),
      );
      return isChild || values.some((value) => value.includes(".object()"));
    }),

  "Probed names": (step, past) =>
    step.kind === "verify" &&
    step.predicate !== undefined &&
    past.some(({ ours }) => new RegExp(`${step.on} \\d+ \\w+ \\[${PROBED}`).test(ours.tracked)),

  "`NaN`": (step) => step.kind === "verify" && hasArgument(step.links, /NaN/) && !threw(step.ours, "MockUsageError"),

  "Keys and `delete`": (step) =>
    step.code === "Object.keys(v)" &&
    passed(step.ours) &&
    JSON.parse(step.reference.result).every((key) => step.ours.result.includes(`"${key}"`)),

  "Methods of every object": (step) =>
    ["undefined", '"undefined"', "a function"].includes(step.reference.result) &&
    OUR_OBJECT_METHODS[step.code === "String(v)" ? '"toString"' : step.name]?.test(step.ours.result),
};

const withoutGetters = (effects) => effects.split("; ").filter((effect) => !/^(the getter of|$)/.test(effect));

const ranMoreGetters = ({ reference, ours }) =>
  reference.effects.length > ours.effects.length &&
  withoutGetters(reference.effects).join() === withoutGetters(ours.effects).join();

/** These explain why other code of the user's ran, where the trackers agree. The program goes on. */
const OTHER_EFFECTS = {
  "Discovery in a mimicked object": (step, past) =>
    mimics(past, "originService") && isAbout(step, "b", "c") && ranMoreGetters(step),

  "Getters of arguments": (step, past) =>
    (step.args ?? step.links) !== undefined &&
    [step, ...past].some(({ code }) => /[(, ]service\b/.test(code.replace("target: service", ""))) &&
    /getter of/.test(step.reference.effects + step.ours.effects) &&
    withoutGetters(step.reference.effects).join() === withoutGetters(step.ours.effects).join(),
};

const wasNoConstructor = ({ kind, reference, ours }) =>
  kind === "new" && /not a constructor/.test(reference.message) && ours.type === "function";

/** These explain a step after which the libraries' states differ. The rest of the program is dropped. */
const OTHER_STATE = {
  "`NaN`": (step, past) => {
    // An earlier interaction may have gone to such a setup unseen: a write, or one with the same answer.
    const uses = [step, ...past.filter(({ name }) => name === step.name)];
    return hasArgument(uses, /NaN/) && setupsIn(past).some(({ links }) => hasArgument(links, /NaN/));
  },

  "`call`, `apply` and `bind`": (step, past) =>
    isAbout(step, "call", "apply", "bind") &&
    step.ours.type === "function" &&
    (step.kind === "get"
      ? step.ours.result === "a function"
      : step.kind === "method" &&
        (!/ Method /.test(step.reference.tracked) ||
          !setupsIn(past).some(
            ({ on, links, ours }) =>
              passed(ours) && on === step.on && links[0]?.kind === "method" && links[0].name === step.name,
          ))),

  "`new` without a class": (step, past) =>
    wasNoConstructor(step) ||
    // Such a `new` on a method is recorded on a child mock, so it shows only when that is met or verified.
    (past.some(wasNoConstructor) &&
      (step.kind === "verify"
        ? step.links.some(({ kind }) => kind === "new")
        : differsOnlyIn("tracked", step) && / 0 NewOperator/.test(step.ours.tracked))),

  "Comparing by value": (step, past) => {
    const links = [step, ...past].flatMap((each) => each.links ?? each);
    const own = step.links ?? [step];
    const compares = (one, other) => hasArgument(own, one) && hasArgument(links, other);
    return (
      past.some(({ code }) => code.includes("EqualMatching")) &&
      (compares(/^new Set/, /^\[(1|It)/) || compares(/^\[(1|It)/, /^new Set/))
    );
  },

  "Call in a chain": (step, past) =>
    (!/^mock[01]$/.test(step.on) && step.reference.type === "object" && step.ours.type === "function") ||
    (step.kind === "method" &&
      /is not a function/.test(step.reference.message) &&
      setupsIn(past).some(({ links }) =>
        links.some((link, at) => link.name === step.name && links[at + 1]?.kind === "new"),
      )),

  "Written value": (step, past) => {
    const writes = isRead(step) ? writesBefore(step, past) : [];
    const referenceKeptIt = {
      get: writes.some(({ reference }) => reference.result === step.reference.result),
      method: !step.reference.tracked.includes(`Method [${step.name}`),
      in: step.reference.result === "true",
    }[step.kind];
    if (writes.length > 0 && referenceKeptIt && (mimics(past, "") || setupsOverWrite(step, past).length > 0))
      return true;
    // An earlier read may have gone to such a setup unseen, and used up a turn of its playable.
    const mayAnswer = (setup) => setup.code.includes(".play(") && (setup.predicate || mentions(setup, step.name));
    const isInteraction = step.continues && step.links === undefined;
    return isInteraction && past.some((read, at) => setupsOverWrite(read, past.slice(0, at)).some(mayAnswer));
  },

  "Methods of every object": (step, past) => {
    const called = (side, name) => step[side].tracked.includes(`Method ["${name}"`);
    const lacksPrototype = past.some(({ code }) => /(target: |prototypeof\(|PrototypeOf\(v, )(bare|null)/.test(code));
    if (isAbout(step, "constructor") && step.kind === "get") return lacksPrototype && step.ours.result === "undefined";
    if (isAbout(step, "constructor")) return called("reference", "constructor") && !called("ours", "constructor");
    if (isAbout(step, "hasOwnProperty")) return step.args?.[0] === "m1.object()" && called("ours", "toString");
    if (step.code !== "String(v)" && !isAbout(step, "toString")) return false;
    return called("ours", "valueOf") || (lacksPrototype && !called("reference", "toString"));
  },

  "`name` and `length`": (step, past) =>
    isAbout(step, "name", "length") &&
    past.some(({ kind, target }) => kind === "create" && target === undefined) &&
    (step.kind === "set"
      ? threw(step.reference, "TypeError")
      : mimics(past, "") || setupsIn(past).some((setup) => mentions(setup, step.name))),

  "Fixed members of a target": (step) => /on proxy: .* non-configurable/.test(step.reference.message),

  "Mocks as values": (step, past) =>
    [step, ...past].some(({ code }) => /(?<!mimics\()m1\.object\(\)/.test(code)) &&
    onlyReferenceTracked(step, /^mock0 (GetProperty|InOperator|Method \[("toString"|"valueOf"|Symbol\())/) &&
    (step.on !== "mock0" || /\[Symbol\(Symbol\./.test(step.reference.tracked)),

  "Discovery in a mimicked object": (step, past) =>
    (mimics(past, "m1") && onlyReferenceTracked(step, /^mock0 (InOperator|GetProperty)/)) ||
    (mimics(past, "originService") && isAbout(step, "b", "c") && step.reference.effects.includes("the getter")),
};

/** The rows that explain a step on which the libraries disagree; `undefined` if there are none. */
function explain(step, past) {
  const rowIn = (table) => Object.keys(table).find((row) => table[row](step, past));
  const { reference, ours } = step;
  if (reference.tracked === ours.tracked) {
    const rows = [];
    if (reference.result !== ours.result) rows.push(rowIn(OTHER_RESULT));
    if (reference.effects !== ours.effects) rows.push(rowIn(OTHER_EFFECTS));
    if (!rows.includes(undefined)) return { rows, endsProgram: false };
  }
  const row = rowIn(OTHER_STATE);
  return row && { rows: [row], endsProgram: true };
}

/** Where a row says that one thing works like another, the reference runs the other, and all is compared. */
const REWRITES = [
  {
    row: "Async chain",
    applies: (step) => step.isAsync && step.links.length > 1,
    rewrite: (code) => code.replace("async ", ""),
  },
  {
    row: "`new` without a class",
    applies: (step, program) =>
      step.kind === "create" && step.target === undefined && program.some(({ kind }) => kind === "new"),
    rewrite: (code) => code.replace(/\(\{?(.*?)\}?\)$/, "({ target: constructible, $1 })"),
  },
];

const ROWS = new Set([
  ...[OTHER_RESULT, OTHER_EFFECTS, OTHER_STATE].flatMap(Object.keys),
  ...REWRITES.map(({ row }) => row),
]);

module.exports = { explain, REWRITES, ROWS };
