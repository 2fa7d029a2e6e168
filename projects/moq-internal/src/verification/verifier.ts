import { auditCheck } from "../audit/audit";
import { refuseNestedStandIns } from "../expressions/recording";
import { chainOf, type Expressions, type Step } from "../expressions/steps";
import { errorFor } from "../failures/failure-formatter";
import type { History } from "../history/history";
import { search } from "../history/search";
import { wired, WIRING } from "../injector/wiring";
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
  /** @internal */
  readonly [WIRING]: { history: History | undefined } = { history: undefined };

  /** Throws a `VerifyError` unless the chain of `expressions` happened `times`. */
  test(expressions: Expressions<T>[], times: Times): void {
    const history = wired(this[WIRING].history, "Verifier");
    const found = search(history, chainOf(expressions as Expressions<unknown>[]));
    const { matches } = found;
    if (!accepts(times, matches.length))
      throw errorFor([() => explainCount(found, times)], history.voice.failureFormatter);
    if (matches.length === 0) {
      refuseNestedStandIns(expressions as Step[]);
      auditCheck(history.peer, found.trail.chain, times);
    }
    found.trail.markVerified(matches);
  }
}

/** @internal */
export function verifierOf(history: History): Verifier {
  const verifier = new Verifier();
  verifier[WIRING].history = history;
  return verifier;
}
