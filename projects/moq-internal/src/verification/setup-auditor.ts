import { NO_LINKS } from "../expressions/steps";
import { dropCaptures, markCaptures } from "../matching/captures";
import type { Lifecycle } from "../mock/lifecycle";
import { counted } from "../printing/text";
import type { Preset } from "../setups/preset";
import type { Presets } from "../setups/presets";
import { EVERY_MEMBER, type Interaction } from "../tracking/interaction-log";
import { ACCOUNTABLE, VERIFIED } from "../tracking/invocation";
import { accepts, timesText } from "../tracking/times";
import type { Failure, PendingFailure } from "./failure";
import type { History } from "./history";
import { type Evidence, evidenceOf, isTooMany } from "./miss-explainer";
import { Search } from "./search";
import type { Violations } from "./violations";
import { countVerdict, placeOf } from "./wording";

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

  /** With `onlyUnreported`, a failure is given once, and again only if its count has changed. */
  failures(onlyUnreported: boolean): PendingFailure[] {
    this.lifecycle.sync();
    const failures = this.violations.failures(onlyUnreported);
    for (const preset of this.presets.all) {
      const verdict = preset.optional || preset.source === "link" ? undefined : verdictOn(preset);
      if (verdict === undefined || (onlyUnreported && preset.reportedAt === preset.matched)) continue;
      if (onlyUnreported) preset.reportedAt = preset.matched;
      failures.push(() => this.explain(preset, verdict));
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
    const { expression, id } = interaction;
    const mark = markCaptures();
    for (const preset of this.presets.candidates(expression)) {
      if (preset.matched === 0 || !preset.expression.matches(expression, this.history.matcher)) continue;
      preset.matched--;
      preset.answered = Math.min(preset.answered, preset.matched);
      preset.reportedAt = -1;
    }
    dropCaptures(mark);
    this.violations.forget(id);
    this.history.forget(interaction);
  }

  forgetAll(): void {
    this.history.forgetAll();
    this.violations.reset();
    for (const preset of this.presets.all) Object.assign(preset, { answered: 0, matched: 0, reportedAt: -1 });
  }

  private explain(preset: Preset, verdict: string): Failure {
    const { name, formatter } = this.history;
    return {
      subject: preset.expression.print(name, formatter),
      verdict: [verdict, ...placeOf(preset.site, "set up at")],
      ...this.evidenceFor(preset),
    };
  }

  private evidenceFor({ active, answer, expression, expected, matched }: Preset): Evidence {
    if (!(active && answer && this.history.isTracked)) return { sections: [] };
    try {
      const search = new Search(this.history, { links: NO_LINKS, pattern: expression });
      return evidenceOf(search, expected !== undefined && isTooMany(expected, matched));
    } catch {
      // A setup whose calls cannot be verified has failed all the same.
      return { sections: [] };
    }
  }
}

function verdictOn({ answer, expected, answered, matched, isTap }: Preset): string | undefined {
  if (answer === undefined)
    return "was left without an answer. End the setup with returns, throws, callback or the like.";
  if (expected !== undefined && !accepts(expected, matched)) return countVerdict(expected, matched);
  if (expected !== undefined && !accepts(expected, answered)) {
    return `${countVerdict(expected, answered).replace("happened", "this setup answered")} Another setup answered ${timesText(matched - answered)}.`;
  }
  if (expected === undefined && answered === 0)
    return isTap ? "has a tap that never ran." : "was set up, but never answered.";
  return answer.left ? `has ${counted(answer.left, "value")} of returnsInOrder left.` : undefined;
}
