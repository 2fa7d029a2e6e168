export interface DebugLog {
  /** Since Jasmine 4. */
  debugLog?(message: string): void;
}

const NO_HINTS = "The mocks have nothing to add.";

/**
 * Jasmine tells no hook whether a spec has failed, and gives each reporter a copy of the result. But it drops the debug
 * log of a spec that passes. So this adds an entry whose message is written only if it is read. The entry can be reached
 * only as Jasmine pushes it; where that fails, it keeps a message which says so.
 */
export function logIfFailed(jasmine: DebugLog, write: (() => string) | undefined): void {
  if (write === undefined) return;
  const placeholder = "moq.ts cannot add its hints in this version of Jasmine. Call explain() on a mock to see them.";
  const { push } = Array.prototype;
  let text = "";
  function get(): string {
    if (write !== undefined) text = write() || NO_HINTS;
    // Lets go of the mocks.
    write = undefined;
    return text;
  }
  Reflect.set(Array.prototype, "push", function (this: unknown[], ...entries: ({ message?: unknown } | undefined)[]) {
    if (entries[0]?.message === placeholder) Object.defineProperty(entries[0], "message", { get });
    return push.apply(this, entries);
  });
  try {
    jasmine.debugLog?.(placeholder);
  } finally {
    Reflect.set(Array.prototype, "push", push);
  }
}
