import type { Expression } from "../expressions/expression";
import { isObject } from "../identity/brands";
import type { Lifecycle } from "../mock/lifecycle";
import type { SetupStore } from "../setups/setup-store";
import { originalIfUnchanged } from "../values/likeness";

/**
 * A step of a chain that stands for many paths leads to a template: a child mock that no code is given. It holds the
 * setups behind that step, and lends them to the child of each path that the step matches.
 */
export interface Template {
  readonly step: Expression;
  readonly holder: Lender;
}

/** A mock, as far as lending goes. */
export interface Lender {
  readonly setups: SetupStore;
  readonly lifecycle: Lifecycle;
  readonly origin: { readonly parent: Lender } | undefined;
  readonly children: { readonly lenders: Lender[] };
}

export function lend(lender: Lender, borrower: Lender): void {
  if (lender === borrower || borrower.children.lenders.includes(lender)) return;
  borrower.children.lenders.push(lender);
  rankWithFamily(lender);
  rankWithFamily(borrower);
  borrower.setups.borrow(lender.setups);
}

/** Setups that may meet on one mock need one order. */
export function rankWithFamily(mock: Lender): void {
  let root = mock;
  while (root.origin !== undefined) root = root.origin.parent;
  mock.setups.countWith(root.setups);
}

/** A recorded step as a predicate should see it, which may ask for the very object that was passed. */
export function withOriginals(step: Expression): Expression {
  return step.args?.some(isObject) ? step.with(step.name, step.args.map(originalIfUnchanged)) : step;
}
