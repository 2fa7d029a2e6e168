import { isObject } from "../identity/brands";
import { roleOf } from "../values/roles";
import { originalOf } from "../values/snapshot";
import { Comparison, type EqualityRules } from "./comparison";
import type { EqualityOptions } from "./equality-options";
import { type Matcher, RULE } from "./matcher-rule";
import type { IObjectMatcher } from "./object-matchers";
import { sameValueZero } from "./same-value";

export function equalityRules(objectMatchers: readonly IObjectMatcher[], options: EqualityOptions): EqualityRules {
  return { objectMatchers, strict: options.strict !== false };
}

/**
 * Decides whether an argument is the expected one: by identity, or by asking the matcher that stands in its place.
 * Provide any object with an `equals` method under this token to compare by another rule.
 *
 * @example
 * ```ts
 * class IgnoringCase extends ConstantEqualityComparer {
 *   override equals(actual: unknown, expected: unknown): boolean {
 *     const lower = (value: unknown) => (typeof value === "string" ? value.toLowerCase() : value);
 *     return super.equals(lower(actual), lower(expected));
 *   }
 * }
 * const providers = [{ provide: ConstantEqualityComparer, useClass: IgnoringCase, deps: [] }];
 * const greet = new Mock<(name: string) => void>({ injectorConfig: new DefaultInjectorConfig(providers) });
 * greet.object()("ANN");
 * greet.verify((x) => x("ann"));
 * ```
 */
export class ConstantEqualityComparer {
  private readonly rules: EqualityRules;

  /** The arguments are for the matchers that compare by value, such as `It.IsEqual`. */
  constructor(objectMatchers: readonly IObjectMatcher[] = [], options: EqualityOptions = {}) {
    this.rules = equalityRules(objectMatchers, options);
  }

  equals(actual: unknown, expected: unknown): boolean {
    if (actual === expected) return true;
    const actualRole = roleOf(actual);
    const expectedRole = roleOf(expected);
    if (expectedRole === "it" && actualRole !== "it" && (expected as Matcher)[RULE] === undefined) {
      return (expected as Matcher).test(actual);
    }
    if (expectedRole === "it" || expectedRole === "asymmetric" || actualRole === "it") {
      return this.equalsByValue(actual, expected);
    }
    return actualRole === "data" ? originalOf(actual) === originalOf(expected) : sameValueZero(actual, expected);
  }

  /** Compares as `It.IsEqual` does. */
  protected equalsByValue(actual: unknown, expected: unknown): boolean {
    return new Comparison(this.rules).equalsFromTop(actual, expected);
  }
}

/** The comparer of `EqualMatchingInjectorConfig`. */
export class ValueEqualityComparer extends ConstantEqualityComparer {
  override equals(actual: unknown, expected: unknown): boolean {
    if (actual === expected) return true;
    return isObject(actual) || isObject(expected)
      ? this.equalsByValue(actual, expected)
      : sameValueZero(actual, expected);
  }
}

// Taken now, so that a method which is patched later no longer passes for ours.
const byIdentity = ConstantEqualityComparer.prototype.equals;
const byValue = ValueEqualityComparer.prototype.equals;

/** Whether two primitives are equal exactly when a `Map` takes them for one key. */
export function comparesPrimitivesByIdentity(comparer: Pick<ConstantEqualityComparer, "equals">): boolean {
  return comparer.equals === byIdentity || comparer.equals === byValue;
}
