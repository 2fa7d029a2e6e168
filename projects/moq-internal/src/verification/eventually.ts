import { auditCheck } from "../audit/audit";
import { enter, leave } from "../errors/boundary";
import type { CallSite } from "../errors/call-site";
import type { Chain } from "../expressions/steps";
import { errorFor } from "../failures/failure-formatter";
import type { Found, History } from "../history/history";
import { search } from "../history/search";
import { shared } from "../identity/shared-state";
import { timers } from "../setups/promises";
import type { CallRecord } from "../tracking/interaction";
import { makingOf } from "../tracking/making";
import { accepts, type Times } from "../tracking/times";
import { explainCount } from "./miss-explainer";
import { RunningCount } from "./running-count";

export interface Awaiting {
  readonly history: History;
  readonly chain: Chain;
  readonly times: Times;
  readonly timeout: number;
  /** The line that asked, as the verdict comes on another stack. */
  readonly site: CallSite;
}

/** The work of `verifyEventually`. It looks again after each interaction with any mock, and so needs no polling. */
export function eventually(awaiting: Awaiting): Promise<CallRecord | undefined> {
  makingOf(awaiting.chain.pattern)?.prepare(awaiting.times);
  return new Promise((resolve, reject) => {
    // Taken together, as a test may swap the timers meanwhile.
    const { setTimeout, clearTimeout } = timers;
    const running = new RunningCount(awaiting.history, awaiting.chain);
    let state: "waiting" | "due" | "over" = "waiting";

    const finish = (): void => {
      state = "over";
      shared.waiting = shared.waiting.filter((each) => each !== schedule);
      leave(() => clearTimeout(timer));
    };

    const look = (timedOut: boolean): void => {
      if (state === "over") return;
      state = "waiting";
      shared.isLooking = true;
      try {
        const matches = enter(look, () => settled(awaiting, running, timedOut));
        if (matches === undefined) return;
        finish();
        resolve(matches.at(-1)?.interaction.toRecord());
      } catch (error) {
        finish();
        reject(awaiting.site.blame(error));
      } finally {
        shared.isLooking = false;
      }
    };

    // A promise, which fake timers leave alone, lets the code under test finish its turn first.
    const schedule = (): void => {
      if (shared.isLooking || state !== "waiting") return;
      state = "due";
      void Promise.resolve().then(() => look(false));
    };

    shared.waiting = [...shared.waiting, schedule];
    const timer = leave(() => setTimeout(() => look(true), awaiting.timeout));
    look(false);
  });
}

function verdictOn(count: number, times: Times, timedOut: boolean): "holds" | "open" | "fails" {
  // A count that held from the start says nothing until the time is up.
  if (accepts(times, count) && (timedOut || !accepts(times, 0))) return "holds";
  return !timedOut && count <= (times.most ?? Infinity) ? "open" : "fails";
}

/** The matches, once their count holds; `undefined` while the verdict is open. Only a whole search closes it. */
function settled(awaiting: Awaiting, running: RunningCount, timedOut: boolean): readonly Found[] | undefined {
  const { history, chain, times, timeout } = awaiting;
  const estimate = timedOut ? undefined : running.estimate();
  const likely = estimate === undefined ? undefined : verdictOn(estimate, times, false);
  if (likely === "open") return undefined;
  const found = search(history, chain);
  const { matches } = found;
  const verdict = matches.length === estimate ? likely : verdictOn(matches.length, times, timedOut);
  if (verdict === "fails") {
    const period = timedOut ? ` within ${timeout} ms` : "";
    throw errorFor([() => explainCount(found, times, period)], history.voice.failureFormatter);
  }
  if (verdict === "open") return void running.restart();
  if (matches.length === 0) auditCheck(history.peer, chain, times);
  found.trail.markVerified(matches);
  return matches;
}
