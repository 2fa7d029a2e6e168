import { MockUsageError } from "../errors/errors";
import { enumerableKeys } from "../values/built-ins";
import { MAX_ITEMS } from "../values/limits";
import type { ValueType } from "../values/value-type";

/** Stands for the value of a getter that throws, so that two which throw are alike. No matcher accepts it. */
export const UNREADABLE: unique symbol = Symbol("a getter that throws");

// Engines give an error other hidden properties as well, which tell where it was made.
const ERROR_KEYS = ["name", "message", "cause", "errors", "error", "suppressed"];

export function readMember(owner: object, key: PropertyKey): unknown {
  try {
    return (owner as Record<PropertyKey, unknown>)[key];
  } catch {
    return UNREADABLE;
  }
}

export function isIterable(value: object): value is Iterable<unknown> {
  return Symbol.iterator in value && typeof value[Symbol.iterator] === "function";
}

/** Whether an object is a pattern, of which only the properties that it names count. */
export function isPattern(expected: object, type: ValueType): boolean {
  return type.kind === "plain" && !isIterable(expected);
}

/** Whether two objects are of types that can be equal. */
export function areComparable(actual: ValueType, expected: ValueType, strict: boolean): boolean {
  if (isRecord(actual) && isRecord(expected)) return !strict || actual.classKey === expected.classKey;
  if (actual.kind !== expected.kind || actual.builtIn !== expected.builtIn) return false;
  return actual.kind !== "error" || !strict || actual.classKey === expected.classKey;
}

function isRecord({ kind }: ValueType): boolean {
  return kind === "plain" || kind === "instance";
}

/** The keys by which `owner` is compared with `other`. */
export function memberKeys(owner: object, type: ValueType, other: object, strict: boolean): Set<PropertyKey> {
  if (isIterable(owner)) {
    // Collections with the same items may differ in their insides, which by custom start with an underscore.
    return new Set(publicKeys(owner));
  }
  const own =
    type.kind === "error"
      ? [...ERROR_KEYS.filter((key) => key in owner), ...enumerableKeys(owner)]
      : Reflect.ownKeys(owner);
  // To ignore a class is to ignore the getters that only it has, unless they are all that there is to compare.
  const isClassIgnored = !strict && type.kind !== "plain" && own.length > 0;
  const keys = new Set([...own, ...type.inheritedKeys.filter((key) => !isClassIgnored || key in other)]);
  if (type.kind === "error") keys.delete("stack");
  return keys;
}

/** What a subclass, or its user, has added to a map, a set or a date: by custom, not what starts with an underscore. */
export function addedFields(owner: object): Record<string, unknown> {
  return Object.fromEntries(publicKeys(owner).map((key) => [key, readMember(owner, key)]));
}

function publicKeys(owner: object): string[] {
  return Object.keys(owner).filter((key) => !key.startsWith("_"));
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
