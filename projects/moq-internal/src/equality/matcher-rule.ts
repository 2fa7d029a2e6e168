import type { MatcherDescription } from "../values/roles";
import type { IComparison, IExplanation } from "./judge";

/** The key under which a built-in matcher keeps its rule. */
export const RULE: unique symbol = Symbol.for("moq.ts/matcher-rule");

/** The behaviour of one built-in matcher. */
export interface MatcherRule {
  /** The value that it compares with, if there is one, by which likely items of a collection are tried first. */
  readonly sample?: unknown;
  describe(): MatcherDescription;
  matches(actual: unknown, comparison: IComparison): boolean;
  /**
   * Reports why `actual` missed, and returns how close it came, from 0 to 1. Where there is no such method, or it
   * returns `undefined`, the description is the reason.
   */
  explain?(actual: unknown, explanation: IExplanation): number | undefined;
}

/** An `It`, perhaps of another copy of this package. One that is only a predicate has no rule. */
export interface Matcher {
  readonly predicate: (value: unknown) => unknown;
  readonly [RULE]?: MatcherRule;
  test(value: unknown): boolean;
}
