import { NO_LINKS } from "../expressions/steps";
import type { Failure, PendingFailure } from "../failures/failure";
import { countVerdict, expectation, placeOf } from "../failures/wording";
import type { Detours } from "../history/detours";
import type { Found, History } from "../history/history";
import type { Peer } from "../history/peer";
import { type Search, search } from "../history/search";
import { counted } from "../printing/text";
import type { Preset } from "../setups/preset";
import type { SetupStore } from "../setups/setup-store";
import { EVERY_MEMBER } from "../tracking/interaction";
import { ACCOUNTABLE, ANSWERER_BIT, VERIFIED } from "../tracking/invocation";
import { accepts, timesText } from "../tracking/times";
import { type Evidence, evidenceOf, isTooMany } from "./miss-explainer";

const NO_EVIDENCE: Evidence = { remarks: [], sections: [] };
const UNCOUNTED = "What came before this setup, or went to another, does not count.";

/** How often what a setup describes has happened. */
interface Tally {
  readonly count: number;
  /** Where some of it may have gone to another mock. */
  readonly search?: Search;
  /** Why the count cannot be trusted. */
  readonly doubt?: string;
}

/** The checks of `verifyAll` for one mock, without its children. */
export class SetupChecker {
  /** The expectations that `failures` found to pass with no matching call. */
  readonly unmatched: Preset[] = [];

  constructor(
    private readonly setups: SetupStore,
    readonly history: History,
    private readonly detours: Detours,
  ) {}

  /** With `onlyUnreported`, a failure is given once, and again only if its count has changed. */
  failures(onlyUnreported: boolean, onlyRearmed = false): PendingFailure[] {
    const failures: PendingFailure[] = [];
    for (const preset of this.setups.all) {
      if (preset.optional || preset.source === "link") continue;
      if (onlyRearmed && (preset.expected === undefined || preset.isOfOneTest)) continue;
      const tally = this.tallyOf(preset);
      const verdict = verdictOn(preset, tally.count) ?? tally.doubt ?? preset.doubt;
      if (verdict === undefined && tally.count === 0 && preset.expected !== undefined) this.unmatched.push(preset);
      if (verdict === undefined || (onlyUnreported && preset.reportedAt === tally.count)) continue;
      if (onlyUnreported) preset.reportedAt = tally.count;
      failures.push(() => this.explain(preset, verdict, tally));
    }
    return failures;
  }

  /** Covers, for `verifyNoOtherCalls`, what the checked setups answered. */
  markVerified(): void {
    if (!this.history.isTracked) return;
    for (const interaction of this.history.about(EVERY_MEMBER, false)) {
      if (interaction.is(ACCOUNTABLE)) interaction.mark(VERIFIED);
    }
  }

  private tallyOf({ expression, expected, expectedAfter, matched }: Preset): Tally {
    const { history } = this;
    if (expected === undefined || expected.most === Infinity || !history.isTracked) return { count: matched };
    try {
      const search = this.detours.find(history, expression);
      const elsewhere = search?.matches.filter(
        (found) =>
          found.history !== history &&
          !isCountedAlready(found, history) &&
          found.interaction.id > expectedAfter &&
          !(expression.kind === "predicate" && found.history.probes.isNoise(found.interaction)),
      );
      return { count: matched + (elsewhere?.length ?? 0), search };
    } catch (error) {
      // A plain function may pass its calls on, as a runner's spyOn does. If none has arrived, nothing is known.
      return { count: matched, doubt: matched > 0 ? undefined : `cannot be checked.\n${(error as Error).message}` };
    }
  }

  private explain(preset: Preset, verdict: string, tally: Tally): Failure {
    const { remarks, sections, diff } = this.evidenceFor(preset, tally);
    const subject = this.history.voice.print(preset.expression);
    return { subject, verdict: [verdict, ...remarks, ...placeOf(preset.site, "set up at")], sections, diff };
  }

  private evidenceFor({ active, expression, expected, way }: Preset, tally: Tally): Evidence {
    if (!active) return NO_EVIDENCE;
    try {
      const found =
        tally.search ??
        (way.length > 0
          ? this.detours.find(this.history, expression, true)!
          : search(this.history, { links: NO_LINKS, pattern: expression }));
      const evidence = evidenceOf(found, expected !== undefined && isTooMany(expected, tally.count));
      return found.matches.length > tally.count ? { ...evidence, remarks: [UNCOUNTED] } : evidence;
    } catch {
      // A setup whose calls cannot be looked at has failed all the same.
      return NO_EVIDENCE;
    }
  }
}

/** Whether a call on another mock was offered to the setups of `history`, or went to an expectation of the same family. */
function isCountedAlready({ history: other, owner, interaction }: Found, history: History): boolean {
  const { children, setups } = other.peer;
  if (other !== owner) return false;
  if (children.lenders.includes(history.peer)) return true;
  const order = interaction.flags >>> ANSWERER_BIT;
  const isAnswerer = (preset: Preset): boolean => preset.order === order && preset.expected !== undefined;
  return isSibling(other.peer, history.peer) && setups.serving.some(isAnswerer);
}

/** Whether the same members lead to both from one mock. */
function isSibling({ origin: a }: Peer, { origin: b }: Peer): boolean {
  if (a === undefined || b === undefined || a.step.name !== b.step.name) return false;
  return a.parent === b.parent || isSibling(a.parent, b.parent);
}

function verdictOn(preset: Preset, matched: number): string | undefined {
  const { answer, expected, answered, isTap } = preset;
  if (answer === undefined)
    return "was left without an answer. End the setup with returns, throws, callback or the like.";
  if (expected !== undefined && !accepts(expected, matched)) return countVerdict(expected, matched);
  if (expected !== undefined && !accepts(expected, answered)) {
    return `${expectation(expected)}, and happened ${timesText(matched)}, but this setup answered ${timesText(answered)}.`;
  }
  if (expected === undefined && !preset.isUsed)
    return isTap ? "has a tap that never ran." : "was set up, but never answered.";
  return answer.left ? `has ${counted(answer.left, "value")} of returnsInOrder left.` : undefined;
}
