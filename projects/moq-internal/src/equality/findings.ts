import { isObject } from "../identity/brands";
import { counted, cut } from "../printing/text";
import { roleOf } from "../values/roles";
import { EFFORT, spend } from "./effort";

export interface Difference {
  /** The way from the argument to what differs, such as `.lines[0].count`; `""` for the argument itself. */
  readonly path: string;
  /** One line, such as `expected 2, received 3`. */
  readonly reason: string;
}

export const REASON_LENGTH = 400;
const PATH_LENGTH = 160;
const MOST_DIFFERENCES = 10;
/** Enough to follow one difference to the greatest depth. */
const MOST_VISITS = 2200;

/** The differences between two values. They are worded only when listed, as most are found just to rank a call. */
export class Findings {
  private readonly differences: (() => Difference)[] = [];
  private readonly visited = new Map<unknown, Set<unknown>>();
  private visits = 0;
  private omitted = 0;
  /** Whether there may be differences that were not even counted. */
  isPartial = false;

  get isEmpty(): boolean {
    return this.differences.length === 0;
  }

  get isExhausted(): boolean {
    return this.visits >= MOST_VISITS;
  }

  add(word: () => Difference): void {
    if (this.differences.length === MOST_DIFFERENCES) this.omitted++;
    else this.differences.push(word);
  }

  /** Whether an unequal pair is still to be explained: it is new, and there is time left. */
  visit(actual: unknown, expected: unknown): boolean {
    if (this.visits++ >= MOST_VISITS) return false;
    spend(EFFORT.difference);
    if (!isObject(actual) || roleOf(expected) !== "data") return true;
    spend(EFFORT.differingObject);
    const seen = this.visited.get(expected) ?? new Set();
    if (seen.has(actual)) return false;
    this.visited.set(expected, seen.add(actual));
    return true;
  }

  /** Thousands of reports may wait to be ranked, and need only their differences. */
  close(): void {
    this.visited.clear();
  }

  list(): Difference[] {
    const listed = this.differences.map((word) => shortened(word()));
    if (this.omitted === 0) return listed;
    const reason = `and ${this.isExhausted || this.isPartial ? "at least " : ""}${counted(this.omitted, "more difference")}`;
    return [...listed, { path: "", reason }];
  }
}

function shortened({ path, reason }: Difference): Difference {
  return {
    path: path.length > PATH_LENGTH ? `${path.slice(0, 60)}…${path.slice(-60)}` : path,
    reason: cut(reason, REASON_LENGTH),
  };
}
