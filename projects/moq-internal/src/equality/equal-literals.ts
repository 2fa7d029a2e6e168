import { MOCK_BRAND } from "../identity/brands";
import type { Comparison } from "./comparison";
import { readMember, refuseLongList } from "./members";

type Properties = Record<PropertyKey, unknown>;

// In Jest's sandbox each read of a global is slow.
const { getOwnPropertyNames, getOwnPropertySymbols, getPrototypeOf, hasOwn, prototype: objectPrototype } = Object;
const { isArray } = Array;
const { iterator } = Symbol;

/** Two entries for each pair. It keeps a cycle from growing the queue for ever. */
const LONGEST_QUEUE = 32;

/**
 * Compares two arrays, or strictly two object literals. Most arguments are a few of these inside each other, so it
 * takes on the first few nested ones too: that finds a shallow difference first, and spares a miss the symbols.
 */
export function equalLiterals(actual: object, expected: object, comparison: Comparison): boolean {
  const queue = [actual, expected];
  const nested = comparison.allowsShortcut ? queue : undefined;
  for (let index = 0; index < queue.length; index += 2) {
    const equal = isArray(queue[index])
      ? equalLists(queue[index] as unknown[], queue[index + 1] as unknown[], comparison, nested)
      : equalNames(queue[index] as Properties, queue[index + 1] as Properties, comparison, nested);
    if (!equal) return false;
  }
  // Last, as listing symbols costs more than all the above.
  for (let index = 0; index < queue.length; index += 2) {
    if (!isArray(queue[index]) && !equalSymbols(queue[index], queue[index + 1], comparison)) return false;
  }
  return true;
}

export function equalLists(actual: unknown[], expected: unknown[], comparison: Comparison, queue?: object[]): boolean {
  const { length } = expected;
  if (actual.length !== length) return false;
  refuseLongList(length);
  comparison.spend(length);
  for (let index = 0; index < length; index++) {
    const item = actual[index];
    const wanted = expected[index];
    if (item !== wanted && !enqueue(item, wanted, queue) && !comparison.equals(item, wanted)) return false;
  }
  return true;
}

function equalNames(actual: Properties, expected: Properties, comparison: Comparison, queue?: object[]): boolean {
  const names = getOwnPropertyNames(expected);
  const actualNames = getOwnPropertyNames(actual);
  if (names.length !== actualNames.length) return false;
  comparison.spend(names.length);
  for (let index = 0; index < names.length; index++) {
    const name = names[index];
    if (name !== actualNames[index] && !hasOwn(actual, name)) return false;
    const value = readMember(actual, name);
    const wanted = readMember(expected, name);
    if (value !== wanted && !enqueue(value, wanted, queue) && !comparison.equals(value, wanted)) return false;
  }
  return true;
}

function equalSymbols(actual: object, expected: object, comparison: Comparison): boolean {
  const symbols = getOwnPropertySymbols(expected);
  if (symbols.length !== getOwnPropertySymbols(actual).length) return false;
  for (let index = 0; index < symbols.length; index++) {
    const key = symbols[index];
    if (!hasOwn(actual, key) || !comparison.equals(readMember(actual, key), readMember(expected, key))) return false;
  }
  return true;
}

/** Leaves a pair for later, if it can. */
function enqueue(actual: unknown, expected: unknown, queue: object[] | undefined): boolean {
  if (queue === undefined || queue.length >= LONGEST_QUEUE || !areLiterals(actual, expected)) return false;
  queue.push(actual as object, expected as object);
  return true;
}

/** A quicker way to learn what `roleOf` and `typeOf` would say, which may answer no in doubt. */
export function areLiterals(actual: unknown, expected: unknown): boolean {
  if (typeof actual !== "object" || typeof expected !== "object" || actual === null || expected === null) return false;
  const left = actual as Properties;
  const right = expected as Properties;
  try {
    if (left[MOCK_BRAND] !== undefined || right[MOCK_BRAND] !== undefined) return false;
    if (isArray(right)) return isArray(left);
    return (
      getPrototypeOf(left) === objectPrototype &&
      getPrototypeOf(right) === objectPrototype &&
      right[iterator] === undefined &&
      !("asymmetricMatch" in right)
    );
  } catch {
    // A revoked proxy, or another library's strict mock.
    return false;
  }
}
