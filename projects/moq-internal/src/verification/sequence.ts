import { type Failure, type FailureSection, sectionOf } from "../failures/failure";
import { countVerdict, itemOf } from "../failures/wording";
import { type Found, inOrder } from "../history/history";
import type { Search } from "../history/search";
import { counted } from "../printing/text";
import { accepts, type Times, timesText } from "../tracking/times";
import { evidenceOf, isTooMany } from "./miss-explainer";
import { report } from "./verify-all";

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
  const cursors = steps.map(() => 0);
  for (let after = -Infinity; ;) {
    const pass: Found[] = [];
    for (const [index, { matches }] of steps.entries()) {
      while (cursors[index] < matches.length && matches[cursors[index]].interaction.id <= after) cursors[index]++;
      if (cursors[index] === matches.length) return { taken, stuckAt: index };
      pass.push(matches[cursors[index]]);
      after = matches[cursors[index]].interaction.id;
    }
    pass.forEach((found, index) => taken[index].push(found));
  }
}

/** Throws a `VerifyError` unless the steps happened in their order `times`. */
export function verifySequence(steps: readonly Search[], times: Times): void {
  const passes = passesOf(steps);
  if (!accepts(times, passes.taken[0].length)) report([() => explain(steps, passes, times)], [steps[0].root.mock]);
  steps.forEach((step, index) => step.markVerified(passes.taken[index]));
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
  const byId = new Map(steps.flatMap((step) => step.matches).map((found) => [found.interaction.id, found]));
  const events = sectionOf("What happened, in order:", [...byId.values()].sort(inOrder), (found) => itemOf(found, []));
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
