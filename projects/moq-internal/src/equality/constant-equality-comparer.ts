import { isObject } from "../identity/brands";
import { WIRING } from "../injector/wiring";
import { roleOf } from "../values/roles";
import { originalOf } from "../values/snapshot";
import { Comparison } from "./comparison";
import type { EqualityOptions } from "./equality-options";
import type { EqualityRules } from "./judge";
import { type Matcher, RULE } from "./matcher-rule";
import type { IObjectMatcher } from "./object-matchers";
import { sameValueZero } from "./same-value";

export function equalityRules(
  objectMatchers: readonly IObjectMatcher[],
  options: EqualityOptions,
  mindsIdentity?: boolean,
): EqualityRules {
  return { objectMatchers, strict: options.strict !== false, mindsIdentity };
}

/**
 * Decides whether an argument is the expected one, or asks the matcher that stands in its place. A subclass compares as
 * its mock's config does; `new ConstantEqualityComparer()` itself compares by identity.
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
  /** @internal */
  readonly [WIRING]: {
    objectMatchers: readonly IObjectMatcher[] | undefined;
    options: EqualityOptions | undefined;
    byValue: boolean | undefined;
    recommended: boolean | undefined;
  };

  /** The arguments are for comparing by value, as `It.IsEqual` does. By default they are the mock's. */
  constructor(objectMatchers?: readonly IObjectMatcher[], options?: EqualityOptions) {
    const byValue = new.target === ConstantEqualityComparer ? false : undefined;
    this[WIRING] = { objectMatchers, options, byValue, recommended: byValue };
  }

  equals(actual: unknown, expected: unknown): boolean {
    if (actual === expected) return true;
    if (!isObject(actual) && !isObject(expected)) return sameValueZero(actual, expected);
    if (this[WIRING].byValue) return this.equalsByValue(actual, expected);
    const actualRole = roleOf(actual);
    const expectedRole = roleOf(expected);
    if (expectedRole === "it" && actualRole !== "it" && (expected as Matcher)[RULE] === undefined) {
      return (expected as Matcher).test(actual);
    }
    if (expectedRole === "it" || expectedRole === "asymmetric" || actualRole === "it") {
      return this.equalsByValue(actual, expected);
    }
    return actualRole === "data" && originalOf(actual) === originalOf(expected);
  }

  /** Compares as `It.IsEqual` does. */
  protected equalsByValue(actual: unknown, expected: unknown): boolean {
    const { objectMatchers = NO_MATCHERS, options = DEFAULT_OPTIONS, recommended } = this[WIRING];
    return new Comparison(equalityRules(objectMatchers, options, recommended)).equals(actual, expected);
  }
}

const NO_MATCHERS: readonly IObjectMatcher[] = [];
const DEFAULT_OPTIONS: EqualityOptions = {};

/** The comparer of `EqualMatchingInjectorConfig`. */
export function comparerByValue(
  objectMatchers: readonly IObjectMatcher[] = [],
  options: EqualityOptions = {},
): ConstantEqualityComparer {
  const comparer = new ConstantEqualityComparer(objectMatchers, options);
  comparer[WIRING].byValue = true;
  return comparer;
}

// Taken now, so that a method which is patched later no longer passes for ours.
const builtInEquals = ConstantEqualityComparer.prototype.equals;

/** Whether two primitives are equal exactly when a `Map` takes them for one key. */
export function comparesPrimitivesByIdentity(comparer: Pick<ConstantEqualityComparer, "equals">): boolean {
  return comparer.equals === builtInEquals;
}
