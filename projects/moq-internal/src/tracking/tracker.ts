import { enter } from "../errors/boundary";
import type { Expression } from "../expressions/expression";
import { WIRING } from "../injector/wiring";
import { CompactLog } from "./compact-log";
import { EVERY_MEMBER } from "./interaction";
import { FORGOTTEN, UNLISTED } from "./invocation";

export interface TrackedAction {
  /** Its place in the tracker, from 0. */
  id: number;
  expression: Expression;
}

/**
 * Lists all interactions of a mock, the reads of its methods too. Verification goes by it, also when a provider
 * replaces it.
 *
 * @example
 * ```ts
 * const users = new Mock<{ find(id: number): void }>({ behavior: "loose" });
 * users.object().find(7);
 * expect(users.tracker.interactions()).toEqual([new GetPropertyExpression("find"), new MethodExpression("find", [7])]);
 * ```
 */
export class Tracker {
  /** @internal */
  readonly [WIRING] = { log: new CompactLog() };

  /** The parameter is there for subclasses that pass one on. A tracker numbers its actions itself. */
  constructor(_sequenceId?: unknown) {}

  add(action: Expression): void {
    this[WIRING].log.list(action);
  }

  get(): TrackedAction[] {
    return enter(this.get, () =>
      this[WIRING].log.about(EVERY_MEMBER, FORGOTTEN | UNLISTED).map(({ expression }, id) => ({ id, expression })),
    );
  }

  interactions(): Expression[] {
    return enter(this.interactions, () => this.get().map((action) => action.expression));
  }
}

const { get, interactions } = Tracker.prototype;

/** Whether a tracker lists its log as it is. */
export function listsItsLog(tracker: Tracker): boolean {
  return tracker.get === get && tracker.interactions === interactions;
}

/** @internal A tracker that follows the resets of its mock. */
export function trackerOf(lifecycle: { sync(): void; own(part: CompactLog): unknown }): Tracker {
  const tracker = new Tracker();
  tracker[WIRING].log.owner = lifecycle;
  lifecycle.own(tracker[WIRING].log);
  return tracker;
}
