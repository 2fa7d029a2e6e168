import type { Expression } from "../expressions/expression";
import { refuseNestedStandIns } from "../expressions/recording";
import { chainOf, type Expressions, type Step } from "../expressions/steps";
import { errorFor } from "../failures/failure-formatter";
import type { History } from "../history/history";
import { Search } from "../history/search";
import { VERIFIED } from "../tracking/invocation";
import { accepts, type Times } from "../tracking/times";
import { explainCount } from "./miss-explainer";

/**
 * Does the work of `verify`.
 *
 * @example
 * ```ts
 * const verifier = new Mock().resolve(Verifier);
 * expect(() => verifier.test([new MethodExpression("save", [])], Times.Once())).toThrow(VerifyError);
 * ```
 */
export class Verifier<T = unknown> {
  private readonly history: History;

  /** @internal */
  constructor(history: History) {
    this.history = history;
  }

  /** Throws a `VerifyError` unless the chain of `expressions` happened `times`. */
  test(expressions: Expressions<T>[], times: Times): void {
    const calls = expressions.length === 1 ? this.history.plainCalls(expressions[0] as Expression) : undefined;
    if (calls === undefined) return this.testBySearch(expressions, times);
    if (!accepts(times, calls.length)) this.fail(this.search(expressions), times);
    if (calls.length === 0) refuseNestedStandIns(expressions as Step[]);
    for (let index = 0; index < calls.length; index++) calls[index].mark(VERIFIED);
  }

  private testBySearch(expressions: Expressions<T>[], times: Times): void {
    const search = this.search(expressions);
    if (!accepts(times, search.matches.length)) this.fail(search, times);
    if (search.matches.length === 0) refuseNestedStandIns(expressions as Step[]);
    search.markVerified(search.matches);
  }

  private search(expressions: Expressions<T>[]): Search {
    return new Search(this.history, chainOf(expressions as Expressions<unknown>[]));
  }

  private fail(search: Search, times: Times): never {
    throw errorFor([() => explainCount(search, times)], this.history.failureFormatter);
  }
}
