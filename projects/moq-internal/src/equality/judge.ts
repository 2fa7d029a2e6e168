import type { Findings } from "./findings";
import type { IObjectMatcher } from "./object-matchers";

/** A mock's settings for comparing by value. */
export interface EqualityRules {
  readonly objectMatchers: readonly IObjectMatcher[];
  readonly strict: boolean;
  /** A snapshot equals the object that it was taken of, and what is alive or keeps secrets equals only itself. */
  readonly mindsIdentity?: boolean;
}

/** A comparison that is underway, as the rules and the matchers see it. */
export interface IComparison {
  readonly rules: EqualityRules;
  readonly strict: boolean;
  /** Whether a plain object stands for any object with at least its properties. */
  readonly partial: boolean;
  equals(actual: unknown, expected: unknown): boolean;
  /** Like {@link equals}, for one of several alternatives: a miss leaves nothing captured. */
  attempt(actual: unknown, expected: unknown): boolean;
  /** The same comparison, going on under other terms. */
  with(strict: boolean, partial: boolean): IComparison;
}

/** Where a part lies in its owner. */
export type Place = PropertyKey | { readonly mapKey: unknown };

export type Fault = "value" | "hiddenContent" | "objectMatcher" | "class" | "length" | "missing" | "unexpected";

/**
 * What the rules tell their observations to: a comparison, which wants yes or no, or an explanation. Rules and judges
 * answer with a similarity, from 0 to 1. A comparison gives only 0 or 1, and takes nothing but 1 for equal.
 */
export interface Judge {
  readonly comparison: IComparison;
  /** Where there is none to keep the differences, the rules stop at the first. */
  readonly findings?: Findings;
  /** Two parts that must be equal. */
  part(place: Place, actual: unknown, expected: unknown): number;
  /** A difference in the two values themselves, or at a place in them. */
  fault(fault: Fault, actual: unknown, expected: unknown, place?: Place): number;
}

/** An explanation of one place in two values, as the matchers see it. Its numbers are similarities. */
export interface IExplanation {
  readonly comparison: IComparison;
  readonly findings: Findings;
  at(place: Place): IExplanation;
  with(comparison: IComparison): IExplanation;
  compare(actual: unknown, expected: unknown): number;
  report(reason: () => string): number;
  /** The plain reason, which shows both values. */
  mismatch(actual: unknown, expected: unknown): number;
  /** Reports that the user's code threw when it was asked about `actual`. */
  threw(who: string, actual: unknown, error: unknown): number;
  show(value: unknown): string;
}
