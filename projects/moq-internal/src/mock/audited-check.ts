import type { Chain, Expressions } from "../expressions/steps";
import type { Times } from "../tracking/times";

/** A check that is about to pass with no matching call. */
export interface AuditedCheck {
  /** The last step of its lambda. */
  readonly expression: Expressions<unknown>;
  readonly times: Times;
  /** @internal All of its lambda. */
  readonly chain?: Chain;
  /** @internal The setup, where the check is an expectation. */
  readonly setup?: { readonly expectedAfter: number; readonly playable: unknown };
  /** @internal It is a step of a sequence that never happened, though the step itself may have. */
  readonly isOfSequence?: boolean;
}
