import { MockUsageError } from "../errors/errors";
import { MAX_DEPTH } from "../values/limits";
import { type Role, roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { matchesAsymmetric } from "./asymmetric-matchers";
import { capturesSince, dropCaptures, markCaptures, NO_CAPTURES, noteCaptures } from "./captures";
import { areLiterals, equalLiterals } from "./equal-literals";
import { equalStructures, hasMembers } from "./equal-structures";
import { type Matcher, RULE } from "./matcher-rule";
import { isPattern, UNREADABLE } from "./members";
import type { IObjectMatcher } from "./object-matchers";
import { PairMemo } from "./pair-memo";
import { sameValueZero } from "./same-value";

/** A mock's settings for comparing by value. */
export interface EqualityRules {
  readonly objectMatchers: readonly IObjectMatcher[];
  readonly strict: boolean;
}

interface Progress {
  depth: number;
  steps: number;
  memo: PairMemo | undefined;
}

// Ordinary values stay below both, and so pay nothing for cycles and shared parts.
const DEPTH_THAT_MAY_BE_A_CYCLE = 16;
const STEPS_WORTH_REMEMBERING = 256;

const DEPTH_THAT_MAY_OVERFLOW = 100;

/** One comparison by value, which answers yes or no. */
export class Comparison {
  constructor(
    readonly rules: EqualityRules,
    readonly strict = rules.strict,
    /** Whether a plain object stands for any object with at least its properties. */
    readonly partial = false,
    private readonly progress: Progress = { depth: 0, steps: 0, memo: undefined },
  ) {}

  /** The same comparison, going on under other terms. */
  with(strict: boolean, partial: boolean): Comparison {
    return new Comparison(this.rules, strict, partial, this.progress);
  }

  /** Whether nested literals may be compared without coming back here, where no limit or rule would stop them. */
  get allowsShortcut(): boolean {
    return this.progress.depth <= 2 && this.strict && !this.partial && this.rules.objectMatchers.length === 0;
  }

  /** Counts the entries of a value towards the cost of comparing it. */
  spend(steps: number): void {
    this.progress.steps += steps;
  }

  /** Like {@link equals}, for the values that the comparison begins with. Two literals need no classifying. */
  equalsFromTop(actual: unknown, expected: unknown): boolean {
    if (!this.allowsShortcut || !areLiterals(actual, expected)) return this.equals(actual, expected);
    this.progress.depth++;
    return equalLiterals(actual as object, expected as object, this);
  }

  equals(actual: unknown, expected: unknown): boolean {
    if (actual === expected) return true;
    const actualRole = roleOf(actual);
    const expectedRole = roleOf(expected);
    if (expectedRole === "primitive" && actualRole !== "it") return sameValueZero(actual, expected);

    const { progress } = this;
    const known = progress.memo?.get(this.mode, actual, expected);
    if (known !== undefined) {
      if (known !== false) noteCaptures(known);
      return known !== false;
    }
    if (progress.depth >= MAX_DEPTH) throw tooDeep();
    const mark = markCaptures();
    const start = progress.steps++;
    const assumption = ++progress.depth > DEPTH_THAT_MAY_BE_A_CYCLE ? this.assumeEqual(actual, expected) : undefined;
    let equal = false;
    try {
      equal =
        actualRole === "data" && expectedRole === "data"
          ? (this.customVerdict(actual, expected) ?? equalStructures(actual as object, expected as object, this))
          : this.matches(actual, actualRole, expected, expectedRole);
    } catch (error) {
      // Some nestings take more stack for a level than others, and the caller may have left little of it.
      throw error instanceof RangeError && progress.depth > DEPTH_THAT_MAY_OVERFLOW ? tooDeep() : error;
    } finally {
      // A runner's matcher may go on after a throw, and must not find the assumption standing.
      progress.depth--;
      if (!equal && assumption !== undefined) this.memo.retract(assumption);
    }
    if (assumption !== undefined || progress.steps - start > STEPS_WORTH_REMEMBERING) {
      this.memo.set(this.mode, actual, expected, equal && capturesSince(mark));
    }
    return equal;
  }

  /** Like {@link equals}, for one of several alternatives: a miss leaves nothing captured. */
  attempt(actual: unknown, expected: unknown): boolean {
    const mark = markCaptures();
    if (this.equals(actual, expected)) return true;
    dropCaptures(mark);
    return false;
  }

  /** What the user's object matchers say about two values. */
  customVerdict(actual: unknown, expected: unknown): boolean | undefined {
    const { objectMatchers } = this.rules;
    if (objectMatchers.length === 0 || typeof actual !== "object" || typeof expected !== "object") return undefined;
    for (const matcher of objectMatchers) {
      const verdict = matcher.matched(actual!, expected!);
      if (verdict !== undefined) return Boolean(verdict);
    }
    return undefined;
  }

  private matches(actual: unknown, actualRole: Role, expected: unknown, expectedRole: Role): boolean {
    if (actual === UNREADABLE) return false;
    if (expectedRole === "asymmetric") return matchesAsymmetric(actual, expected as object, this);
    if (expectedRole === "it") {
      const matcher = expected as Matcher;
      return actualRole === "it" ? (actual as Matcher).predicate === matcher.predicate : this.test(matcher, actual);
    }
    // Existing suites pass a matcher to the mocked object itself, and count on it to match.
    if (actualRole === "it") return this.test(actual as Matcher, expected);
    // A mock equals only itself, but it can be asked for the properties that a pattern names.
    if (actualRole !== "mock" || expectedRole !== "data" || !this.partial) return false;
    const pattern = expected as object;
    return isPattern(pattern, typeOf(pattern)) && hasMembers(actual as object, pattern, this);
  }

  private test(matcher: Matcher, value: unknown): boolean {
    const rule = matcher[RULE];
    return rule === undefined ? matcher.test(value) : rule.matches(value, this);
  }

  /** A pair that is met again inside itself is equal unless something else differs. */
  private assumeEqual(actual: unknown, expected: unknown): number {
    const { position } = this.memo;
    this.memo.set(this.mode, actual, expected, NO_CAPTURES);
    return position;
  }

  private get memo(): PairMemo {
    return (this.progress.memo ??= new PairMemo());
  }

  private get mode(): number {
    return Number(this.strict) + 2 * Number(this.partial);
  }
}

function tooDeep(): MockUsageError {
  return new MockUsageError(
    "Cannot compare values that are nested more than 1,000 levels deep, as they also are where a getter keeps " +
      "making new objects. Compare them with It.IsSame, It.IsLike or It.Is, or add a rule to OBJECT_MATCHERS.",
  );
}
