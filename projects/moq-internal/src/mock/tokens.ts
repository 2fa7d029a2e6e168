import { type MockIdentity, mockIdentityOf } from "../identity/brands";
import { globalToken } from "../identity/global-token";
import type { InjectionToken } from "../injector/injection-token";
import type { TokenFor } from "../injector/units";
import type { IMockOptions } from "../options/mock-options";
import type { IMock } from "./mock";

/**
 * The mock that a unit serves.
 *
 * @example
 * ```ts
 * const mock = new Mock();
 * expect(mock.resolve(MOCK)).toBe(mock);
 * ```
 */
export const MOCK: InjectionToken<IMock<unknown>> = globalToken("MOCK");

/**
 * The key under which a mocked object gives its mock. The read is tracked like any other; `Mock.get` is not.
 *
 * @example
 * ```ts
 * const mock = new Mock<{ [MoqAPI]?: unknown }>();
 * expect(mock.object()[MoqAPI]).toBe(mock);
 * ```
 */
export const MoqAPI: unique symbol = Symbol.for("moq.ts/api");

/**
 * The function that makes child mocks.
 *
 * @example
 * ```ts
 * class Child extends Mock<unknown> {}
 * const providers = [{ provide: MOCK_CONSTRUCTOR, useValue: (options: object) => new Child(options) }];
 * const app = new Mock<{ db: object }>({ behavior: "deep", injectorConfig: new DefaultInjectorConfig(providers) });
 * expect(Mock.get(app.object().db)).toBeInstanceOf(Child);
 * ```
 */
export const MOCK_CONSTRUCTOR: InjectionToken<(options: IMockOptions<unknown>) => IMock<unknown>> =
  globalToken("MOCK_CONSTRUCTOR");

export interface Lineage {
  readonly parent: IMock<unknown>;
  readonly root: IMock<unknown>;
}

/** Where a child mock comes from; `undefined` for any other mock. */
export const LINEAGE = globalToken<Lineage | undefined>("LINEAGE");

export interface MockLink extends MockIdentity {
  readonly mock: IMock<unknown>;
}

/** The mock behind a mocked object; `undefined` for any other value. */
export function mockBehind(value: unknown): IMock<unknown> | undefined {
  return (mockIdentityOf(value) as MockLink | undefined)?.mock;
}

/** `mock.resolve`, typed for the engine's own tokens. */
export function unitOf<T>(mock: IMock<unknown>, token: TokenFor<T>): T {
  return mock.resolve<T, T>(token as InjectionToken<T>);
}
