import { commitCaptures, dropCaptures, markCaptures } from "../equality/captures";
import { leave } from "../errors/boundary";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { PlayableUpdateReason } from "../mock/playable";
import type { IMockOptions } from "../options/mock-options";
import { INCIDENTAL, type Invocation, METHOD_READ, PASS, RELAYED } from "../tracking/invocation";
import type { Answer } from "./answers";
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
    private readonly options: IMockOptions<unknown>,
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
      if (preset.answer!.left === 0) continue;
      const mark = markCaptures();
      if (!this.matches(preset, invocation, mark)) continue;
      commitCaptures(mark, invocation.id);
      return this.take(preset, invocation).play(invocation);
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
      if (!this.matches(preset, invocation, mark)) continue;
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
      if (!preset.isTap && chosen?.expected !== undefined) continue;
      if (!this.counts(preset, invocation)) continue;
      preset.matched++;
      this.overhear(preset, invocation, false);
    }
    for (const preset of updated) {
      const own = preset === chosen || taps.includes(preset);
      const reason = own ? PlayableUpdateReason.OwnSetupWouldBePlayed : PlayableUpdateReason.OtherSetupWouldBePlayed;
      leave(() => preset.playable!.update(reason));
    }
    // All are taken before any runs, as a tap may call the mock again, or throw.
    const listeners = taps.sort((a, b) => a.order - b.order).map((tap) => this.take(tap, invocation));
    const taken = chosen && this.take(chosen, invocation);
    const answer = taken?.reserve?.() ?? taken;
    for (const listener of listeners) listener.play(invocation);
    return answer === undefined ? PASS : answer.play(invocation);
  }

  /** Leaves what a match has captured pending. */
  private matches(preset: Preset, { expression }: Invocation, mark: number): boolean {
    const matches = preset.expression.matches(expression, this.matcher);
    if (!matches) dropCaptures(mark);
    return matches;
  }

  /** Books an interaction as one that the setup answers or taps, and gives what there is to play. */
  private take(preset: Preset, invocation: Invocation): Answer {
    invocation.flags |= preset.coverage;
    if (!preset.isTap) invocation.answeredBy = preset;
    if (this.counts(preset, invocation)) {
      const flags = preset.take();
      if (preset.isTap) this.overhear(preset, invocation, true);
      else invocation.flags |= flags;
    }
    return preset.answer!;
  }

  /** Lets `resetCalls` take the interaction out of the setup's counts again. */
  private overhear(preset: Preset, { id }: Invocation, ran: boolean): void {
    if (this.options.tracking !== false) (preset.overheard ??= new Map()).set(id, ran);
  }

  private counts(preset: Preset, invocation: Invocation): boolean {
    return preset.expression.kind !== "predicate" || this.predicateCounts(preset, invocation);
  }

  /** A predicate does not count the noise that it catches. */
  private predicateCounts(preset: Preset, { expression, flags }: Invocation): boolean {
    const pattern = preset.expression;
    if ((flags & (METHOD_READ | INCIDENTAL | RELAYED)) !== 0) return false;
    const probes = this.probes();
    if (!probes.isProbe(expression)) return true;
    const wasAskedFor = (): boolean => !probes.isCaughtByChance(expression, pattern);
    if (preset.expected !== undefined) return wasAskedFor();
    // Finding out runs the predicate again, which can wait until someone wants to know.
    (preset.probed ??= new Map()).set(expression.name, wasAskedFor);
    return false;
  }
}
