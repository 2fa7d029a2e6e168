import { refuseNestedStandIns } from "../expressions/recording";
import { chainOf, type Expressions, type Step } from "../expressions/steps";
import { accepts, type Times } from "../tracking/times";
import { errorFor } from "./failure-formatter";
import type { History } from "./history";
import { explainCount } from "./miss-explainer";
import { Search } from "./search";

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
    const search = new Search(this.history, chainOf(expressions as Expressions<unknown>[]));
    if (!accepts(times, search.matches.length)) {
      throw errorFor([() => explainCount(search, times)], this.history.failureFormatter);
    }
    if (search.matches.length === 0) refuseNestedStandIns(expressions as Step[]);
    search.markVerified(search.matches);
  }
}
