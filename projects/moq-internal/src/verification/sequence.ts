import { accepts, type Times, timesText } from "../tracking/times";
import { type Failure, sectionOf } from "./failure";
import { type Found, inOrder } from "./history";
import { evidenceOf } from "./miss-explainer";
import type { Search } from "./search";
import { report } from "./verify-all";
import { countVerdict, itemOf } from "./wording";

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
  const subject = [
    "The sequence",
    ...steps.map((step, index) => `  ${index + 1}. ${step.subject.replaceAll("\n", "\n     ")}`),
  ].join("\n");
  const verdict = [countVerdict(times, count)];
  const stuck = steps[stuckAt];
  if (count <= (times.most ?? Infinity)) {
    if (stuck.matches.length === 0) {
      return { subject, verdict: [...verdict, `Step ${stuckAt + 1} never happened.`], ...evidenceOf(stuck, false) };
    }
    const after =
      stuckAt === 0 ? `pass ${count}` : count === 0 ? `step ${stuckAt}` : `step ${stuckAt} of pass ${count + 1}`;
    verdict.push(`Step ${stuckAt + 1} happened ${timesText(stuck.matches.length)}, but not after ${after}.`);
  }
  const byId = new Map(steps.flatMap((step) => step.matches).map((found) => [found.interaction.id, found]));
  return {
    subject,
    verdict,
    sections: sectionOf("What happened, in order:", [...byId.values()].sort(inOrder), (found) => itemOf(found, [])),
  };
}
