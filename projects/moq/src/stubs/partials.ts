import { isNative, ownValue, prototypeChain, roleOf, sourceOf, typeOf } from "../../../moq-internal/src/private-export";

/** The target of a stub, which then has the prototype of any literal. */
export const OBJECT_TARGET = Object.prototype;

export type Implementation = (...args: unknown[]) => unknown;

export function isPlain(value: unknown): value is object {
  return typeof value === "object" && roleOf(value) === "data" && typeOf(value!).kind === "plain";
}

export function isInstance(value: unknown): value is object {
  return typeof value === "object" && roleOf(value) === "data" && !isPlain(value);
}

/** Whether a value is a function that is there to be called, unlike a class or a mock. */
export function isImplementation(value: unknown): value is Implementation {
  if (typeof value !== "function" || roleOf(value) !== "data") return false;
  const prototype = Object.getOwnPropertyDescriptor(value, "prototype");
  if (prototype === undefined) return true;
  if (/^class\b/.test(sourceOf(value)) || isNative(value)) return false;
  // A class that was compiled to ES5 shows by the methods on its prototype.
  return Reflect.ownKeys(Object(prototype.value)).every((key) => key === "constructor");
}

/** The members that a partial gives: its own, and those that an instance inherits from its classes. */
export function membersOf(partial: object): Map<PropertyKey, PropertyDescriptor> {
  // The root of a chain is Object.prototype, in whichever realm.
  const owners = isInstance(partial)
    ? prototypeChain(partial).filter((link) => Object.getPrototypeOf(link) !== null)
    : [partial];
  const members = new Map<PropertyKey, PropertyDescriptor>();
  for (const owner of owners) {
    for (const key of Reflect.ownKeys(owner)) {
      if (members.has(key) || (key === "constructor" && owner !== partial)) continue;
      members.set(key, Object.getOwnPropertyDescriptor(owner, key)!);
    }
  }
  return members;
}

/** Those of the plain objects in a partial, itself included, that reach a function through plain objects. */
export function objectsWithMethods(partial: object): Set<object> {
  const holders = new Map<object, object[]>([[partial, []]]);
  const found = new Set<object>();
  // Iterating a map or a set reaches what is added meanwhile, so that no depth overflows the stack.
  for (const [object] of holders) {
    for (const key of Reflect.ownKeys(object)) {
      const value = ownValue(object, key);
      if (isImplementation(value)) found.add(object);
      else if (holders.has(value as object)) holders.get(value as object)!.push(object);
      else if (isPlain(value)) holders.set(value, [object]);
    }
  }
  for (const object of found) for (const holder of holders.get(object)!) found.add(holder);
  return found;
}
