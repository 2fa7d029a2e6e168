import {
  badInput,
  isNative,
  isObject,
  nameOf,
  ownValue,
  resolveForwardRef,
  roleOf,
} from "../../../moq-internal/src/private-export";

export type Constructor = new (...args: unknown[]) => object;

/** What TypeScript writes into the metadata for a type that has no class. Unrelated types share each of them. */
const PLACEHOLDERS = new Set([
  "Object",
  "Function",
  "Array",
  "Promise",
  "String",
  "Number",
  "Boolean",
  "Symbol",
  "BigInt",
]);

const INJECTION_TOKEN = /^InjectionToken /;

export function isClass(value: unknown): value is Constructor {
  return typeof value === "function" && isObject(ownValue(value, "prototype"));
}

/** By name and source, as a runner may load the metadata's classes in another realm. */
export function isPlaceholder(value: unknown): value is Constructor {
  return isClass(value) && PLACEHOLDERS.has(nameOf(value)) && isNative(value);
}

/** By its text, which ours, Angular's and those of another copy of this package have in common. */
function isInjectionToken(value: unknown): boolean {
  return roleOf(value) === "data" && typeof value!.toString === "function" && INJECTION_TOKEN.test(String(value));
}

export function isToken(value: unknown): boolean {
  if (isClass(value)) return !isPlaceholder(value);
  return typeof value === "string" || typeof value === "symbol" || isInjectionToken(value);
}

/** The token behind a `forwardRef`: ours, Angular's or Nest's. */
export function resolved(token: unknown): unknown {
  if (!isObject(token)) return token;
  const reference = ownValue(token, "__forward_ref__") ? token : !isClass(token) && ownValue(token, "forwardRef");
  return typeof reference === "function" ? reference() : resolveForwardRef(token);
}

export function checkedToken(subject: string, given: unknown): unknown {
  const token = resolved(given);
  if (isToken(token)) return token;
  const wayOut = isPlaceholder(token)
    ? `The metadata says ${nameOf(token)} for many types that have no class: give the parameter a token with @Inject.`
    : undefined;
  throw badInput(subject, "a class, an InjectionToken, a string or a symbol", token, wayOut);
}

export function checkedClass(subject: string, type: unknown): Constructor {
  if (isClass(type) && !isPlaceholder(type)) return type;
  throw badInput(subject, "a class", type);
}

/** What messages call a token, and so its mock. */
export function tokenName(token: unknown): string {
  if (isClass(token)) return nameOf(token) || "(anonymous class)";
  return typeof token === "symbol" ? token.description || "(symbol)" : String(token).replace(INJECTION_TOKEN, "");
}
