/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import {
  type CallRecord,
  type EventuallyOptions,
  type IExpression,
  type IMock,
  type IMockOptions,
  type InjectionFactory,
  type InjectionToken,
  type IPresetBuilder,
  type ISequenceVerifier,
  MockUsageError,
  type Noop,
  type NoOtherCallsOptions,
  type RecursivePartial,
  type Times,
  Tracker,
  type Type,
  type TypeOfInjectionFactory,
} from "../../moq-internal/src/index";
import {
  announceVerification,
  badInput,
  captureStack,
  enter,
  isObject,
  mockBehind,
  type MockCore,
  resetAllMocks,
  together,
  verifyWatchedMocks,
} from "../../moq-internal/src/private-export";
import type { injectorFactory } from "./injector-configs";
import {
  createCore,
  currentInjectionFactory,
  defaultOptions,
  setDefaultOptions,
  setInjectionFactory,
} from "./mock-defaults";
import { type IPatch, patch, type Patchable, restoreAllPatches } from "./patches/patch";
import { type RecommendedArguments, type RecommendedOptions, recommendedOptions } from "./recommended";
import { extend } from "./stubs/extend";
import { type Class, mockForClass, stubOf } from "./stubs/stubs";

const construct = (options: IMockOptions<unknown>): IMock<unknown> => new Mock(options);

/**
 * Controls an object that stands in for a `T`: what it answers, and what must have happened to it.
 *
 * @example
 * ```ts
 * const users = new Mock<{ find(id: number): string }>({ name: "users" });
 * users.setup((x) => x.find(1)).returns("Ann");
 *
 * expect(users.object().find(1)).toBe("Ann");
 * users.verify((x) => x.find(1), Times.Once());
 * ```
 */
export class Mock<T> implements IMock<T> {
  /**
   * Does nothing, and fits any method in a partial.
   *
   * @example
   * ```ts
   * const log = Mock.of<{ write(line: string): void }>({ write: Mock.noop });
   * log.write("ready");
   * Mock.get(log).verify((x) => x.write("ready"));
   * ```
   */
  static readonly noop: Noop = (() => undefined) as Noop;

  private readonly core: MockCore;

  constructor(options?: IMockOptions<T>) {
    this.core = enter(new.target, () => createCore(this as IMock<unknown>, options, construct));
  }

  /** The options of every new mock. What is assigned merges over the built-in ones, which `undefined` restores. */
  static get options(): IMockOptions<unknown> {
    return defaultOptions();
  }

  static set options(options: IMockOptions<unknown> | undefined) {
    enter(setterOf("options"), () => setDefaultOptions(options));
  }

  /** Makes the injector of every new mock. */
  static get injectionFactory(): typeof injectorFactory {
    return currentInjectionFactory();
  }

  static set injectionFactory(factory: typeof injectorFactory | undefined) {
    enter(setterOf("injectionFactory"), () => setInjectionFactory(factory));
  }

  /**
   * The mock to start with. It refuses a call that no setup answers, and has `RecommendedInjectorConfig`.
   *
   * @example
   * ```ts
   * const users = Mock.strict<{ save(user: { id: number }): boolean }>("users");
   * users.setup((x) => x.save({ id: 7 })).returns(true);
   * expect(users.object().save({ id: 7 })).toBe(true);
   * expect(() => users.object().save({ id: 8 })).toThrow(UnexpectedInteractionError);
   * ```
   */
  static strict<T>(...nameOrOptions: RecommendedArguments<T>): IMock<T>;
  /** With `callable` spelt out, it compiles for any `T`, a generic one too. */
  static strict<T>(options: RecommendedOptions<T> & { callable: boolean }): IMock<T>;
  static strict(nameOrOptions?: unknown): IMock<unknown> {
    return enter(Mock.strict, () => construct(recommendedOptions("strict", nameOrOptions)));
  }

  /**
   * Like `Mock.strict`, but a call that no setup answers is recorded and gives `undefined`.
   *
   * @example
   * ```ts
   * const log = Mock.loose<(line: string) => void>({ name: "log", callable: true });
   * log.object()("ready");
   * log.verify((x) => x("ready"));
   * ```
   */
  static loose<T>(...nameOrOptions: RecommendedArguments<T>): IMock<T>;
  /** With `callable` spelt out, it compiles for any `T`, a generic one too. */
  static loose<T>(options: RecommendedOptions<T> & { callable: boolean }): IMock<T>;
  static loose(nameOrOptions?: unknown): IMock<unknown> {
    return enter(Mock.loose, () => construct(recommendedOptions("loose", nameOrOptions)));
  }

  /**
   * Like `Mock.strict`, but a read or call that no setup answers gives a child mock.
   *
   * @example
   * ```ts
   * const db = Mock.deep<{ table(name: string): { drop(): void } }>("db");
   * db.object().table("users").drop();
   * db.verify((x) => x.table("users").drop());
   * ```
   */
  static deep<T>(...nameOrOptions: RecommendedArguments<T>): IMock<T>;
  /** With `callable` spelt out, it compiles for any `T`, a generic one too. */
  static deep<T>(options: RecommendedOptions<T> & { callable: boolean }): IMock<T>;
  static deep(nameOrOptions?: unknown): IMock<unknown> {
    return enter(Mock.deep, () => construct(recommendedOptions("deep", nameOrOptions)));
  }

  /**
   * A `T` made from a part of one. Its functions become recorded methods, and `Mock.get` gives its mock.
   *
   * @example
   * ```ts
   * const users = Mock.of<{ size: number; find(id: number): string }>({ find: (id) => `user ${id}` });
   * expect(users.find(7)).toBe("user 7");
   * ```
   */
  static of<T>(partial?: RecursivePartial<T>, options?: IMockOptions<T>): T {
    return enter(Mock.of, () => stubOf(partial, options, construct) as T);
  }

  /**
   * The mock behind a mocked object.
   *
   * @example
   * ```ts
   * const mock = new Mock<{ id: number }>();
   * expect(Mock.get(mock.object())).toBe(mock);
   * ```
   */
  static get<T>(object: T): IMock<T> {
    return enter(Mock.get, () => {
      const mock = mockBehind(object);
      if (mock !== undefined) return mock as IMock<T>;
      if (object instanceof Mock) throw new MockUsageError("Mock.get needs a mocked object, but got its mock already.");
      throw badInput("Mock.get", "a mocked object", object, "Pass what Mock.of or mock.object() gave.");
    });
  }

  /**
   * A mock that is named after a class, is `instanceof` it and knows its methods. No constructor runs.
   *
   * @example
   * ```ts
   * class Clock {
   *   tick(): void {}
   * }
   * const clock = Mock.forClass(Clock);
   * clock.object().tick();
   * clock.verify((x) => x.tick());
   * ```
   */
  static forClass<T>(type: Class<T>, options?: IMockOptions<T>): IMock<T> {
    return enter(Mock.forClass, () => mockForClass(type, options, construct) as IMock<T>);
  }

  /**
   * Replaces a function in place with a mock, which calls through where no setup answers.
   *
   * @example
   * ```ts
   * const now = Mock.patch(Date, "now", () => 42);
   * expect(Date.now()).toBe(42);
   * now.restore();
   * ```
   */
  static patch<Owner extends object, Key extends Patchable<Owner>>(
    owner: Owner,
    key: Key,
    implementation?: RecursivePartial<NonNullable<Owner[Key]>>,
  ): IPatch<NonNullable<Owner[Key]>> {
    return enter(Mock.patch, () => patch(owner, key, implementation, construct) as IPatch<NonNullable<Owner[Key]>>);
  }

  /**
   * Puts back all that is patched.
   *
   * @example
   * ```ts
   * Mock.patch(Math, "random", () => 2);
   * Mock.restoreAll();
   * expect(Math.random()).toBeLessThan(1);
   * ```
   */
  static restoreAll(): void {
    enter(Mock.restoreAll, restoreAllPatches);
  }

  /**
   * Runs `verifyAll` on each mock that is strict or has an `expected` setup, and was set up or used since the last run.
   *
   * @example
   * ```ts
   * new Mock<{ save(): void }>().setup((x) => x.save()).expected(Times.Once());
   * expect(() => Mock.verifyAll()).toThrow(VerifyError);
   * ```
   */
  static verifyAll(): void {
    announceVerification();
    enter(Mock.verifyAll, verifyWatchedMocks);
  }

  /**
   * Resets every mock.
   *
   * @example
   * ```ts
   * const user = new Mock<{ id: number }>().setup((x) => x.id).returns(7).object();
   * Mock.resetAll();
   * expect(user.id).toBeUndefined();
   * ```
   */
  static resetAll(): void {
    enter(Mock.resetAll, resetAllMocks);
  }

  get options(): IMockOptions<any> {
    return this.core.options;
  }

  get tracker(): Tracker {
    return this.resolve(Tracker);
  }

  get name(): string {
    return this.core.options.name!;
  }

  object(): T {
    return enter(this.object, () => this.core.object) as T;
  }

  setup<E extends IExpression<T>, R = E extends (...args: any[]) => infer M ? M : any>(
    expression: E,
  ): IPresetBuilder<T, R> {
    return enter<unknown>(this.setup, () => this.core.setup(expression, this.setup)) as IPresetBuilder<T, R>;
  }

  extend(partial: RecursivePartial<T>): IMock<T> {
    enter(this.extend, () => extend(this as IMock<unknown>, partial));
    return this;
  }

  verify(expression: IExpression<T>, times?: Times): IMock<T> {
    announceVerification();
    enter(this.verify, () => this.core.verify(expression, times));
    return this;
  }

  verifyEventually(expression: IExpression<T>, times?: undefined, options?: EventuallyOptions): Promise<CallRecord>;
  verifyEventually(
    expression: IExpression<T>,
    times: Times | undefined,
    options?: EventuallyOptions,
  ): Promise<CallRecord | undefined>;
  async verifyEventually(
    expression: IExpression<T>,
    times?: Times,
    options?: EventuallyOptions,
  ): Promise<CallRecord | undefined> {
    announceVerification();
    const entry = this.verifyEventually;
    return enter(entry, () => this.core.verifyEventually(expression, times, options, entry));
  }

  verifyAll(): IMock<T> {
    announceVerification();
    enter(this.verifyAll, () => this.core.verifyAll());
    return this;
  }

  verifyNoOtherCalls(options?: NoOtherCallsOptions): IMock<T> {
    announceVerification();
    enter(this.verifyNoOtherCalls, () => together.verifyNoOtherCalls([this as IMock<unknown>], options));
    return this;
  }

  calls(expression?: IExpression<T>): CallRecord[] {
    return enter(this.calls, () => this.core.calls(expression));
  }

  explain(): string {
    return this.core.explain();
  }

  resetCalls(expression?: IExpression<T>): IMock<T> {
    enter(this.resetCalls, () => this.core.resetCalls(expression));
    return this;
  }

  reset(): IMock<T> {
    enter(this.reset, () => this.core.reset());
    return this;
  }

  prototypeof(prototype?: any): IMock<T> {
    enter(this.prototypeof, () => {
      if (prototype != null && !isObject(prototype))
        throw badInput("prototypeof", "an object or null, such as Clock.prototype", prototype);
      Object.setPrototypeOf(this.core.object, prototype ?? null);
    });
    return this;
  }

  insequence(sequence: ISequenceVerifier, expression: IExpression<T>): IMock<T> {
    enter(this.insequence, () => {
      if (typeof sequence?.add !== "function") throw badInput("insequence", "a MockSequence", sequence);
    });
    try {
      sequence.add(this, expression);
    } catch (error) {
      // The sequence has blamed its caller, which is this method.
      if (error instanceof MockUsageError) captureStack(error, this.insequence);
      throw error;
    }
    return this;
  }

  resolve<S, R = S extends InjectionFactory ? TypeOfInjectionFactory<S> : S>(token: Type<S> | InjectionToken<S>): R {
    return this.core.resolve(token) as R;
  }
}

function setterOf(key: "options" | "injectionFactory"): (value: never) => void {
  return Object.getOwnPropertyDescriptor(Mock, key)!.set!;
}
