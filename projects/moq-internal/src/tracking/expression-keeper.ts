import type { Expression } from "../expressions/expression";
import { isObject } from "../identity/brands";
import { InjectionToken } from "../injector/injection-token";
import type { IMockOptions } from "../options/mock-options";
import { snapshotArguments } from "../values/snapshot";

/**
 * Gives the form in which an interaction is recorded. The option `snapshotArguments` picks among the built-in ones.
 * Setups are matched with the interaction itself.
 *
 * @example
 * ```ts
 * const trimmed = (call: Expression) =>
 *   call instanceof FunctionExpression ? new FunctionExpression(call.args.map((text) => text.trim())) : call;
 * const injectorConfig = new DefaultInjectorConfig([{ provide: EXPRESSION_KEEPER, useValue: trimmed }]);
 * const log = new Mock<(line: string) => void>({ injectorConfig });
 * log.object()("ready\n");
 * log.verify((x) => x("ready"));
 * ```
 */
export const EXPRESSION_KEEPER = new InjectionToken<(expression: Expression) => Expression>("EXPRESSION_KEEPER");

export type ExpressionKeeper = (expression: Expression) => Expression;

const asItIs: ExpressionKeeper = (expression) => expression;

export function keeperFor(options: IMockOptions<unknown>, bounded?: boolean): ExpressionKeeper {
  if (!options.snapshotArguments) return asItIs;
  return (expression) =>
    expression.args?.some(isObject)
      ? expression.with(expression.name, snapshotArguments(expression.args, bounded))
      : expression;
}
