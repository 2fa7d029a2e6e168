import { ConstantEqualityComparer } from "../equality/constant-equality-comparer";
import { InjectionToken } from "../injector/injection-token";
import type { StaticProvider } from "../injector/providers";
import { alias, computed, STATELESS, unit } from "../injector/units";
import { TUNING } from "../options/mock-options";
import { ArgumentsMatcher, LeadingArgumentsMatcher } from "./arguments-matcher";
import { CompositeExpressionReflector, EXPRESSION_REFLECTOR } from "./reflector";

const EXACT_ARGUMENTS = new InjectionToken<ArgumentsMatcher>("EXACT_ARGUMENTS");

export const EXPRESSION_PROVIDERS: StaticProvider[] = [
  unit(CompositeExpressionReflector, CompositeExpressionReflector, [], STATELESS),
  alias(EXPRESSION_REFLECTOR, CompositeExpressionReflector),
  unit(EXACT_ARGUMENTS, ArgumentsMatcher, [ConstantEqualityComparer], STATELESS),
  unit(LeadingArgumentsMatcher, LeadingArgumentsMatcher, [ConstantEqualityComparer], STATELESS),
  computed(
    ArgumentsMatcher,
    (options, exact, leading) => (options.ignoreExtraArguments ? leading : exact),
    [TUNING, EXACT_ARGUMENTS, LeadingArgumentsMatcher],
    STATELESS,
  ),
];
