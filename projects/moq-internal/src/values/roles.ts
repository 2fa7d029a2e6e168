import { isObject, MOCK_BRAND, mockIdentityOf } from "../identity/brands";

/** An `It` has this key, with the key itself as its value: a proxy that answers every read will not guess that. */
export const MATCHER_BRAND: unique symbol = Symbol.for("moq.ts/matcher");

/** The key of the method through which an `It` gives its {@link MatcherDescription}. */
export const DESCRIBE: unique symbol = Symbol.for("moq.ts/matcher-description");

/** A finished text, or a call whose arguments the printer lays out. */
export type MatcherDescription = string | { readonly callee: string; readonly args: readonly unknown[] };

export interface Describable {
  [DESCRIBE](): MatcherDescription;
}

/** `"asymmetric"` is a runner's matcher, such as `expect.any(String)`. */
export type Role = "primitive" | "data" | "mock" | "it" | "asymmetric";

type Probed = { [MOCK_BRAND]?: unknown; [MATCHER_BRAND]?: unknown; asymmetricMatch?: unknown };

/** What a value is to this library. Asking records no interaction on a mock. */
export function roleOf(value: unknown): Role {
  if (!isObject(value)) return "primitive";
  const probed: Probed = value;
  try {
    if (probed[MOCK_BRAND] !== undefined && mockIdentityOf(value) !== undefined) return "mock";
    // `in` comes first, as another library's mock answers any read with a function. An `It` has this method too.
    if (!("asymmetricMatch" in probed)) return "data";
    if (probed[MATCHER_BRAND] === MATCHER_BRAND) return "it";
    return typeof inheritedValue(probed, "asymmetricMatch") === "function" ? "asymmetric" : "data";
  } catch {
    // A revoked proxy, or another library's strict mock.
    return "data";
  }
}

/** Whether {@link roleOf} is `"it"`, without telling the other roles apart. It calls no built-in. */
export function hasMatcherBrand(value: unknown): boolean {
  if (!isObject(value)) return false;
  const probed: Probed = value;
  try {
    if (probed[MOCK_BRAND] !== undefined && mockIdentityOf(value) !== undefined) return false;
    return probed[MATCHER_BRAND] === MATCHER_BRAND;
  } catch {
    return false;
  }
}

/** An object and its prototypes, nearest first. A proxy can invent an endless chain, so there is an end to it. */
export function prototypeChain(start: object | null): object[] {
  const chain: object[] = [];
  for (let link = start; link !== null && chain.length < 100; link = Object.getPrototypeOf(link)) chain.push(link);
  return chain;
}

/** Finds an own or inherited member without running a getter. */
export function descriptorOf(owner: unknown, key: PropertyKey): PropertyDescriptor | undefined {
  for (const link of prototypeChain(Object(owner))) {
    const descriptor = Object.getOwnPropertyDescriptor(link, key);
    if (descriptor !== undefined) return descriptor;
  }
  return undefined;
}

/** Reads an own or inherited property without running a getter, which gives `undefined`. */
export function inheritedValue(owner: object, key: PropertyKey): unknown {
  return descriptorOf(owner, key)?.value;
}
