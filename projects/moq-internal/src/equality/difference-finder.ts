import { wired, WIRING, wiringOf } from "../injector/wiring";
import { ObjectFormatter } from "../printing/object-formatter";
import { roleOf } from "../values/roles";
import { dropCaptures, markCaptures } from "./captures";
import { Comparison } from "./comparison";
import {
  comparesPrimitivesByIdentity,
  type ConstantEqualityComparer,
  equalityRules,
} from "./constant-equality-comparer";
import type { EqualityOptions } from "./equality-options";
import { Explanation } from "./explanation";
import { type Difference, Findings } from "./findings";
import type { IObjectMatcher } from "./object-matchers";

/** What a {@link DifferenceFinder} finds. */
export interface DifferenceReport {
  /** Empty exactly when the values are equal. They are worded when first read, which costs more than finding them. */
  readonly differences: readonly Difference[];
  /** From 0, for nothing in common, to 1, for equal values. */
  readonly similarity: number;
}

const ONLY_IDENTITY =
  "equal by value, but not the same object; to compare by value, use It.IsEqual or EqualMatchingInjectorConfig";
const ONLY_THE_COMPARER = "equal by value, but not to this mock's ConstantEqualityComparer";
const ALMOST_EQUAL = 0.99;

/**
 * Says where and why an argument is not the expected one, for messages. The mock's comparer has the last word on
 * whether it is.
 *
 * @example
 * ```ts
 * const { differences } = new Mock().resolve(DifferenceFinder).explain({ id: 7 }, { id: 8 });
 * expect(differences).toEqual([{ path: ".id", reason: "expected 8, received 7" }]);
 * ```
 */
export class DifferenceFinder {
  /** @internal */
  readonly [WIRING]: {
    comparer: ConstantEqualityComparer | undefined;
    objectMatchers: readonly IObjectMatcher[] | undefined;
    options: EqualityOptions | undefined;
    formatter: ObjectFormatter | undefined;
  };

  constructor(
    comparer?: ConstantEqualityComparer,
    objectMatchers?: readonly IObjectMatcher[],
    options?: EqualityOptions,
    formatter?: ObjectFormatter,
  ) {
    this[WIRING] = { comparer, objectMatchers, options, formatter };
  }

  /** Never throws, and captures nothing. */
  explain(actual: unknown, expected: unknown): DifferenceReport {
    const { objectMatchers = [], options = {}, formatter = new ObjectFormatter() } = this[WIRING];
    const comparer = wired(this[WIRING].comparer, "DifferenceFinder");
    const findings = new Findings();
    const rules = equalityRules(objectMatchers, options, wiringOf(comparer)?.recommended === true);
    const explanation = new Explanation(findings, formatter, new Comparison(rules));
    const mark = markCaptures();
    let similarity = 0;
    try {
      if (comparer.equals(actual, expected)) return { differences: [], similarity: 1 };
      const areObjects = roleOf(actual) === "data" && roleOf(expected) === "data" && actual !== expected;
      similarity = areObjects ? explanation.lookInto(actual, expected) : explanation.compare(actual, expected);
      if (similarity === 1 && findings.isEmpty) {
        if (areObjects && wiringOf(comparer)?.byValue === false) explanation.report(() => ONLY_IDENTITY);
        else if (!comparesPrimitivesByIdentity(comparer)) explanation.report(() => ONLY_THE_COMPARER);
      }
    } catch (error) {
      explanation.report(() => `could not be compared: ${explanation.showError(error)}`);
    } finally {
      dropCaptures(mark);
      findings.close();
    }
    if (findings.isEmpty) explanation.mismatch(actual, expected);
    let differences: Difference[] | undefined;
    return {
      get differences() {
        return (differences ??= findings.list());
      },
      // Squeezed rather than capped, as the near misses of a large value all lie close to 1.
      similarity: Math.min(similarity, ALMOST_EQUAL - (1 - similarity) / 2),
    };
  }
}
