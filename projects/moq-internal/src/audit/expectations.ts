import { MockUsageError } from "../errors/errors";
import { chainOf, NO_LINKS } from "../expressions/steps";
import { placeOf } from "../failures/wording";
import type { History } from "../history/history";
import type { Peer } from "../history/peer";
import type { Preset } from "../setups/preset";
import { makingOf } from "../tracking/making";
import { refusalOf } from "./audit";

/** The expectations of one mock that pass with no matching call. */
interface Unmatched {
  readonly history: History;
  readonly unmatched: readonly Preset[];
}

const MOST_SHOWN = 5;

/** Throws all refusals as one error. With `onlyUnreported`, each is given once. */
export function auditExpectations(mocks: readonly Unmatched[], onlyUnreported: boolean): void {
  const refusals: string[] = [];
  for (const { history, unmatched } of mocks) {
    for (const setup of unmatched) {
      if (onlyUnreported && setup.reportedAt === 0) continue;
      // A chain's setup sits on a child mock, and knows only its last step.
      const making = makingOf<Peer>(setup.expression);
      const chain = making === undefined ? { links: NO_LINKS, pattern: setup.expression } : chainOf(making.steps);
      const refusal = refusalOf(making?.owner ?? history.peer, chain, setup.expected!, { setup });
      if (refusal === undefined) continue;
      if (onlyUnreported) setup.reportedAt = 0;
      refusals.push([refusal, ...placeOf(setup.site, "set up at")].join("\n  "));
    }
  }
  if (refusals.length === 0) return;
  const rest = refusals.splice(MOST_SHOWN);
  if (rest.length > 0) refusals.push(`… and ${rest.length} more.`);
  throw new MockUsageError(refusals.join("\n\n"));
}
