import type { Expression } from "../expressions/expression";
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
    /** `undefined` where only a user's tracker holds it. */
    readonly log: { mark(interaction: Interaction, flag: number): void } | undefined,
    readonly entry: number,
    readonly expression: Expression,
    /** Its place among the interactions of all mocks. */
    readonly id: number,
    public flags: number,
    readonly receiver: unknown,
    readonly result: unknown,
  ) {}

  is(flags: number): boolean {
    return (this.flags & flags) !== 0;
  }

  mark(flag: number): void {
    this.flags |= flag;
    this.log?.mark(this, flag);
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
