import type { DifferenceFinder, DifferenceReport } from "../equality/difference-finder";
import { effortSpent } from "../equality/effort";
import { listingKeysOnce } from "../equality/members";
import { type ArgumentsMatcher, differsOnlyByUndefined } from "../expressions/arguments-matcher";
import { ANY_ARGUMENTS } from "../expressions/expression";
import type { Step } from "../expressions/steps";
import { counted } from "../printing/text";
import { MOST_CALLS } from "./failure";

export interface Closeness {
  /** From 0 to 1. */
  readonly similarity: number;
  /** Empty where the arguments match. They are worded when read, so read only those that will be shown. */
  readonly notes: readonly string[];
}

/** After this many, the arguments that differ are only counted. */
const ENOUGH_NOTES = 10;
/** About half a second of comparing. */
const MOST_EFFORT = 18_000_000;
const SAME: Closeness = { similarity: 1, notes: [] };

/** Says how close an interaction comes to an expression of the same member. */
export class NearMisses {
  constructor(
    private readonly finder: DifferenceFinder,
    private readonly matcher: ArgumentsMatcher,
  ) {}

  compare(actual: Step, expected: Step): Closeness {
    if (actual.args === undefined || expected.args === undefined || expected.args === ANY_ARGUMENTS) return SAME;
    const [received, wanted] = [actual.args, expected.args];
    const countFits =
      this.matcher.acceptsCount(received.length, wanted.length) ||
      differsOnlyByUndefined(this.matcher, received, wanted);
    const reports = wanted
      .slice(0, countFits ? undefined : received.length)
      .map((each, index) => this.finder.explain(received[index], each));
    const score = reports.reduce((sum, { similarity }) => sum + similarity, 0);
    const count = countFits ? wanted.length : Math.max(received.length, wanted.length);
    return {
      similarity: count === 0 ? 1 : score / count,
      get notes() {
        const onCount = countFits
          ? []
          : [`expected ${counted(wanted.length, "argument")}, received ${received.length}`];
        return withDifferences(onCount, reports, expected);
      },
    };
  }
}

function withDifferences(first: readonly string[], reports: readonly DifferenceReport[], { kind }: Step): string[] {
  const notes = [...first];
  let unlisted = 0;
  reports.forEach((report, index) => {
    const place = kind === "set" ? "value" : `argument ${index + 1}`;
    if (notes.length >= ENOUGH_NOTES) unlisted += Number(report.similarity < 1);
    else notes.push(...report.differences.map(({ path, reason }) => `${place}${path && `, at ${path}`}: ${reason}`));
  });
  return unlisted === 0 ? notes : [...notes, `… and differences in ${counted(unlisted, "more argument")}`];
}

export interface Ranked<T> extends Closeness {
  readonly candidate: T;
}

/**
 * The closest first; equally close ones keep their order. Where comparing them all would take too long, it returns
 * fewer than it was given: those at the end that is `preferred`.
 */
export function rank<T>(
  candidates: readonly T[],
  compare: (candidate: T) => Closeness,
  preferred: "first" | "last" = "last",
): Ranked<T>[] {
  const limit = effortSpent() + MOST_EFFORT;
  const ranked: Ranked<T>[] = [];
  listingKeysOnce(() => {
    for (const candidate of preferred === "first" ? candidates : [...candidates].reverse()) {
      if (ranked.length >= MOST_CALLS && effortSpent() > limit) break;
      const closeness = compare(candidate);
      ranked.push({
        candidate,
        similarity: closeness.similarity,
        get notes() {
          return closeness.notes;
        },
      });
    }
  });
  return (preferred === "first" ? ranked : ranked.reverse()).sort((a, b) => b.similarity - a.similarity);
}
