import { enclosingComparison, JEST_MATCHER } from "../equality/asymmetric-matchers";
import { Comparison } from "../equality/comparison";
import type { EqualityRules } from "../equality/judge";
import { type Matcher, type MatcherRule, RULE } from "../equality/matcher-rule";
import { shared } from "../identity/shared-state";
import { prettyPrint } from "../printing/pretty-print";
import { DESCRIBE, MATCHER_BRAND, type MatcherDescription } from "../values/roles";
import { describePredicate } from "./rule-helpers";

const DEFAULT_RULES: EqualityRules = { objectMatchers: [], strict: true };

/** The predicate of every `It.IsAny()`. Two matchers with one predicate are equal. */
export const anything = (): boolean => true;

/** Applies a rule for a caller that is not our comparison: a runner, or the user. */
export function testAlone(rule: MatcherRule, value: unknown): boolean {
  return rule.matches(value, enclosingComparison() ?? new Comparison(DEFAULT_RULES));
}

function describe(this: Matcher): MatcherDescription {
  if (this.predicate === anything) return "It.IsAny()";
  return this[RULE]?.describe() ?? describePredicate("Is", this.predicate);
}

function asymmetricMatch(this: Matcher, value: unknown): boolean {
  return this.test(value);
}

function print(this: Matcher): string {
  return prettyPrint(this, { width: Infinity });
}

function toString(this: Matcher): string {
  const text = print.call(this);
  shared.matcherTexts.add(text);
  return text;
}

/** Makes matchers known to our printer and to the runners. None of it is for users, so the class does not declare it. */
export function installMatcherProtocols(prototype: object): void {
  const members = {
    [MATCHER_BRAND]: MATCHER_BRAND,
    [DESCRIBE]: describe,
    $$typeof: JEST_MATCHER,
    asymmetricMatch,
    toString,
    toAsymmetricMatcher: print,
    jasmineToString: print,
  };
  for (const key of Reflect.ownKeys(members)) {
    Object.defineProperty(prototype, key, { value: Reflect.get(members, key), writable: true, configurable: true });
  }
}
