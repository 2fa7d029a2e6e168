import type { SpyCall } from "../../../moq-internal/src/index";
import { mockBehind, outcomeOf } from "../../../moq-internal/src/private-export";
import type { Result } from "./mock-state";

const SETTLED_TYPES = { returned: "fulfilled", threw: "rejected", pending: "incomplete" };

const watched = new WeakMap<Promise<unknown>, Result>();

/** What a call came to in the end. The result for a promise is filled in when that settles. */
export function settledResultOf({ outcome, value }: SpyCall): Result {
  const isPromise = outcome === "returned" && mockBehind(value) === undefined && value instanceof Promise;
  if (!isPromise) return { type: SETTLED_TYPES[outcome], value };
  // To watch a promise is to handle its rejection, and code that ignores one of `throwsAsync` must not get away with it.

  if (outcomeOf(value)?.rejects) return { type: "rejected", value: undefined };
  if (!watched.has(value)) watched.set(value, watch(value));
  return watched.get(value)!;
}

function watch(promise: Promise<unknown>): Result {
  const result: Result = { type: "incomplete", value: undefined };
  const settleAs = (type: string) => (value: unknown) => Object.assign(result, { type, value });
  promise.then(settleAs("fulfilled"), settleAs("rejected"));
  return result;
}
