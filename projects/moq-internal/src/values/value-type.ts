import {
  builtInName,
  bytesOf,
  constructorOf,
  type Kind,
  kindOfBuiltIn,
  nameOf,
  nativeClassName,
  scalarReader,
} from "./built-ins";
import { prototypeChain } from "./roles";

/** What the objects with one prototype have in common. */
export interface ValueType {
  readonly kind: Kind;
  /** The name of the class; `""` where it has none. */
  readonly name: string;
  /** The built-in type that decides the kind, such as `"Uint8Array"` for a `Buffer`; otherwise `""`. */
  readonly builtIn: string;
  /** The same for objects of one class: the constructor, or for a built-in its name, which realms share. */
  readonly classKey: unknown;
  /** The inherited getters and values, which tell objects apart as their own properties do. */
  readonly inheritedKeys: readonly PropertyKey[];
  readonly readScalar?: () => unknown;
}

// In Jest's sandbox each read of a global is slow.
const { getPrototypeOf, prototype: objectPrototype } = Object;
const { isArray } = Array;

const PLAIN: ValueType = { kind: "plain", name: "", builtIn: "", classKey: undefined, inheritedKeys: [] };
const ARRAY: ValueType = { ...PLAIN, kind: "array" };
const UNKNOWABLE: ValueType = { ...PLAIN, kind: "opaque" };

const types = new WeakMap<object, ValueType>();

/** Classifies an object of any realm, and runs no getter of the user's. It is not for mocks. */
export function typeOf(value: object): ValueType {
  try {
    if (typeof value === "function") return UNKNOWABLE;
    if (isArray(value)) return ARRAY;
    const prototype = getPrototypeOf(value);
    if (prototype === objectPrototype || prototype === null) return PLAIN;
    const type = types.get(prototype) ?? learnType(prototype);
    if (isGenuine(value, type)) return type;
    // A proxy around a collection can still be iterated.
    return { ...type, kind: type.kind === "map" || type.kind === "set" ? "instance" : "opaque" };
  } catch {
    // A revoked proxy.
    return UNKNOWABLE;
  }
}

/** The primitive that a value of the kind `"scalar"` holds. */
export function scalarOf(value: object, type: ValueType): unknown {
  return type.readScalar!.call(value);
}

/** Anything can inherit from a built-in's prototype, but its methods refuse all but the real thing. */
function isGenuine(value: object, type: ValueType): boolean {
  try {
    if (type.kind === "map") Map.prototype.has.call(value, 0);
    else if (type.kind === "set") Set.prototype.has.call(value, 0);
    else if (type.kind === "scalar") scalarOf(value, type);
    else if (type.kind === "binary") bytesOf(value);
    return true;
  } catch {
    return false;
  }
}

function learnType(prototype: object): ValueType {
  const chain = prototypeChain(prototype).filter((link) => builtInName(link) !== "Object");
  const type = chain.length === 0 ? PLAIN : typeOfChain(chain);
  // What is no class's prototype is somebody's data, and may yet change.
  if (constructorOf(prototype) !== undefined) types.set(prototype, type);
  return type;
}

function typeOfChain(chain: readonly object[]): ValueType {
  const owner = chain.find((link) => constructorOf(link) !== undefined || builtInName(link) !== undefined);
  const inheritedKeys = [...new Set(chain.flatMap(stateKeysOf))];
  if (owner === undefined) return { ...PLAIN, inheritedKeys };

  const constructor = constructorOf(owner);
  const ownName = builtInName(owner);
  const common = { name: ownName ?? nameOf(constructor!), classKey: ownName ?? constructor, inheritedKeys };
  for (const link of chain) {
    const builtIn = builtInName(link) ?? "";
    const kind = kindOfBuiltIn(builtIn);
    if (kind === "scalar") return { ...common, kind, builtIn, readScalar: scalarReader(builtIn, link) };
    if (kind !== undefined) return { ...common, kind, builtIn };
  }
  // Such as an addon's handle: with nothing to see, any two would be equal.
  const showsNothing =
    nativeClassName(owner) !== undefined && inheritedKeys.length === 0 && !(Symbol.iterator in owner);
  return { ...common, kind: showsNothing ? "opaque" : "instance", builtIn: "" };
}

/** The keys of a prototype that stand for state: all but a class's methods and tag. */
function stateKeysOf(prototype: object): PropertyKey[] {
  const isClass = constructorOf(prototype) !== undefined;
  return Reflect.ownKeys(prototype).filter((key) => {
    const { value } = Object.getOwnPropertyDescriptor(prototype, key)!;
    return key !== Symbol.toStringTag && !(isClass && typeof value === "function");
  });
}
