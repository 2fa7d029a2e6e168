import { isCall, type Step } from "../expressions/steps";
import { rank } from "../failures/near-misses";
import { hindrances, isRefusal } from "../failures/violations";
import { errorText, nounOf, placeOf } from "../failures/wording";
import { type Peer, peerBehind } from "../history/peer";
import { settledValueOf } from "../history/step-results";
import { inlineOnly } from "../printing/object-formatter";
import type { Preset } from "../setups/preset";
import { GUESSED, THREW } from "../tracking/invocation";
import { timesText } from "../tracking/times";
import type { Miss } from "./misses";

const LONGEST_STEP = 300;
const MOST_DIFFERENCES = 5;

/** @internal What hints ask of a mock. */
export interface Hinted extends Peer {
  readonly hints: Hints;
  readonly callThrough: { readonly original: unknown };
}

/**
 * Decides what `explain` and a failed test say about the calls and reads that no setup of a mock answered.
 *
 * @example
 * ```ts
 * class NoLogging extends Hints {
 *   override covers({ expression }: Miss): boolean {
 *     return expression.name !== "log";
 *   }
 * }
 * const injectorConfig = new DefaultInjectorConfig([{ provide: Hints, useClass: NoLogging, deps: [] }]);
 * const app = new Mock<{ log(line: string): void }>({ behavior: "loose", injectorConfig });
 * app.object().log("ready");
 * expect(app.explain()).toBe("");
 * ```
 */
export class Hints {
  /** Whether a miss is listed or counted at all. Each is. */
  covers(_miss: Miss): boolean {
    return true;
  }

  /** The hint for one of the few misses that are listed: what it got, and then indented lines on why. */
  describe(miss: Miss): string {
    const { peer, expression, interaction, similar } = miss;
    const { journal } = peer.history;
    const notes = similar.length > 0 ? closestSetupOf(miss) : unusedSetupOf(miss);
    const cause = similar.length > 0 || isPatch(peer) ? "" : ", as it is not set up";
    return [
      `${printStep(peer, expression)} ${isCall(expression) ? "" : "was read and "}${outcomeOf(miss)}${cause}`,
      ...[...notes, ...placeOf(journal.siteOf(interaction), "happened at")].map(indented),
    ].join("\n");
  }
}

export function indented(text: string): string {
  return text.replace(/^/gm, "  ");
}

function isPatch(peer: Peer): boolean {
  return (peer as Hinted).callThrough.original !== undefined;
}

function outcomeOf({ peer, interaction, returned, thrown }: Miss): string {
  const { formatter } = peer.history.voice;
  const way = isPatch(peer) ? "went on to the original, which " : "";
  if (interaction.is(THREW))
    return !way && isRefusal(thrown) ? "was refused" : `${way}threw ${errorText(thrown, formatter)}`;
  if (interaction.is(GUESSED)) return "gave a made-up function";
  return `${way}gave ${peerBehind(returned)?.origin?.parent === peer ? "a made-up mock" : formatter.formatInline(returned)}`;
}

function closestSetupOf({ peer, expression, interaction, similar }: Miss): string[] {
  const isLate = (setup: Preset): boolean => setup.madeAfter >= interaction.id;
  // Of those that are equally close, the latest that was there in time.
  const candidates = [...similar].reverse().sort((a, b) => Number(isLate(a)) - Number(isLate(b)));
  const { nearMisses } = peer.history.voice;
  const [{ candidate, notes }] = rank(candidates, (setup) => nearMisses.compare(expression, setup.expression), "first");
  const reasons = isLate(candidate) ? [`was made only after this ${nounOf(expression)}`] : obstaclesOf(candidate);
  if (notes.length + reasons.length === 0)
    reasons.push("matches now, but did not answer then: was an argument changed since?");
  return [
    `closest setup: ${printSetup(peer, candidate)}`,
    ...notes.slice(0, MOST_DIFFERENCES),
    ...(notes.length > MOST_DIFFERENCES ? ["… and more differences"] : []),
    ...reasons.map((reason) => `that setup ${reason}`),
    ...placeOf(candidate.site, "set up at"),
  ];
}

function obstaclesOf(setup: Preset): string[] {
  const isPlayedOut = setup.answered > 0 && !setup.isPlayable;
  return isPlayedOut ? [`is spent: its play(…) let it answer ${timesText(setup.answered)}`] : hindrances(setup);
}

/** The test may have set up another member than the one that the code uses. */
function unusedSetupOf({ peer, setups }: Miss): string[] {
  const unused = setups.filter((setup) => !setup.optional && setup.answered === 0 && !setup.isAtBound);
  const texts = new Set(unused.slice(-3).map((setup) => printSetup(peer, setup)));
  return [...texts].map((text) => `unused setup: ${text}`);
}

/** A step of a chain is shown with the rest of that chain, as the user wrote it. */
function printSetup(peer: Peer, { source, answer, expression }: Preset): string {
  const child = source === "link" ? peerBehind(settledValueOf(answer!.value)) : undefined;
  const next = child?.origin?.parent === peer ? child.setups.all.at(-1) : undefined;
  return next === undefined ? printStep(peer, expression) : printSetup(child!, next);
}

/** A large argument, such as the command of an SDK, would crowd out the lines that say where it differs. */
function printStep({ history: { voice } }: Peer, step: Step): string {
  const text = voice.print(step);
  return text.length <= LONGEST_STEP ? text : step.print(voice.name, inlineOnly(voice.formatter));
}
