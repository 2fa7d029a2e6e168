import { elementsOf } from "../values/built-ins";
import { scalarOf, typeOf, type ValueType } from "../values/value-type";
import type { Comparison } from "./comparison";
import {
  areComparable,
  isIterable,
  isOneShot,
  isPattern,
  itemsOf,
  memberKeys,
  readMember,
  refuseLongList,
} from "./members";
import { pairCollections } from "./pairing";

type Properties = Record<PropertyKey, unknown>;

// In Jest's sandbox each read of a global is slow.
const { getOwnPropertyNames, getOwnPropertySymbols, hasOwn, is } = Object;
const { iterator } = Symbol;

/** The built-in rules for two objects. What they hold goes back to `comparison`. */
export function equalStructures(actual: object, expected: object, comparison: Comparison): boolean {
  const type = typeOf(expected);
  if (comparison.partial && isPattern(expected, type)) return hasMembers(actual, expected, comparison);
  const actualType = typeOf(actual);
  if (actualType !== type && !areComparable(actualType, type, comparison.strict)) return false;
  switch (type.kind) {
    case "plain":
      return comparison.strict && isLiteral(actualType) && isLiteral(type) && !(iterator in expected)
        ? equalLiterals(actual as Properties, expected as Properties, comparison)
        : equalRecords(actual, actualType, expected, type, comparison);
    case "array":
      return equalLists(actual as unknown[], expected as unknown[], comparison);
    case "instance":
    case "error":
      return equalRecords(actual, actualType, expected, type, comparison);
    case "map":
    case "set":
      return (
        (actual as Set<unknown>).size === (expected as Set<unknown>).size &&
        pairCollections(actual, expected, type.kind, comparison, false).missing.length === 0
      );
    case "scalar":
      return equalPrimitives(scalarOf(actual, actualType), scalarOf(expected, type));
    case "binary":
      return equalElements(elementsOf(actual), elementsOf(expected), comparison);
    case "opaque":
      return false;
  }
}

/** Whether `actual` has all that a pattern names. It may be a mock. */
export function hasMembers(actual: object, pattern: object, comparison: Comparison): boolean {
  for (const key of memberKeys(pattern, typeOf(pattern), actual, true)) {
    comparison.spend(1);
    if (!comparison.equals(readMember(actual, key), readMember(pattern, key))) return false;
  }
  return true;
}

function isLiteral(type: ValueType): boolean {
  return type.inheritedKeys.length === 0;
}

function equalPrimitives(actual: unknown, expected: unknown): boolean {
  return actual === expected || is(actual, expected);
}

/** {@link equalRecords} for the commonest case, without its sets of keys. */
function equalLiterals(actual: Properties, expected: Properties, comparison: Comparison): boolean {
  const names = getOwnPropertyNames(expected);
  const actualNames = getOwnPropertyNames(actual);
  if (names.length !== actualNames.length) return false;
  comparison.spend(names.length);
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (name !== actualNames[index] && !hasOwn(actual, name)) return false;
    const actualValue = readMember(actual, name);
    const expectedValue = readMember(expected, name);
    if (actualValue !== expectedValue && !comparison.equals(actualValue, expectedValue)) return false;
  }
  // Last, as listing symbols costs more than all the above.
  const symbols = getOwnPropertySymbols(expected);
  if (symbols.length !== getOwnPropertySymbols(actual).length) return false;
  for (const key of symbols) {
    if (!hasOwn(actual, key) || !comparison.equals(readMember(actual, key), readMember(expected, key))) return false;
  }
  return true;
}

function equalRecords(
  actual: object,
  actualType: ValueType,
  expected: object,
  type: ValueType,
  comparison: Comparison,
): boolean {
  if (!equalItems(actual, expected, comparison)) return false;
  const actualKeys = memberKeys(actual, actualType, expected, comparison.strict);
  const keys = memberKeys(expected, type, actual, comparison.strict);
  comparison.spend(keys.size);
  for (const key of actualKeys) {
    if (!keys.has(key) && (comparison.strict || readMember(actual, key) !== undefined)) return false;
  }
  for (const key of keys) {
    const isPresent = actualKeys.has(key);
    if (!isPresent && comparison.strict) return false;
    if (!comparison.equals(isPresent ? readMember(actual, key) : undefined, readMember(expected, key))) return false;
  }
  return true;
}

/** Whether two objects yield the same, if either is iterable. */
function equalItems(actual: object, expected: object, comparison: Comparison): boolean {
  if (!isIterable(actual)) return !isIterable(expected);
  if (!isIterable(expected) || isOneShot(actual) || isOneShot(expected)) return false;
  return equalLists(itemsOf(actual), itemsOf(expected), comparison);
}

function equalLists(actual: readonly unknown[], expected: readonly unknown[], comparison: Comparison): boolean {
  const { length } = expected;
  if (actual.length !== length) return false;
  refuseLongList(length);
  comparison.spend(length);
  for (let index = 0; index < length; index++) {
    const actualItem = actual[index];
    const expectedItem = expected[index];
    if (actualItem !== expectedItem && !comparison.equals(actualItem, expectedItem)) return false;
  }
  return true;
}

function equalElements(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, comparison: Comparison): boolean {
  if (actual.length !== expected.length) return false;
  comparison.spend(expected.length);
  for (let index = 0; index < expected.length; index++) {
    if (!equalPrimitives(actual[index], expected[index])) return false;
  }
  return true;
}
