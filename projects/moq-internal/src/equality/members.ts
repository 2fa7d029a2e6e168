import { MockUsageError } from "../errors/errors";
import { isObject } from "../identity/brands";
import { shared } from "../identity/shared-state";
import { elementsOf, enumerableKeys, ownValue } from "../values/built-ins";
import { MAX_ITEMS } from "../values/limits";
import type { ValueType } from "../values/value-type";

/** Stands for the value of a getter that throws, so that two which throw are alike. No matcher accepts it. */
export const UNREADABLE: unique symbol = Symbol("a getter that throws");

// Engines give an error other hidden properties as well, which tell where it was made.
const ERROR_KEYS = ["name", "message", "cause", "errors", "error", "suppressed"];

/** Engines keep an object of more keys as a hash table, which they must sort to list. */
const MANY_KEYS = 100;

// In Jest's sandbox each read of a global is slow.
const { getOwnPropertyNames, getOwnPropertySymbols } = Object;
const { iterator } = Symbol;

export function readMember(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key];
  } catch {
    return UNREADABLE;
  }
}

export function isIterable(value: object): value is Iterable<unknown> {
  return iterator in value && typeof (value as Iterable<unknown>)[Symbol.iterator] === "function";
}

/** Whether two objects are of types that can be equal. */
export function areComparable(actual: ValueType, expected: ValueType, strict: boolean): boolean {
  if (actual === expected) return true;
  if (isRecord(actual) && isRecord(expected)) return !strict || actual.classKey === expected.classKey;
  if (actual.kind !== expected.kind || actual.builtIn !== expected.builtIn) return false;
  return actual.kind !== "error" || !strict || actual.classKey === expected.classKey;
}

function isRecord({ kind }: ValueType): boolean {
  return kind === "plain" || kind === "instance";
}

/** The keys by which `owner` is compared with `other`. */
export function memberKeys(owner: object, type: ValueType, other: object, strict: boolean): PropertyKey[] {
  const isError = type.kind === "error";
  const own = isError ? [...ERROR_KEYS.filter((key) => key in owner), ...enumerableKeys(owner)] : ownKeys(owner);
  if (!isError && type.inheritedKeys.length === 0) return own;
  // To ignore a class is to ignore the getters that only it has, unless they are all that there is to compare.
  const isClassIgnored = !strict && type.kind !== "plain" && own.length > 0;
  const keys = new Set([...own, ...type.inheritedKeys.filter((key) => !isClassIgnored || key in other)]);
  if (isError) keys.delete("stack");
  return [...keys];
}

/** As `Reflect.ownKeys`, which takes several times as long. */
function ownKeys(owner: object): PropertyKey[] {
  const listed = shared.listedKeys?.get(owner);
  if (listed !== undefined) return listed;
  const names = getOwnPropertyNames(owner);
  const symbols = getOwnPropertySymbols(owner);
  const keys = symbols.length === 0 ? names : [...names, ...symbols];
  if (keys.length > MANY_KEYS) shared.listedKeys?.set(owner, keys);
  return keys;
}

/** Lists the keys of each large object only once during `action`, on which no verdict may rest. */
export function listingKeysOnce(action: () => void): void {
  const outer = shared.listedKeys;
  shared.listedKeys = new WeakMap();
  try {
    action();
  } finally {
    shared.listedKeys = outer;
  }
}

/** By custom, the insides of an object start with an underscore. */
export function publicKeys(owner: object): string[] {
  return Object.keys(owner).filter((key) => !key.startsWith("_"));
}

/** What an object holds, as far as that shows without running a getter. What has no place has no key. */
export function* partsOf(owner: object, { kind }: ValueType): Iterable<readonly [key: unknown, part: unknown]> {
  try {
    if (kind === "set") {
      for (const member of owner as Set<unknown>) yield [undefined, member];
    } else if (kind === "map") {
      for (const [key, value] of owner as Map<unknown, unknown>) {
        yield [undefined, key];
        yield [isObject(key) ? undefined : key, value];
      }
    } else if (kind === "binary") {
      yield* (elementsOf(owner) as Uint8Array).entries();
    } else {
      for (const key of ownKeys(owner)) yield [key, ownValue(owner, key)];
    }
  } catch {
    // Another library's strict mock.
  }
}

export function refuseLongList(length: number): void {
  if (length <= MAX_ITEMS) return;
  throw new MockUsageError(
    "Cannot compare a collection of more than 1,000,000 items, or an endless one. " +
      "Compare it with It.IsSame or It.Is, or add a rule to OBJECT_MATCHERS.",
  );
}

export function itemsOf<T>(iterable: Iterable<T>): T[] {
  const items: T[] = [];
  for (const item of iterable) refuseLongList(items.push(item));
  return items;
}

/** Whether iterating would use it up: it has only the one iterator to give. */
export function isOneShot(iterable: Iterable<unknown>): boolean {
  return iterable[Symbol.iterator]() === iterable[Symbol.iterator]();
}
