import { Audit, auditFor } from "./audit/audit";
import {
  AutoMockFactory,
  AutoMockInjectorConfig,
  AutoMockOptionsBuilder,
  optionsBuilderFor,
} from "./auto-mocking/auto-mock-factory";
import { AutoMockProvider, childProviderFor } from "./auto-mocking/auto-mock-provider";
import { ComplexExpressionGuard } from "./auto-mocking/complex-expression-guard";
import { comparerByValue, ConstantEqualityComparer } from "./equality/constant-equality-comparer";
import { DifferenceFinder } from "./equality/difference-finder";
import { EQUALITY_OPTIONS } from "./equality/equality-options";
import { OBJECT_MATCHERS } from "./equality/object-matchers";
import { ArgumentsMatcher, matcherFor } from "./expressions/arguments-matcher";
import { CompositeExpressionReflector, EXPRESSION_REFLECTOR } from "./expressions/reflector";
import { FailureFormatter } from "./failures/failure-formatter";
import { Hints } from "./hints/hints";
import { PEER } from "./history/peer";
import { shared } from "./identity/shared-state";
import type { InjectionToken } from "./injector/injection-token";
import type { StaticProvider } from "./injector/providers";
import { computed, Input, lazy, list, type TokenFor, unit } from "./injector/units";
import type { MockParts } from "./mock-parts";
import type { IMock } from "./mock/mock";
import { MOCK, MOCK_CONSTRUCTOR, RootMockProvider } from "./mock/tokens";
import { type IMockOptions, MOCK_OPTIONS } from "./options/mock-options";
import { OBJECT_FORMATTERS, ObjectFormatter } from "./printing/object-formatter";
import { behaviorOf } from "./route/behaviors";
import { routeOf } from "./route/route";
import { declareSeams } from "./seams";
import {
  returnsAsyncFactory,
  ReturnsAsyncPresetFactory,
  throwsAsyncFactory,
  ThrowsAsyncPresetFactory,
} from "./setups/async-answers";
import { PRECEDENCE, precedenceFor } from "./setups/precedence";
import { Presets, presetsOf } from "./setups/presets";
import { RejectedPromiseFactory, ResolvedPromiseFactory } from "./setups/promises";
import { type ISpyAdapter, SPY_ADAPTER } from "./spies/spy-adapter";
import { EXPRESSION_KEEPER, keeperFor } from "./tracking/expression-keeper";
import { BEHAVIOR, INTERACTION_HANDLERS, ROUTE } from "./tracking/handler";
import { PROBED_MEMBERS } from "./tracking/probed-members";
import { Tracker, trackerOf } from "./tracking/tracker";
import { Verifier, verifierOf } from "./verification/verifier";

/** The mock gives its parts under the token by which other mocks know it. */
const PARTS = PEER as InjectionToken<MockParts>;

// These classes only name their tokens, whose values are no instances of them.
const RESOLVE = ResolvedPromiseFactory as TokenFor<unknown> as TokenFor<(value: unknown) => unknown>;
const REJECT = RejectedPromiseFactory as TokenFor<unknown> as TokenFor<(reason: unknown) => unknown>;
const ROOT = RootMockProvider as TokenFor<unknown> as TokenFor<IMock<unknown>>;

/** Every built-in unit of a mock. A user's provider can replace or wrap each, and `seams.ts` says with what. */
const UNITS: readonly StaticProvider[] = [
  // Lambdas
  unit(CompositeExpressionReflector, [], "stateless"),
  computed(EXPRESSION_REFLECTOR, (reflector) => reflector, [CompositeExpressionReflector], "stateless"),
  unit(ComplexExpressionGuard, [MOCK_OPTIONS, ObjectFormatter]),

  // Matching
  list(OBJECT_MATCHERS),
  computed(EQUALITY_OPTIONS, () => Object.freeze({ strict: true }), [], "stateless"),
  unit(ConstantEqualityComparer, [OBJECT_MATCHERS, EQUALITY_OPTIONS], "stateless"),
  computed(ArgumentsMatcher, matcherFor, [ConstantEqualityComparer, MOCK_OPTIONS]),

  // Setups
  computed(Presets, ({ setups }) => presetsOf(setups), [PARTS]),
  computed(PRECEDENCE, precedenceFor, [MOCK_OPTIONS]),
  unit(ResolvedPromiseFactory, [], "stateless"),
  unit(RejectedPromiseFactory, [], "stateless"),
  computed(ReturnsAsyncPresetFactory, returnsAsyncFactory, [RESOLVE], "stateless"),
  computed(ThrowsAsyncPresetFactory, throwsAsyncFactory, [REJECT, RESOLVE], "stateless"),

  // Answering
  computed(ROUTE, routeOf, [PARTS, ArgumentsMatcher, INTERACTION_HANDLERS, lazy(BEHAVIOR)]),
  list(INTERACTION_HANDLERS),
  computed(BEHAVIOR, behaviorOf, [PARTS, EXPRESSION_KEEPER]),
  list(PROBED_MEMBERS),
  computed(SPY_ADAPTER, () => shared.spyAdapter as ISpyAdapter | undefined, []),

  // Child mocks
  computed(AutoMockProvider, childProviderFor, [AutoMockFactory, ConstantEqualityComparer, ArgumentsMatcher, PARTS]),
  unit(AutoMockFactory, [MOCK_CONSTRUCTOR, AutoMockOptionsBuilder]),
  computed(AutoMockOptionsBuilder, optionsBuilderFor, [MOCK_OPTIONS, ObjectFormatter, AutoMockInjectorConfig]),
  unit(AutoMockInjectorConfig, [MOCK_OPTIONS, MOCK, ROOT]),
  computed(ROOT, (mock) => mock, [MOCK]),

  // Recording and verifying
  computed(EXPRESSION_KEEPER, (options) => keeperFor(options), [MOCK_OPTIONS]),
  computed(Tracker, ({ lifecycle }) => trackerOf(lifecycle), [PARTS]),
  computed(Verifier, ({ history }) => verifierOf(history), [PARTS]),
  computed(Audit, auditFor, [PARTS, OBJECT_MATCHERS]),

  // Messages
  list(OBJECT_FORMATTERS),
  unit(ObjectFormatter, [OBJECT_FORMATTERS], "stateless"),
  unit(DifferenceFinder, [ConstantEqualityComparer, OBJECT_MATCHERS, EQUALITY_OPTIONS, ObjectFormatter], "stateless"),
  unit(FailureFormatter, [], "stateless"),
  unit(Hints, [], "stateless"),
];

const UNITS_BY_VALUE = [
  ...UNITS,
  computed(ConstantEqualityComparer, comparerByValue, [OBJECT_MATCHERS, EQUALITY_OPTIONS], "stateless"),
];

declareSeams();

/** The list of a built-in config, without the user's part. */
export function builtInProviders(options: IMockOptions<unknown>, byValue: boolean): StaticProvider[] {
  return [...(byValue ? UNITS_BY_VALUE : UNITS), new Input(MOCK_OPTIONS, options)];
}
