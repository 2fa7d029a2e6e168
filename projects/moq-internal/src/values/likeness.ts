import { bytesOf } from "./built-ins";
import { roleOf } from "./roles";
import { isEntryList, originalOf } from "./snapshot";
import { scalarOf, typeOf } from "./value-type";

/**
 * Whether a value holds exactly what a snapshot does. Unlike comparing by value, it runs no getter or rule of the
 * user's, and goes no further than the snapshot went: what was not copied must be the same object.
 */
export function isAsInSnapshot(snapshot: unknown, value: unknown): boolean {
  const partners = new Map<object, object>();
  const pair = (copy: unknown, other: unknown): boolean => {
    if (Object.is(copy, other)) return true;
    if (Object.is(originalOf(copy), copy) || roleOf(other) !== "data") return false;
    if (!partners.has(copy as object)) partners.set(copy as object, other as object);
    return partners.get(copy as object) === other;
  };
  if (!pair(snapshot, value)) return false;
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
  const pairAll = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean => {
    let index = 0;
    if (a.length === b.length) while (index < a.length && (a[index] === b[index] || pair(a[index], b[index]))) index++;
    return index === a.length && index === b.length;
  };
  const itemsOf = (owner: object): unknown[] => [...(owner as Map<unknown, unknown>).entries()].flat();
  if (type.kind === "scalar") return Object.is(scalarOf(copy, type), scalarOf(other, type));
  if (type.kind === "binary") return pairAll(bytesOf(copy), bytesOf(other));
  if (isEntryList(copy)) return pairAll(itemsOf(copy), itemsOf(other));
  if ((type.kind === "map" || type.kind === "set") && !pairAll(itemsOf(copy), itemsOf(other))) return false;
  const keys = Reflect.ownKeys(copy);
  return (
    keys.length === Reflect.ownKeys(other).length &&
    keys.every((key) => {
      if (type.kind === "error" && key === "stack") return true;
      const [kept, present] = [copy, other].map((owner) => Object.getOwnPropertyDescriptor(owner, key));
      return present !== undefined && kept!.get === present.get && pair(kept!.value, present.value);
    })
  );
}

/** The object that a snapshot was taken of, as long as that has not changed: only it passes a test of identity. */
export function originalIfUnchanged(value: unknown): unknown {
  const original = originalOf(value);
  return isAsInSnapshot(value, original) ? original : value;
}
