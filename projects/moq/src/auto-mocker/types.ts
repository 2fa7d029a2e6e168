import type { IMock, InjectionToken } from "../../../moq-internal/src/index";
import type { Class } from "../stubs/stubs";

/** What names a dependency of type `T`. */
export type Token<T = unknown> = Class<T> | InjectionToken<T> | string | symbol;

/** The tokens for a constructor's parameters. One that is left out is learnt from the class. */
export type TokensFor<Parameters extends unknown[]> = {
  [Position in keyof Parameters]?: Token<Parameters[Position]>;
};

/** The mocks for a constructor's parameters. An optional one may lack its mock, as it may have a default. */
export type MocksFor<Parameters extends unknown[]> = Parameters extends [infer First, ...infer Others]
  ? [IMock<NonNullable<First>>, ...MocksFor<Others>]
  : "0" extends keyof Parameters
    ? Parameters extends [(infer First)?, ...infer Others]
      ? [IMock<NonNullable<First>>?, ...MocksFor<Others>]
      : never
    : [];
