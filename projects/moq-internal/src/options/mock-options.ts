import { shared } from "../identity/shared-state";
import { InjectionToken } from "../injector/injection-token";
import type { StaticProvider } from "../injector/providers";

/** Lists the providers that a mock is built from. */
export interface IInjectorConfig {
  /** `providers` are those that only the mock itself can give, and must be part of the result. */
  get(options: IMockOptions<unknown>, ...providers: StaticProvider[]): StaticProvider[];
}

/** What an interaction gets when no setup answers. */
export type Behavior = "default" | "loose" | "deep" | "strict" | "strict-access";

/** Which of several matching setups answers. */
export type Precedence = "latest" | "first" | "most-specific";

/** A mock's options. Its child mocks inherit them. */
export interface IMockOptions<T> {
  /** What messages call the mock. */
  name?: string;
  /** Decides `typeof object()`, and shows which members exist. It is never called or written to. */
  target?: T;
  /** `DefaultInjectorConfig` compares arguments by identity, and `EqualMatchingInjectorConfig` by value. */
  injectorConfig?: IInjectorConfig;
  /** What an interaction gets when no setup answers. */
  behavior?: Behavior;
  /** Which of several matching setups answers; the latest by default. */
  precedence?: Precedence;
  /** Lets a call have more arguments than the expression that it is matched with. */
  ignoreExtraArguments?: boolean;
  /** Records copies of the arguments, for code that changes them after the call. */
  snapshotArguments?: boolean;
  /** `false` records nothing, for long loops. */
  tracking?: boolean;
  /** Adds the file and line of every setup and call to messages. */
  trace?: boolean;
  /** Refuses a check that passes with no matching call, where that proves nothing. Its lambda may run twice. */
  audit?: boolean;
}

/**
 * The options of the mock that a unit serves, merged over `Mock.options`.
 *
 * @example
 * ```ts
 * expect(new Mock({ name: "clock" }).resolve(MOCK_OPTIONS).name).toBe("clock");
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- moq.ts signature
export const MOCK_OPTIONS = new InjectionToken<IMockOptions<any>>("MOCK_OPTIONS");

/** The target of a mock that was given none. It makes the mock a function, and knows no members of its own. */
export const DEFAULT_TARGET: object = shared.defaultTarget;

/** What messages call a mock. */
export function displayNameOf(options: IMockOptions<unknown>): string {
  return String(options.name || "instance");
}
