/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import { shared } from "../identity/shared-state";
import type { ObjectFormatter } from "../printing/object-formatter";
import type { ArgumentsMatcher } from "./arguments-matcher";

/** `"predicate"` and `"await"` occur in lambdas only: a mock never meets them as interactions. */
export type ExpressionKind = "get" | "set" | "in" | "method" | "function" | "new" | "predicate" | "await";

/** Stands for the arguments of `It.AnyCall`. */
export const ANY_ARGUMENTS = shared.anyArguments as any[];

/**
 * An interaction with a mock, or one step of a lambda that describes interactions.
 *
 * @example
 * ```ts
 * const double = new Mock<(n: number) => number>();
 * double.setup((x) => x(It.IsAny())).callback((call: Expression) => call.args[0] * 2);
 * expect(double.object()(4)).toBe(8);
 * ```
 */
export abstract class Expression {
  protected constructor(
    /** The member; `undefined` for a function call and for `new`. */
    readonly name: PropertyKey,
    /** The arguments, or the written value; `undefined` for a read and for `in`. */
    readonly args: any[],
  ) {}

  /** @internal */
  abstract get kind(): ExpressionKind;

  /** @internal Whether `actual` is an interaction that this expression describes. */
  matches(actual: Expression, matcher: ArgumentsMatcher): boolean {
    return (
      actual.name === this.name &&
      actual.kind === this.kind &&
      (this.args === undefined || this.args === ANY_ARGUMENTS || matcher.matches(actual.args, this.args))
    );
  }

  /** @internal The expression as code, applied to `owner`. */
  abstract print(owner: string, formatter: ObjectFormatter): string;

  /** @internal Does to `origin` what was done to the mock. */
  abstract replay(origin: any): unknown;

  /** @internal An expression of the same kind. */
  abstract with(name: PropertyKey, args: unknown[]): Expression;
}
