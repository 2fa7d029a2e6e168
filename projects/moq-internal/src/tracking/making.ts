import type { ExpressionReflector, IExpression } from "../expressions/reflector";
import type { Expressions, Step } from "../expressions/steps";
import { shared } from "../identity/shared-state";
import type { IMockOptions } from "../options/mock-options";
import type { Invocation } from "./invocation";
import type { Journal } from "./journal";
import { accepts, type Times } from "./times";

/** Takes the interactions with every mock, in place of the mock. */
export type Bypass = (
  mock: { readonly journal: Journal; intercept(invocation: Invocation): unknown },
  invocation: Invocation,
) => unknown;

type Steps = Expressions<unknown>[];

/** One run of a lambda, with what the audit needs to run it again. */
export class Making<Owner = unknown> {
  readonly steps: Steps;
  /** The text of each matcher that the lambda has turned into one. */
  readonly matcherTexts = new Set<string>();
  /** What other mocks gave the lambda. Another run is given the same, and so records and spends nothing. */
  private readonly answers: (readonly [name: PropertyKey, answer: unknown])[] = [];
  private second: Steps | undefined = undefined;

  constructor(
    readonly owner: Owner,
    readonly lambda: IExpression<unknown>,
    private readonly reflector: ExpressionReflector,
  ) {
    const outer = shared.bypass;
    const listen: Bypass = (mock, invocation) => {
      shared.bypass = outer;
      try {
        const answer = mock.intercept(invocation);
        this.answers.push([invocation.expression.name, answer]);
        return answer;
      } finally {
        shared.bypass = listen;
      }
    };
    this.steps = this.run(listen);
  }

  /** The steps of the second run. */
  get remade(): Steps {
    return (this.second ??= this.remake());
  }

  /** For a check that is judged later, by when the lambda's variables may hold other objects. */
  prepare(times: Times): void {
    if (accepts(times, 0)) void this.remade;
  }

  /** A run that throws, or takes another way, shows nothing, and so gives the first steps. */
  remake(): Steps {
    let next = 0;
    let hasStrayed = false;
    try {
      const steps = this.run((_mock, { expression }) => {
        const given = this.answers[next++];
        hasStrayed ||= given === undefined || given[0] !== expression.name;
        return given?.[1];
      });
      return hasStrayed || steps.length !== this.steps.length ? this.steps : steps;
    } catch {
      return this.steps;
    }
  }

  private run(bypass: Bypass): Steps {
    const outer = { bypass: shared.bypass, matcherTexts: shared.matcherTexts };
    Object.assign(shared, { bypass, matcherTexts: this.matcherTexts });
    try {
      return this.reflector.reflect(this.lambda);
    } finally {
      Object.assign(shared, outer);
    }
  }
}

/** The run that ended in a step; `undefined` without the option `audit`, and for a predicate. */
export function makingOf<Owner>(last: Step): Making<Owner> | undefined {
  return shared.makings.get(last) as Making<Owner> | undefined;
}

/** Under the option `audit`, a mock keeps the making of each lambda. */
export function reflectorFor(
  owner: { readonly options: IMockOptions<unknown> },
  reflector: ExpressionReflector,
): ExpressionReflector {
  if (!owner.options.audit) return reflector;
  return {
    reflect<T>(lambda: IExpression<T>) {
      const making = new Making(owner, lambda as IExpression<unknown>, reflector);
      const last = making.steps.at(-1);
      if (last !== undefined) shared.makings.set(last, making);
      return making.steps as Expressions<T>[];
    },
  };
}
