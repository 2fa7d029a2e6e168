import { MockUsageError } from "../errors/errors";
import type { It } from "../matchers/it";
import type { ObjectFormatter } from "../printing/object-formatter";
import type { ArgumentsMatcher } from "./arguments-matcher";
import type { FunctionExpression, MethodExpression, NewOperatorExpression } from "./call-expressions";
import type { Expression, ExpressionKind } from "./expression";
import type { GetPropertyExpression, InOperatorExpression, SetPropertyExpression } from "./property-expressions";

/** One step of a lambda. */
export type Expressions<T> =
  | FunctionExpression
  | GetPropertyExpression
  | SetPropertyExpression
  | InOperatorExpression
  | MethodExpression
  | NewOperatorExpression
  | It<T>;

/** A step of a lambda as the engine uses it: an {@link Expression}, a predicate or `It.Awaited`. */
export interface Step {
  readonly kind: ExpressionKind;
  readonly name: PropertyKey | undefined;
  readonly args: readonly unknown[] | undefined;
  print(owner: string, formatter: ObjectFormatter): string;
}

/** A step that describes interactions. */
export interface Pattern extends Step {
  /** What decides, for the kind `"predicate"`. */
  readonly predicate?: It<unknown>;
  matches(actual: Expression, matcher: ArgumentsMatcher): boolean;
}

class PredicatePattern implements Pattern {
  readonly kind = "predicate";
  readonly name = undefined;
  readonly args = undefined;

  constructor(readonly predicate: It<unknown>) {}

  matches(actual: Expression): boolean {
    return this.predicate.test(actual);
  }

  print(owner: string, formatter: ObjectFormatter): string {
    return `an interaction with ${owner} that matches ${formatter.format(this.predicate)}`;
  }
}

/** The step that `It.Awaited` records. */
export const AWAIT: Step = Object.freeze({
  kind: "await",
  name: undefined,
  args: undefined,
  print: (owner: string) => `(await ${owner})`,
});

/** One step that a chain takes before its last. */
export interface Link {
  readonly expression: Expression;
  /** The chain goes on with what the step's promise gives. */
  readonly awaited: boolean;
}

/** What a lambda describes: the way from a mock to another, and an interaction with that one. */
export interface Chain {
  readonly links: readonly Link[];
  readonly pattern: Pattern;
}

export const NO_LINKS: readonly Link[] = [];

export function chainOf(steps: readonly Expressions<unknown>[]): Chain {
  const last = steps[steps.length - 1];
  if (last === undefined) {
    throw new MockUsageError("The EXPRESSION_REFLECTOR gave no steps. It must give at least one.");
  }
  const pattern = (last as Step).kind === undefined ? new PredicatePattern(last as It<unknown>) : (last as Expression);
  return { links: steps.length === 1 ? NO_LINKS : linksOf(steps), pattern };
}

function linksOf(steps: readonly Expressions<unknown>[]): Link[] {
  const links: Link[] = [];
  for (let index = 0; index < steps.length - 1; index++) {
    const expression = steps[index] as Expression;
    if (expression !== AWAIT) links.push({ expression, awaited: steps[index + 1] === AWAIT });
  }
  return links;
}

export function printChain({ links, pattern }: Chain, owner: string, formatter: ObjectFormatter): string {
  let path = owner;
  for (const { expression, awaited } of links) {
    path = expression.print(path, formatter);
    if (awaited) path = AWAIT.print(path, formatter);
  }
  return pattern.print(path, formatter);
}

/** Whether a value is a step, of any copy of this package. */
export function isStep(value: unknown): value is Step {
  return typeof (value as Partial<Step> | undefined)?.print === "function";
}

export function isCall({ kind }: Step): boolean {
  return kind === "method" || kind === "function" || kind === "new";
}

/** Whether two steps have one kind, one member and the very same arguments. */
export function isSameStep(a: Step, b: Step): boolean {
  const [left, right] = [a.args ?? [], b.args ?? []];
  return (
    a.kind === b.kind &&
    a.name === b.name &&
    left.length === right.length &&
    left.every((arg, index) => Object.is(arg, right[index]))
  );
}
