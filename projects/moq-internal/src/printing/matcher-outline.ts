import { type Describable, DESCRIBE } from "../values/roles";
import { callOutline, type Outline } from "./outline";
import { oneLine } from "./text";

/** The ways in which the matchers of Jasmine, Jest and Vitest describe themselves. */
interface RunnerMatcher {
  jasmineToString?(print: (value: unknown) => string): unknown;
  toAsymmetricMatcher?(): unknown;
  readonly $$typeof?: symbol;
  readonly sample?: unknown;
}

export function itOutline(matcher: object): Outline | string {
  const description = (matcher as Describable)[DESCRIBE]();
  return typeof description === "string" ? oneLine(description) : callOutline(description.callee, description.args);
}

export function asymmetricOutline(matcher: RunnerMatcher, print: (value: unknown) => string): Outline | string {
  if (matcher.jasmineToString !== undefined) return oneLine(String(matcher.jasmineToString(print)));
  if (matcher.toAsymmetricMatcher !== undefined) return oneLine(String(matcher.toAsymmetricMatcher()));
  return matcher.$$typeof === undefined ? "[Asymmetric matcher]" : callOutline(String(matcher), [matcher.sample]);
}
