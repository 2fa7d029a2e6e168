// Runs programs on two libraries, step by step.
const fc = require("fast-check");
const { explain, REWRITES } = require("./exemptions");
const { programs } = require("./programs");
const { World, compile } = require("./world");

const agree = (a, b) => a.result === b.result && a.effects === b.effects && a.tracked === b.tracked;

const increase = (counts, key) => (counts[key] = (counts[key] ?? 0) + 1);

const createTally = () => ({ programs: 0, endedEarly: 0, notReached: 0, agreed: {}, exempted: {}, rewritten: {} });

/** Gives the first difference that no exemption explains, if there is one. */
async function compareProgram(program, libraries, tally) {
  const rewrites = program.map((step) => REWRITES.find(({ applies }) => applies(step, program)));
  const compiled = compile(program.map(({ code }) => code));
  const rewritten = rewrites.some(Boolean)
    ? compile(program.map(({ code }, index) => rewrites[index]?.rewrite(code) ?? code))
    : compiled;
  const reference = new World(libraries.reference, rewritten);
  const ours = new World(libraries.ours, compiled);
  const past = [];
  const lines = [];
  tally.programs++;
  for (const [index, step] of program.entries()) {
    if (step.kind === "fetch") {
      for (const world of [reference, ours]) world.prepare(index);
      lines.push(`v = ${step.code};`);
      continue;
    }
    if (step.continues && !ours.leadsOn(step)) {
      ours.value = undefined;
      continue;
    }
    const on = step.continues ? ours.describe(ours.value).replace(".object()", "") : undefined;
    const event = { ...step, on, reference: await reference.run(index), ours: await ours.run(index) };
    if (rewrites[index] !== undefined) increase(tally.rewritten, rewrites[index].row);
    if (agree(event.reference, event.ours)) {
      increase(tally.agreed, categoryOf(event));
    } else {
      const exemption = explain(event, past);
      if (exemption === undefined) return report(event, lines);
      increase(tally.exempted, exemption.rows[0]);
      if (exemption.endsProgram) {
        tally.endedEarly++;
        tally.notReached += program.slice(index + 1).filter(({ kind }) => kind !== "fetch").length;
        return undefined;
      }
      reference.value = ours.value = undefined;
    }
    past.push(event);
    lines.push(`v = ${step.code}; // ${event.ours.result}`);
  }
  return undefined;
}

function categoryOf({ kind, ours: { result } }) {
  if (kind === "verify") return result.startsWith("throws") ? "verify, failing" : "verify, passing";
  if (!["get", "method", "function", "new"].includes(kind)) return kind;
  return ["undefined", "throws TypeError"].includes(result) ? `${kind}, unanswered` : `${kind}, answered`;
}

function report(event, lines) {
  const outcome = (side) => {
    const { result, effects, tracked } = event[side];
    return `// ${side}: ${[result, effects, tracked].filter(Boolean).join(" | ")}`;
  };
  return [...lines, `${event.code};`, outcome("reference"), outcome("ours")].join("\n");
}

/**
 * Gives the tally, and as `difference` the smallest program that fast-check finds with an unexplained one. It needs a
 * process or a thread to itself.
 */
async function compareLibraries(libraries, { count, seed, shrink = true }) {
  const tally = createTally();
  let difference;
  // Stacks are not compared, and cost time.
  Error.stackTraceLimit = 0;
  // Programs drop the rejected promises that they cause, and the reference leaves some of its own.
  process.removeAllListeners("unhandledRejection").on("unhandledRejection", () => undefined);
  const property = fc.asyncProperty(programs, async (program) => {
    const found = await compareProgram(program, libraries, difference === undefined ? tally : createTally());
    difference = found ?? difference;
    // Lets Node let go of those promises.
    await new Promise(setImmediate);
    return found === undefined;
  });
  const { failed, errorInstance } = await fc.check(property, { numRuns: count, seed, endOnFailure: !shrink });
  if (failed && difference === undefined) throw errorInstance;
  return { ...tally, difference };
}

module.exports = { compareLibraries, compareProgram, createTally };
