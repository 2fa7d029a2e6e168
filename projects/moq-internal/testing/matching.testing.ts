import {
  DefaultInjectorConfig,
  EQUALITY_OPTIONS,
  EqualMatchingInjectorConfig,
  type IObjectMatcher,
  Mock,
  MockUsageError,
  OBJECT_MATCHERS,
} from "../../moq/src/index";
import { ConstantEqualityComparer } from "../src/index";
import { DifferenceFinder } from "../src/equality/difference-finder";

/** How a mock is configured. It compares by value unless told otherwise. */
export interface Terms {
  byIdentity?: boolean;
  strict?: boolean;
  matchers?: IObjectMatcher[];
}

function unitsFor({ byIdentity, strict, matchers = [] }: Terms = {}) {
  const providers = [
    ...matchers.map((useValue) => ({ provide: OBJECT_MATCHERS, useValue, multi: true })),
    ...(strict === undefined ? [] : [{ provide: EQUALITY_OPTIONS, useValue: { strict } }]),
  ];
  const injectorConfig = byIdentity
    ? new DefaultInjectorConfig(providers)
    : new EqualMatchingInjectorConfig([], providers);
  const mock = new Mock({ injectorConfig });
  return { comparer: mock.resolve(ConstantEqualityComparer), finder: mock.resolve(DifferenceFinder) };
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
