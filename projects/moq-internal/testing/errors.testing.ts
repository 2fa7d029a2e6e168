import { MockUsageError } from "../../moq/src/index";

export function thrownBy(work: () => unknown): any {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

/** The whole message of the `MockUsageError` that `work` must throw. */
export function misuseBy(work: () => unknown): string {
  const error = thrownBy(work);
  expect(error).toBeInstanceOf(MockUsageError);
  return error.message;
}

/** The file and line of the first frame of a stack. */
export function topOf({ stack }: { stack?: string }): string | undefined {
  return /^\s+at (?:.*? \()?(.*:\d+):\d+\)?$/m.exec(stack!)?.[1];
}

/** The file and line below the one that calls this. */
export function nextLine(): string {
  const holder = {};
  Error.captureStackTrace(holder, nextLine);
  return topOf(holder)!.replace(/\d+$/, (line) => String(Number(line) + 1));
}
