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
import { PEER } from "./history/peer";
import { shared } from "./identity/shared-state";
import type { InjectionToken } from "./injector/injection-token";
import type { StaticProvider } from "./injector/providers";
import { input, lazy, list, stateless, type TokenFor, unit } from "./injector/units";
import type { MockParts } from "./mock-parts";
import type { IMock } from "./mock/mock";
import { MOCK, MOCK_CONSTRUCTOR, RootMockProvider } from "./mock/tokens";
import { type IMockOptions, MOCK_OPTIONS } from "./options/mock-options";
import { OBJECT_FORMATTERS, ObjectFormatter } from "./printing/object-formatter";
import { behaviorOf } from "./route/behaviors";
import { routeOf } from "./route/route";
import { declareSeams } from "./seams";
import { ReturnsAsyncPresetFactory, throwsAsyncFactory, ThrowsAsyncPresetFactory } from "./setups/async-answers";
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
  stateless(CompositeExpressionReflector, [], () => new CompositeExpressionReflector()),
  stateless(EXPRESSION_REFLECTOR, [CompositeExpressionReflector], (reflector) => reflector),
  unit(ComplexExpressionGuard, [MOCK_OPTIONS, ObjectFormatter], (...deps) => new ComplexExpressionGuard(...deps)),

  // Matching
  list(OBJECT_MATCHERS),
  stateless(EQUALITY_OPTIONS, [], () => Object.freeze({ strict: true })),
  stateless(
    ConstantEqualityComparer,
    [OBJECT_MATCHERS, EQUALITY_OPTIONS],
    (...deps) => new ConstantEqualityComparer(...deps),
  ),
  unit(ArgumentsMatcher, [ConstantEqualityComparer, MOCK_OPTIONS], matcherFor),

  // Setups
  unit(Presets, [PARTS], ({ setups }) => presetsOf(setups)),
  unit(PRECEDENCE, [MOCK_OPTIONS], precedenceFor),
  stateless(ResolvedPromiseFactory, [], () => new ResolvedPromiseFactory()),
  stateless(RejectedPromiseFactory, [], () => new RejectedPromiseFactory()),
  stateless(ReturnsAsyncPresetFactory, [RESOLVE], (resolve) => new ReturnsAsyncPresetFactory(null, null, resolve)),
  stateless(ThrowsAsyncPresetFactory, [REJECT, RESOLVE], throwsAsyncFactory),

  // Answering
  unit(ROUTE, [PARTS, ArgumentsMatcher, INTERACTION_HANDLERS, lazy(BEHAVIOR)], routeOf),
  list(INTERACTION_HANDLERS),
  unit(BEHAVIOR, [PARTS, EXPRESSION_KEEPER], behaviorOf),
  list(PROBED_MEMBERS),
  unit(SPY_ADAPTER, [], () => shared.spyAdapter as ISpyAdapter | undefined),

  // Child mocks
  unit(AutoMockProvider, [AutoMockFactory, ConstantEqualityComparer, ArgumentsMatcher, PARTS], childProviderFor),
  unit(AutoMockFactory, [MOCK_CONSTRUCTOR, AutoMockOptionsBuilder], (...deps) => new AutoMockFactory(...deps)),
  unit(AutoMockOptionsBuilder, [MOCK_OPTIONS, ObjectFormatter, AutoMockInjectorConfig], optionsBuilderFor),
  unit(AutoMockInjectorConfig, [MOCK_OPTIONS, MOCK, ROOT], (...deps) => new AutoMockInjectorConfig(...deps)),
  unit(ROOT, [MOCK], (mock) => mock),

  // Recording and verifying
  unit(EXPRESSION_KEEPER, [MOCK_OPTIONS], keeperFor),
  unit(Tracker, [PARTS], ({ lifecycle }) => trackerOf(lifecycle)),
  unit(Verifier, [PARTS], ({ history }) => verifierOf(history)),

  // Messages
  list(OBJECT_FORMATTERS),
  stateless(ObjectFormatter, [OBJECT_FORMATTERS], (formatters) => new ObjectFormatter(formatters)),
  stateless(
    DifferenceFinder,
    [ConstantEqualityComparer, OBJECT_MATCHERS, EQUALITY_OPTIONS, ObjectFormatter],
    (...deps) => new DifferenceFinder(...deps),
  ),
  stateless(FailureFormatter, [], () => new FailureFormatter()),
];

const UNITS_BY_VALUE = [
  ...UNITS,
  stateless(ConstantEqualityComparer, [OBJECT_MATCHERS, EQUALITY_OPTIONS], comparerByValue),
];

declareSeams();

/** The list of a built-in config, without the user's part. */
export function builtInProviders(options: IMockOptions<unknown>, byValue: boolean): StaticProvider[] {
  return [...(byValue ? UNITS_BY_VALUE : UNITS), input(MOCK_OPTIONS, options)];
}
