import type { StaticProvider } from "../injector/providers";
import { computed, emptyList, unit } from "../injector/units";
import { ObjectFormatter } from "../printing/object-formatter";
import { ConstantEqualityComparer, ValueEqualityComparer } from "./constant-equality-comparer";
import { DifferenceFinder } from "./difference-finder";
import { EQUALITY_OPTIONS } from "./equality-options";
import { OBJECT_MATCHERS } from "./object-matchers";

const stateless = { stateless: true };

export const MATCHING_PROVIDERS: StaticProvider[] = [
  emptyList(OBJECT_MATCHERS),
  computed(EQUALITY_OPTIONS, () => Object.freeze({ strict: true }), [], stateless),
  unit(ConstantEqualityComparer, ConstantEqualityComparer, [OBJECT_MATCHERS, EQUALITY_OPTIONS], stateless),
  unit(
    DifferenceFinder,
    DifferenceFinder,
    [ConstantEqualityComparer, OBJECT_MATCHERS, EQUALITY_OPTIONS, ObjectFormatter],
    stateless,
  ),
];

/** Follows {@link MATCHING_PROVIDERS} where arguments compare by value. */
export const VALUE_MATCHING_PROVIDERS: StaticProvider[] = [
  unit(ConstantEqualityComparer, ValueEqualityComparer, [OBJECT_MATCHERS, EQUALITY_OPTIONS], stateless),
];
