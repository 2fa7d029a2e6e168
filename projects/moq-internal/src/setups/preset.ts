import type { CallSite } from "../errors/call-site";
import type { Pattern } from "../expressions/steps";
import type { IPlayable } from "../mock/playable";
import type { Times } from "../tracking/times";
import type { Answer } from "./answers";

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
  optional = false;
  site: CallSite | undefined = undefined;

  /** Its place among the mock's setups, from when it was finished. */
  order = 0;
  /** Whether the mock lists it, and whether it takes part in interactions. */
  listed = false;
  active = false;

  answered = 0;
  /** Also counts the matching interactions that it did not answer, unless another expectation did. */
  matched = 0;
  /** The count at which `Mock.verifyAll` last reported it. */
  reportedAt = -1;

  constructor(
    readonly expression: Pattern,
    readonly source: PresetSource,
  ) {}

  /** Whether it must hear of interactions that another setup answers. */
  get watches(): boolean {
    return this.playable !== undefined || this.expected !== undefined || this.isTap;
  }

  get isAtBound(): boolean {
    return this.expected !== undefined && this.answered >= (this.expected.most ?? Infinity);
  }

  get isPlayable(): boolean {
    return this.playable === undefined || Boolean(this.playable.isPlayable());
  }

  get canAnswer(): boolean {
    return this.answer!.left !== 0 && !this.isAtBound && this.isPlayable;
  }
}
