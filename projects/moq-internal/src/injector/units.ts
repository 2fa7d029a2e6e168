import type { InjectionToken } from "./injection-token";
import type { AbstractType, StaticProvider, Type } from "./providers";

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

/** Not enumerable, so that a provider which the user has derived from ours is theirs. */
function builtIn(provider: StaticProvider, kind: UnitKind): StaticProvider {
  return Object.defineProperty(provider, BUILT_IN, { value: kind });
}

/** The provider of one of the library's own classes. The compiler checks its `deps` against the constructor. */
export function unit<Parameters extends unknown[]>(
  useClass: new (...args: Parameters) => object,
  deps: TokensFor<Required<Parameters>>,
  kind: UnitKind = "own",
): StaticProvider {
  return builtIn({ provide: useClass, useClass: useClass as Type<object>, deps: deps as unknown[] }, kind);
}

/** Like {@link unit}, for what a function makes. */
export function computed<T, Parameters extends unknown[]>(
  provide: TokenFor<T>,
  useFactory: (...args: Parameters) => T,
  deps: TokensFor<Parameters>,
  kind: UnitKind = "own",
): StaticProvider {
  return builtIn({ provide, useFactory, deps }, kind);
}

// It is shared, so a change to it would reach every other mock.
const EMPTY = Object.freeze([]);

export function list(provide: InjectionToken<readonly unknown[]>): StaticProvider {
  return builtIn({ provide, useValue: EMPTY }, "list");
}

/** The provider of a value that belongs to one mock. */
export class Input<T> {
  constructor(
    readonly provide: TokenFor<T>,
    readonly useValue: T,
  ) {}

  get [BUILT_IN](): UnitKind {
    return "input";
  }
}

/** The key under which the result of {@link lazy} keeps its token. */
export const LAZY: unique symbol = Symbol.for("moq.ts/lazy");

/** A dependency on a function that resolves `token`, for a unit that is not made until it is needed. */
export function lazy<T>(token: TokenFor<T>): InjectionToken<() => T> {
  return { [LAZY]: token } as never;
}
