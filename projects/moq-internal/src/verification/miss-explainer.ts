import { withoutCapturing } from "../equality/captures";
import type { Pattern } from "../expressions/steps";
import { type Failure, type FailureSection, sectionOf } from "../failures/failure";
import { rank } from "../failures/near-misses";
import { closestTitle, countVerdict, errorText, memberOf, nounOf } from "../failures/wording";
import { type Found, type History, inOrder } from "../history/history";
import type { Search } from "../history/search";
import type { Stage } from "../history/trail";
import type { Interaction } from "../tracking/interaction";
import { RETURNED } from "../tracking/invocation";
import { accepts, type Times } from "../tracking/times";
import { itemOf, printFound } from "./items";

export interface Evidence extends Pick<Failure, "sections" | "diff"> {
  /** Further lines for the verdict. */
  readonly remarks: readonly string[];
}

/** Ranking takes the slow, explaining comparison. */
const MOST_RANKED = 10_000;

export function explainCount(search: Search, times: Times, period?: string): Failure {
  const count = search.matches.length;
  const { remarks, sections, diff } = evidenceOf(search, isTooMany(times, count));
  return { subject: search.subject, verdict: [countVerdict(times, count, period), ...remarks], sections, diff };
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
  if (tooMany) return { remarks: [], sections: matching };
  const stage = breakingPoint(search);
  const remarks = stage === search ? [] : [`Its step ${search.trail.pathTo(stage.depth)} ${troubleAt(stage)}.`];
  if (stage !== search && stage.matches.length > 0) return { remarks, sections: [] };
  const misses = missesAt(stage);
  // Several mocks are named together, by the step that gave them.
  const owner = stage.owners.length === 1 ? stage.owners[0].history.voice.name : search.trail.pathTo(stage.depth - 1);
  if (misses.length === 0) {
    return { remarks, sections: matching.length > 0 ? matching : otherInteractions(search, stage, owner) };
  }
  const near = stage.pattern.kind === "predicate" ? refusedByPredicate(stage, misses) : closest(stage, misses, owner);
  return { ...near, remarks, sections: [...near.sections, ...matching] };
}

/** Where the last step met nothing, the trouble lies at the first step that never happened, or else led nowhere. */
function breakingPoint(search: Search): Stage {
  if (search.matches.length > 0 || missesAt(search).length > 0) return search;
  return search.trail.stages.find(({ matches, hops }) => matches.length === 0 || hops.length === 0) ?? search;
}

function troubleAt({ matches }: Stage): string {
  return matches.length === 0 ? "never happened" : "gave no mock to go on with";
}

function missesAt({ pattern, owners, matches }: Stage): Found[] {
  const seen = new Set(matches.map((found) => found.interaction.id));
  const isNoise = ({ history, interaction }: Found): boolean =>
    pattern.kind === "predicate" && history.probes.isNoise(interaction);
  return owners
    .flatMap(({ history, since }) => history.candidates(pattern, since))
    .filter((found) => !isNoise(found) && !seen.has(found.interaction.id) && seen.add(found.interaction.id))
    .sort(inOrder);
}

function closest({ pattern, matches }: Stage, misses: readonly Found[], name: string): Omit<Evidence, "remarks"> {
  const [best, ...rest] = rank(misses.slice(-MOST_RANKED), ({ owner, interaction }) =>
    owner.voice.nearMisses.compare(interaction.expression, pattern),
  );
  const { owner } = best.candidate;
  const noun = matches.length > 0 ? `other ${nounOf(pattern)}` : nounOf(pattern);
  const among = misses.length > rest.length + 1 ? `, among the last ${rest.length + 1}` : "";
  const title = closestTitle(misses.length, noun, `to ${memberOf(pattern, name)}${among}`);
  const then = sectionOf("Then:", rest, ({ candidate }) => itemOf(candidate, []));
  return {
    sections: [
      { title, items: [itemOf(best.candidate, best.notes)], total: 1 },
      ...then.map((section) => ({ ...section, total: misses.length - 1 })),
    ],
    diff: { expected: owner.voice.print(pattern), actual: printFound(best.candidate) },
  };
}

function refusedByPredicate({ pattern }: Stage, misses: readonly Found[]): Omit<Evidence, "remarks"> {
  return { sections: sectionOf("The predicate refused:", misses, (found) => itemOf(found, complaint(pattern, found))) };
}

function complaint(pattern: Pattern, { interaction, history }: Found): string[] {
  try {
    const answer: unknown = withoutCapturing(() => pattern.predicate!.predicate(interaction.expression));
    return answer ? [`the predicate returned ${history.voice.formatter.formatInline(answer)} instead of true`] : [];
  } catch (error) {
    return [`the predicate threw ${errorText(error, history.voice.formatter)}`];
  }
}

function otherInteractions(search: Search, { depth, pattern, owners }: Stage, name: string): FailureSection[] {
  const probesOfMember = (history: History): Interaction[] =>
    pattern.kind === "method"
      ? history.about(pattern.name, false).filter(({ expression }) => history.probes.isProbe(expression))
      : [];
  const all = owners.flatMap(({ history, since }) =>
    [...history.notable(), ...probesOfMember(history)].map((interaction) => ({
      history,
      interaction,
      owner: history,
      since,
    })),
  );
  const others = all.filter(({ interaction, since }) => interaction.id > since).sort(inOrder);
  if (others.length === 0) {
    const period = all.length === 0 ? "" : ` after ${search.trail.pathTo(depth - 1)} gave it`;
    return [{ title: `Nothing happened to ${name}${period}.`, items: [], total: 0 }];
  }
  return sectionOf(`What happened to ${name} instead:`, others, (found) => itemOf(found, uncallable(found, pattern)));
}

/** The code under test may have swallowed the TypeError, or called with `?.`. */
function uncallable({ interaction, history }: Found, pattern: Pattern): string[] {
  const { kind, name } = interaction.expression;
  const isItsRead = pattern.kind === "method" && kind === "get" && name === pattern.name;
  if (!isItsRead || !interaction.is(RETURNED) || interaction.returned !== undefined) return [];
  return history.probes.isProbe(interaction.expression)
    ? ["was undefined, so it could not be called: other code probes for this name, so only a setup gives it"]
    : ['was undefined, so it could not be called: set up the call, or use behavior: "loose"'];
}
