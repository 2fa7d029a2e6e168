import type { Expression } from "../expressions/expression";
import { InjectionToken } from "../injector/injection-token";
import { RETURNED, THREW } from "./invocation";

/** One recorded interaction. */
export interface CallRecord {
  readonly expression: Expression;
  /** The arguments, or the written value. Empty for a read. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in Expression
  readonly args: any[];
  /** The `this` of a call. */
  readonly thisArg: unknown;
  /** `undefined` if it threw. */
  readonly returned: unknown;
  /** `undefined` if it returned. */
  readonly thrown: unknown;
}

/** A look at one entry of a log. */
export class Interaction {
  constructor(
    readonly log: InteractionLog,
    readonly entry: number,
    readonly expression: Expression,
    /** Its place among the interactions of all mocks. */
    readonly id: number,
    public flags: number,
    readonly receiver: unknown,
    public result: unknown,
  ) {}

  is(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  mark(flag: number): void {
    this.flags |= flag;
    this.log.mark(this, flag);
  }

  get returned(): unknown {
    return this.is(RETURNED) ? this.result : undefined;
  }

  toRecord(): CallRecord {
    const { expression, returned } = this;
    const hasThis = expression.kind === "method" || expression.kind === "function";
    return {
      expression,
      args: [...(expression.args ?? [])],
      thisArg: hasThis ? this.receiver : undefined,
      returned,
      thrown: this.is(THREW) ? this.result : undefined,
    };
  }
}

export const EVERY_MEMBER: unique symbol = Symbol.for("moq.ts/every-member");

/** The interactions of one mock, in order. */
export interface InteractionLog {
  /** Returns the entry to settle once the interaction has its outcome. */
  add(expression: Expression, id: number, receiver: unknown): number;
  settle(entry: number, flags: number, result: unknown): void;
  /** The interactions with one member, where `undefined` is the mock itself, or with {@link EVERY_MEMBER}. */
  about(name: PropertyKey | undefined, withMethodReads: boolean): Interaction[];
  mark(interaction: Interaction, flag: number): void;
  reset(): void;
}

/** A log that is the library's own, and so can be told of an interaction and its outcome at once. */
export interface DirectLog extends InteractionLog {
  addSettled(expression: Expression, id: number, receiver: unknown, flags: number, result: unknown): void;
}

export const INTERACTION_LOG = new InjectionToken<InteractionLog>("INTERACTION_LOG");

/** The log of the option `tracking: false`. */
export const NO_LOG: DirectLog = {
  addSettled: () => undefined,
  add: () => 0,
  settle: () => undefined,
  about: () => [],
  mark: () => undefined,
  reset: () => undefined,
};
