import { countMatchers } from "../equality/matcher-detection";
import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import type { Link } from "../expressions/steps";
import type { Peer } from "../history/peer";
import { lend, rankWithFamily } from "../history/templates";
import { isObject } from "../identity/brands";
import type { Answer } from "../setups/answers";
import type { ExpressionKeeper } from "../tracking/expression-keeper";
import { roleOf } from "../values/roles";

/** Whether a step of a setup may be taken with arguments that differ, each of which needs a child of its own. */
export function standsForManyPaths({ args }: Expression, { options }: Peer, allowsMatchers: boolean): boolean {
  if (args === undefined) return false;
  // An object may change between two calls, and still be the one that the setup names.
  if (!allowsMatchers) return options.snapshotArguments === true && args.some(isData) && countMatchers(args) === 0;
  return (
    args === ANY_ARGUMENTS ||
    options.ignoreExtraArguments === true ||
    args.some((arg) => arg === undefined || isObject(arg))
  );
}

function isData(value: unknown): boolean {
  return typeof value === "object" && roleOf(value) === "data";
}

/** The answer of such a step, and of each step after it: the child for the path that the code has taken. */
export function childOfPath({ expression, awaited }: Link, target: object | undefined, keep: ExpressionKeeper): Answer {
  return {
    play(invocation, owner) {
      const { children, asyncAnswers } = owner as Peer;
      const step = expression.args === undefined ? expression : keep(invocation.expression);
      const object = children.obtain(step, target).mock.object();
      return awaited ? asyncAnswers.resolving(object, undefined).play(invocation) : object;
    },
  };
}

/** Lends a new template's setups to the children that exist already, and gives those. */
export function lendToChildren(template: Peer, step: Expression, parents: readonly Peer[]): Peer[] {
  const children = parents.flatMap((parent) => parent.children.find(step, parent.history.matcher));
  rankWithFamily(template);
  for (const child of children) lend(template, child);
  return children;
}
