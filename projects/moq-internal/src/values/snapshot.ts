import { shared } from "../identity/shared-state";
import { builtInName, bytesOf, constructorOf, sourceOf } from "./built-ins";
import { prototypeChain, roleOf } from "./roles";
import { scalarOf, typeOf, type ValueType } from "./value-type";

/** The object that a snapshot was taken of; any other value is its own original. */
export function originalOf(value: unknown): unknown {
  return shared.snapshotOriginals.get(value as object) ?? value;
}

/** Deep copies of a call's arguments. What cannot be copied faithfully is left as it is. */
export function snapshotArguments(args: readonly unknown[]): unknown[] {
  const copies = new Map<object, object>();

  function copyOf(value: unknown): unknown {
    if (roleOf(value) !== "data") return value;
    const source = value as object;
    const copy = copies.get(source) ?? emptyCopy(source);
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

function emptyCopy(source: object): object | undefined {
  try {
    const type = typeOf(source);
    const prototype = Object.getPrototypeOf(source);
    // Another library's proxy may refuse, and must do so now, while the original can still stand in.
    if (type.kind !== "binary" && type.kind !== "opaque") Object.getOwnPropertyDescriptors(source);
    if (type.kind === "scalar" && type.builtIn.startsWith("URL") && type.name === type.builtIn) {
      return new prototype.constructor(scalarOf(source, type));
    }
    const copy = hidesState(prototype) ? undefined : blank(source, type);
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

// `this.#field`, what compilers turn it into, and the weak map that came before both.
const PRIVATE_STATE = /\.#[\w$]|[pP]rivate(Field|Get|Add)|_class_private_|\.[gs]et\(this\s*[,)]/;
const hiding = new WeakMap<object, boolean>();

/** Whether methods would fail on a copy. No reflection lists private fields, so the source of the class must tell. */
function hidesState(prototype: object | null): boolean {
  if (prototype === null) return false;
  let hides = hiding.get(prototype);
  if (hides === undefined) {
    hides = prototypeChain(prototype).some((link) => {
      const type = constructorOf(link);
      return type !== undefined && builtInName(link) === undefined && PRIVATE_STATE.test(sourceOf(type));
    });
    hiding.set(prototype, hides);
  }
  return hides;
}

function fill(copy: object, source: object, copyOf: (value: unknown) => unknown): void {
  const { kind } = typeOf(source);
  if (kind === "binary" || kind === "scalar") return;
  if (kind === "map") {
    Map.prototype.forEach.call(source, (value, key) => Map.prototype.set.call(copy, copyOf(key), copyOf(value)));
  } else if (kind === "set") {
    Set.prototype.forEach.call(source, (value) => Set.prototype.add.call(copy, copyOf(value)));
  }
  for (const key of Reflect.ownKeys(source)) {
    const descriptor = Object.getOwnPropertyDescriptor(source, key);
    if (descriptor === undefined || (kind === "error" && key === "stack")) continue;
    if ("value" in descriptor) descriptor.value = copyOf(descriptor.value);
    Reflect.defineProperty(copy, key, descriptor);
  }
}
