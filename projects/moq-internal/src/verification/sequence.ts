import { auditCheck } from "../audit/audit";
import { type Failure, type FailureSection, sectionOf } from "../failures/failure";
import { errorFor } from "../failures/failure-formatter";
import { countVerdict } from "../failures/wording";
import { type Found, inOrder } from "../history/history";
import type { Search } from "../history/search";
import { isMatch, type Trail } from "../history/trail";
import { counted } from "../printing/text";
import { accepts, checkedTimes, type Times, timesText } from "../tracking/times";
import { itemOf } from "./items";
import { evidenceOf, isTooMany } from "./miss-explainer";
import { searchesFor, type SequenceStep } from "./sequence-steps";

const MOST_STEPS = 8;

interface Passes {
  /** For each step, its interactions in the complete passes. */
  readonly taken: Found[][];
  /** The step at which the next pass came to a stop. */
  readonly stuckAt: number;
}

/** Takes, for each step in turn, the first match after that of the step before. */
function passesOf(steps: readonly Search[]): Passes {
  const taken = steps.map((): Found[] => []);
  for (let after = -Infinity; ;) {
    const pass: Found[] = [];
    for (const [index, step] of steps.entries()) {
      const found = step.firstAfter(after);
      if (found === undefined) return { taken, stuckAt: index };
      pass.push(found);
      after = found.interaction.id;
    }
    pass.forEach((found, index) => taken[index].push(found));
  }
}

/** Throws a `VerifyError` unless the steps happened in their order `times`. */
export function verifySequence(given: readonly SequenceStep[], wanted: Times | undefined): void {
  const times = checkedTimes("MockSequence.verify", wanted);
  const steps = searchesFor(given);
  const passes = passesOf(steps);
  if (!accepts(times, passes.taken[0].length)) {
    throw errorFor([() => explain(steps, passes, times)], steps[0].trail.root.voice.failureFormatter);
  }
  if (passes.taken[0].length === 0) {
    for (const { history, chain } of given) auditCheck(history.peer, chain, times, { isOfSequence: true });
  }
  steps.forEach((step, index) => step.trail.markVerified(passes.taken[index]));
}

/** All that any step matches, in order. */
function eventsOf(steps: readonly Search[]): Found[] {
  const byId = new Map<number, Found>();
  const unmatched = new Map<Trail, readonly Found[]>();
  for (const { trail, pattern } of steps) {
    const candidates = unmatched.get(trail) ?? trail.candidates;
    const misses = candidates.filter((found) => !(isMatch(pattern, found) && byId.set(found.interaction.id, found)));
    unmatched.set(trail, misses);
  }
  return [...byId.values()].sort(inOrder);
}

function explain(steps: readonly Search[], { taken, stuckAt }: Passes, times: Times): Failure {
  const count = taken[0].length;
  const subject = `The sequence of ${counted(steps.length, "step")}`;
  const verdict = [countVerdict(times, count)];
  const listed = stepsAround(stuckAt, steps);
  const stuck = steps[stuckAt];
  if (!isTooMany(times, count)) {
    if (stuck.matches.length === 0) {
      const { remarks, sections, diff } = evidenceOf(stuck, false);
      verdict.push(`Step ${stuckAt + 1} never happened.`, ...remarks);
      return { subject, verdict, sections: [listed, ...sections], diff };
    }
    const after =
      stuckAt === 0 ? `pass ${count}` : count === 0 ? `step ${stuckAt}` : `step ${stuckAt} of pass ${count + 1}`;
    verdict.push(`Step ${stuckAt + 1} happened ${timesText(stuck.matches.length)}, but not after ${after}.`);
  }
  const events = sectionOf("What happened, in order:", eventsOf(steps), (found) => itemOf(found, []));
  return { subject, verdict, sections: [listed, ...events] };
}

/** A long sequence shows the steps that lead up to one, and leaves room for what happened. */
function stepsAround(index: number, steps: readonly Search[]): FailureSection {
  const start = Math.max(0, index + 1 - MOST_STEPS);
  const items = steps.slice(start, start + MOST_STEPS).map((step, offset) => {
    const label = `${start + offset + 1}. `;
    return { text: label + step.subject.replaceAll("\n", `\n${" ".repeat(label.length)}`), notes: [] };
  });
  const title = items.length === steps.length ? "Steps:" : `Steps ${start + 1} to ${start + items.length}:`;
  return { title, items, total: items.length };
}
