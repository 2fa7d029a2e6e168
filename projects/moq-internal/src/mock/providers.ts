import type { StaticProvider } from "../injector/providers";
import { computed, emptyList, lazy, listed, STATELESS, unit } from "../injector/units";
import { type IMockOptions, MOCK_OPTIONS, TUNING } from "../options/mock-options";
import { EXPRESSION_KEEPER, keeperFor } from "../tracking/expression-keeper";
import { INTERACTION_LOG, type InteractionLog, NO_LOG } from "../tracking/interaction-log";
import { PROBED_MEMBERS } from "../tracking/probed-members";
import { entriesOf, isBuiltInTracker, ownedBy, Tracker } from "../tracking/tracker";
import { TrackerBackedLog } from "../tracking/tracker-backed-log";
import { Lifecycle, RESETTABLE } from "./lifecycle";
import { LINEAGE, MOCK } from "./tokens";

export function logOf(options: IMockOptions<unknown>, tracker: Tracker, lifecycle: Lifecycle): InteractionLog {
  if (options.tracking === false) return NO_LOG;
  ownedBy(lifecycle, tracker);
  return isBuiltInTracker(tracker) ? entriesOf(tracker)! : new TrackerBackedLog(tracker);
}

/** The lifecycle, and the units of tracking, which follow it. */
export const TRACKING_PROVIDERS: StaticProvider[] = [
  unit(Lifecycle, Lifecycle, [MOCK, MOCK_OPTIONS, LINEAGE, lazy(RESETTABLE)]),
  computed(Tracker, (lifecycle) => ownedBy(lifecycle), [Lifecycle]),
  computed(INTERACTION_LOG, logOf, [MOCK_OPTIONS, Tracker, Lifecycle]),
  listed(RESETTABLE, INTERACTION_LOG),
  computed(EXPRESSION_KEEPER, keeperFor, [TUNING], STATELESS),
  emptyList(PROBED_MEMBERS),
];
