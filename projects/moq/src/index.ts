/**
 * Mocks, matchers, stubs and patches.
 *
 * @packageDocumentation
 */
export {
  AutoMockFactory,
  AutoMockInjectorConfig,
  AutoMockOptionsBuilder,
} from "../../moq-internal/src/auto-mocking/auto-mock-factory";
export {
  type FailureDiff,
  MockUsageError,
  UnexpectedInteractionError,
  VerifyError,
} from "../../moq-internal/src/errors/errors";
export {
  FunctionExpression,
  MethodExpression,
  NewOperatorExpression,
} from "../../moq-internal/src/expressions/call-expressions";
export { Expression } from "../../moq-internal/src/expressions/expression";
export {
  GetPropertyExpression,
  InOperatorExpression,
  SetPropertyExpression,
} from "../../moq-internal/src/expressions/property-expressions";
export {
  CompositeExpressionReflector as AsyncExpressionReflector,
  CompositeExpressionReflector,
  EXPRESSION_REFLECTOR,
  type ExpressionReflector,
  type IExpression,
  CompositeExpressionReflector as SyncExpressionReflector,
} from "../../moq-internal/src/expressions/reflector";
export type { Expressions } from "../../moq-internal/src/expressions/steps";
export { forwardRef, isForwardRef, Optional, Self, SkipSelf } from "../../moq-internal/src/injector/annotations";
export { InjectionToken, type TypeofInjectionToken } from "../../moq-internal/src/injector/injection-token";
export { InjectFlags, INJECTOR, Injector, NullInjector } from "../../moq-internal/src/injector/injector";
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
} from "../../moq-internal/src/injector/providers";
export {
  type ISpyAdapter,
  SPY_ADAPTER,
  type SpyCall,
  type SpySource,
} from "../../moq-internal/src/interception/spy-adapter";
export { EQUALITY_OPTIONS, type EqualityOptions } from "../../moq-internal/src/matching/equality-options";
export { type IPredicate, It } from "../../moq-internal/src/matching/it";
export type {
  Captured,
  Contextual,
  DeepPartial,
  Fitting,
  MatchesOptions,
  Ordered,
  StandardSchema,
} from "../../moq-internal/src/matching/matcher-types";
export { type IObjectMatcher, OBJECT_MATCHERS } from "../../moq-internal/src/matching/object-matchers";
export type {
  EventuallyOptions,
  IMock,
  ISequenceVerifier,
  NoOtherCallsOptions,
} from "../../moq-internal/src/mock/mock";
export { type IPlayable, PlayableUpdateReason } from "../../moq-internal/src/mock/playable";
export type { DelayOptions, IPresetBuilder, PromisedType } from "../../moq-internal/src/mock/preset-builder";
export type { Noop, RecursivePartial } from "../../moq-internal/src/mock/recursive-partial";
export { MOCK, MoqAPI } from "../../moq-internal/src/mock/tokens";
export {
  type Behavior,
  type IInjectorConfig,
  type IMockOptions,
  MOCK_OPTIONS,
  type Precedence,
} from "../../moq-internal/src/options/mock-options";
export { type IObjectFormatter, OBJECT_FORMATTERS } from "../../moq-internal/src/printing/object-formatter";
export { prettyPrint, type PrettyPrintOptions } from "../../moq-internal/src/printing/pretty-print";
export {
  PlayableAlways,
  PlayableExactly,
  PlayableNever,
  PlayableOnce,
  PlayableSequence,
  PlayTimes,
} from "../../moq-internal/src/setups/play-times";
export { RejectedPromiseFactory, ResolvedPromiseFactory } from "../../moq-internal/src/setups/promises";
export type { CallRecord } from "../../moq-internal/src/tracking/interaction-log";
export { PROBED_MEMBERS } from "../../moq-internal/src/tracking/probed-members";
export { Range, Times } from "../../moq-internal/src/tracking/times";
export { type TrackedAction, Tracker } from "../../moq-internal/src/tracking/tracker";
export { AutoMocker } from "./auto-mocker/auto-mocker";
export type { MocksFor, Token, TokensFor } from "./auto-mocker/types";
export type { Disposal } from "./disposal";
export { dump } from "./dump";
export { DefaultInjectorConfig, EqualMatchingInjectorConfig, injectorFactory } from "./injector-configs";
export { Mock } from "./mock";
export { MockRepository } from "./mock-repository";
export { MockSequence } from "./mock-sequence";
export type { IPatch, Patchable } from "./patches/patch";
export type { Class } from "./stubs/stubs";
