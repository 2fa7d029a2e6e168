import type { Expression } from "../expressions/expression";
import type { Times } from "../tracking/times";
import type { IMock } from "./mock";
import type { IPlayable } from "./playable";

/** What a promise gives. */
export type PromisedType<T> = T extends Promise<infer P> ? P : never;

export interface DelayOptions {
  /** Milliseconds from the call until the promise settles. Fake timers govern them. */
  readonly delay?: number;
}

/** Completes a setup. Each method that gives the answer returns the root mock. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- moq.ts signature
export interface IPresetBuilder<T, TValue = any> {
  /** Answers with a value. On a write, `true` accepts and `false` refuses. */
  returns(value: TValue): IMock<T>;
  /** Answers with one value for each call, and is then spent. `verifyAll` reports those that are left. */
  returnsInOrder(...values: TValue[]): IMock<T>;
  /** Answers each call with a new promise of the value. */
  returnsAsync(value: PromisedType<TValue>, options?: DelayOptions): IMock<T>;
  throws<TException>(exception: TException): IMock<T>;
  /** Answers each call with a new rejected promise. */
  throwsAsync<TException>(exception: TException, options?: DelayOptions): IMock<T>;
  /** Answers with what the callback makes of the interaction. */
  callback(callback: (interaction: Expression) => TValue): IMock<T>;
  /** Does to `origin` what was done to the mock. */
  mimics(origin: T): IMock<T>;
  /** Runs on every matching interaction, whichever setup answers it, and answers nothing itself. */
  tap(listener: (interaction: Expression) => unknown): IMock<T>;
  /** Limits when the setup answers. While it does not, older setups do. */
  play(predicate: IPlayable): IPresetBuilder<T, TValue>;
  /**
   * Makes `verifyAll` check how often the interaction happened: once, by default. At the upper bound the setup is
   * spent. If no answer follows, it answers `undefined`.
   */
  expected(times?: Times): IPresetBuilder<T, TValue>;
  /** Makes `verifyAll` skip the setup. */
  optional(): IPresetBuilder<T, TValue>;
  /** Retypes the answer, for a generic or overloaded member. */
  as<R>(): IPresetBuilder<T, R>;
}
