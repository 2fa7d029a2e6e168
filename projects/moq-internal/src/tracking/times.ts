import { enter } from "../errors/boundary";
import { MockUsageError } from "../errors/errors";
import { badInput, checkCount } from "../options/checks";

/** Whether the ends of `Times.Between` belong to it. */
export enum Range {
  Exclusive = 0,
  Inclusive = 1,
}

export function timesText(count: number): string {
  return count === 1 ? "once" : `${count} times`;
}

/**
 * How often an interaction must happen.
 *
 * @example
 * ```ts
 * const tick = new Mock<() => void>();
 * tick.object()();
 * tick.object()();
 * tick.verify((x) => x(), Times.Exactly(2));
 * tick.verify((x) => x(), new Times((count) => count % 2 === 0, "an even number of times"));
 * ```
 */
export class Times {
  /** @internal The most that a built-in `Times` accepts. A user's own has no known bound. */
  most: number | undefined = undefined;
  /** @internal It is `Times.Exactly(0)`, which tells the audit that a check is meant as written. */
  declare isLiteral?: boolean;

  /** `message` completes the sentence "… was expected". */
  constructor(
    private readonly evaluator: (callCount: number) => boolean,
    public message: string,
  ) {
    if (typeof evaluator !== "function") {
      enter(Times, () => {
        throw badInput(
          "new Times",
          "a function that takes the count",
          evaluator,
          "For a fixed count, use Times.Exactly.",
        );
      });
    }
  }

  static AtLeast(callCount: number): Times {
    enter(Times.AtLeast, () => checkCount("Times.AtLeast", callCount));
    return bounded(callCount, Infinity, `at least ${timesText(callCount)}`);
  }

  static AtLeastOnce(): Times {
    return AT_LEAST_ONCE;
  }

  static AtMost(callCount: number): Times {
    enter(Times.AtMost, () => checkCount("Times.AtMost", callCount));
    return bounded(0, callCount, `at most ${timesText(callCount)}`);
  }

  static AtMostOnce(): Times {
    return AT_MOST_ONCE;
  }

  static Between(callCountFrom: number, callCountTo: number, range: Range = Range.Inclusive): Times {
    return enter(Times.Between, () => {
      checkCount("Times.Between", callCountFrom);
      checkCount("Times.Between", callCountTo);
      if (range !== Range.Inclusive && range !== Range.Exclusive) {
        throw badInput("Times.Between", "Range.Inclusive or Range.Exclusive", range);
      }
      if (callCountFrom > callCountTo) {
        throw new MockUsageError(
          `Times.Between(${callCountFrom}, ${callCountTo}) is reversed. Put the lower count first.`,
        );
      }
      return range === Range.Inclusive
        ? bounded(callCountFrom, callCountTo, `from ${callCountFrom} to ${callCountTo} times`)
        : bounded(callCountFrom + 1, callCountTo - 1, `more than ${callCountFrom} and fewer than ${callCountTo} times`);
    });
  }

  /** `Exactly(0)` is `Never` that tells the audit that the check is meant as written. */
  static Exactly(callCount: number): Times {
    enter(Times.Exactly, () => checkCount("Times.Exactly", callCount));
    const times = bounded(callCount, callCount, timesText(callCount));
    if (callCount === 0) times.isLiteral = true;
    return times;
  }

  static Never(): Times {
    return NEVER;
  }

  static Once(): Times {
    return ONCE;
  }

  /** Whether a count is acceptable. */
  test(callCount: number): boolean {
    return this.evaluator(callCount);
  }
}

function bounded(least: number, most: number, message: string): Times {
  const times = new Times((count) => count >= least && count <= most, message);
  times.most = most;
  return times;
}

const NEVER = bounded(0, 0, "0 times");
const ONCE = bounded(1, 1, "once");
const AT_MOST_ONCE = bounded(0, 1, "at most once");
const AT_LEAST_ONCE = bounded(1, Infinity, "at least once");

/** `Times.Once()` unless given. */
export function checkedTimes(subject: string, times: Times | undefined): Times {
  if (times === undefined) return ONCE;
  if (typeof times?.test === "function") return times;
  const uncalled = typeof times === "function" ? "Call it, as in Times.Once()." : undefined;
  throw badInput(subject, "a Times, such as Times.Exactly(2)", times, uncalled);
}

/** Whether a count is acceptable. The promise of an async function would pass for `true`. */
export function accepts(times: Times, count: number): boolean {
  const answer: unknown = times.test(count);
  if (typeof answer !== "object" || answer === null) return Boolean(answer);
  throw badInput("A Times", "its function to return a boolean", answer);
}
