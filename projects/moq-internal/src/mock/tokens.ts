import { InjectionToken } from "../injector/injection-token";
import type { InjectionFactory } from "../injector/providers";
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
export const MOCK = new InjectionToken<IMock<unknown>>("MOCK");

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
export const MOCK_CONSTRUCTOR = new InjectionToken<(options: IMockOptions<unknown>) => IMock<unknown>>(
  "MOCK_CONSTRUCTOR",
);

/**
 * The token of the mock that a chain of child mocks starts at, which the answer of a setup gives back.
 *
 * @example
 * ```ts
 * const app = new Mock<{ db: object }>({ behavior: "deep" });
 * expect(Mock.get(app.object().db).resolve(RootMockProvider)).toBe(app);
 * ```
 */
export class RootMockProvider implements InjectionFactory {
  constructor(
    private readonly mock?: IMock<unknown>,
    private readonly root?: IMock<unknown> | null,
  ) {
    return this.factory() as never;
  }

  factory(): IMock<unknown> {
    return (this.root ?? this.mock)!;
  }
}
