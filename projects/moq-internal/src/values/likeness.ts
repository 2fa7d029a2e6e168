import { isSameList } from "../identity/lists";
import { bytesOf } from "./built-ins";
import { hidesState, isAlive } from "./hidden-state";
import { roleOf } from "./roles";
import { isEntryList, originalOf } from "./snapshot";
import { scalarOf, typeOf } from "./value-type";

// In Jest's sandbox each read of a global is slow.
const { getOwnPropertyDescriptor } = Object;

/**
 * Whether a value holds exactly what a snapshot does. Unlike comparing by value, it runs no getter or rule of the
 * user's, and goes no further than the snapshot went: what was not copied must be the same object.
 */
export function isAsInSnapshot(snapshot: unknown, value: unknown): boolean {
  return areAlike(snapshot, value, (part) => !Object.is(originalOf(part), part));
}

/** The same for any two values, at any depth. */
export function isExactlyLike(actual: unknown, expected: unknown): boolean {
  const isOpen = (part: object): boolean => typeOf(part).kind !== "opaque" && !isAlive(part) && !hidesState(part);
  return areAlike(expected, actual, (part) => roleOf(part) === "data" && isOpen(part as object));
}

function areAlike(model: unknown, value: unknown, looksInto: (part: unknown) => boolean): boolean {
  const partners = new Map<object, object>();
  const pair = (copy: unknown, other: unknown): boolean => {
    if (copy === other || Object.is(copy, other)) return true;
    if (!looksInto(copy) || roleOf(other) !== "data") return false;
    if (!partners.has(copy as object)) partners.set(copy as object, other as object);
    return partners.get(copy as object) === other;
  };
  if (!pair(model, value)) return false;
  try {
    // Iterating a map reaches what is added meanwhile, so that no depth overflows the stack.
    for (const [copy, other] of partners) if (!holdsTheSame(copy, other, pair)) return false;
    return true;
  } catch {
    // A proxy has been revoked since.
    return false;
  }
}

function holdsTheSame(copy: object, other: object, pair: (copy: unknown, other: unknown) => boolean): boolean {
  if (Object.getPrototypeOf(copy) !== Object.getPrototypeOf(other)) return false;
  const type = typeOf(copy);
  const pairAll = (a: unknown[], b: unknown[]): boolean =>
    a.length === b.length && a.every((item, at) => pair(item, b[at]));
  const itemsOf = (owner: object): unknown[] => [...(owner as Map<unknown, unknown>).entries()].flat();
  if (type.kind === "scalar") return Object.is(scalarOf(copy, type), scalarOf(other, type));
  if (type.kind === "binary") return isSameList(bytesOf(copy), bytesOf(other));
  if (isEntryList(copy)) return pairAll(itemsOf(copy), itemsOf(other));
  if ((type.kind === "map" || type.kind === "set") && !pairAll(itemsOf(copy), itemsOf(other))) return false;
  const keys = Reflect.ownKeys(copy);
  return (
    keys.length === Reflect.ownKeys(other).length &&
    keys.every((key) => {
      if (type.kind === "error" && key === "stack") return true;
      const kept = getOwnPropertyDescriptor(copy, key)!;
      const present = getOwnPropertyDescriptor(other, key);
      return present !== undefined && kept.get === present.get && pair(kept.value, present.value);
    })
  );
}

/** The object that a snapshot was taken of, as long as that has not changed: only it passes a test of identity. */
export function originalIfUnchanged(value: unknown): unknown {
  const original = originalOf(value);
  return isAsInSnapshot(value, original) ? original : value;
}
