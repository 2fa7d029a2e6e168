import { dropCaptures, markCaptures } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import { isSameStep } from "../expressions/steps";
import { isObject } from "../identity/brands";
import { mockBehind } from "../mock/tokens";
import { outcomeOf } from "../setups/promises";
import type { Interaction } from "../tracking/interaction-log";

/** What a step gave. Only the interactions after `since` can have come through that step. */
export interface StepResult {
  readonly result: unknown;
  readonly since: number;
}

export function resultOf({ returned, id }: Interaction): StepResult {
  return { result: returned, since: id };
}

/** What a result gives when it is awaited, as far as that is known. */
export function settledValueOf(result: unknown): unknown {
  const outcome = outcomeOf(result);
  return outcome === undefined ? result : outcome.value;
}

/** Each result once, with the first time that it was given. */
export function earliest<T>(results: readonly { result: T; since: number }[]): Map<T, number> {
  const firsts = new Map<T, number>();
  for (const { result, since } of results) firsts.set(result, Math.min(since, firsts.get(result) ?? since));
  return firsts;
}

interface FormerResult extends StepResult {
  readonly expression: Expression;
  since: number;
}

/** How far back to look for the same step. Looking at all would take quadratic time for a fluent mock. */
const RECENT = 16;

/** What steps gave before `resetCalls` forgot them. The code under test may still hold it. */
export class FormerResults {
  private readonly byMock = new Map<unknown, FormerResult[]>();
  /** One for each member is enough to refuse a verification, and lets the others be collected. */
  private readonly unmocked = new Map<PropertyKey | undefined, FormerResult>();

  add({ expression, returned: result, id: since }: Interaction): void {
    const value = settledValueOf(result);
    const mock = mockBehind(value);
    if (mock !== undefined) {
      const results = this.byMock.get(mock) ?? [];
      if (!results.slice(-RECENT).some((former) => isSameStep(former.expression, expression))) {
        results.push({ expression, result, since });
      }
      this.byMock.set(mock, results);
    } else if (isObject(value)) {
      this.unmocked.set(expression.name, { expression, result, since });
    }
  }

  /** Keeps all that has happened so far out of the chains that go through these results. */
  startAnew(now: number): void {
    for (const results of this.byMock.values()) for (const former of results) former.since = now;
  }

  mocksOf(step: Expression, matcher: ArgumentsMatcher): StepResult[] {
    const mark = markCaptures();
    const results = [...this.byMock.values()].flat().filter(({ expression }) => step.matches(expression, matcher));
    dropCaptures(mark);
    return results;
  }

  /** An object that is no mock, which the step's member gave for some arguments. */
  unmockedOf({ name, kind }: Expression): StepResult[] {
    const former = this.unmocked.get(name);
    return former?.expression.kind === kind ? [former] : [];
  }
}
