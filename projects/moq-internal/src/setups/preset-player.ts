import { commitCaptures, dropCaptures, markCaptures } from "../equality/captures";
import { leave } from "../errors/boundary";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { PlayableUpdateReason } from "../mock/playable";
import type { IMockOptions } from "../options/mock-options";
import { INCIDENTAL, type Invocation, METHOD_READ, PASS, RELAYED } from "../tracking/invocation";
import type { Answer } from "./answers";
import type { Preset } from "./preset";
import type { Candidates } from "./presets";
import type { Probes } from "./probes";
import type { SetupStore } from "./setup-store";

/** Says which setups may answer. The others only count and tap. */
export type Admission = (preset: Preset) => boolean;

const NOBODY: Admission = () => false;

/** The setups that match an interaction without being the one to answer it, or that have a playable. */
class Audience {
  readonly taps: Preset[] = [];
  /** The expectations that count it all the same. */
  readonly missed: Preset[] = [];
  readonly playables: Preset[] = [];
}

/** Finds the setup that answers an interaction, and tells the others that match it. */
export class PresetPlayer {
  constructor(
    private readonly setups: SetupStore,
    private readonly source: Candidates,
    private readonly matcher: ArgumentsMatcher,
    private readonly probes: Probes,
    private readonly owner: { readonly options: IMockOptions<unknown> },
  ) {}

  handle(invocation: Invocation, admits?: Admission): unknown {
    invocation.offered = true;
    const candidates = this.source.candidates(invocation.expression);
    let chosen: Preset | undefined;
    let audience: Audience | undefined;
    for (let index = candidates.length - 1; index >= 0 && (chosen === undefined || this.setups.watched); index--) {
      const preset = candidates[index];
      const admitted = preset.isTap || admits === undefined || admits(preset);
      const wanted = admitted && (preset.isTap || chosen === undefined) && preset.answer!.left !== 0;
      const hasPlayable = admitted && preset.playable !== undefined;
      if (!wanted && !hasPlayable && preset.expected === undefined) continue;
      const mark = markCaptures();
      let matches: boolean;
      try {
        matches = preset.expression.matches(invocation.expression, this.matcher);
      } catch (error) {
        // The code under test may swallow the error, and no expectation has counted the interaction.
        for (const each of candidates) each.missBecauseOf(error);
        throw error;
      }
      if (matches && wanted && preset.canAnswer) {
        commitCaptures(mark, invocation.id, this.owner.options.snapshotArguments);
        if (preset.isTap) (audience ??= new Audience()).taps.push(preset);
        else chosen = preset;
      } else {
        dropCaptures(mark);
        if (!matches) continue;
        const stillCounts = preset.expected !== undefined && preset.isListening;
        if (stillCounts) (audience ??= new Audience()).missed.push(preset);
      }
      if (hasPlayable) (audience ??= new Audience()).playables.push(preset);
    }
    // All are taken before any runs, as a tap may call the mock again, or throw.
    const listeners = audience && this.tell(audience, chosen, invocation);
    const taken = chosen && this.take(chosen, invocation);
    const answer = taken?.reserve?.() ?? taken;
    listeners?.forEach((listener) => listener.play(invocation));
    return answer === undefined ? PASS : answer.play(invocation, this.owner);
  }

  /** Lets taps and expectations hear of an interaction that was answered before it reached the setups. */
  observe(invocation: Invocation): void {
    if (this.setups.watched && !invocation.offered) this.handle(invocation, NOBODY);
  }

  /** Gives what the taps have to play. */
  private tell({ taps, missed, playables }: Audience, chosen: Preset | undefined, invocation: Invocation): Answer[] {
    for (const preset of missed) {
      if ((!preset.isTap && chosen?.expected !== undefined) || !this.counts(preset, invocation)) continue;
      preset.matched++;
      this.overhear(preset, invocation, false);
    }
    for (const preset of playables) {
      const own = preset === chosen || taps.includes(preset);
      const reason = own ? PlayableUpdateReason.OwnSetupWouldBePlayed : PlayableUpdateReason.OtherSetupWouldBePlayed;
      leave(() => preset.playable!.update(reason));
    }
    return taps.sort((a, b) => a.order - b.order).map((tap) => this.take(tap, invocation));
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
    if (this.owner.options.tracking !== false) (preset.overheard ??= new Map()).set(id, ran);
  }

  private counts(preset: Preset, invocation: Invocation): boolean {
    return preset.expression.kind !== "predicate" || this.predicateCounts(preset, invocation);
  }

  /** A predicate does not count the noise that it catches. */
  private predicateCounts(preset: Preset, { expression, flags }: Invocation): boolean {
    const pattern = preset.expression;
    if ((flags & (METHOD_READ | INCIDENTAL | RELAYED)) !== 0) return false;
    const { probes } = this;
    if (!probes.isProbe(expression)) return true;
    const wasAskedFor = (): boolean => !probes.isCaughtByChance(expression, pattern);
    if (preset.expected !== undefined) return wasAskedFor();
    // Finding out runs the predicate again, which can wait until someone wants to know.
    (preset.probed ??= new Map()).set(expression.name, wasAskedFor);
    return false;
  }
}
