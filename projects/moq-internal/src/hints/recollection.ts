import { isSameStep } from "../expressions/steps";
import type { Bypass } from "../tracking/making";

/** Accepts a write without keeping its value. */
const IGNORED = "ignored";

/**
 * What a mock last answered to the same interaction. A predicate or a formatter that is run for a hint may use a mock,
 * which must not count.
 */
export const recollect: Bypass = ({ journal }, { expression }) => {
  if (expression.kind === "set") return IGNORED;
  const earlier = journal.about(expression.name, true, 0).filter((each) => isSameStep(each.expression, expression));
  return earlier.at(-1)?.returned;
};
