import { leave } from "../errors/boundary";
import { isObject } from "../identity/brands";
import { shared } from "../identity/shared-state";
import type { InjectionFactory } from "../injector/providers";
import { badInput } from "../options/checks";

/**
 * The token of the function that makes the promises of `returnsAsync`.
 *
 * @example
 * ```ts
 * class Task<T> extends Promise<T> {}
 * const providers = [{ provide: ResolvedPromiseFactory, useValue: (value: unknown) => Task.resolve(value) }];
 * const load = new Mock<() => Promise<number>>({ injectorConfig: new DefaultInjectorConfig(providers) });
 * expect(load.setup((x) => x()).returnsAsync(1).object()()).toBeInstanceOf(Task);
 * ```
 */
export class ResolvedPromiseFactory implements InjectionFactory {
  constructor() {
    return this.factory() as never;
  }

  factory(): <T>(value: T) => Promise<T> {
    return <T>(value: T) => Promise.resolve(value) as Promise<T>;
  }
}

/**
 * The token of the function that makes the promises of `throwsAsync`.
 *
 * @example
 * ```ts
 * await expect(new Mock().resolve(RejectedPromiseFactory)(new Error("down"))).rejects.toThrow("down");
 * ```
 */
export class RejectedPromiseFactory implements InjectionFactory {
  constructor() {
    return this.factory() as never;
  }

  factory(): <T>(value: T) => Promise<T> {
    return (reason) => Promise.reject(reason);
  }
}

interface Outcome {
  /** `undefined` if it rejects. */
  readonly value: unknown;
  readonly rejects: boolean;
}

/** What one of a mock's own promises gives; `undefined` for any other value. */
export function outcomeOf(promise: unknown): Outcome | undefined {
  return shared.promisedValues.get(promise as object) as Outcome | undefined;
}

export interface Timers {
  setTimeout(run: () => void, milliseconds: number): unknown;
  clearTimeout(timer: unknown): void;
}

/** Looked up at each use, as fake timers come and go. */
export const timers = globalThis as unknown as Timers;

type MakePromise = (value: unknown) => unknown;

/** Makes the promises that a mock answers with. */
export class Promises {
  private readonly resolve: MakePromise;
  private readonly reject: MakePromise;

  constructor(resolve: ResolvedPromiseFactory, reject: RejectedPromiseFactory) {
    this.resolve = checkedFactory("ResolvedPromiseFactory", resolve);
    this.reject = checkedFactory("RejectedPromiseFactory", reject);
  }

  resolved(value: unknown, delay: number | undefined): unknown {
    const promise = this.after(delay, () => this.resolve(value));
    return remember(promise, { value, rejects: false });
  }

  rejected(reason: unknown, delay: number | undefined): unknown {
    const promise = this.after(delay, () => this.reject(reason));
    return remember(promise, { value: undefined, rejects: true });
  }

  private after(delay: number | undefined, make: () => unknown): unknown {
    if (delay === undefined) return make();
    // The factory adopts the timed promise, so that the result is of the user's promise library.
    return this.resolve(new Promise((settle) => leave(() => timers.setTimeout(() => settle(make()), delay))));
  }
}

function checkedFactory(token: string, factory: unknown): MakePromise {
  if (typeof factory !== "function") throw badInput(token, "a function that makes a promise of a value", factory);
  return (value) => leave(() => factory(value));
}

function remember(promise: unknown, outcome: Outcome): unknown {
  if (isObject(promise)) shared.promisedValues.set(promise, outcome);
  return promise;
}
