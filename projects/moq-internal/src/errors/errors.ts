import { shared } from "../identity/shared-state";

/** The two sides of a failure, as text, for the diff view of an IDE. */
export interface FailureDiff {
  readonly expected: string;
  readonly actual: string;
}

function prepare(error: Error, diff?: FailureDiff): void {
  shared.errorsAwaitingCaller.add(error);
  if (diff !== undefined) Object.assign(error, { expected: diff.expected, actual: diff.actual });
}

/**
 * A verification did not hold.
 *
 * @example
 * ```ts
 * const clock = new Mock<{ now(): number }>();
 * expect(() => clock.verify((x) => x.now())).toThrow(VerifyError);
 * ```
 */
export class VerifyError extends Error {
  /** The interaction that was wanted, where another came close. */
  declare readonly expected?: string;
  /** The interaction that came closest. */
  declare readonly actual?: string;

  constructor(message: string, diff?: FailureDiff) {
    super(message);
    prepare(this, diff);
  }
}

/**
 * A strict mock met an interaction that no setup answers.
 *
 * @example
 * ```ts
 * const clock = new MockRepository({ behavior: "strict" }).create<{ now(): number }>();
 * expect(() => clock.object().now()).toThrow(UnexpectedInteractionError);
 * ```
 */
export class UnexpectedInteractionError extends Error {
  /** The setup that came closest, if any. */
  declare readonly expected?: string;
  /** The interaction that happened, where a setup came close. */
  declare readonly actual?: string;

  constructor(message: string, diff?: FailureDiff) {
    super(message);
    prepare(this, diff);
  }
}

/**
 * The library was used in a way that cannot work. The message names the cause and the way out.
 *
 * @example
 * ```ts
 * expect(() => Times.Exactly(-1)).toThrow(MockUsageError);
 * ```
 */
export class MockUsageError extends Error {
  constructor(message: string) {
    super(message);
    prepare(this);
  }
}

// On the prototype, so that the stack's first line has the name, and spelt out, so that it survives a minifier.
for (const [name, type] of Object.entries({ VerifyError, UnexpectedInteractionError, MockUsageError })) {
  Object.defineProperty(type.prototype, "name", { value: name, writable: true, configurable: true });
}

/** Any function or class: a point at which the user's code enters the library. */
export type EntryPoint = ((...args: never[]) => unknown) | (abstract new (...args: never[]) => unknown);

type StackCapturing = { captureStackTrace?(holder: object, entry: EntryPoint): void };

/** Gives `holder` a `stack` that starts at the line which called `entry`, where the engine can do that. */
export function captureStack(holder: object, entry: EntryPoint): void {
  (Error as StackCapturing).captureStackTrace?.(holder, entry);
}

/**
 * Makes the stack of one of our errors start at the line which called `entry`, so that a runner's code frame shows
 * the user's code. The innermost entry wins, and the user's own errors pass untouched.
 */
export function blameCaller<T>(error: T, entry: EntryPoint): T {
  if (!shared.errorsAwaitingCaller.delete(error as object)) return error;
  const ours = error as Error;
  const { stack } = ours;
  captureStack(ours, entry);
  // No frame is left where the entry is not on the stack, as when a subclass overrides it and calls `super` elsewhere.
  if (ours.stack?.endsWith(ours.message)) ours.stack = stack;
  return error;
}

/** A {@link MockUsageError} that points at the line which called `entry`. */
export function misuse(message: string, entry: EntryPoint): MockUsageError {
  return blameCaller(new MockUsageError(message), entry);
}
