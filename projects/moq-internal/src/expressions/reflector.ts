import { isIt } from "../equality/matcher-detection";
import { isThenable } from "../equality/user-code";
import { MockUsageError } from "../errors/errors";
import { InjectionToken } from "../injector/injection-token";
import type { It } from "../matchers/it";
import { badInput } from "../options/checks";
import { FAULTS, Recording } from "./recording";
import { AWAIT, type Expressions, type Step } from "./steps";

/** A lambda that describes an interaction, such as `x => x.find(1)`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- moq.ts signature
export type IExpression<T> = (instance: T) => void | any | It<T>;

/** Turns a lambda into its steps. */
export interface ExpressionReflector {
  reflect<T>(expression: IExpression<T>): Expressions<T>[];
}

/**
 * The {@link ExpressionReflector} that reads the lambdas of `setup` and `verify`.
 *
 * @example
 * ```ts
 * const steps = new Mock().resolve(EXPRESSION_REFLECTOR).reflect<{ find(id: number): void }>((x) => x.find(1));
 * expect(steps).toEqual([new MethodExpression("find", [1])]);
 * ```
 */
export const EXPRESSION_REFLECTOR = new InjectionToken<ExpressionReflector>("EXPRESSION_REFLECTOR");

/**
 * The built-in {@link ExpressionReflector}. It runs a lambda once, be it `async` or not. `SyncExpressionReflector` and
 * `AsyncExpressionReflector` are other names of this class.
 *
 * @example
 * ```ts
 * const steps = new CompositeExpressionReflector().reflect<{ id: number }>(async (x) => x.id);
 * expect(steps).toEqual([new GetPropertyExpression("id")]);
 * ```
 */
export class CompositeExpressionReflector implements ExpressionReflector {
  reflect<T>(expression: IExpression<T>): Expressions<T>[] {
    if (typeof expression !== "function") return [barePredicate(expression)];
    const recording = new Recording();
    const result = run(expression, recording);
    const promise = typeof result === "object" && result !== null ? takeResult(result, recording) : undefined;
    const { steps } = recording;
    const fault = recording.fault ?? faultOf(steps);
    return fault === undefined ? (steps as Expressions<T>[]) : refuse(fault, promise);
  }

  /** The same as `reflect`, as a promise. */
  async reflectAsync<T>(expression: IExpression<T>): Promise<Expressions<T>[]> {
    return this.reflect(expression);
  }
}

function barePredicate<T>(expression: unknown): It<T> {
  if (isIt(expression)) return expression as It<T>;
  throw badInput("An expression", "to be a lambda such as x => x.find(1), or an It predicate", expression);
}

function refuse(fault: string, promise: PromiseLike<unknown> | undefined): never {
  promise?.then(undefined, () => undefined);
  throw new MockUsageError(fault);
}

function run<T>(lambda: IExpression<T>, recording: Recording): unknown {
  try {
    return lambda(recording.next(undefined) as T);
  } catch (error) {
    throw causeOf(error, recording);
  } finally {
    recording.close();
  }
}

function causeOf(error: unknown, recording: Recording): unknown {
  // Arithmetic and templates ask a stand-in for a primitive, and the engine throws when it gets none.
  const converted = (recording.memberRead ?? recording.steps.at(-1)?.name) === Symbol.toPrimitive;
  const fault = recording.fault ?? (converted ? FAULTS.standInAsValue : undefined);
  return fault === undefined ? error : new MockUsageError(fault);
}

/** Completes the steps from the object that a lambda returned, and gives that back if it is an async lambda's promise. */
function takeResult(result: object, recording: Recording): PromiseLike<unknown> | undefined {
  const last = recording.steps.at(-1);
  // An assignment evaluates to the value, which says nothing more.
  if (last?.kind === "set" && last.args![0] === result) return undefined;
  if (isIt(result)) {
    if (last === undefined) recording.steps = [result as never];
    else recording.fault ??= FAULTS.predicateAfterStep;
  }
  if (!isThenable(result)) return undefined;
  recording.endAsync();
  return result;
}

function faultOf(steps: readonly Step[]): string | undefined {
  if (steps.length === 0) return FAULTS.nothing;
  return steps[steps.length - 1] === AWAIT ? FAULTS.misplacedAwait : undefined;
}
