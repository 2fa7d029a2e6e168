import type { MockPlan } from "./auto-mocking/compiled-config";
import { ComplexExpressionGuard } from "./auto-mocking/complex-expression-guard";
import { SetupRecorder } from "./auto-mocking/setup-recorder";
import { ConstantEqualityComparer } from "./equality/constant-equality-comparer";
import { ArgumentsMatcher } from "./expressions/arguments-matcher";
import { NONE, type Ranking } from "./expressions/expression-index";
import { EXPRESSION_REFLECTOR, type ExpressionReflector } from "./expressions/reflector";
import { History, HISTORY } from "./history/history";
import { shared } from "./identity/shared-state";
import type { InjectionToken } from "./injector/injection-token";
import type { InjectFlags, Injector, PlannedInjector } from "./injector/injector";
import type { TokenFor } from "./injector/units";
import { Interceptor } from "./interception/interceptor";
import { MOCKED_OBJECT, mockedObjectOf } from "./interception/traps";
import { MOCK_CORE, MockCore } from "./mock-core";
import { Lifecycle, RESETTABLE } from "./mock/lifecycle";
import type { IMock } from "./mock/mock";
import { logOf } from "./mock/providers";
import type { Lineage } from "./mock/tokens";
import type { IMockOptions } from "./options/mock-options";
import { ObjectFormatter } from "./printing/object-formatter";
import { type IRankedSetup, PRECEDENCE } from "./setups/precedence";
import { PresetPlayer } from "./setups/preset-player";
import { Presets } from "./setups/presets";
import { Probes } from "./setups/probes";
import { Promises } from "./setups/promises";
import { Spies } from "./spies/spies";
import { type ISpyAdapter, SPY_ADAPTER } from "./spies/spy-adapter";
import { EXPRESSION_KEEPER, type ExpressionKeeper } from "./tracking/expression-keeper";
import { INTERACTION_LOG, type InteractionLog } from "./tracking/interaction-log";
import { ownedBy, Tracker } from "./tracking/tracker";
import { Verifier } from "./verification/verifier";

/** The stateless units that all prewired mocks of a plan have in common. */
export interface SharedUnits {
  readonly reflector: ExpressionReflector;
  readonly ranking: Ranking<IRankedSetup>;
  readonly comparer: ConstantEqualityComparer;
  readonly matcher: ArgumentsMatcher;
  readonly formatter: ObjectFormatter;
  readonly promises: Promises;
  readonly keep: ExpressionKeeper;
}

export function sharedUnitsOf(injector: Injector): SharedUnits {
  return {
    reflector: injector.get(EXPRESSION_REFLECTOR),
    ranking: injector.get(PRECEDENCE),
    comparer: injector.get(ConstantEqualityComparer),
    matcher: injector.get(ArgumentsMatcher),
    formatter: injector.get(ObjectFormatter),
    promises: injector.get(Promises),
    keep: injector.get(EXPRESSION_KEEPER),
  };
}

/**
 * Makes the units that every test needs as their built-in providers say, and as late, but by plain `new`, which the
 * engine can inline. Following the plan for them would add a third to a typical test. Once any other unit is wanted,
 * the plan's injector takes over, with those made so far.
 */
export class PrewiredInjector implements Injector {
  private planned: PlannedInjector | undefined = undefined;
  private readonly core: MockCore;
  private lifecycle: Lifecycle | undefined = undefined;
  private presets: Presets | undefined = undefined;
  private guard: ComplexExpressionGuard | undefined = undefined;
  private recorder: SetupRecorder | undefined = undefined;
  private tracker: Tracker | undefined = undefined;
  private log: InteractionLog | undefined = undefined;
  private player: PresetPlayer | undefined = undefined;
  private interceptor: Interceptor | undefined = undefined;
  private spies: Spies | undefined = undefined;
  private object: object | undefined = undefined;
  private history: History | undefined = undefined;
  private verifier: Verifier | undefined = undefined;

  constructor(
    private readonly plan: MockPlan,
    private readonly shared: SharedUnits,
    private readonly options: IMockOptions<unknown>,
    private readonly mock: IMock<unknown>,
    private readonly construct: unknown,
    private readonly lineage: Lineage | undefined,
  ) {
    this.core = new MockCore(this, options, shared.reflector);
  }

  get<T>(token: TokenFor<T>, notFoundValue?: T, flags?: InjectFlags): T {
    const unit = this.planned === undefined ? (this.prewired(token) as T | undefined) : undefined;
    return unit ?? (this.planned ??= this.handOver()).get(token as InjectionToken<T>, notFoundValue, flags);
  }

  private prewired(token: unknown): unknown {
    if (token === MOCK_CORE) return this.core;
    if (token === SetupRecorder) return (this.recorder ??= this.makeRecorder());
    if (token === MOCKED_OBJECT) return (this.object ??= this.makeObject());
    if (token === Verifier) return (this.verifier ??= this.makeVerifier());
    return token === Lifecycle ? this.getLifecycle() : undefined;
  }

  private getLifecycle(): Lifecycle {
    return (this.lifecycle ??= this.makeLifecycle());
  }

  private makeLifecycle(): Lifecycle {
    return new Lifecycle(this.mock, this.options, this.lineage, () => this.get(RESETTABLE));
  }

  private makePresets(): Presets {
    const { ranking, comparer, matcher } = this.shared;
    return new Presets(ranking, comparer, matcher, this.getLifecycle());
  }

  private makeLog(): InteractionLog {
    const lifecycle = this.getLifecycle();
    return logOf(this.options, (this.tracker = ownedBy(lifecycle)), lifecycle);
  }

  private makeRecorder(): SetupRecorder {
    const { mock, options, lineage, shared } = this;
    const presets = (this.presets ??= this.makePresets());
    this.guard = new ComplexExpressionGuard(options, shared.formatter);
    return new SetupRecorder(mock, options, lineage, presets, this.getLifecycle(), shared.promises, this.guard);
  }

  private makeObject(): object {
    const { mock, options, shared: units } = this;
    const log = (this.log ??= this.makeLog());
    const presets = (this.presets ??= this.makePresets());
    this.player = new PresetPlayer(presets, units.matcher, () => this.get(Probes), options);
    this.interceptor = new Interceptor(this, this.getLifecycle(), log, units.keep, NONE, this.player, presets, options);
    this.spies = new Spies(mock, this.interceptor, shared.spyAdapter as ISpyAdapter | undefined);
    return mockedObjectOf(mock, this.interceptor, this.spies);
  }

  private makeVerifier(): Verifier {
    const log = (this.log ??= this.makeLog());
    const presets = (this.presets ??= this.makePresets());
    this.history = new History(this.mock, log, this.shared.matcher, presets, this.getLifecycle());
    return new Verifier(this.history);
  }

  private handOver(): PlannedInjector {
    const injector = this.plan.create(this.options, this.mock, this.construct, this.lineage);
    const pass = <T>(token: TokenFor<T>, unit: T | undefined): void => {
      if (unit !== undefined) injector.adopt(token, unit);
    };
    pass(MOCK_CORE, this.core);
    pass(Lifecycle, this.lifecycle);
    pass(Presets, this.presets);
    pass(ComplexExpressionGuard, this.guard);
    pass(SetupRecorder, this.recorder);
    pass(Tracker, this.tracker);
    pass(INTERACTION_LOG, this.log);
    pass(PresetPlayer, this.player);
    pass(Interceptor, this.interceptor);
    pass(Spies, this.spies);
    pass(MOCKED_OBJECT, this.object);
    pass(HISTORY, this.history);
    pass(Verifier, this.verifier);
    if (this.spies !== undefined) injector.adopt(SPY_ADAPTER, this.spies.adapter);
    return injector;
  }
}
