import { isObject } from "../identity/brands";
import { shared } from "../identity/shared-state";
import type { InjectionFactory } from "../injector/providers";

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

/** Notes what a promise will give. */
export function promising(value: unknown, rejects: boolean, promise: unknown): unknown {
  if (isObject(promise)) shared.promisedValues.set(promise, { value, rejects });
  return promise;
}
