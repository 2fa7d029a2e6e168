import type { EqualityOptions } from "../equality/equality-options";
import type { IComparison } from "../equality/judge";
import type { MatcherRule } from "../equality/matcher-rule";
import { isIterable, itemsOf } from "../equality/members";
import { sameValueZero } from "../equality/same-value";
import { isObject } from "../identity/brands";
import { roleOf } from "../values/roles";
import { originalOf } from "../values/snapshot";
import { requireArgument, rule } from "./rule-helpers";

function byValue(name: string, args: unknown[], terms: (comparison: IComparison) => IComparison): MatcherRule {
  const [expected] = args;
  return {
    ...rule(name, args, (actual, comparison) => terms(comparison).equals(actual, expected)),
    explain: (actual, explanation) => explanation.with(terms(explanation.comparison)).compare(actual, expected),
    sample: expected,
  };
}

export function isEqual(expected: unknown, options: EqualityOptions | undefined): MatcherRule {
  const strict = options?.strict;
  const isValid = options === undefined || (isObject(options) && (strict === undefined || typeof strict === "boolean"));
  requireArgument(isValid, "IsEqual", "options such as { strict: false }", options);
  const args = strict === undefined ? [expected] : [expected, { strict }];
  return byValue("IsEqual", args, (comparison) => comparison.with(strict ?? comparison.rules.strict, false));
}

export function isLike(pattern: unknown): MatcherRule {
  requireArgument(typeof pattern === "object" && pattern !== null, "IsLike", "an object or an array", pattern);
  return byValue("IsLike", [pattern], (comparison) => comparison.with(comparison.rules.strict, true));
}

export function isSame(expected: unknown): MatcherRule {
  return rule(
    "IsSame",
    [expected],
    (actual) => sameValueZero(originalOf(actual), originalOf(expected)),
    (actual, explanation) => {
      if (roleOf(expected) !== "data") return explanation.mismatch(actual, expected);
      if (!explanation.comparison.equals(actual, expected)) return explanation.compare(actual, expected);
      explanation.report(() => "equal by value, but not the same object, which It.IsSame asks for");
      return 0.9;
    },
  );
}

export function isIn(values: Iterable<unknown>): MatcherRule {
  const isList = roleOf(values) === "data" && isIterable(values);
  requireArgument(isList, "IsIn", "an array, a set or another iterable object", values);
  const allowed = itemsOf(values);
  return rule("IsIn", [allowed], (actual, comparison) => allowed.some((value) => comparison.attempt(actual, value)));
}
