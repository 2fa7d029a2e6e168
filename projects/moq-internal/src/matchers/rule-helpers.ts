import type { MatcherRule } from "../equality/matcher-rule";
import { MockUsageError } from "../errors/errors";
import { ObjectFormatter } from "../printing/object-formatter";
import { cut, oneLine } from "../printing/text";
import { sourceOf } from "../values/built-ins";
import { roleOf } from "../values/roles";

/** A rule that prints as the call which made it, less the optional arguments that were left out. */
export function rule(
  name: string,
  args: readonly unknown[],
  matches: MatcherRule["matches"],
  explain?: MatcherRule["explain"],
): MatcherRule {
  return { describe: () => ({ callee: `It.${name}`, args }), matches, explain };
}

/** The arguments to print for a matcher whose only one is optional. */
export function optional(arg: unknown): unknown[] {
  return arg === undefined ? [] : [arg];
}

export function show(value: unknown): string {
  return new ObjectFormatter([]).formatInline(value);
}

export function requireArgument(isValid: boolean, name: string, wanted: string, got: unknown): void {
  if (!isValid) throw new MockUsageError(`It.${name} needs ${wanted}, but got ${show(got)}.`);
}

/** A predicate is best described by what it says. */
export function describePredicate(name: string, predicate: unknown): string {
  const hasSource = typeof predicate === "function" && roleOf(predicate) !== "mock";
  return `It.${name}(${hasSource ? cut(oneLine(sourceOf(predicate)), 60) : show(predicate)})`;
}
