/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import type { IExpression } from "../expressions/reflector";
import type { InjectionToken } from "../injector/injection-token";
import type { InjectionFactory, Type, TypeOfInjectionFactory } from "../injector/providers";
import type { IMockOptions } from "../options/mock-options";
import type { CallRecord } from "../tracking/interaction";
import type { Times } from "../tracking/times";
import type { Tracker } from "../tracking/tracker";
import type { IPresetBuilder } from "./preset-builder";
import type { RecursivePartial } from "./recursive-partial";

export interface NoOtherCallsOptions {
  /** Accepts whatever a setup answered or tapped. */
  readonly ignoreStubbed?: boolean;
  /** Checks the reads of properties too. */
  readonly reads?: boolean;
}

export interface EventuallyOptions {
  /** Milliseconds; 1,000 by default. Fake timers govern them. */
  readonly timeout?: number;
}

/** Checks the order of interactions. */
export interface ISequenceVerifier {
  add<T>(mock: IMock<T>, expression: IExpression<T>): ISequenceVerifier;
  verify(times?: Times): void;
}

/** Controls a mocked object. */
export interface IMock<T> {
  readonly name?: string;
  /** All interactions so far. */
  readonly tracker: Tracker;
  readonly options: IMockOptions<T>;

  /** The mocked object, which is always the same one. */
  object(): T;

  /** Starts to say what an interaction gets. */
  setup<E extends IExpression<T>, R = E extends (...args: any[]) => infer M ? M : any>(
    expression: E,
  ): IPresetBuilder<T, R>;

  /** Sets up each member of `partial`, as optional setups. Its functions become the implementations of methods. */
  extend(partial: RecursivePartial<T>): IMock<T>;

  /** Throws a `VerifyError` unless the interaction happened `times`: once, by default. */
  verify(expression: IExpression<T>, times?: Times): IMock<T>;

  /**
   * Waits until `verify` would pass, and gives the last matching call. A `times` that accepts 0 is only sure once the
   * timeout has passed, so that is waited for.
   */
  verifyEventually(expression: IExpression<T>, times?: undefined, options?: EventuallyOptions): Promise<CallRecord>;
  verifyEventually(
    expression: IExpression<T>,
    times: Times | undefined,
    options?: EventuallyOptions,
  ): Promise<CallRecord | undefined>;

  /** Throws one `VerifyError` for all unused setups, missed counts and violations, those of child mocks too. */
  verifyAll(): IMock<T>;

  /** Throws a `VerifyError` for the calls and writes that no `verify` or `verifyAll` has covered. */
  verifyNoOtherCalls(options?: NoOtherCallsOptions): IMock<T>;

  /** The matching interactions in order. Without an expression, all but probes and the reads of methods. */
  calls(expression?: IExpression<T>): CallRecord[];

  /** Lists the calls and reads that no setup answered, those of child mocks too, and why; `""` if there are none. */
  explain(): string;

  /** Forgets the matching interactions, or all, with their counts and violations. The setups stay. */
  resetCalls(expression?: IExpression<T>): IMock<T>;

  /** Forgets all setups, interactions and written values, those of child mocks too. */
  reset(): IMock<T>;

  /** Sets the prototype of the mocked object, which decides `instanceof` and shows which members exist. */
  prototypeof(prototype?: any): IMock<T>;

  /** Adds an interaction of this mock to a sequence. */
  insequence(sequence: ISequenceVerifier, expression: IExpression<T>): IMock<T>;

  /** One of the mock's units; `null` for an unknown token. */
  resolve<S, R = S extends InjectionFactory ? TypeOfInjectionFactory<S> : S>(token: Type<S> | InjectionToken<S>): R;
}
