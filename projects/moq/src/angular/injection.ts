import { MockUsageError } from "../../../moq-internal/src/index";
import { enter } from "../../../moq-internal/src/private-export";
import type { AutoMocker } from "../auto-mocker/auto-mocker";
import { checkedToken, type Constructor, tokenName } from "../auto-mocker/tokens";
import type { Token } from "../auto-mocker/types";
import { compiledParameters, decoratedParameters } from "./parameters";

interface Injector {
  get(token: unknown): unknown;
}

/** The little of `@angular/core` that is needed. */
export interface Angular {
  readonly DestroyRef: object;
  readonly Injector: { create(options: { providers: [] }): Injector };
  runInInjectionContext<T>(injector: Injector, work: () => T): T;
}

/** What `effect` asks for. Angular keeps the class private, so only its name can be known. */
const SCHEDULER = "ChangeDetectionScheduler";

function needsScheduler(type: Constructor | undefined): MockUsageError {
  return new MockUsageError(
    `${type === undefined ? "The subject" : tokenName(type)} calls effect(), or something else that needs Angular's scheduler.\n` +
      "Build it with TestBed, and give that mocker.providers(...).",
  );
}

/** Makes a mocker read Angular's `@Inject` and answer `inject()`. */
export function serveAngular({ container }: AutoMocker, angular: Angular): void {
  const get = (given: unknown): unknown =>
    enter(get, () => {
      const token = checkedToken("inject", given);
      const { building } = container;
      if (tokenName(token) === SCHEDULER) throw needsScheduler(building);
      const place = building === undefined ? "the result of Injector.get" : `an inject() of ${tokenName(building)}`;
      return container.inject({ token, place });
    });
  const injector = { get };
  container.extension = {
    tokenSources: [decoratedParameters, compiledParameters],
    construct: (work) => angular.runInInjectionContext(injector, work),
    // Angular's own functions, such as takeUntilDestroyed and toSignal, need these two to work.
    fallbacks: new Map<unknown, () => unknown>([
      [angular.Injector, () => injector],
      [angular.DestroyRef, () => angular.Injector.create({ providers: [] }).get(angular.DestroyRef)],
    ]),
  };
}

/** Factories, so that `use` and `real` may still follow, and Angular has no reason to look into a mock. */
export function providersOf(
  mocker: AutoMocker,
  tokens: readonly unknown[],
): { provide: unknown; useFactory: () => unknown }[] {
  return tokens.map((given) => {
    const token = checkedToken("providers", given) as Token;
    return { provide: token, useFactory: () => mocker.get(token) };
  });
}
