import { MockUsageError } from "../errors/errors";
import { roleOf } from "../values/roles";

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return roleOf(value) === "data" && typeof (value as PromiseLike<unknown>).then === "function";
}

/** Where a throw counts as a miss, a refusal to compare must still come out. */
export function rethrowMisuse(error: unknown): void {
  if (error instanceof MockUsageError) throw error;
}

/** The message for a matcher that answers with a promise. */
export function cannotWait(who: string): string {
  return `${who} that returns a promise, as a call is matched at once. Take the argument with It.Capture, and check it afterwards.`;
}

/** Refuses an answer that is a promise: taken for a miss, it would let `Times.Never()` pass. */
export function requireSynchronous(answer: unknown, message: string): void {
  if (!isThenable(answer)) return;
  answer.then(undefined, () => undefined);
  throw new MockUsageError(message);
}
