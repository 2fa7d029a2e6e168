import { withoutCapturing } from "../equality/captures";
import { inside } from "../errors/boundary";
import { isSameStep, type Step } from "../expressions/steps";
import { shorten } from "../failures/shortening";
import { errorText, memberOf } from "../failures/wording";
import type { Peer } from "../history/peer";
import { shared } from "../identity/shared-state";
import { ObjectFormatter } from "../printing/object-formatter";
import { THREW } from "../tracking/invocation";
import { type Hinted, indented } from "./hints";
import { type Miss, withoutPassages } from "./misses";
import { recollect } from "./recollection";

const MOST_HINTS = 5;
const HINT_LENGTH = 1900;

/** A miss, and its repeats. */
interface Entry {
  readonly miss: Miss;
  count: number;
  /** The lowest get the places in the list. */
  readonly turn: number;
}

/** The hints for some misses, but for those that the text of a `failure` explains. It never throws. */
export function listHints(find: () => readonly Miss[], failure = ""): string {
  const outer = shared.bypass;
  shared.bypass = recollect;
  try {
    return inside(() => withoutCapturing(() => attempt(() => write(find(), failure))));
  } finally {
    shared.bypass = outer;
  }
}

/** A user's unit may throw. That costs one hint, and says why. */
function attempt(work: () => string): string {
  try {
    return work();
  } catch (error) {
    let text = "";
    try {
      text = errorText(error, new ObjectFormatter());
    } catch {
      // Even to look at it throws.
    }
    return `(a hint could not be written: ${text})`;
  }
}

function write(all: readonly Miss[], failure: string): string {
  const isSaid = saidBy(failure);
  const misses = withoutPassages(all)
    .filter((miss) => isWanted(miss, isSaid))
    .sort(byRelevance);
  if (misses.length === 0) return "";
  const shown = entriesOf(misses)
    .sort((a, b) => a.turn - b.turn)
    .slice(0, MOST_HINTS)
    .sort((a, b) => byRelevance(a.miss, b.miss));
  const texts = shown.map(({ miss, count }) => {
    const text = attempt(() => (miss.peer as Hinted).hints.describe(miss));
    return shorten(text, HINT_LENGTH) + (count > 1 ? `\n  happened ${count} times` : "");
  });
  const rest = shown.reduce((left, { count }) => left - count, misses.length);
  if (rest > 0) texts.push(`… and ${rest} more`);
  return `No setup answered these:\n${indented(texts.join("\n"))}`;
}

function isWanted(miss: Miss, isSaid: (miss: Miss) => boolean): boolean {
  try {
    return (miss.peer as Hinted).hints.covers(miss) && !isSaid(miss);
  } catch {
    return true;
  }
}

/** Near misses first, then the latest. */
function byRelevance(a: Miss, b: Miss): number {
  return Math.sign(b.similar.length) - Math.sign(a.similar.length) || b.interaction.id - a.interaction.id;
}

/** Gives each member with a near miss, and then each mock, a turn before any has a second. So none can bury another. */
function entriesOf(misses: readonly Miss[]): Entry[] {
  const entries: Entry[] = [];
  const byMember = new Map<Peer, Map<PropertyKey, Entry[]>>();
  const roots = new Set<Peer>();
  for (const miss of misses) {
    const { peer, expression } = miss;
    const members = byMember.get(peer) ?? new Map<PropertyKey, Entry[]>();
    const known = members.get(expression.name) ?? [];
    byMember.set(peer, members.set(expression.name, known));
    const same = known.find((each) => isSameStep(each.miss.expression, expression));
    if (same !== undefined) same.count++;
    if (same !== undefined || known.length === MOST_HINTS) continue;
    let root = peer;
    while (root.origin !== undefined) root = root.origin.parent;
    const isNear = miss.similar.length > 0;
    const isFirst = known.length === 0;
    const turns = [isNear && isFirst, !isNear && !roots.has(root), isNear, isFirst, true];
    const entry = { miss, count: 1, turn: turns.indexOf(true) };
    if (!isNear) roots.add(root);
    known.push(entry);
    entries.push(entry);
  }
  return entries;
}

/** A failure has said it all if it is about the member, lists the interaction, and names a setup where there is one. */
function saidBy(failure: string): (miss: Miss) => boolean {
  const asLines = (text: string): string => `${text.replace(/^ +/gm, "")}\n`;
  const lines = asLines(failure);
  const subjects = failure.replace(/^ .*/gm, "");
  return ({ peer, expression, interaction, similar }) => {
    const { voice } = peer.history;
    const isListed = (step: Step): boolean => lines.includes(asLines(voice.print(step)));
    return (
      subjects.includes(memberOf(expression, voice.name)) &&
      isListed(expression) &&
      (similar.length === 0 || interaction.is(THREW) || similar.some((setup) => isListed(setup.expression)))
    );
  };
}
