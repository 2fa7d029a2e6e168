import {
  type IMock,
  type IMockOptions,
  MockUsageError,
  type NoOtherCallsOptions,
} from "../../../moq-internal/src/index";
import {
  announceVerification,
  badInput,
  checkMockOptions,
  enter,
  leave,
  together,
} from "../../../moq-internal/src/private-export";
import { Container } from "./container";
import { signatureOf } from "./signature";
import { checkedClass, checkedToken } from "./tokens";
import type { MocksFor, Token, TokensFor } from "./types";

/**
 * Builds a real class whose dependencies are mocks, all with the same options.
 *
 * @example
 * ```ts
 * class Clock {
 *   now(): number {
 *     return Date.now();
 *   }
 * }
 * class Session {
 *   static inject = [Clock];
 *   constructor(private readonly clock: Clock) {}
 *   isOver = () => this.clock.now() > 100;
 * }
 *
 * const mocker = new AutoMocker();
 * mocker.mock(Clock).setup((x) => x.now()).returns(99);
 * expect(mocker.create(Session).isOver()).toBe(false);
 * mocker.verifyAll();
 * ```
 */
export class AutoMocker {
  /** @internal */
  readonly container: Container;

  constructor(options: IMockOptions<unknown> = {}) {
    enter(new.target, () => checkMockOptions(options));
    this.container = new Container({ ...options });
  }

  /**
   * A new instance of the real class. Each parameter's token comes from `tokens`, a static `inject` list, `@Inject`
   * or `design:paramtypes`, in that order.
   */
  create<T, Parameters extends unknown[]>(type: new (...args: Parameters) => T, tokens?: TokensFor<Parameters>): T {
    return enter(this.create, () => this.container.create(checkedClass("create", type), tokens ?? []) as T);
  }

  /**
   * A new instance of the real class, with a new mock for each parameter before the first default or rest parameter.
   * It needs no metadata. `configure` gets the mocks before the constructor runs.
   */
  isolate<T, Parameters extends unknown[]>(
    type: new (...args: Parameters) => T,
    configure?: (mocks: MocksFor<Parameters>) => void,
  ): { subject: T; mocks: MocksFor<Parameters> } {
    return enter(this.isolate, () => {
      const checked = checkedClass("isolate", type);
      if (configure !== undefined && typeof configure !== "function")
        throw badInput("isolate", "a function that sets up the mocks", configure);
      const { length, names } = signatureOf(checked);
      const mocks = Array.from({ length }, (_, at) => this.container.untypedMock(names[at] ?? `parameter${at + 1}`));
      const list = (): MocksFor<Parameters> => [...mocks] as MocksFor<Parameters>;
      if (leave<unknown>(() => configure?.(list())) instanceof Promise)
        throw new MockUsageError("isolate cannot wait for an async function. Await what it needs before isolate.");
      return { subject: this.container.build(checked, () => mocks.map((mock) => mock.object())) as T, mocks: list() };
    });
  }

  /** The one mock of a token, the same before and after `create`. */
  mock<T>(token: Token<T>): IMock<T> {
    return enter(this.mock, () => this.container.mock(checkedToken("mock", token)) as IMock<T>);
  }

  /**
   * What is injected for a token: its mocked object, its real instance or its value. `undefined` is refused, and is in
   * the type only so that the token of Nest's `useMocker` fits.
   */
  get<T>(token: Token<T> | undefined): T {
    return enter(this.get, () => this.container.get(checkedToken("get", token)) as T);
  }

  /** Keeps classes real. Each is built once, when it is first needed, as `create` would build it. */
  real(...types: (new (...args: never[]) => unknown)[]): this {
    enter(this.real, () => this.container.real(types.map((type) => checkedClass("real", type))));
    return this;
  }

  /** Supplies the value of a token. A mocked object brings its mock along, for `mock` and the verifications. */
  use<T, Value extends T = T>(token: Token<T>, value: Value): this {
    enter(this.use, () => this.container.use(checkedToken("use", token), value));
    return this;
  }

  /** Runs `verifyAll` on all its mocks, with one error for all failures. */
  verifyAll(): void {
    announceVerification();
    enter(this.verifyAll, () => together.verifyAll(this.container.mocks));
  }

  /** Runs `verifyNoOtherCalls` on all its mocks, with one error for all failures. */
  verifyNoOtherCalls(options?: NoOtherCallsOptions): void {
    announceVerification();
    enter(this.verifyNoOtherCalls, () => together.verifyNoOtherCalls(this.container.mocks, options));
  }

  /** Resets all its mocks. They stay injected, and `real` and `use` stay in force. */
  reset(): void {
    for (const mock of this.container.mocks) mock.reset();
  }
}
