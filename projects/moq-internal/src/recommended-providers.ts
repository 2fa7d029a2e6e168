import { ComplexExpressionGuard } from "./auto-mocking/complex-expression-guard";
import { comparerByValue, ConstantEqualityComparer } from "./equality/constant-equality-comparer";
import { EQUALITY_OPTIONS } from "./equality/equality-options";
import { OBJECT_MATCHERS } from "./equality/object-matchers";
import { ArgumentsMatcher, matcherFor } from "./expressions/arguments-matcher";
import { PEER } from "./history/peer";
import type { InjectionToken } from "./injector/injection-token";
import type { StaticProvider } from "./injector/providers";
import { computed, lazy } from "./injector/units";
import { WIRING } from "./injector/wiring";
import type { MockParts } from "./mock-parts";
import { MOCK_OPTIONS } from "./options/mock-options";
import { DistinctTag } from "./route/distinct-mocks";
import { routeOf } from "./route/route";
import { EXPRESSION_KEEPER, keeperFor } from "./tracking/expression-keeper";
import { BEHAVIOR, INTERACTION_HANDLERS, ROUTE } from "./tracking/handler";

/** What `RecommendedInjectorConfig` puts in place of the built-in units. A user's provider beats these as well. */
export const RECOMMENDED_UNITS: readonly StaticProvider[] = [
  computed(ComplexExpressionGuard, () => recommended(new ComplexExpressionGuard()), []),
  computed(
    ConstantEqualityComparer,
    (matchers, options) => recommended(comparerByValue(matchers, options)),
    [OBJECT_MATCHERS, EQUALITY_OPTIONS],
    "stateless",
  ),
  computed(ArgumentsMatcher, (comparer, options) => recommended(matcherFor(comparer, options)), [
    ConstantEqualityComparer,
    MOCK_OPTIONS,
  ]),
  computed(EXPRESSION_KEEPER, (options) => keeperFor(options, true), [MOCK_OPTIONS]),
  computed(
    ROUTE,
    (mock, matcher, handlers, behavior) => routeOf(mock, matcher, [...handlers, new DistinctTag(mock)], behavior),
    [PEER as InjectionToken<MockParts>, ArgumentsMatcher, INTERACTION_HANDLERS, lazy(BEHAVIOR)],
  ),
];

/** It is part of the wiring, so that a user's subclass of the unit keeps it. */
function recommended<Unit extends { [WIRING]: { recommended: boolean | undefined } }>(unit: Unit): Unit {
  unit[WIRING].recommended = true;
  return unit;
}
