import { InjectionToken } from "../injector/injection-token";
import type { IMock } from "../mock/mock";
import type { Invocation } from "../tracking/invocation";

/** One call of a method or of a function mock. */
export interface SpyCall {
  readonly args: unknown[];
  readonly thisArg: unknown;
  readonly outcome: "returned" | "threw" | "pending";
  /** What was returned or thrown. */
  readonly value: unknown;
  /** Whether it was made with `new`. */
  readonly isNew: boolean;
  /** Its place among the interactions of all mocks. */
  readonly order: number;
}

/** @internal What a runner's own means, such as `mockReturnValue`, have laid over the setups of one function. */
export interface SpyOverride {
  /** The answer to a call, or `PASS` to leave it to the setups. */
  answer(thisArg: unknown, args: unknown[], isNew: boolean): unknown;
}

/** What a mock knows about one of its functions. */
export interface SpySource {
  /** Such as `orders.save`. */
  readonly name: string;
  /** The calls that `verify` would count now. Like `verify`, it throws for a mock with `tracking: false`. */
  calls(): SpyCall[];
  /** Forgets them, as `resetCalls` does. */
  clear(): void;
  /** @internal Whether it is a method that other code calls on any object, and that no setup names. */
  isProbed(): boolean;
  /** @internal The method; `undefined` for the mock itself. */
  readonly member: PropertyKey | undefined;
  /** @internal A reset of the mock removes it. */
  override: SpyOverride | undefined;
}

/** Makes a mock's functions pass for the spies of another library. */
export interface ISpyAdapter {
  /** Gives the function that stands for a method or a function mock. It must pass each call on to `invoke`, with its `this`. */
  adapt(invoke: (...args: unknown[]) => unknown, source: SpySource): (...args: unknown[]) => unknown;
  /** The members of that function which a function mock shows as its own, unless they are set up. */
  readonly members?: readonly PropertyKey[];
  /** @internal Keeps one of the `members` from this read or `in`. */
  withholds?(invocation: Invocation, mock: IMock<unknown>): boolean;
}

/**
 * The {@link ISpyAdapter} of a mock. By default it is that of the runner's setup entry, or `undefined`.
 *
 * @example
 * ```ts
 * const counting: ISpyAdapter = {
 *   adapt: (invoke, source) => Object.defineProperty(invoke, "count", { get: () => source.calls().length }),
 * };
 * const injectorConfig = new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue: counting }]);
 * const clock = new Mock<{ tick: { (): void; count?: number } }>({ behavior: "loose", injectorConfig }).object();
 * clock.tick();
 * expect(clock.tick.count).toBe(1);
 * ```
 */
export const SPY_ADAPTER = new InjectionToken<ISpyAdapter | undefined>("SPY_ADAPTER");
