import { isIdentifier, isIndex, printPrimitive } from "./text";

/** The step to a member as it is written after its owner: `.a`, `[0]`, `["a b"]` or `[Symbol.iterator]`. */
export function memberPath(key: PropertyKey): string {
  if (typeof key === "string" && isIdentifier(key)) return `.${key}`;
  return `[${typeof key === "string" && isIndex(key) ? key : printPrimitive(key)}]`;
}
