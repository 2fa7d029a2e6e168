import { MockUsageError } from "../errors/errors";
import { isExactlyLike } from "../values/likeness";
import { MAX_DEPTH } from "../values/limits";
import { type Role, roleOf } from "../values/roles";
import { originalOf } from "../values/snapshot";
import { matchesAsymmetric } from "./asymmetric-matchers";
import { capturesSince, dropCaptures, markCaptures, NO_CAPTURES, noteCaptures } from "./captures";
import { EFFORT, effortSpent, spend } from "./effort";
import type { EqualityRules, IComparison, Judge, Place } from "./judge";
import { type Matcher, RULE } from "./matcher-rule";
import { UNREADABLE } from "./members";
import { PairMemo } from "./pair-memo";
import { sameValueZero } from "./same-value";
import { ruleFor } from "./structures";

interface Progress {
  depth: number;
  memo: PairMemo | undefined;
}

// Ordinary values stay below both, and so pay nothing for cycles and shared parts.
const DEPTH_THAT_MAY_BE_A_CYCLE = 16;
const EFFORT_WORTH_REMEMBERING = 256;

const DEPTH_THAT_MAY_OVERFLOW = 100;
/** Where no error may come of a value's depth, the rest is compared without recursion, and so without matchers. */
const DEPTH_LEFT_TO_A_LOOP = 500;

/** One comparison by value, which answers yes or no. */
export class Comparison implements IComparison, Judge {
  readonly comparison: IComparison = this;

  constructor(
    readonly rules: EqualityRules,
    readonly strict = rules.strict,
    readonly partial = false,
    private readonly progress: Progress = { depth: 0, memo: undefined },
  ) {}

  with(strict: boolean, partial: boolean): Comparison {
    return new Comparison(this.rules, strict, partial, this.progress);
  }

  part(_place: Place, actual: unknown, expected: unknown): number {
    return actual === expected || this.equals(actual, expected) ? 1 : 0;
  }

  fault(): number {
    return 0;
  }

  equals(actual: unknown, expected: unknown): boolean {
    if (actual === expected) return true;
    const actualRole = roleOf(actual);
    const expectedRole = roleOf(expected);
    if (expectedRole === "primitive" && actualRole !== "it") return sameValueZero(actual, expected);
    if (this.rules.mindsIdentity && originalOf(actual) === expected) return true;

    const { progress } = this;
    const known = progress.memo?.get(this.mode, actual, expected);
    if (known !== undefined) {
      if (known !== false) noteCaptures(known);
      return known !== false;
    }
    if (this.rules.mindsIdentity && progress.depth >= DEPTH_LEFT_TO_A_LOOP) return isExactlyLike(actual, expected);
    if (progress.depth >= MAX_DEPTH) throw tooDeep();
    const mark = markCaptures();
    const start = effortSpent();
    spend(EFFORT.object);
    const assumption = ++progress.depth > DEPTH_THAT_MAY_BE_A_CYCLE ? this.assumeEqual(actual, expected) : undefined;
    let equal = false;
    try {
      equal =
        expectedRole === "data" && (actualRole === "data" || actualRole === "mock")
          ? ruleFor(
              actual as object,
              expected as object,
              actualRole === "mock",
              this,
            )(actual as object, expected as object, this) === 1
          : this.matches(actual, actualRole, expected, expectedRole);
    } catch (error) {
      // Some nestings take more stack for a level than others, and the caller may have left little of it.
      throw error instanceof RangeError && progress.depth > DEPTH_THAT_MAY_OVERFLOW ? tooDeep() : error;
    } finally {
      // A runner's matcher may go on after a throw, and must not find the assumption standing.
      progress.depth--;
      if (!equal && assumption !== undefined) this.memo.retract(assumption);
    }
    if (assumption !== undefined || effortSpent() - start > EFFORT_WORTH_REMEMBERING) {
      this.memo.set(this.mode, actual, expected, equal && capturesSince(mark));
    }
    return equal;
  }

  attempt(actual: unknown, expected: unknown): boolean {
    const mark = markCaptures();
    if (this.equals(actual, expected)) return true;
    dropCaptures(mark);
    return false;
  }

  private matches(actual: unknown, actualRole: Role, expected: unknown, expectedRole: Role): boolean {
    if (actual === UNREADABLE) return false;
    if (expectedRole === "asymmetric") return matchesAsymmetric(actual, expected as object, this);
    if (expectedRole === "it") {
      const matcher = expected as Matcher;
      return actualRole === "it" ? (actual as Matcher).predicate === matcher.predicate : this.test(matcher, actual);
    }
    // Existing suites pass a matcher to the mocked object itself, and count on it to match.
    return actualRole === "it" && this.test(actual as Matcher, expected);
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
