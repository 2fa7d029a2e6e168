import { shared } from "../identity/shared-state";
import { bytesOf, isNative } from "./built-ins";
import { hidesState, isAlive } from "./hidden-state";
import { descriptorOf, roleOf } from "./roles";
import { scalarOf, typeOf, type ValueType } from "./value-type";

// In Jest's sandbox each read of a global is slow.
const { defineProperty, getOwnPropertyDescriptor, ownKeys } = Reflect;

/** The object that a snapshot was taken of; any other value is its own original. */
export function originalOf(value: unknown): unknown {
  return shared.snapshotOriginals.get(value as object) ?? value;
}

/** How many members a bounded snapshot copies, which takes some milliseconds. */
const MOST_MEMBERS = 25_000;
/** What copying an object costs beside its members, and how many bytes cost as much as one of those. */
const OBJECT_COST = 8;
const BYTES_PER_MEMBER = 48;

/** Counting the keys of a huge object takes long, so it is done once. */
const tooBig = new WeakSet<object>();

/**
 * Deep copies of a call's arguments. What cannot be copied faithfully is left as it is. So is, in a `bounded` snapshot,
 * what is alive, and what is left when the outer levels have used up the budget.
 */
export function snapshotArguments(args: readonly unknown[], bounded = false): unknown[] {
  const copies = new Map<object, object>();
  let budget = MOST_MEMBERS;

  function affords(source: object): boolean {
    const cost = budget < OBJECT_COST || tooBig.has(source) ? Infinity : costOf(source);
    if (cost > budget) return false;
    budget -= cost;
    return true;
  }

  function copyOf(value: unknown): unknown {
    if (roleOf(value) !== "data") return value;
    const source = value as object;
    const copy = copies.get(source) ?? (!bounded || affords(source) ? emptyCopy(source) : undefined);
    if (copy === undefined) return source;
    copies.set(source, copy);
    shared.snapshotOriginals.set(copy, originalOf(source) as object);
    return copy;
  }

  const snapshot = args.map(copyOf);
  // Iterating a map reaches what is added meanwhile, so that no depth overflows the stack.
  for (const [source, copy] of copies) fill(copy, source, copyOf);
  return snapshot;
}

function costOf(source: object): number {
  try {
    if (isAlive(source)) return Infinity;
    const { kind } = typeOf(source);
    if (kind === "opaque") return Infinity;
    if (kind === "binary") return OBJECT_COST + bytesOf(source).length / BYTES_PER_MEMBER;
    if (kind === "array" && (source as unknown[]).length > MOST_MEMBERS) return Infinity;
    const stackGetter = kind === "error" ? descriptorOf(source, "stack")?.get : undefined;
    if (stackGetter !== undefined && !isNative(stackGetter)) return Infinity;
    const entries =
      kind === "map" || kind === "set" ? Reflect.get((kind === "map" ? Map : Set).prototype, "size", source) : 0;
    const keys = ownKeys(source).length;
    if (keys > MOST_MEMBERS) tooBig.add(source);
    return OBJECT_COST + entries + keys;
  } catch {
    return Infinity;
  }
}

/** Whether it is one of the platform's lists of named values, which only its own methods can copy. */
export function isEntryList(value: object): value is Iterable<[string, unknown]> {
  const { classKey } = typeOf(value);
  return classKey === "Headers" || classKey === "FormData";
}

function emptyCopy(source: object): object | undefined {
  try {
    const type = typeOf(source);
    const prototype = Object.getPrototypeOf(source);
    // Another library's proxy may refuse, and must do so now, while the original can still stand in.
    if (type.kind !== "binary" && type.kind !== "opaque")
      for (const key of ownKeys(source)) getOwnPropertyDescriptor(source, key);
    if (type.kind === "scalar" && type.builtIn.startsWith("URL") && type.name === type.builtIn) {
      return new prototype.constructor(scalarOf(source, type));
    }
    if (isEntryList(source)) {
      const list = new prototype.constructor();
      for (const [name, value] of source) list.append(name, value);
      return list;
    }
    const copy = hidesState(source) ? undefined : blank(source, type);
    return copy && Object.setPrototypeOf(copy, prototype);
  } catch {
    return undefined;
  }
}

function blank(source: object, type: ValueType): object | undefined {
  switch (type.kind) {
    case "plain":
      return {};
    case "instance":
      // A tag marks the platform's objects, which keep their state out of sight.
      return Symbol.toStringTag in source ? undefined : {};
    case "array":
      return [];
    case "map":
      return new Map();
    case "set":
      return new Set();
    case "error":
      return Symbol.toStringTag in source ? undefined : blankError(source as Error);
    case "binary":
      return copyBinary(source, type.builtIn);
    case "scalar":
      // The other scalars cannot change.
      return type.builtIn === "Date" ? new Date(scalarOf(source, type) as number) : undefined;
    case "opaque":
      return undefined;
  }
}

/** From Node 22 on, the stack is an accessor, which on a copy would tell where the copy was made. */
function blankError({ stack }: Error): Error {
  return Object.assign(new Error(), { stack });
}

function copyBinary(source: object, builtIn: string): object {
  const bytes = bytesOf(source);
  const Type = (globalThis as unknown as Record<string, new (from: unknown) => ArrayBuffer>)[builtIn];
  if (ArrayBuffer.isView(source)) return new Type(bytes.slice().buffer);
  const buffer = new Type(bytes.length);
  new Uint8Array(buffer).set(bytes);
  return buffer;
}

function fill(copy: object, source: object, copyOf: (value: unknown) => unknown): void {
  const { kind } = typeOf(source);
  if (kind === "binary" || kind === "scalar" || isEntryList(source)) return;
  if (kind === "map") {
    Map.prototype.forEach.call(source, (value, key) => Map.prototype.set.call(copy, copyOf(key), copyOf(value)));
  } else if (kind === "set") {
    Set.prototype.forEach.call(source, (value) => Set.prototype.add.call(copy, copyOf(value)));
  }
  for (const key of ownKeys(source)) {
    const descriptor = getOwnPropertyDescriptor(source, key);
    if (descriptor === undefined || (kind === "error" && key === "stack")) continue;
    if ("value" in descriptor) descriptor.value = copyOf(descriptor.value);
    // Where nothing inherited is in the way, assigning does the same in a fraction of the time.
    if (descriptor.writable && descriptor.enumerable && descriptor.configurable && !(key in copy)) {
      (copy as Record<PropertyKey, unknown>)[key] = descriptor.value;
    } else {
      defineProperty(copy, key, descriptor);
    }
  }
}
