import { Audit } from "./audit/audit";
import { AutoMockFactory } from "./auto-mocking/auto-mock-factory";
import { AutoMockProvider } from "./auto-mocking/auto-mock-provider";
import { ComplexExpressionGuard } from "./auto-mocking/complex-expression-guard";
import { SetupRecorder } from "./auto-mocking/setup-recorder";
import { DifferenceFinder } from "./equality/difference-finder";
import { MockUsageError } from "./errors/errors";
import { ArgumentsMatcher, isIndexable } from "./expressions/arguments-matcher";
import type { Expression } from "./expressions/expression";
import { EXPRESSION_REFLECTOR, type ExpressionReflector } from "./expressions/reflector";
import { FailureFormatter } from "./failures/failure-formatter";
import { NearMisses } from "./failures/near-misses";
import { Violations } from "./failures/violations";
import { Voice } from "./failures/voice";
import { type Hinted, Hints } from "./hints/hints";
import { Children } from "./history/children";
import { History } from "./history/history";
import { type Origin, PEER, type Peer, peerOf } from "./history/peer";
import type { Injector } from "./injector/injector";
import type { StaticProvider } from "./injector/providers";
import { fitted } from "./injector/seam";
import { Input, type TokenFor } from "./injector/units";
import { Interceptor } from "./interception/interceptor";
import { mockedObjectOf } from "./interception/traps";
import { Members } from "./members/members";
import { Lifecycle } from "./mock/lifecycle";
import type { IMock } from "./mock/mock";
import { MOCK, RootMockProvider } from "./mock/tokens";
import { type IMockOptions, MOCK_OPTIONS } from "./options/mock-options";
import { ObjectFormatter } from "./printing/object-formatter";
import { CallThrough } from "./route/call-through";
import type { RouteParts } from "./route/route";
import { AsyncAnswers, ReturnsAsyncPresetFactory, ThrowsAsyncPresetFactory } from "./setups/async-answers";
import { PRECEDENCE } from "./setups/precedence";
import { PresetPlayer } from "./setups/preset-player";
import { candidatesFrom, Presets } from "./setups/presets";
import { Probes } from "./setups/probes";
import { type MemberKind, SetupStore } from "./setups/setup-store";
import { SPY_ADAPTER } from "./spies/spy-adapter";
import { EXPRESSION_KEEPER } from "./tracking/expression-keeper";
import { ROUTE } from "./tracking/handler";
import type { Invocation } from "./tracking/invocation";
import { type Journal, NO_JOURNAL, TrackerJournal } from "./tracking/journal";
import { reflectorFor } from "./tracking/making";
import { PROBED_MEMBERS } from "./tracking/probed-members";
import { Tracker } from "./tracking/tracker";

/**
 * The parts of one mock that are no seams: what it remembers, and the little that works on that. Each is made when it
 * is first needed, from the units that the injector gives.
 */
export class MockParts implements RouteParts, Hinted {
  readonly lifecycle: Lifecycle = new Lifecycle(this);
  readonly callThrough: CallThrough = new CallThrough(this);
  readonly injector: Injector;
  readonly options: IMockOptions<unknown>;
  origin: Origin | undefined = undefined;
  // Each is there from the start, so that the parts of all mocks have one shape.
  private readonly made: { -readonly [Part in keyof MockParts]?: MockParts[Part] } = {
    mock: undefined,
    reflector: undefined,
    matcher: undefined,
    setups: undefined,
    asyncAnswers: undefined,
    recorder: undefined,
    children: undefined,
    probes: undefined,
    player: undefined,
    members: undefined,
    journal: undefined,
    interceptor: undefined,
    object: undefined,
    voice: undefined,
    violations: undefined,
    history: undefined,
  };

  /** `createInjector` is given the provider through which the built-in units get these parts. */
  constructor(createInjector: (parts: StaticProvider) => Injector) {
    this.injector = createInjector(new Input<Peer>(PEER, this));
    const options = this.injector.get(fitted(MOCK_OPTIONS), null as never);
    if (options === null) {
      throw new MockUsageError(
        "The injectorConfig lacks the built-in providers. Start its list with new DefaultInjectorConfig().get(options, providers).",
      );
    }
    this.options = options;
  }

  get mock(): IMock<unknown> {
    return (this.made.mock ??= this.unit(MOCK));
  }

  get reflector(): ExpressionReflector {
    return (this.made.reflector ??= reflectorFor(this, this.unit(EXPRESSION_REFLECTOR)));
  }

  get matcher(): ArgumentsMatcher {
    return (this.made.matcher ??= this.unit(ArgumentsMatcher));
  }

  get setups(): SetupStore {
    return (this.made.setups ??= this.lifecycle.own(
      new SetupStore(this.unit(PRECEDENCE), isIndexable(this.matcher), this.lifecycle),
    ));
  }

  get asyncAnswers(): AsyncAnswers {
    return (this.made.asyncAnswers ??= new AsyncAnswers(
      this.unit(ReturnsAsyncPresetFactory),
      this.unit(ThrowsAsyncPresetFactory),
    ));
  }

  get recorder(): SetupRecorder {
    return (this.made.recorder ??= new SetupRecorder(
      this,
      this.unit<unknown>(RootMockProvider) as IMock<unknown>,
      this.unit(ComplexExpressionGuard),
      (expression) => this.unit(EXPRESSION_KEEPER)(expression),
    ));
  }

  get children(): Children {
    return (this.made.children ??= new Children(isIndexable(this.matcher), this, () => this.unit(AutoMockProvider)));
  }

  get probes(): Probes {
    return (this.made.probes ??= new Probes(() => this.unit(PROBED_MEMBERS), this.setups, this.matcher));
  }

  get player(): PresetPlayer {
    return (this.made.player ??= new PresetPlayer(
      this.setups,
      candidatesFrom(this.unit(Presets), this.setups),
      this.matcher,
      this.probes,
      this,
    ));
  }

  get members(): Members {
    return (this.made.members ??= new Members(this, this.player, this.unit(SPY_ADAPTER)));
  }

  get journal(): Journal {
    if (this.options.tracking === false) return NO_JOURNAL;
    return (this.made.journal ??= this.lifecycle.own(
      new TrackerJournal(this.unit(Tracker), this.unit(EXPRESSION_KEEPER), this.options, this.lifecycle),
    ));
  }

  get interceptor(): Interceptor {
    return (this.made.interceptor ??= new Interceptor(this, this.journal, this.unit(ROUTE), this.player));
  }

  get object(): object {
    // A unit that cannot work must fail now, and not where the code under test could swallow the error.
    void this.interceptor;
    return (this.made.object ??= mockedObjectOf(this, this.members));
  }

  get voice(): Voice {
    return (this.made.voice ??= new Voice(this.options, {
      formatter: () => this.unit(ObjectFormatter),
      failureFormatter: () => this.unit(FailureFormatter),
      nearMisses: () => new NearMisses(this.unit(DifferenceFinder), this.matcher),
    }));
  }

  get violations(): Violations {
    return (this.made.violations ??= this.lifecycle.own(new Violations(this.setups, this.lifecycle, this.voice)));
  }

  get history(): History {
    return (this.made.history ??= this.lifecycle.own(
      new History(this, this.journal, this.matcher, this.probes, this.voice),
    ));
  }

  get hints(): Hints {
    return this.unit(Hints);
  }

  get audit(): Audit {
    return this.unit(Audit);
  }

  intercept(invocation: Invocation): unknown {
    return this.interceptor.intercept(invocation);
  }

  createChild(step: Expression, target: object | undefined): Peer {
    return peerOf(this.unit(AutoMockFactory).create(step, target))!;
  }

  kindOf(name: PropertyKey): MemberKind | undefined {
    return this.members.discovery.kindOf(name);
  }

  /** A built-in unit, or the user's in its fitted form. */
  unit<T>(token: TokenFor<T>): T {
    return this.injector.get(fitted(token));
  }
}
