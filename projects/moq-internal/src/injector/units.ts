import type { InjectionToken } from "./injection-token";
import type { AbstractType, StaticProvider } from "./providers";

/** A token whose value fits `T`. */
export type TokenFor<T> = InjectionToken<T> | AbstractType<T>;

type TokensFor<Parameters extends unknown[]> = { [Index in keyof Parameters]: TokenFor<Parameters[Index]> };

/** The key under which one of the library's own providers keeps its {@link UnitOptions}. A user's provider beats it. */
export const BUILT_IN: unique symbol = Symbol.for("moq.ts/built-in");

export interface UnitOptions {
  /** The value keeps no state, so all injectors of one plan share it, if they share all that it depends on. */
  readonly stateless?: boolean;
  /** The provider only makes a multi token known. */
  readonly empty?: boolean;
}

export const STATELESS: UnitOptions = { stateless: true };

/** A provider for one of the library's own classes, whose `deps` the compiler checks against the constructor. */
export function unit<T, Parameters extends unknown[]>(
  provide: TokenFor<T>,
  useClass: new (...args: Parameters) => T,
  deps: TokensFor<Parameters>,
  options: UnitOptions = {},
): StaticProvider {
  return { provide, useClass, deps, [BUILT_IN]: options } as StaticProvider;
}

/** Like {@link unit}, for a value that a function computes. */
export function computed<T, Parameters extends unknown[]>(
  provide: TokenFor<T>,
  useFactory: (...args: Parameters) => T,
  deps: TokensFor<Parameters>,
  options: UnitOptions = {},
): StaticProvider {
  return { provide, useFactory, deps, [BUILT_IN]: options } as StaticProvider;
}

/** Like {@link unit}, for a fixed value. */
export function constant<T>(provide: TokenFor<T>, useValue: T): StaticProvider {
  return { provide, useValue, [BUILT_IN]: {} } as StaticProvider;
}

/** Like {@link unit}, for another name of a token. */
export function alias<T>(provide: TokenFor<T>, useExisting: TokenFor<T>): StaticProvider {
  return { provide, useExisting, [BUILT_IN]: {} } as StaticProvider;
}

/** Adds the value of another token to a multi token. */
export function listed<T, Item extends T>(provide: InjectionToken<T[]>, useExisting: TokenFor<Item>): StaticProvider {
  return { provide, useExisting, multi: true, [BUILT_IN]: {} } as StaticProvider;
}

/** Makes a multi token known, so that it resolves to an empty list where nobody provides an item. */
export function emptyList(provide: InjectionToken<readonly unknown[]>): StaticProvider {
  return { provide, useValue: undefined, multi: true, [BUILT_IN]: { empty: true } } as StaticProvider;
}

/** The key under which the result of {@link lazy} keeps its token. */
export const LAZY: unique symbol = Symbol.for("moq.ts/lazy");

/** A dependency on a function that resolves `token`, so that a unit which few tests need costs the others nothing. */
export function lazy<T>(token: TokenFor<T>): InjectionToken<() => T> {
  return { [LAZY]: token } as never;
}
