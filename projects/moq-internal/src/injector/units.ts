import type { InjectionToken } from "./injection-token";
import type { AbstractType, StaticProvider } from "./providers";

/** A token whose value fits `T`. */
export type TokenFor<T> = InjectionToken<T> | AbstractType<T>;

type TokensFor<Parameters extends unknown[]> = { [Index in keyof Parameters]: TokenFor<Parameters[Index]> };

/**
 * Marks a provider whose value keeps no state. All injectors of one plan share it, provided that everything it
 * depends on is shared too.
 */
export const SHAREABLE: unique symbol = Symbol("shareable");

export interface UnitOptions {
  readonly stateless?: boolean;
  readonly multi?: boolean;
}

/** A provider for one of the library's own classes, whose `deps` the compiler checks against the constructor. */
export function unit<T, Parameters extends unknown[]>(
  provide: TokenFor<T> | TokenFor<readonly T[]>,
  useClass: new (...args: Parameters) => T,
  deps: TokensFor<Parameters>,
  options: UnitOptions = {},
): StaticProvider {
  return { provide, useClass, deps, multi: options.multi, [SHAREABLE]: options.stateless } as StaticProvider;
}

/** Like {@link unit}, for a value that a function computes. */
export function computed<T, Parameters extends unknown[]>(
  provide: TokenFor<T> | TokenFor<readonly T[]>,
  useFactory: (...args: Parameters) => T,
  deps: TokensFor<Parameters>,
  options: UnitOptions = {},
): StaticProvider {
  return { provide, useFactory, deps, multi: options.multi, [SHAREABLE]: options.stateless } as StaticProvider;
}

/** Makes a multi token known, so that it resolves to an empty list where nobody provides an item. */
export function emptyList(provide: InjectionToken<readonly unknown[]>): StaticProvider {
  return { provide, multi: true, [NO_ITEM]: true, useValue: undefined } as StaticProvider;
}

export const NO_ITEM: unique symbol = Symbol("no item");
