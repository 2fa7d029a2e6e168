import type { IObjectMatcher } from "../equality/object-matchers";
import { MockUsageError } from "../errors/errors";
import type { Expression } from "../expressions/expression";
import { type Chain, chainOf } from "../expressions/steps";
import { brief } from "../failures/shortening";
import type { History } from "../history/history";
import type { Peer } from "../history/peer";
import { wired, WIRING } from "../injector/wiring";
import type { AuditedCheck } from "../mock/audited-check";
import type { Times } from "../tracking/times";
import { broaderExpectation } from "./broader-expectation";
import { freshValue } from "./fresh-values";
import { lostMatcher } from "./lost-matchers";
import { overlookedCall } from "./overlooked-calls";
import { quietSearch } from "./quiet-search";

type Examiner = (check: AuditedCheck) => string | undefined;

/**
 * Is asked about each check that would pass with no matching call, and refuses it where that proves nothing. The
 * built-in one refuses only under the option `audit`.
 *
 * @example
 * ```ts
 * class OnlyCertain extends Audit {
 *   override examine(check: AuditedCheck): string | undefined {
 *     return super.examine({ ...check, times: check.times.test(1) ? check.times : Times.Exactly(0) });
 *   }
 * }
 * const injectorConfig = new DefaultInjectorConfig([{ provide: Audit, useClass: OnlyCertain, deps: [] }]);
 * const log = new Mock<(...parts: unknown[]) => void>({ audit: true, injectorConfig });
 * log.object()("disk", "full");
 * log.verify((x) => x("disk"), Times.Never());
 * expect(() => log.verify((x) => x({ disk: 1 }), Times.Never())).toThrow("can match no call");
 * ```
 */
export class Audit {
  /** @internal */
  readonly [WIRING]: { examiner: Examiner | undefined } = { examiner: undefined };

  /** Why the check proves nothing, and what to write instead; `undefined` lets it pass. */
  examine(check: AuditedCheck): string | undefined {
    return wired(this[WIRING].examiner, "Audit")(check);
  }
}

/** @internal */
export function auditFor(peer: Peer, objectMatchers: readonly IObjectMatcher[]): Audit {
  const audit = new Audit();
  audit[WIRING].examiner = peer.options.audit
    ? (check) => examine(check, peer.history, objectMatchers)
    : () => undefined;
  return audit;
}

function examine(check: AuditedCheck, history: History, objectMatchers: readonly IObjectMatcher[]): string | undefined {
  const { times, setup, isOfSequence = false, chain = chainOf([check.expression]) } = check;
  if (chain.pattern.kind === "predicate") return undefined;
  if (isOfSequence && quietSearch(history, chain)?.matches.length) return undefined;
  const flaw = lostMatcher(chain) ?? freshValue(chain, history, objectMatchers, isOfSequence);
  // The log cannot tell which calls came while a playable was off, and without an upper bound no call is forbidden.
  if (flaw !== undefined || setup?.playable !== undefined || times.most === Infinity) return flaw;
  return (
    (setup && broaderExpectation(chain, history, times, setup.expectedAfter)) ??
    (times.isLiteral ? undefined : overlookedCall(chain, history, setup?.expectedAfter))
  );
}

/** @internal Why a mock's audit refuses a check that found no matching call, as a whole message. */
export function refusalOf(
  { audit, history }: Peer,
  chain: Chain,
  times: Times,
  more?: Pick<AuditedCheck, "setup" | "isOfSequence">,
): string | undefined {
  const expression = chain.pattern.predicate ?? (chain.pattern as Expression);
  const reason = audit.examine({ expression, times, chain, ...more });
  if (reason === undefined) return undefined;
  const lines = `had no matching call, but that proves nothing, so the audit refuses this check.\n${reason}`;
  return `${brief(history.voice.printChain(chain))}\n${lines.replace(/^/gm, "  ")}`;
}

/** @internal Throws a {@link refusalOf}. */
export function auditCheck(...check: Parameters<typeof refusalOf>): void {
  const refusal = refusalOf(...check);
  if (refusal !== undefined) throw new MockUsageError(refusal);
}
