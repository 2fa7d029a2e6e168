import { enter } from "../errors/boundary";
import type { Expression } from "../expressions/expression";
import { shared } from "../identity/shared-state";
import { CompactLog } from "./compact-log";
import { EVERY_MEMBER } from "./interaction-log";

// Symbols, so that no field of a user's subclass can take their place.
const ENTRIES: unique symbol = Symbol.for("moq.ts/tracker-entries");
const OWNER: unique symbol = Symbol.for("moq.ts/tracker-owner");

interface Owner {
  /** Catches up with `Mock.resetAll`. */
  sync(): void;
}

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
  readonly [ENTRIES]: CompactLog = new CompactLog();
  /** @internal */
  [OWNER]: Owner | undefined = undefined;

  /** The parameter is there for subclasses that pass one on. A tracker numbers its actions itself. */
  constructor(_sequenceId?: unknown) {}

  add(action: Expression): void {
    enter(this.add, () => {
      this[OWNER]?.sync();
      this[ENTRIES].add(action, ++shared.interactions, undefined);
    });
  }

  get(): TrackedAction[] {
    return enter(this.get, () => {
      this[OWNER]?.sync();
      return this[ENTRIES].about(EVERY_MEMBER, true).map(({ expression }, id) => ({ id, expression }));
    });
  }

  interactions(): Expression[] {
    return enter(this.interactions, () => this.get().map((action) => action.expression));
  }
}

const { add, get, interactions } = Tracker.prototype;

/** Whether nothing would tell if the engine wrote straight to the tracker's entries. */
export function isBuiltInTracker(tracker: Tracker): boolean {
  return tracker.add === add && tracker.get === get && tracker.interactions === interactions;
}

/** `undefined` for a user's tracker that does not extend ours. */
export function entriesOf(tracker: Tracker): CompactLog | undefined {
  return tracker[ENTRIES];
}

/** Makes a tracker follow the resets of a mock, unless it is the user's and does not extend ours. */
export function ownedBy(owner: Owner, tracker: Tracker = new Tracker()): Tracker {
  if (tracker[ENTRIES] !== undefined) tracker[OWNER] = owner;
  return tracker;
}
