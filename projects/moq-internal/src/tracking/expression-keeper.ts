import { CallSite } from "../errors/call-site";
import type { Expression } from "../expressions/expression";
import { shared } from "../identity/shared-state";
import { InjectionToken } from "../injector/injection-token";
import type { IMockOptions } from "../options/mock-options";
import { snapshotArguments } from "../values/snapshot";
import type { Invocation } from "./invocation";

/** Gives the form in which an interaction goes into the log. */
export type ExpressionKeeper = (invocation: Invocation) => Expression;

export const EXPRESSION_KEEPER = new InjectionToken<ExpressionKeeper>("EXPRESSION_KEEPER");

/** Where a logged interaction happened, under the option `trace`. */
export function siteOf(expression: Expression): CallSite | undefined {
  return shared.callSites.get(expression) as CallSite | undefined;
}

export const asItIs: ExpressionKeeper = ({ expression }) => expression;

const asSnapshot: ExpressionKeeper = ({ expression }) =>
  expression.args === undefined ? expression : expression.with(expression.name, snapshotArguments(expression.args));

function traced(keep: ExpressionKeeper): ExpressionKeeper {
  return (invocation) => {
    const kept = keep(invocation);
    shared.callSites.set(kept, new CallSite(invocation.entry));
    return kept;
  };
}

export function keeperFor(options: IMockOptions<unknown>): ExpressionKeeper {
  const keep = options.snapshotArguments ? asSnapshot : asItIs;
  return options.trace ? traced(keep) : keep;
}
