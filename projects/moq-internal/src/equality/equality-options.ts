import { InjectionToken } from "../injector/injection-token";

export interface EqualityOptions {
  /** `false` ignores classes, and keys whose value is `undefined`. `true` by default. */
  readonly strict?: boolean;
}

/**
 * How a mock compares by value, unless an `It.IsEqual` says otherwise.
 *
 * @example
 * ```ts
 * const injectorConfig = new DefaultInjectorConfig([{ provide: EQUALITY_OPTIONS, useValue: { strict: false } }]);
 * const save = new Mock<(user: { id: number; name?: string }) => void>({ injectorConfig });
 * save.object()({ id: 1, name: undefined });
 * save.verify((x) => x(It.IsEqual({ id: 1 })));
 * ```
 */
export const EQUALITY_OPTIONS = new InjectionToken<EqualityOptions>("EQUALITY_OPTIONS");
