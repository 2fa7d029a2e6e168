/**
 * The units of a mock that are worth replacing through a provider, and what it takes to write one.
 *
 * @packageDocumentation
 */
export { AutoMockProvider } from "./auto-mocking/auto-mock-provider";
export { ComplexExpressionGuard } from "./auto-mocking/complex-expression-guard";
export { VerifyError } from "./errors/errors";
export { ArgumentsMatcher } from "./expressions/arguments-matcher";
export { BEHAVIOR, type IInteractionHandler, INTERACTION_HANDLERS } from "./interception/handler";
export { ConstantEqualityComparer } from "./matching/constant-equality-comparer";
export { MOCK_CONSTRUCTOR } from "./mock/tokens";
export { type IObjectFormatter, OBJECT_FORMATTERS, ObjectFormatter } from "./printing/object-formatter";
export { type IRankedSetup, PRECEDENCE } from "./setups/precedence";
export { Presets } from "./setups/presets";
export { Invocation, PASS } from "./tracking/invocation";
export type { Failure, FailureItem, FailureSection } from "./verification/failure";
export { FailureFormatter } from "./verification/failure-formatter";
export { Verifier } from "./verification/verifier";
