import { enter, leave } from "../errors/boundary";
import type { CallSite } from "../errors/call-site";
import type { Chain } from "../expressions/steps";
import { timers } from "../setups/promises";
import { clock } from "../tracking/clock";
import type { CallRecord } from "../tracking/interaction-log";
import { accepts, type Times } from "../tracking/times";
import { errorFor } from "./failure-formatter";
import type { History } from "./history";
import { explainCount } from "./miss-explainer";
import { Search } from "./search";

export interface Awaiting {
  readonly history: History;
  readonly chain: Chain;
  readonly times: Times;
  readonly timeout: number;
  /** The line that asked, as the verdict comes on another stack. */
  readonly site: CallSite;
}

/** A matcher may touch a mock. If that led to another look, the looks would never end. */
let isLooking = false;

/** The work of `verifyEventually`. It looks again after each interaction with any mock, and so needs no polling. */
export function eventually(awaiting: Awaiting): Promise<CallRecord | undefined> {
  return new Promise((resolve, reject) => {
    // Taken together, as a test may swap the timers meanwhile.
    const { setTimeout, clearTimeout } = timers;
    let state: "waiting" | "due" | "over" = "waiting";

    const finish = (): void => {
      state = "over";
      clock.listeners = clock.listeners.filter((each) => each !== schedule);
      leave(() => clearTimeout(timer));
    };

    const look = (timedOut: boolean): void => {
      if (state === "over") return;
      state = "waiting";
      isLooking = true;
      try {
        const search = enter(look, () => settled(awaiting, timedOut));
        if (search === undefined) return;
        finish();
        resolve(search.matches.at(-1)?.interaction.toRecord());
      } catch (error) {
        finish();
        reject(awaiting.site.blame(error));
      } finally {
        isLooking = false;
      }
    };

    // A promise, which fake timers leave alone, lets the code under test finish its turn first.
    const schedule = (): void => {
      if (isLooking || state !== "waiting") return;
      state = "due";
      void Promise.resolve().then(() => look(false));
    };

    clock.listeners = [...clock.listeners, schedule];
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
