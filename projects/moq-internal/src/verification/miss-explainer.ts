import type { Expression } from "../expressions/expression";
import type { Pattern } from "../expressions/steps";
import { dropCaptures, markCaptures } from "../matching/captures";
import { accepts, type Times } from "../tracking/times";
import { type Failure, sectionOf } from "./failure";
import { type Found, type History, inOrder } from "./history";
import { rank } from "./near-misses";
import type { Search, Stage } from "./search";
import { closestTitle, countVerdict, itemOf, memberOf, nounOf, printFound } from "./wording";

export type Evidence = Pick<Failure, "sections" | "diff">;

/** Ranking takes the slow, explaining comparison. */
const MOST_RANKED = 10_000;

export function explainCount(search: Search, times: Times): Failure {
  const verdict = [countVerdict(times, search.matches.length)];
  return { subject: search.subject, verdict, ...evidenceOf(search, isTooMany(times, search.matches.length)) };
}

/** A user's own `Times` has no known bound, so a few higher counts are tried. */
export function isTooMany(times: Times, count: number): boolean {
  if (times.most !== undefined) return count > times.most;
  return (
    count > 0 && !Array.from({ length: 100 }, (_, more) => count + more + 1).some((higher) => accepts(times, higher))
  );
}

/** The calls that show why a count is wrong. */
export function evidenceOf(search: Search, tooMany: boolean): Evidence {
  const matching = sectionOf(`Matching ${nounOf(search.pattern)}s:`, search.matches, (found) => itemOf(found, []));
  if (tooMany) return { sections: matching };
  const { stage, misses } = missesOf(search);
  if (misses.length === 0) return { sections: matching.length > 0 ? matching : otherInteractions(stage, search.root) };
  const near = stage.pattern.kind === "predicate" ? refusedByPredicate(stage, misses) : closest(stage, misses);
  return { ...near, sections: [...near.sections, ...matching] };
}

/** Where the last step met nothing, the trouble lies at the first step that found no match. */
function missesOf(search: Search): { stage: Stage; misses: Found[] } {
  const misses = missesAt(search);
  if (misses.length > 0 || search.matches.length > 0) return { stage: search, misses };
  const stage = search.earlier.find((each) => each.matches.length === 0) ?? search;
  return { stage, misses: missesAt(stage) };
}

function missesAt({ pattern, owners, matches }: Stage): Found[] {
  const matched = new Set(matches.map((found) => found.interaction.id));
  const isNoise = ({ history, interaction }: Found): boolean =>
    pattern.kind === "predicate" && history.probes.isNoise(interaction);
  return owners
    .flatMap((owner) => owner.candidates(pattern))
    .filter((found) => !matched.has(found.interaction.id) && !isNoise(found))
    .sort(inOrder);
}

function closest({ pattern, matches }: Stage, misses: readonly Found[]): Evidence {
  const [best, ...rest] = rank(misses.slice(-MOST_RANKED), ({ owner, interaction }) =>
    owner.nearMisses.compare(interaction.expression, pattern),
  );
  const { owner } = best.candidate;
  const noun = matches.length > 0 ? `other ${nounOf(pattern)}` : nounOf(pattern);
  const among = misses.length > MOST_RANKED ? `, among the last ${MOST_RANKED}` : "";
  const title = closestTitle(misses.length, noun, `to ${memberOf(pattern, owner.name)}${among}`);
  const then = sectionOf("Then:", rest, ({ candidate }) => itemOf(candidate, []));
  return {
    sections: [
      { title, items: [itemOf(best.candidate, best.notes)], total: 1 },
      ...then.map((section) => ({ ...section, total: misses.length - 1 })),
    ],
    diff: { expected: pattern.print(owner.name, owner.formatter), actual: printFound(best.candidate) },
  };
}

function refusedByPredicate({ pattern }: Stage, misses: readonly Found[]): Evidence {
  const describe = (found: Found) => itemOf(found, complaintOf(pattern, found.interaction.expression, found.history));
  return { sections: sectionOf("The predicate refused:", misses, describe) };
}

function complaintOf(pattern: Pattern, expression: Expression, { formatter }: History): string[] {
  const mark = markCaptures();
  try {
    pattern.predicate!.predicate(expression);
    return [];
  } catch (error) {
    return [`it threw ${formatter.formatInline(error)}`];
  } finally {
    dropCaptures(mark);
  }
}

function otherInteractions({ pattern, owners }: Stage, root: History): Evidence["sections"] {
  const histories = owners.length === 0 ? [root] : owners;
  const others = histories
    .flatMap((history) => history.notable().map((interaction) => ({ history, interaction, owner: history })))
    .sort(inOrder);
  const { name } = histories[0];
  if (others.length === 0) return [{ title: `Nothing has happened to ${name}.`, items: [], total: 0 }];
  const lack = pattern.kind === "predicate" || owners.length === 0 ? "" : `There was no such ${nounOf(pattern)}. `;
  return sectionOf(`${lack}What happened to ${name}:`, others, (found) => itemOf(found, []));
}
