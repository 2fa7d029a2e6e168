import { captureStack, type EntryPoint, MockUsageError, VerifyError } from "./errors";

/** A line of the user's code. Its stack becomes text only when a message needs it, as that is the costly part. */
export class CallSite {
  declare private readonly stack?: string;

  /** The line that called `entry`. */
  constructor(entry: EntryPoint) {
    captureStack(this, entry);
  }

  /** The lines of the stack, innermost first, without those of built-in functions. */
  frames(): string[] {
    return String(this.stack)
      .split("\n")
      .filter((line) => /:\d+:\d+\)?$/.test(line));
  }

  /** Such as `/app/orders.spec.ts:12:5`; `undefined` where the runtime has no stacks. */
  location(): string | undefined {
    return this.frames()[0]?.replace(/^\s*at (?:async )?(?:.*? \((.*)\)|(.*))$/, "$1$2");
  }

  /** Makes one of our errors, thrown on a later stack, point at this line. */
  blame(error: unknown): unknown {
    const frames = this.frames();
    if ((error instanceof VerifyError || error instanceof MockUsageError) && frames.length > 0) {
      error.stack = [`${error.name}: ${error.message}`, ...frames].join("\n");
    }
    return error;
  }
}
