import { MockUsageError, type IObjectMatcher } from "./api.testing";
import { ObjectFormatter } from "../printing/object-formatter";
import { ConstantEqualityComparer, ValueEqualityComparer } from "./constant-equality-comparer";
import { DifferenceFinder } from "./difference-finder";

/** How a mock is configured. It compares by value unless told otherwise. */
export interface Terms {
  byIdentity?: boolean;
  strict?: boolean;
  matchers?: IObjectMatcher[];
}

function unitsFor({ byIdentity, strict, matchers = [] }: Terms = {}) {
  const comparer = new (byIdentity ? ConstantEqualityComparer : ValueEqualityComparer)(matchers, { strict });
  return { comparer, finder: new DifferenceFinder(comparer, matchers, { strict }, new ObjectFormatter([])) };
}

export function equal(actual: unknown, expected: unknown, terms?: Terms): boolean {
  return unitsFor(terms).comparer.equals(actual, expected);
}

/** The lines that a failure would show. There are none for a match, and it checks that the comparer agrees. */
export function differences(actual: unknown, expected: unknown, terms?: Terms): string[] {
  const lines = explained(actual, expected, terms);
  expect(equal(actual, expected, terms)).toBe(lines.length === 0);
  return lines;
}

/** {@link differences}, for values that the comparer refuses. */
export function explained(actual: unknown, expected: unknown, terms?: Terms): string[] {
  const report = unitsFor(terms).finder.explain(actual, expected);
  return report.differences.map(({ path, reason }) => (path === "" ? reason : `${path}: ${reason}`));
}

export function similarity(actual: unknown, expected: unknown, terms?: Terms): number {
  return unitsFor(terms).finder.explain(actual, expected).similarity;
}

/** The error that `action` must throw, which is a {@link MockUsageError}. */
export function refusal(action: () => unknown): MockUsageError {
  try {
    action();
  } catch (error) {
    expect(error).toBeInstanceOf(MockUsageError);
    return error as MockUsageError;
  }
  throw new Error("It was not refused.");
}
