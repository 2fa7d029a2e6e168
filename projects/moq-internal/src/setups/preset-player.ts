import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { commitCaptures, dropCaptures, markCaptures } from "../matching/captures";
import { PlayableUpdateReason } from "../mock/playable";
import { ACCOUNTABLE, INCIDENTAL, type Invocation, METHOD_READ, PASS, RELAYED, STUBBED } from "../tracking/invocation";
import type { Preset } from "./preset";
import type { Presets } from "./presets";
import type { Probes } from "./probes";

/** Says which setups may answer. The others only count and tap. */
export type Admission = (preset: Preset) => boolean;

const NOBODY: Admission = () => false;

/** Finds the setup that answers an interaction, and tells the others that match it. */
export class PresetPlayer {
  constructor(
    private readonly presets: Presets,
    private readonly matcher: ArgumentsMatcher,
    private readonly probes: () => Probes,
  ) {}

  handle(invocation: Invocation): unknown {
    return this.presets.watched ? this.playAmongWatchers(invocation, undefined) : this.playFirstMatch(invocation);
  }

  /** Lets taps and expectations hear of an interaction that was answered before it reached the setups. */
  observe(invocation: Invocation): void {
    if (this.presets.watched && !invocation.offered) this.playAmongWatchers(invocation, NOBODY);
  }

  private playFirstMatch(invocation: Invocation): unknown {
    invocation.offered = true;
    const candidates = this.presets.candidates(invocation.expression);
    for (let index = candidates.length - 1; index >= 0; index--) {
      const preset = candidates[index];
      if (preset.answer!.left !== 0 && this.matches(preset, invocation, true)) return this.run(preset, invocation);
    }
    return PASS;
  }

  playAmongWatchers(invocation: Invocation, admits: Admission | undefined): unknown {
    invocation.offered = true;
    const candidates = this.presets.candidates(invocation.expression);
    const taps: Preset[] = [];
    const missed: Preset[] = [];
    const updated: Preset[] = [];
    let chosen: Preset | undefined;
    for (let index = candidates.length - 1; index >= 0; index--) {
      const preset = candidates[index];
      const admitted = preset.isTap || admits === undefined || admits(preset);
      const wanted = admitted && (preset.isTap || chosen === undefined);
      if (!wanted && preset.expected === undefined && !(admitted && preset.playable !== undefined)) continue;
      const mark = markCaptures();
      if (!this.matches(preset, invocation, undefined)) continue;
      if (wanted && preset.canAnswer) {
        commitCaptures(mark, invocation.id);
        if (preset.isTap) taps.push(preset);
        else chosen = preset;
      } else {
        dropCaptures(mark);
        if (preset.expected !== undefined && (preset.isAtBound || preset.isPlayable)) missed.push(preset);
      }
      if (admitted && preset.playable !== undefined) updated.push(preset);
    }
    for (const preset of missed) {
      if ((preset.isTap || chosen?.expected === undefined) && this.counts(preset, invocation)) preset.matched++;
    }
    for (const preset of updated) {
      const own = preset === chosen || taps.includes(preset);
      preset.playable!.update(
        own ? PlayableUpdateReason.OwnSetupWouldBePlayed : PlayableUpdateReason.OtherSetupWouldBePlayed,
      );
    }
    // Counted first, as a tap may call the mock again.
    if (chosen !== undefined) this.count(chosen, invocation);
    for (const tap of taps.sort((a, b) => a.order - b.order)) this.run(tap, invocation);
    return chosen === undefined ? PASS : this.answer(chosen, invocation);
  }

  /** Leaves what a match has captured pending, unless `commit` is set. */
  private matches(preset: Preset, invocation: Invocation, commit: true | undefined): boolean {
    const mark = markCaptures();
    const matches = preset.expression.matches(invocation.expression, this.matcher);
    if (!matches) dropCaptures(mark);
    else if (commit) commitCaptures(mark, invocation.id);
    return matches;
  }

  private run(preset: Preset, invocation: Invocation): unknown {
    this.count(preset, invocation);
    return this.answer(preset, invocation);
  }

  private count(preset: Preset, invocation: Invocation): void {
    invocation.flags |= preset.optional ? STUBBED : STUBBED | ACCOUNTABLE;
    if (preset.expected !== undefined && !this.counts(preset, invocation)) return;
    preset.answered++;
    preset.matched++;
  }

  private answer(preset: Preset, invocation: Invocation): unknown {
    if (!preset.isTap) invocation.answeredBy = preset;
    return preset.answer!.play(invocation);
  }

  /** An expectation that is a predicate does not count noise. */
  private counts({ expression: pattern }: Preset, { expression, flags }: Invocation): boolean {
    if (pattern.kind !== "predicate") return true;
    return (flags & (METHOD_READ | INCIDENTAL | RELAYED)) === 0 && !this.probes().isCaughtByChance(expression, pattern);
  }
}
