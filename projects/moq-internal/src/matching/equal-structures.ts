import { elementsOf } from "../values/built-ins";
import { scalarOf, typeOf, type ValueType } from "../values/value-type";
import type { Comparison } from "./comparison";
import { equalLiterals } from "./equal-literals";
import { areComparable, isIterable, isOneShot, isPattern, itemsOf, memberKeys, readMember } from "./members";
import { pairCollections } from "./pairing";
import { sameValueZero } from "./same-value";

// In Jest's sandbox each read of a global is slow.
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
        ? equalLiterals(actual, expected, comparison)
        : equalRecords(actual, actualType, expected, type, comparison);
    case "array":
      return equalLiterals(actual, expected, comparison);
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
      return sameValueZero(scalarOf(actual, actualType), scalarOf(expected, type));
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
  return equalLiterals(itemsOf(actual), itemsOf(expected), comparison);
}

function equalElements(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, comparison: Comparison): boolean {
  if (actual.length !== expected.length) return false;
  comparison.spend(expected.length);
  for (let index = 0; index < expected.length; index++) {
    if (!sameValueZero(actual[index], expected[index])) return false;
  }
  return true;
}
