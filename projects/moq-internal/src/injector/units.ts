import type { InjectionToken } from "./injection-token";
import type { AbstractType, StaticProvider } from "./providers";

/** A token whose value fits `T`. */
export type TokenFor<T> = InjectionToken<T> | AbstractType<T>;

type TokensFor<Parameters extends unknown[]> = { [Index in keyof Parameters]: TokenFor<Parameters[Index]> };

/** The key under which one of the library's own providers keeps its {@link UnitKind}. A user's provider beats it. */
export const BUILT_IN: unique symbol = Symbol.for("moq.ts/built-in");

/**
 * - `"own"`: each injector makes its own.
 * - `"stateless"`: all injectors share one, as long as they share all that it depends on.
 * - `"list"`: it starts empty, and the user's `multi` providers add to it.
 * - `"input"`: it is given to one injector alone, so it stays out of the plan that they all share.
 */
export type UnitKind = "own" | "stateless" | "list" | "input";

/** One of the library's own providers. The compiler checks its `deps` against the function that makes the unit. */
export function unit<T, Parameters extends unknown[]>(
  provide: TokenFor<T>,
  deps: TokensFor<Parameters>,
  useFactory: (...args: Parameters) => T,
  kind: UnitKind = "own",
): StaticProvider {
  return { provide, useFactory, deps, [BUILT_IN]: kind } as StaticProvider;
}

/** Like {@link unit}, for one that keeps no state. */
export function stateless<T, Parameters extends unknown[]>(
  provide: TokenFor<T>,
  deps: TokensFor<Parameters>,
  useFactory: (...args: Parameters) => T,
): StaticProvider {
  return unit(provide, deps, useFactory, "stateless");
}

// It is shared, so a change to it would reach every other mock.
const EMPTY = Object.freeze([]);

export function list(provide: InjectionToken<readonly unknown[]>): StaticProvider {
  return { provide, useValue: EMPTY, [BUILT_IN]: "list" } as StaticProvider;
}

export function input<T>(provide: TokenFor<T>, useValue: T): StaticProvider {
  return { provide, useValue, [BUILT_IN]: "input" } as StaticProvider;
}

/** The key under which the result of {@link lazy} keeps its token. */
export const LAZY: unique symbol = Symbol.for("moq.ts/lazy");

/** A dependency on a function that resolves `token`, for a unit that is not made until it is needed. */
export function lazy<T>(token: TokenFor<T>): InjectionToken<() => T> {
  return { [LAZY]: token } as never;
}
