import { leave } from "../errors/boundary";
import { wired, WIRING } from "../injector/wiring";
import type { Answer } from "./answers";
import { outcomeOf, promising, timers } from "./promises";

type MakePromise = (value: unknown) => unknown;

/**
 * Makes the answers of `returnsAsync`. `MimicsResolvedAsyncPresetFactory` is another name of this class.
 *
 * @example
 * ```ts
 * const atOnce = (inner: ReturnsAsyncPresetFactory) => ({ create: (value: unknown) => inner.create(value) });
 * const deps = [[new SkipSelf(), ReturnsAsyncPresetFactory]];
 * const injectorConfig = new DefaultInjectorConfig([{ provide: ReturnsAsyncPresetFactory, useFactory: atOnce, deps }]);
 * const load = new Mock<() => Promise<number>>({ injectorConfig }).setup((x) => x()).returnsAsync(1, { delay: 60_000 });
 * expect(await load.object()()).toBe(1);
 * ```
 */
export class ReturnsAsyncPresetFactory {
  /** @internal */
  readonly [WIRING]: { resolve: MakePromise | undefined };

  /** The first two parameters are there for the `deps` that suites of moq.ts 10.1 give. */
  constructor(_rootMock?: unknown, _presets?: unknown, resolve?: (value: unknown) => unknown) {
    this[WIRING] = { resolve };
  }

  /** The function that gives the promise for each call. `delay` is in milliseconds. */
  create(value: unknown, delay?: number): () => unknown {
    const resolve = wired(this[WIRING].resolve, "ReturnsAsyncPresetFactory");
    return () =>
      promising(
        value,
        false,
        after(delay, resolve, () => resolve(value)),
      );
  }
}

/**
 * Makes the answers of `throwsAsync`. `MimicsRejectedAsyncPresetFactory` is another name of this class.
 *
 * @example
 * ```ts
 * class WithErrors extends ThrowsAsyncPresetFactory {
 *   override create(reason: unknown, delay?: number) {
 *     return super.create(reason instanceof Error ? reason : new Error(String(reason)), delay);
 *   }
 * }
 * const injectorConfig = new DefaultInjectorConfig([{ provide: ThrowsAsyncPresetFactory, useClass: WithErrors, deps: [] }]);
 * const load = new Mock<() => Promise<number>>({ injectorConfig }).setup((x) => x()).throwsAsync("down");
 * await expect(load.object()()).rejects.toEqual(new Error("down"));
 * ```
 */
export class ThrowsAsyncPresetFactory {
  /** @internal */
  readonly [WIRING]: { reject: MakePromise | undefined; resolve: MakePromise | undefined };

  /** The first two parameters are there for the `deps` that suites of moq.ts 10.1 give. */
  constructor(_rootMock?: unknown, _presets?: unknown, reject?: (reason: unknown) => unknown) {
    this[WIRING] = { reject, resolve: undefined };
  }

  /** The function that gives the promise for each call. `delay` is in milliseconds. */
  create(reason: unknown, delay?: number): () => unknown {
    const reject = wired(this[WIRING].reject, "ThrowsAsyncPresetFactory");
    const { resolve = (timed: unknown) => timed } = this[WIRING];
    return () =>
      promising(
        undefined,
        true,
        after(delay, resolve, () => reject(reason)),
      );
  }
}

export function returnsAsyncFactory(resolve: MakePromise): ReturnsAsyncPresetFactory {
  return new ReturnsAsyncPresetFactory(undefined, undefined, resolve);
}

export function throwsAsyncFactory(reject: MakePromise, resolve: MakePromise): ThrowsAsyncPresetFactory {
  const factory = new ThrowsAsyncPresetFactory(undefined, undefined, reject);
  factory[WIRING].resolve = resolve;
  return factory;
}

function after(delay: number | undefined, resolve: MakePromise, make: () => unknown): unknown {
  if (delay === undefined) return make();
  // The factory adopts the timed promise, so that the result is of the user's promise library.
  return resolve(new Promise((settle) => timers.setTimeout(() => settle(make()), delay)));
}

/** @internal Turns what the two factories make into the answers of setups. */
export class AsyncAnswers {
  constructor(
    private readonly returns: ReturnsAsyncPresetFactory,
    private readonly throws: ThrowsAsyncPresetFactory,
  ) {}

  resolving(value: unknown, delay: number | undefined): Answer {
    return answerOf(this.returns.create(value, delay), value, false);
  }

  rejecting(reason: unknown, delay: number | undefined): Answer {
    return answerOf(this.throws.create(reason, delay), undefined, true);
  }
}

/** Of a promise that is all the user's own, nothing is known but what was asked for. */
function answerOf(make: () => unknown, value: unknown, rejects: boolean): Answer {
  return {
    play() {
      const promise = leave(make);
      return outcomeOf(promise) === undefined ? promising(value, rejects, promise) : promise;
    },
  };
}
