import { shared } from "../identity/shared-state";
import type { IComparison } from "./judge";
import { countMatchers } from "./matcher-detection";
import { cannotWait, requireSynchronous, rethrowMisuse } from "./user-code";

interface AsymmetricMatcher {
  readonly $$typeof?: symbol;
  asymmetricMatch(actual: unknown, jasmineUtilities?: object): unknown;
}

/** What Jest and Vitest mark their matchers with, and look for when they print one. */
export const JEST_MATCHER: unique symbol = Symbol.for("jest.asymmetricMatcher");

const ASYNCHRONOUS_MATCHER = cannotWait("Cannot wait for an asymmetric matcher");

/** The comparison in which a runner's matcher is being asked, for the matchers of ours that are nested in it. */
export function enclosingComparison(): IComparison | undefined {
  return shared.enclosingComparison as IComparison | undefined;
}

/** Asks a runner's matcher, and lets its error through. */
export function askAsymmetric(actual: unknown, expected: object, comparison: IComparison): boolean {
  const matcher = expected as AsymmetricMatcher;
  const outer = shared.enclosingComparison;
  const enclosing = comparison.with(comparison.rules.strict, false);
  shared.enclosingComparison = enclosing;
  try {
    // Vitest would take a second argument for a list of equality testers.
    const result =
      matcher.$$typeof === JEST_MATCHER
        ? matcher.asymmetricMatch(actual)
        : matcher.asymmetricMatch(actual, jasmineUtilities(enclosing));
    requireSynchronous(result, ASYNCHRONOUS_MATCHER);
    return Boolean(result);
  } finally {
    shared.enclosingComparison = outer;
  }
}

/** As with a predicate, throwing is a miss: Jasmine's `arrayContaining` and others throw at the wrong type. */
export function matchesAsymmetric(actual: unknown, expected: object, comparison: IComparison): boolean {
  try {
    return askAsymmetric(actual, expected, comparison);
  } catch (error) {
    rethrowMisuse(error);
    return false;
  }
}

function jasmineUtilities(comparison: IComparison): object {
  return {
    // Jasmine's matchers pass the two sides in either order, and the side with matchers is the expected one.
    equals: (left: unknown, right: unknown) =>
      countMatchers(left) > 0 ? comparison.attempt(right, left) : comparison.attempt(left, right),
    contains: (haystack: Iterable<unknown> | ArrayLike<unknown>, needle: unknown) =>
      typeof haystack === "string"
        ? haystack.includes(needle as string)
        : Array.from(haystack).some((item) => comparison.attempt(item, needle)),
  };
}
