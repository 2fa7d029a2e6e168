// What the exemptions ask about a step and about the steps before it.
//
// A step has `kind` and `code`; an interaction has `name` and `args`, and a lambda has `links` or a `predicate`, all as
// source code. Once it has run, `on` names its mock, and `reference` and `ours` hold what came of it.

const threw = (outcome, error) => outcome.result === `throws ${error}`;
const passed = (outcome) => !outcome.result.startsWith("throws");
const isRead = ({ kind }) => kind === "get" || kind === "method" || kind === "in";
const isAbout = (step, ...names) => names.some((name) => step.name === `"${name}"`);
const isChain = (step) => step.kind === "verify" && step.links.length > 1;
const earlierLinks = (step) => step.links.slice(0, -1);
const hasArgument = (links, pattern) => links.some(({ args }) => args?.some((arg) => pattern.test(arg)));
const setupsIn = (past) => past.filter(({ kind }) => kind === "setup");
const mentions = (setup, name) => setup.links.some((link) => link.name === name);
const mimics = (past, origin) => setupsIn(past).some(({ answer }) => answer.startsWith(`mimics(${origin}`));

const differsOnlyIn = (part, { reference, ours }) =>
  ["result", "effects", "tracked"].every((each) => each === part || reference[each] === ours[each]);

/** Whether the reference's trackers gained entries that ours did not, and all of those match. */
function onlyReferenceTracked({ reference, ours }, pattern) {
  const entriesOf = ({ tracked }) => tracked.split("; ").map((line) => line.replace(/ \d+ /, " "));
  const extra = entriesOf(reference).filter(Boolean);
  for (const entry of entriesOf(ours)) if (extra.includes(entry)) extra.splice(extra.indexOf(entry), 1);
  return extra.length > 0 && extra.every((entry) => pattern.test(entry));
}

/** What the member, or the call or `new`, of a link has given so far. */
function resultsOf(link, past) {
  const uses = past.filter((step) => step.name === link.name && (link.name !== undefined || step.kind === link.kind));
  return uses.map(({ ours }) => ours.result);
}

/** The answers of the setups that end in the read of a member, or that may match one. */
function answersToRead(name, past) {
  const ending = ({ links }) => links.length === 0 || (links.at(-1).kind === "get" && links.at(-1).name === name);
  return setupsIn(past)
    .filter(ending)
    .map(({ answer }) => answer);
}

/** The accepted writes to the member that a step is about, on its mock or on one that it passed the step to. */
const writesBefore = ({ name, reference }, past) =>
  past.filter(
    (each) =>
      each.kind === "set" && each.name === name && passed(each.ours) && reference.tracked.includes(`${each.on} `),
  );

/** The setups that a read may reach, and that came after a write to its member. */
function setupsOverWrite(step, past) {
  const [write] = isRead(step) ? writesBefore(step, past) : [];
  const later = write === undefined ? [] : setupsIn(past.slice(past.indexOf(write)));
  return later.filter((setup) => setup.predicate !== undefined || mentions(setup, step.name));
}

module.exports = {
  ...{ threw, passed, isRead, isAbout, isChain, earlierLinks, hasArgument, setupsIn, mentions, mimics },
  ...{ differsOnlyIn, onlyReferenceTracked, resultsOf, answersToRead, writesBefore, setupsOverWrite },
};
