import { enter } from "../errors/boundary";
import { mockIdentityOf } from "../identity/brands";
import { type IPlayable, PlayableUpdateReason } from "../mock/playable";
import { badInput, checkCount } from "../options/checks";

const SPENT: unique symbol = Symbol.for("moq.ts/spent");

/** Whether a playable has run out, and is not only pausing. One of the user's own cannot say. */
export function isSpent(playable: IPlayable | undefined): boolean {
  return mockIdentityOf(playable) === undefined && (playable as { [SPENT]?: boolean } | undefined)?.[SPENT] === true;
}

// The methods are arrow functions, as users of moq.ts may take them off their object.

/**
 * What `PlayTimes.Exactly` gives.
 *
 * @example
 * ```ts
 * expect(new PlayableExactly(0).isPlayable()).toBe(false);
 * ```
 */
export class PlayableExactly implements IPlayable {
  constructor(private left: number) {}

  /** @internal */
  get [SPENT](): boolean {
    return this.left <= 0;
  }

  readonly isPlayable = (): boolean => this.left > 0;

  readonly update = (reason: PlayableUpdateReason): void => {
    if (reason === PlayableUpdateReason.OwnSetupWouldBePlayed) this.left--;
  };
}

/**
 * What `PlayTimes.Once` gives.
 *
 * @example
 * ```ts
 * expect(new PlayableOnce().isPlayable()).toBe(true);
 * ```
 */
export class PlayableOnce extends PlayableExactly {
  constructor() {
    super(1);
  }
}

/**
 * What `PlayTimes.Always` gives.
 *
 * @example
 * ```ts
 * expect(new PlayableAlways().isPlayable()).toBe(true);
 * ```
 */
export class PlayableAlways implements IPlayable {
  readonly isPlayable = (): boolean => true;
  readonly update = (): void => undefined;
}

/**
 * What `PlayTimes.Never` gives.
 *
 * @example
 * ```ts
 * expect(new PlayableNever().isPlayable()).toBe(false);
 * ```
 */
export class PlayableNever implements IPlayable {
  /** @internal */
  get [SPENT](): boolean {
    return true;
  }

  readonly isPlayable = (): boolean => false;
  readonly update = (): void => undefined;
}

/**
 * What `PlayTimes.Sequence` gives.
 *
 * @example
 * ```ts
 * expect(new PlayableSequence([false, true]).isPlayable()).toBe(false);
 * ```
 */
export class PlayableSequence implements IPlayable {
  private position = 0;

  constructor(private readonly sequence: boolean[]) {}

  /** @internal */
  get [SPENT](): boolean {
    return this.position >= this.sequence.length;
  }

  readonly isPlayable = (): boolean => this.sequence[this.position] ?? false;

  readonly update = (): void => {
    this.position++;
  };
}

const ALWAYS = new PlayableAlways();
const NEVER = new PlayableNever();

/**
 * How often a setup answers. While it does not, older setups do.
 *
 * @example
 * ```ts
 * const next = new Mock<() => string>();
 * next.setup((x) => x()).returns("later");
 * next.setup((x) => x()).play(PlayTimes.Once()).returns("first");
 * expect([next.object()(), next.object()()]).toEqual(["first", "later"]);
 * ```
 */
export class PlayTimes {
  static Exactly(count: number): IPlayable {
    enter(PlayTimes.Exactly, () => checkCount("PlayTimes.Exactly", count));
    return new PlayableExactly(count);
  }

  static Always(): IPlayable {
    return ALWAYS;
  }

  static Never(): IPlayable {
    return NEVER;
  }

  static Once(): IPlayable {
    return new PlayableOnce();
  }

  /** Each matching interaction takes the next entry, which says whether the setup answers it. */
  static Sequence(sequence: boolean[]): IPlayable {
    return enter(PlayTimes.Sequence, () => {
      if (!Array.isArray(sequence)) throw badInput("PlayTimes.Sequence", "an array such as [true, false]", sequence);
      return new PlayableSequence(sequence);
    });
  }
}
