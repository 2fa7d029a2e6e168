import { enter } from "../errors/boundary";
import { CallSite } from "../errors/call-site";
import { type EntryPoint, MockUsageError } from "../errors/errors";
import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { isSameStep, type Pattern } from "../expressions/steps";
import { shared } from "../identity/shared-state";
import type { Lifecycle } from "../mock/lifecycle";
import type { IMock } from "../mock/mock";
import type { IPlayable } from "../mock/playable";
import type { DelayOptions, IPresetBuilder } from "../mock/preset-builder";
import { badInput, millisecondsIn } from "../options/checks";
import { makingOf } from "../tracking/making";
import { checkedTimes, type Times } from "../tracking/times";
import { type Answer, Computes, Mimics, Returns, ReturnsInOrder, Throws } from "./answers";
import type { AsyncAnswers } from "./async-answers";
import { Preset } from "./preset";
import type { SetupStore } from "./setup-store";

/** What a builder needs of the mock that its setup is on. */
export interface SetupOwner {
  readonly setups: SetupStore;
  readonly lifecycle: Lifecycle;
  readonly asyncAnswers: AsyncAnswers;
}

/** The setup through which one step of a chain leads to the next mock. */
export interface PlacedLink {
  readonly setups: SetupStore;
  readonly preset: Preset;
  /** Whether it takes calls from a setup of another step, where it stands for many paths. */
  readonly overlaps?: (step: Pattern) => boolean;
}

/** The answer of an expectation that has been given none. */
const NOTHING = new Returns(undefined);
/** The same for `new`, which cannot give `undefined`. */
const AN_OBJECT: Answer = { play: () => ({}) };

export class PresetBuilder implements IPresetBuilder<unknown, unknown> {
  private playable: IPlayable | undefined = undefined;
  private finished = false;
  private readonly asyncAnswers: AsyncAnswers;

  constructor(
    private readonly owner: SetupOwner,
    private readonly root: IMock<unknown>,
    private preset: Preset,
    private readonly links: readonly PlacedLink[],
  ) {
    this.asyncAnswers = owner.asyncAnswers;
  }

  returns(value: unknown): IMock<unknown> {
    return this.answerWith(this.returns, () => new Returns(value));
  }

  returnsInOrder(...values: unknown[]): IMock<unknown> {
    return this.answerWith(this.returnsInOrder, () => {
      if (values.length > 0) return new ReturnsInOrder(values);
      throw new MockUsageError("returnsInOrder needs one value or more, as in returnsInOrder(1, 2), but got none.");
    });
  }

  returnsAsync(value: unknown, options?: DelayOptions): IMock<unknown> {
    return this.answerWith(this.returnsAsync, () =>
      this.asyncAnswers.resolving(value, millisecondsIn(options, "delay", "returnsAsync")),
    );
  }

  throws(exception: unknown): IMock<unknown> {
    return this.answerWith(this.throws, () => new Throws(exception));
  }

  throwsAsync(exception: unknown, options?: DelayOptions): IMock<unknown> {
    return this.answerWith(this.throwsAsync, () =>
      this.asyncAnswers.rejecting(exception, millisecondsIn(options, "delay", "throwsAsync")),
    );
  }

  callback(callback: (interaction: Expression) => unknown): IMock<unknown> {
    return this.answerWith(this.callback, () => calling(callback, "callback"));
  }

  mimics(origin: unknown): IMock<unknown> {
    return this.answerWith(this.mimics, () => {
      if (origin == null) throw badInput("mimics", "the object to pass interactions to", origin);
      return new Mimics(origin);
    });
  }

  tap(listener: (interaction: Expression) => unknown): IMock<unknown> {
    return this.attempt(this.tap, () => {
      if (this.links.some(hidesAnswer)) {
        throw new MockUsageError(
          "A tap changes no answer, but an earlier step of this chain is set up to give something else than the child mock " +
            "that the tap would be on. Put the tap on the mock that the step gives, or on that step.",
        );
      }
      return this.finish(calling(listener, "tap"), true);
    });
  }

  play(playable: IPlayable): this {
    return this.attempt(this.play, () => {
      if (typeof playable?.isPlayable !== "function" || typeof playable.update !== "function") {
        const wayOut =
          typeof (playable as Partial<Times>)?.test === "function" ? "A Times goes to expected." : undefined;
        throw badInput("play", "a playable, such as PlayTimes.Once()", playable, wayOut);
      }
      this.playable = playable;
      if (!this.finished) this.preset.playable = playable;
      return this;
    });
  }

  expected(times?: Times): this {
    return this.attempt(this.expected, () => {
      const { preset, owner } = this;
      preset.expected = checkedTimes("expected", times);
      makingOf(preset.expression)?.prepare(preset.expected);
      preset.expectedAfter = shared.interactions;
      preset.isOfOneTest = shared.testWatch?.isInTest === true;
      preset.site ??= new CallSite(this.expected);
      owner.lifecycle.demand();
      preset.answer ??= preset.expression.kind === "new" ? AN_OBJECT : NOTHING;
      if (preset.active) owner.setups.reindex();
      else this.activate();
      return this;
    });
  }

  optional(): this {
    this.preset.optional = true;
    for (const link of this.links) link.preset.optional = true;
    return this;
  }

  as<R>(): IPresetBuilder<unknown, R> {
    return this as IPresetBuilder<unknown, unknown> as IPresetBuilder<unknown, R>;
  }

  private answerWith(entry: EntryPoint, createAnswer: () => Answer): IMock<unknown> {
    return this.attempt(entry, () => this.finish(createAnswer(), false));
  }

  /** Bad input takes back what `setup` had begun, so that the mock is as it was. */
  private attempt<T>(entry: EntryPoint, work: () => T): T {
    return enter(entry, () => {
      try {
        return work();
      } catch (error) {
        if (!this.finished) {
          for (const { setups, preset } of this.links) setups.withdraw(preset);
          this.owner.setups.withdraw(this.preset);
        }
        throw error;
      }
    });
  }

  private finish(answer: Answer, isTap: boolean): IMock<unknown> {
    const { owner } = this;
    // A reset may have come since `expected`.
    if (this.preset.expected === undefined) owner.lifecycle.touch();
    else owner.lifecycle.demand();
    if (this.finished) this.preset = successorOf(this.preset);
    const { preset } = this;
    this.finished = true;
    preset.answer = answer;
    preset.isTap = isTap;
    preset.playable = this.playable;
    if (!preset.active) this.activate();
    else if (isTap || answer instanceof Mimics) owner.setups.reindex();
    return this.root;
  }

  private activate(): void {
    for (const { setups, preset } of this.links) setups.restore(preset);
    this.owner.setups.add(this.preset);
  }
}

/** Whether a link stands before a setup of the very same step that gives something else. */
function hidesAnswer({ setups, preset: link, overlaps }: PlacedLink): boolean {
  const isOfItsStep = ({ expression }: Preset): boolean =>
    expression.args === ANY_ARGUMENTS || isSameStep(expression, link.expression) || overlaps?.(expression) === true;
  const other = setups
    .candidates(link.expression)
    .filter((each) => each !== link && !each.isTap && isOfItsStep(each))
    .at(-1);
  return other !== undefined && other.source !== "link" && (other.answer!.value ?? other) !== link.answer!.value;
}

/** A builder that is given a second answer makes a second setup. */
function successorOf({ expression, source, expected, optional, site, way, isOfOneTest }: Preset): Preset {
  return Object.assign(new Preset(expression, source), {
    expected,
    expectedAfter: shared.interactions,
    optional,
    site,
    way,
    isOfOneTest,
  });
}

function calling(callback: (interaction: Expression) => unknown, subject: string): Answer {
  if (typeof callback !== "function") throw badInput(subject, "a function that takes the interaction", callback);
  return new Computes(({ expression }) => callback(expression));
}
