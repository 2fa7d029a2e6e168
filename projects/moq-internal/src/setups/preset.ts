import { leave } from "../errors/boundary";
import type { CallSite } from "../errors/call-site";
import { NONE } from "../expressions/expression-index";
import type { Pattern, Step } from "../expressions/steps";
import type { IPlayable } from "../mock/playable";
import { ACCOUNTABLE, ANSWERER_BIT, STUBBED } from "../tracking/invocation";
import type { Times } from "../tracking/times";
import type { Answer } from "./answers";
import { isSpent } from "./play-times";

/** Where a setup comes from: the user's `setup`, a step before the last of a chain, or a partial. */
export type PresetSource = "setup" | "link" | "partial";

/** One setup. */
export class Preset {
  /** `undefined` until the setup is finished. */
  answer: Answer | undefined = undefined;
  /** Its answer runs for the effect alone. */
  isTap = false;
  playable: IPlayable | undefined = undefined;
  expected: Times | undefined = undefined;
  /** The id of the last interaction with any mock before it became an expectation. */
  expectedAfter = 0;
  /** It became an expectation within a test, so no later test owes it anything. */
  isOfOneTest = false;
  optional = false;
  site: CallSite | undefined = undefined;
  /** The steps before its own that are part of a pattern over paths. */
  way: readonly Step[] = NONE;

  /** Its place among the mock's setups, from when it was finished. */
  order = 0;
  /** The id of the last interaction with any mock before that. */
  madeAfter = 0;
  /** Whether the mock lists it, and whether it takes part in interactions. */
  listed = false;
  active = false;
  /** Its member was deleted, so it only listens. */
  retired = false;

  answered = 0;
  /** Also counts the matching interactions that it did not answer, unless another expectation did. */
  matched = 0;
  /** Why the counts of an expectation cannot be trusted. */
  doubt: string | undefined = undefined;
  /** The count at which `Mock.verifyAll` last reported it. */
  reportedAt = -1;
  /** The counted interactions whose flags do not name it as their answerer, and whether it ran for them as a tap. */
  overheard: Map<number, boolean> | undefined = undefined;
  /** For each probed name that its predicate has answered, a way to learn whether it asked for that name. */
  probed: Map<PropertyKey, () => boolean> | undefined = undefined;

  constructor(
    readonly expression: Pattern,
    readonly source: PresetSource,
  ) {}

  /** Whether it must hear of interactions that another setup answers. */
  get watches(): boolean {
    return this.playable !== undefined || this.expected !== undefined || this.isTap;
  }

  /** The flags of an interaction that it answers or taps. */
  get coverage(): number {
    return this.optional ? STUBBED : STUBBED | ACCOUNTABLE;
  }

  /** Counts an interaction that it answers, and gives the flags that say so in the log. */
  take(): number {
    this.answered++;
    this.matched++;
    return this.coverage | (this.order << ANSWERER_BIT);
  }

  get isAtBound(): boolean {
    return this.expected !== undefined && this.answered >= (this.expected.most ?? Infinity);
  }

  get isPlayable(): boolean {
    return this.playable === undefined || Boolean(leave(() => this.playable!.isPlayable()));
  }

  /** Whether it counts a matching interaction that it does not answer. */
  get isListening(): boolean {
    return this.isAtBound || this.isPlayable || isSpent(this.playable);
  }

  get canAnswer(): boolean {
    return (this.isTap || !this.retired) && this.answer!.left !== 0 && !this.isAtBound && this.isPlayable;
  }

  get isUsed(): boolean {
    return this.answered > 0 || [...(this.probed?.values() ?? [])].some((wasAskedFor) => wasAskedFor());
  }

  missBecauseOf(error: unknown): void {
    if (this.expected === undefined || this.expected.most === Infinity) return;
    this.doubt = `cannot be checked, as matching an interaction threw.\n${Object(error).message ?? ""}`;
  }

  /** Takes an interaction out of the counts, if it is in them. */
  forget(id: number, flags: number): void {
    const ran = flags >>> ANSWERER_BIT === this.order && this.answered > 0 ? true : this.overheard?.get(id);
    if (ran === undefined) return;
    this.matched--;
    if (ran) this.answered--;
    this.reportedAt = -1;
  }

  forgetAll(): void {
    this.answered = this.matched = 0;
    this.reportedAt = -1;
    this.overheard = this.probed = this.doubt = undefined;
  }
}
