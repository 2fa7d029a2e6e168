/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the constructor adds what the interface does */
import type { IMock, IMockOptions, NoOtherCallsOptions } from "../../moq-internal/src/index";
import {
  announceVerification,
  badInput,
  checkMockOptions,
  enter,
  MockCore,
  together,
} from "../../moq-internal/src/private-export";
import { type Disposal, disposeWith } from "./disposal";
import { Mock } from "./mock";
import { mergeOptions } from "./mock-defaults";

// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- adds Symbol.dispose where the user's lib has it
export interface MockRepository extends Disposal {}

/**
 * Makes mocks with the same options, and verifies them together; `using` does so at the end of the block.
 * `Mock.verifyAll` leaves them alone, so concurrent tests do not see each other's.
 *
 * @example
 * ```ts
 * const mocks = new MockRepository({ behavior: "strict" });
 * const clock = mocks.create<{ now(): number }>("clock");
 * clock.setup((x) => x.now()).returns(42);
 *
 * clock.object().now();
 * mocks.verifyAll();
 * ```
 */
export class MockRepository {
  private readonly mocks: IMock<unknown>[] = [];
  private readonly options: IMockOptions<unknown>;

  constructor(options: IMockOptions<unknown> = {}) {
    enter(new.target, () => {
      if (!isOptions(options)) throw badInput("MockRepository", 'options such as { behavior: "strict" }', options);
      checkMockOptions(options);
    });
    this.options = { ...options };
    const dispose = (): void => {
      announceVerification();
      enter(dispose, () => together.verifyAll(this.mocks));
    };
    disposeWith(this, dispose);
  }

  create<T>(nameOrOptions: string | IMockOptions<T> = {}): IMock<T> {
    const mock = enter(this.create, () => {
      const options = typeof nameOrOptions === "string" ? { name: nameOrOptions } : nameOrOptions;
      if (!isOptions(options)) throw badInput("create", 'a name, or options such as { name: "orders" }', options);
      return new Mock(mergeOptions(this.options, options));
    });
    MockCore.of(mock).exempt();
    this.mocks.push(mock);
    return mock as IMock<T>;
  }

  /** Runs `verifyAll` on all its mocks, with one error for all failures. */
  verifyAll(): void {
    announceVerification();
    enter(this.verifyAll, () => together.verifyAll(this.mocks));
  }

  /** Runs `verifyNoOtherCalls` on all its mocks, with one error for all failures. */
  verifyNoOtherCalls(options?: NoOtherCallsOptions): void {
    announceVerification();
    enter(this.verifyNoOtherCalls, () => together.verifyNoOtherCalls(this.mocks, options));
  }

  /** Resets all its mocks. */
  reset(): void {
    for (const mock of this.mocks) mock.reset();
  }
}

function isOptions(value: unknown): boolean {
  return typeof value === "object" && value !== null;
}
