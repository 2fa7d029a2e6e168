import { type CaptureLog, dropCaptures, markCaptures, noteCaptures } from "../equality/captures";
import type { MatcherRule } from "../equality/matcher-rule";
import { MockUsageError } from "../errors/errors";
import { rule } from "./rule-helpers";

function requireSome(name: string, parts: readonly unknown[]): void {
  if (parts.length === 0) throw new MockUsageError(`It.${name} needs at least one matcher or value.`);
}

export function not(unwanted: unknown): MatcherRule {
  return rule("Not", [unwanted], (actual, comparison) => {
    const mark = markCaptures();
    const isEqual = comparison.equals(actual, unwanted);
    dropCaptures(mark);
    return !isEqual;
  });
}

export function allOf(parts: readonly unknown[]): MatcherRule {
  requireSome("AllOf", parts);
  return rule(
    "AllOf",
    parts,
    (actual, comparison) => parts.every((part) => comparison.equals(actual, part)),
    (actual, explanation) => {
      // Only the first miss is told, as the later parts may count on the earlier ones.
      const index = parts.findIndex((part) => !explanation.comparison.equals(actual, part));
      return index < 0 ? undefined : (index + explanation.compare(actual, parts[index])) / parts.length;
    },
  );
}

export function anyOf(parts: readonly unknown[]): MatcherRule {
  requireSome("AnyOf", parts);
  return rule("AnyOf", parts, (actual, comparison) => parts.some((part) => comparison.attempt(actual, part)));
}

/** `filter` is empty, or holds the one matcher that a value must pass. */
export function capture(log: CaptureLog, filter: readonly unknown[]): MatcherRule {
  return rule(
    "Capture",
    filter,
    (value, comparison) => {
      if (filter.length > 0 && !comparison.equals(value, filter[0])) return false;
      noteCaptures([{ log, value }]);
      return true;
    },
    (actual, explanation) => explanation.compare(actual, filter[0]),
  );
}
