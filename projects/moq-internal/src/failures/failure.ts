import type { FailureDiff } from "../errors/errors";

/** The most calls that one message lists. */
export const MOST_CALLS = 20;

/** A call or a setup in a message. */
export interface FailureItem {
  readonly text: string;
  /** One line each, such as where an argument differs. */
  readonly notes: readonly string[];
}

export interface FailureSection {
  readonly title: string;
  /** The first few of `total`. */
  readonly items: readonly FailureItem[];
  readonly total: number;
}

/** What went wrong, as data. */
export interface Failure {
  /** The interaction that it is about, as code. */
  readonly subject: string;
  /** The rest of the sentence, and then any further lines. */
  readonly verdict: readonly string[];
  readonly sections: readonly FailureSection[];
  readonly diff?: FailureDiff;
}

/** A message shows only the first few failures, so the others need never be worked out. */
export type PendingFailure = () => Failure;

export function sectionOf<T>(title: string, all: readonly T[], describe: (each: T) => FailureItem): FailureSection[] {
  return all.length === 0 ? [] : [{ title, items: all.slice(0, MOST_CALLS).map(describe), total: all.length }];
}
