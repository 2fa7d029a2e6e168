import { elementsOf } from "../values/built-ins";
import { scalarOf, typeOf, type ValueType } from "../values/value-type";
import { type CollectionParts, splitCollections } from "./collections";
import type { Comparison } from "./comparison";
import { equalLists, equalLiterals } from "./equal-literals";
import {
  addedFields,
  areComparable,
  isIterable,
  isOneShot,
  isPattern,
  itemsOf,
  memberKeys,
  readMember,
} from "./members";
import { sameValueZero } from "./same-value";

// In Jest's sandbox each read of a global is slow.
const { iterator } = Symbol;

/** The built-in rules for two objects. What they hold goes back to `comparison`. */
export function equalStructures(actual: object, expected: object, comparison: Comparison): boolean {
  const type = typeOf(expected);
  if (comparison.partial && isPattern(expected, type)) return hasMembers(actual, expected, comparison);
  const actualType = typeOf(actual);
  if (actualType !== type && !areComparable(actualType, type, comparison.strict)) return false;
  if (
    type.kind === "array" ||
    (comparison.strict && isLiteral(actualType) && isLiteral(type) && !(iterator in expected))
  ) {
    return equalLiterals(actual, expected, comparison);
  }
  switch (type.kind) {
    case "plain":
    case "instance":
    case "error":
      return equalItems(actual, expected, comparison) && equalMembers(actual, actualType, expected, type, comparison);
    case "map":
    case "set": {
      if ((actual as Set<unknown>).size !== (expected as Set<unknown>).size) return false;
      const { keyed, rest } = splitCollections(actual, expected, type.kind, comparison);
      return (
        equalKeyed(keyed, comparison) &&
        rest.leftovers(false).missing.length === 0 &&
        equalFields(actual, expected, comparison)
      );
    }
    case "scalar":
      return (
        sameValueZero(scalarOf(actual, actualType), scalarOf(expected, type)) &&
        equalFields(actual, expected, comparison)
      );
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

function equalFields(actual: object, expected: object, comparison: Comparison): boolean {
  const [received, wanted] = [addedFields(actual), addedFields(expected)];
  return Object.keys({ ...received, ...wanted }).every((key) => comparison.equals(received[key], wanted[key]));
}

function equalKeyed(keyed: CollectionParts["keyed"], comparison: Comparison): boolean {
  for (const { actual, expected } of keyed) if (!comparison.equals(actual, expected)) return false;
  return true;
}

function isLiteral(type: ValueType): boolean {
  return type.kind === "plain" && type.inheritedKeys.length === 0;
}

function equalMembers(
  actual: object,
  actualType: ValueType,
  expected: object,
  type: ValueType,
  comparison: Comparison,
): boolean {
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

function equalElements(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, comparison: Comparison): boolean {
  if (actual.length !== expected.length) return false;
  comparison.spend(expected.length);
  for (let index = 0; index < expected.length; index++) {
    if (!sameValueZero(actual[index], expected[index])) return false;
  }
  return true;
}
