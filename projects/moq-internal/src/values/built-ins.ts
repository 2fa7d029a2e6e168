/**
 * - `"scalar"`: all that it holds is one primitive, as in a date, a regular expression, a URL or a boxed number.
 * - `"binary"`: a buffer, or a view of one.
 * - `"opaque"`: what it holds cannot be seen, or not without using it up, so it equals only itself.
 */
export type Kind = "plain" | "instance" | "array" | "map" | "set" | "error" | "scalar" | "binary" | "opaque";

const HOLDS_A_VALUE = /^(Date|Number|String|Boolean|BigInt|Symbol)$/;
const HOLDS_A_TEXT = /^(RegExp|URL|URLSearchParams|Intl\.Locale|Temporal\.\w+)$/;
const BINARY = /^((Shared)?ArrayBuffer|DataView|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;
const OPAQUE =
  /Iterator|Generator|Promise$|^(Weak|Intl\.|WebAssembly\.)|^(FinalizationRegistry|Blob|CryptoKey|Node|Request|Response|\w+Stream)$/;

export function kindOfBuiltIn(name: string): Kind | undefined {
  if (name === "Map") return "map";
  if (name === "Set") return "set";
  if (name === "Error") return "error";
  if (HOLDS_A_VALUE.test(name) || HOLDS_A_TEXT.test(name)) return "scalar";
  if (BINARY.test(name)) return "binary";
  return OPAQUE.test(name) ? "opaque" : undefined;
}

/** The method of a scalar's prototype that gives what it holds. */
export function scalarReader(name: string, prototype: object): () => unknown {
  return HOLDS_A_VALUE.test(name) ? prototype.valueOf : prototype.toString;
}

export function ownValue(owner: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(owner, key)?.value;
}

/** An object's own enumerable keys, symbols too. */
export function enumerableKeys(owner: object): (string | symbol)[] {
  const isEnumerable = (key: symbol): boolean => Object.prototype.propertyIsEnumerable.call(owner, key);
  return [...Object.keys(owner), ...Object.getOwnPropertySymbols(owner).filter(isEnumerable)];
}

export function constructorOf(prototype: object): object | undefined {
  const found = ownValue(prototype, "constructor");
  return typeof found === "function" ? found : undefined;
}

/** The name of a function or class, or `""`. */
export function nameOf(callable: object): string {
  const name = ownValue(callable, "name");
  return typeof name === "string" ? name : "";
}

export function sourceOf(callable: object): string {
  return Function.prototype.toString.call(callable);
}

export function isNative(callable: object): boolean {
  return /\{\s*\[native code\]\s*\}\s*$/.test(sourceOf(callable));
}

/** The name of the class that a prototype belongs to, if the engine itself implements it. */
export function nativeClassName(prototype: object): string | undefined {
  const type = constructorOf(prototype);
  return type !== undefined && isNative(type) ? nameOf(type) : undefined;
}

/** The name of the built-in type that a prototype belongs to. Unlike `instanceof`, a name holds across realms. */
export function builtInName(prototype: object): string | undefined {
  // The standards make the tag read-only. Node writes many of its types in JavaScript, and this is all that marks them.
  const tag = Object.getOwnPropertyDescriptor(prototype, Symbol.toStringTag);
  if (tag?.writable === false && typeof tag.value === "string") return tag.value;
  const type = constructorOf(prototype);
  if (type === undefined) return undefined;
  // zone.js and Bluebird stand in for the built-in promise.
  if (nameOf(type).endsWith("Promise") && typeof ownValue(prototype, "then") === "function") return "Promise";
  return nativeClassName(prototype);
}

/** The bytes of a buffer, or those that a view covers. */
export function bytesOf(binary: object): Uint8Array {
  const { byteLength } = binary as ArrayBuffer;
  // A buffer that was transferred has no bytes, and refuses a new view.
  if (byteLength === 0) return new Uint8Array();
  return ArrayBuffer.isView(binary)
    ? new Uint8Array(binary.buffer, binary.byteOffset, byteLength)
    : new Uint8Array(binary as ArrayBuffer);
}

/** The elements of a typed array; the bytes of other binary values. */
export function elementsOf(binary: object): ArrayLike<number | bigint> {
  return "BYTES_PER_ELEMENT" in binary ? (binary as Uint8Array) : bytesOf(binary);
}
