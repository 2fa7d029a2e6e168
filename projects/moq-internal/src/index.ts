/**
 * The engine: every unit of a mock that a provider can replace, and what it takes to write one. `moq.ts` passes on
 * the names that tests use.
 *
 * @packageDocumentation
 */
export { Audit } from "./audit/audit";
export { AutoMockFactory, AutoMockInjectorConfig, AutoMockOptionsBuilder } from "./auto-mocking/auto-mock-factory";
export { AutoMockProvider } from "./auto-mocking/auto-mock-provider";
export { ComplexExpressionGuard } from "./auto-mocking/complex-expression-guard";
export { DifferenceFinder, type DifferenceReport } from "./equality/difference-finder";
export type { Difference } from "./equality/findings";
export { ConstantEqualityComparer } from "./equality/constant-equality-comparer";
export { EQUALITY_OPTIONS, type EqualityOptions } from "./equality/equality-options";
export { type IObjectMatcher, OBJECT_MATCHERS } from "./equality/object-matchers";
export { type FailureDiff, MockUsageError, UnexpectedInteractionError, VerifyError } from "./errors/errors";
export { ArgumentsMatcher } from "./expressions/arguments-matcher";
export { FunctionExpression, MethodExpression, NewOperatorExpression } from "./expressions/call-expressions";
export { Expression } from "./expressions/expression";
export { GetPropertyExpression, InOperatorExpression, SetPropertyExpression } from "./expressions/property-expressions";
export {
  CompositeExpressionReflector as AsyncExpressionReflector,
  CompositeExpressionReflector,
  EXPRESSION_REFLECTOR,
  type ExpressionReflector,
  type IExpression,
  CompositeExpressionReflector as SyncExpressionReflector,
} from "./expressions/reflector";
export type { Expressions } from "./expressions/steps";
export type { Failure, FailureItem, FailureSection } from "./failures/failure";
export { FailureFormatter } from "./failures/failure-formatter";
export { Hints } from "./hints/hints";
export type { Miss } from "./hints/misses";
export { forwardRef, isForwardRef, Optional, Self, SkipSelf } from "./injector/annotations";
export { InjectionToken, type TypeofInjectionToken } from "./injector/injection-token";
export { InjectFlags, INJECTOR, Injector, NullInjector } from "./injector/injector";
export type {
  AbstractType,
  ConstructorProvider,
  ExistingProvider,
  FactoryProvider,
  InjectionFactory,
  StaticClassProvider,
  StaticProvider,
  Type,
  TypeOfInjectionFactory,
  ValueProvider,
} from "./injector/providers";
export { type IPredicate, It } from "./matchers/it";
export type {
  Captured,
  Contextual,
  DeepPartial,
  Fitting,
  MatchesOptions,
  Ordered,
  StandardSchema,
} from "./matchers/matcher-types";
export type { AuditedCheck } from "./mock/audited-check";
export type { EventuallyOptions, IMock, ISequenceVerifier, NoOtherCallsOptions } from "./mock/mock";
export { type IPlayable, PlayableUpdateReason } from "./mock/playable";
export type { DelayOptions, IPresetBuilder, PromisedType } from "./mock/preset-builder";
export type { Noop, RecursivePartial } from "./mock/recursive-partial";
export { MOCK, MOCK_CONSTRUCTOR, MoqAPI, RootMockProvider } from "./mock/tokens";
export {
  type Behavior,
  type IInjectorConfig,
  type IMockOptions,
  MOCK_OPTIONS,
  type Precedence,
} from "./options/mock-options";
export { type IObjectFormatter, OBJECT_FORMATTERS, ObjectFormatter } from "./printing/object-formatter";
export { prettyPrint, type PrettyPrintOptions } from "./printing/pretty-print";
export {
  PlayableAlways,
  PlayableExactly,
  PlayableNever,
  PlayableOnce,
  PlayableSequence,
  PlayTimes,
} from "./setups/play-times";
export { type IRankedSetup, PRECEDENCE } from "./setups/precedence";
export {
  ThrowsAsyncPresetFactory as MimicsRejectedAsyncPresetFactory,
  ReturnsAsyncPresetFactory as MimicsResolvedAsyncPresetFactory,
  ReturnsAsyncPresetFactory,
  ThrowsAsyncPresetFactory,
} from "./setups/async-answers";
export { EXPRESSION_KEEPER } from "./tracking/expression-keeper";
export { Presets } from "./setups/presets";
export { RejectedPromiseFactory, ResolvedPromiseFactory } from "./setups/promises";
export { type ISpyAdapter, SPY_ADAPTER, type SpyCall, type SpySource } from "./spies/spy-adapter";
export { BEHAVIOR, type IInteractionHandler, INTERACTION_HANDLERS, ROUTE } from "./tracking/handler";
export type { CallRecord } from "./tracking/interaction";
export { Invocation, PASS } from "./tracking/invocation";
export { PROBED_MEMBERS } from "./tracking/probed-members";
export { Range, Times } from "./tracking/times";
export { type TrackedAction, Tracker } from "./tracking/tracker";
export { Verifier } from "./verification/verifier";
