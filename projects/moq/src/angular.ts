/**
 * An `AutoMocker` for Angular.
 *
 * @packageDocumentation
 */
/* eslint-disable @typescript-eslint/no-unsafe-declaration-merging -- the interface only widens inherited methods */
import { DestroyRef, Injector, runInInjectionContext } from "@angular/core";
import type { IMock, IMockOptions } from "../../moq-internal/src/index";
import { enter } from "../../moq-internal/src/private-export";
import { providersOf, serveAngular } from "./angular/injection";
import { AutoMocker } from "./auto-mocker/auto-mocker";
import type { Token } from "./auto-mocker/types";

/* eslint-disable @typescript-eslint/ban-ts-comment -- only Angular's own class gives away a token's type */
/**
 * A token of this package, or Angular's `InjectionToken`.
 *
 * @ts-ignore where Angular is not installed */
export type AngularToken<T = unknown> = Token<T> | import("@angular/core").InjectionToken<T>;
/* eslint-enable @typescript-eslint/ban-ts-comment */

export interface AngularAutoMocker {
  create<T, Parameters extends unknown[]>(
    type: new (...args: Parameters) => T,
    tokens?: { [Position in keyof Parameters]?: AngularToken<Parameters[Position]> },
  ): T;
  mock<T>(token: AngularToken<T>): IMock<T>;
  get<T>(token: AngularToken<T> | undefined): T;
  /** `null` makes an optional dependency absent. */
  use(token: AngularToken, value: null): this;
  use<T, Value extends T = T>(token: AngularToken<T>, value: Value): this;
}

/**
 * An `AutoMocker` that also serves `inject()` and Angular's `@Inject`, and gives its mocks to TestBed.
 *
 * @example
 * ```ts jest-esm
 * import { inject, InjectionToken } from "@angular/core";
 *
 * const CLOCK = new InjectionToken<{ now(): number }>("clock");
 * class Session {
 *   readonly start = inject(CLOCK).now();
 * }
 *
 * const mocker = new AngularAutoMocker();
 * mocker.mock(CLOCK).setup((x) => x.now()).returns(42);
 * expect(mocker.create(Session).start).toBe(42);
 * ```
 */
export class AngularAutoMocker extends AutoMocker {
  constructor(options?: IMockOptions<unknown>) {
    super(options);
    serveAngular(this, { DestroyRef, Injector, runInInjectionContext });
  }

  /** Providers for TestBed, which give what `get` gives. */
  providers(...tokens: AngularToken[]): { provide: unknown; useFactory: () => unknown }[] {
    return enter(this.providers, () => providersOf(this, tokens));
  }
}
