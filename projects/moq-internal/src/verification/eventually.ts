import { enter, leave } from "../errors/boundary";
import type { CallSite } from "../errors/call-site";
import type { Chain } from "../expressions/steps";
import { errorFor } from "../failures/failure-formatter";
import type { History } from "../history/history";
import { Search } from "../history/search";
import { shared } from "../identity/shared-state";
import { timers } from "../setups/promises";
import type { CallRecord } from "../tracking/interaction-log";
import { accepts, type Times } from "../tracking/times";
import { explainCount } from "./miss-explainer";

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
  return new Promise((resolve, reject) => {
    // Taken together, as a test may swap the timers meanwhile.
    const { setTimeout, clearTimeout } = timers;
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
        const search = enter(look, () => settled(awaiting, timedOut));
        if (search === undefined) return;
        finish();
        resolve(search.matches.at(-1)?.interaction.toRecord());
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

/** The search, once it holds; `undefined` while the verdict is open. */
function settled({ history, chain, times, timeout }: Awaiting, timedOut: boolean): Search | undefined {
  const search = new Search(history, chain);
  const count = search.matches.length;
  // A count that held from the start says nothing until the time is up.
  if (accepts(times, count) && (timedOut || !accepts(times, 0))) {
    search.markVerified(search.matches);
    return search;
  }
  if (!timedOut && count <= (times.most ?? Infinity)) return undefined;
  const period = timedOut ? ` within ${timeout} ms` : "";
  throw errorFor([() => explainCount(search, times, period)], history.failureFormatter);
}
