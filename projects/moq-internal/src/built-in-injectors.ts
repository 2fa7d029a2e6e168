import { type InjectorMaker, MockPlan } from "./auto-mocking/compiled-config";
import type { Injector } from "./injector/injector";
import type { StaticProvider } from "./injector/providers";
import { constant } from "./injector/units";
import type { IMock } from "./mock/mock";
import type { Lineage } from "./mock/tokens";
import { type IMockOptions, isTuned, TUNING } from "./options/mock-options";
import { PrewiredInjector, type SharedUnits, sharedUnitsOf } from "./prewired-injector";

/**
 * Makes the injectors of a config to which the user has added no provider, as nearly all are. Its mocks that set no
 * tuning have all stateless units in common, and are prewired.
 */
export class BuiltInInjectors implements InjectorMaker {
  private readonly untuned: MockPlan;
  private tuned: MockPlan | undefined = undefined;
  private shared: SharedUnits | undefined = undefined;

  constructor(private readonly providers: readonly StaticProvider[]) {
    this.untuned = new MockPlan([...providers, constant(TUNING, {})]);
  }

  create(options: IMockOptions<unknown>, mock: IMock<unknown>, construct: unknown, lineage?: Lineage): Injector {
    if (isTuned(options))
      return (this.tuned ??= new MockPlan(this.providers)).create(options, mock, construct, lineage);
    const shared = (this.shared ??= sharedUnitsOf(this.untuned.create(options, mock, construct, lineage)));
    return new PrewiredInjector(this.untuned, shared, options, mock, construct, lineage);
  }
}
