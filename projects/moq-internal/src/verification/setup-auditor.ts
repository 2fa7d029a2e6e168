import { NO_LINKS } from "../expressions/steps";
import type { Failure, PendingFailure } from "../failures/failure";
import type { Violations } from "../failures/violations";
import { countVerdict, expectation, placeOf } from "../failures/wording";
import type { Detours } from "../history/detours";
import type { History } from "../history/history";
import { Search } from "../history/search";
import type { Lifecycle } from "../mock/lifecycle";
import { counted } from "../printing/text";
import type { Preset } from "../setups/preset";
import type { Presets } from "../setups/presets";
import { EVERY_MEMBER, type Interaction } from "../tracking/interaction-log";
import { ACCOUNTABLE, VERIFIED } from "../tracking/invocation";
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
export class SetupAuditor {
  constructor(
    private readonly presets: Presets,
    private readonly history: History,
    private readonly violations: Violations,
    private readonly lifecycle: Lifecycle,
  ) {}

  get hasExpectations(): boolean {
    this.lifecycle.sync();
    return this.presets.all.some((preset) => preset.expected !== undefined);
  }

  violationsOf(onlyUnreported: boolean): PendingFailure[] {
    this.lifecycle.sync();
    return this.violations.failures(onlyUnreported);
  }

  /** With `onlyUnreported`, a failure is given once, and again only if its count has changed. */
  failures(onlyUnreported: boolean, detours: Detours): PendingFailure[] {
    this.lifecycle.sync();
    const failures: PendingFailure[] = [];
    for (const preset of this.presets.all) {
      if (preset.optional || preset.source === "link") continue;
      const tally = this.tallyOf(preset, detours);
      const verdict = verdictOn(preset, tally.count) ?? tally.doubt;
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

  forget(interaction: Interaction): void {
    const { id, flags } = interaction;
    for (const preset of this.presets.all) preset.forget(id, flags);
    this.violations.forget(id);
    this.history.forget(interaction);
  }

  forgetAll(): void {
    this.history.forgetAll();
    this.violations.reset();
    for (const preset of this.presets.all) preset.forgetAll();
  }

  private tallyOf({ expression, expected, expectedAfter, matched }: Preset, detours: Detours): Tally {
    const { history } = this;
    if (expected === undefined || expected.most === Infinity || !history.isTracked) return { count: matched };
    try {
      const search = detours.search(history, expression);
      const elsewhere = search?.matches.filter(
        (found) =>
          found.history !== history &&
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
    const { name, formatter } = this.history;
    const { remarks, sections, diff } = this.evidenceFor(preset, tally);
    const subject = preset.expression.print(name, formatter);
    return { subject, verdict: [verdict, ...remarks, ...placeOf(preset.site, "set up at")], sections, diff };
  }

  private evidenceFor({ active, expression, expected }: Preset, tally: Tally): Evidence {
    if (!active) return NO_EVIDENCE;
    try {
      const search = tally.search ?? new Search(this.history, { links: NO_LINKS, pattern: expression });
      const evidence = evidenceOf(search, expected !== undefined && isTooMany(expected, tally.count));
      return search.matches.length > tally.count ? { ...evidence, remarks: [UNCOUNTED] } : evidence;
    } catch {
      // A setup whose calls cannot be looked at has failed all the same.
      return NO_EVIDENCE;
    }
  }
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
