import type { Expression } from "../expressions/expression";
import { clock } from "./clock";
import { CompactLog } from "./compact-log";
import { EVERY_MEMBER } from "./interaction-log";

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
  readonly entries: CompactLog = new CompactLog();
  /** @internal Catches up with `Mock.resetAll`. */
  owner: { sync(): void } | undefined = undefined;

  /** The parameter is there for subclasses that pass one on. A tracker numbers its actions itself. */
  constructor(_sequenceId?: unknown) {}

  add(action: Expression): void {
    this.owner?.sync();
    this.entries.add(action, ++clock.interactions, undefined);
  }

  get(): TrackedAction[] {
    this.owner?.sync();
    return this.entries.about(EVERY_MEMBER, true).map(({ expression }, id) => ({ id, expression }));
  }

  interactions(): Expression[] {
    return this.get().map((action) => action.expression);
  }
}

const { add, get } = Tracker.prototype;

/** Whether nothing would tell if the engine wrote straight to the tracker's entries. */
export function isBuiltInTracker(tracker: Tracker): boolean {
  return tracker.add === add && tracker.get === get && tracker.constructor === Tracker;
}
