import type { DifferenceFinder } from "../equality/difference-finder";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { ANY_ARGUMENTS } from "../expressions/expression";
import type { Step } from "../expressions/steps";
import { counted } from "../printing/text";

export interface Closeness {
  /** From 0 to 1. */
  readonly similarity: number;
  /** Empty where the arguments match. */
  readonly notes: readonly string[];
}

/** After this many, the arguments that differ are only counted. */
const ENOUGH_NOTES = 10;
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
    const countFits = this.matcher.acceptsCount(received.length, wanted.length);
    const notes = countFits ? [] : [`expected ${counted(wanted.length, "argument")}, received ${received.length}`];
    let score = 0;
    let unlisted = 0;
    for (let index = 0; index < Math.min(received.length, wanted.length); index++) {
      const { differences, similarity } = this.finder.explain(received[index], wanted[index]);
      score += similarity;
      const place = expected.kind === "set" ? "value" : `argument ${index + 1}`;
      if (notes.length >= ENOUGH_NOTES) unlisted += Math.sign(differences.length);
      else notes.push(...differences.map(({ path, reason }) => `${place}${path && `, at ${path}`}: ${reason}`));
    }
    if (notes.length === 0) return SAME;
    if (unlisted > 0) notes.push(`… and differences in ${counted(unlisted, "more argument")}`);
    return { similarity: score / (countFits ? wanted.length : Math.max(received.length, wanted.length)), notes };
  }
}

export interface Ranked<T> extends Closeness {
  readonly candidate: T;
}

/** The closest first; equally close ones keep their order. */
export function rank<T>(candidates: readonly T[], compare: (candidate: T) => Closeness): Ranked<T>[] {
  return candidates
    .map((candidate) => ({ candidate, ...compare(candidate) }))
    .sort((a, b) => b.similarity - a.similarity);
}
