import { withoutCapturing } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import { isSameStep } from "../expressions/steps";
import { isObject, mockIdentityOf } from "../identity/brands";
import { outcomeOf } from "../setups/promises";
import type { Interaction } from "../tracking/interaction";
import type { Given } from "./horizon";

export type StepResult = Given<unknown>;

export function resultOf({ returned, id }: Interaction): StepResult {
  return { result: returned, since: id };
}

/** What a result gives when it is awaited, as far as that is known. */
export function settledValueOf(result: unknown): unknown {
  const outcome = outcomeOf(result);
  return outcome === undefined ? result : outcome.value;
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
    const mock = mockIdentityOf(value);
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
    const results = [...this.byMock.values()].flat();
    return withoutCapturing(() => results.filter(({ expression }) => step.matches(expression, matcher)));
  }

  /** An object that is no mock, which the step's member gave for some arguments. */
  unmockedOf({ name, kind }: Expression): StepResult[] {
    const former = this.unmocked.get(name);
    return former?.expression.kind === kind ? [former] : [];
  }
}
