import fc from "fast-check";
import { runInNewContext } from "node:vm";

/** Evaluates an expression among built-ins that are not ours. */
export function inOtherRealm(expression: string): any {
  return runInNewContext(`(${expression})`, { URL, URLSearchParams, Buffer });
}

export function nest(levels: number, wrap: (inner: any) => unknown, core: unknown = 0): any {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

export function revokedProxy(): any {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  return proxy;
}

export function fail(): never {
  throw new Error("boom");
}

export function withGetter(key: PropertyKey, get: () => unknown, owner: object = {}): any {
  return Object.defineProperty(owner, key, { get, enumerable: true });
}

const primitive = fc.oneof(
  fc.constantFrom(undefined, null, true, false, NaN, -0),
  fc.integer({ min: -3, max: 3 }),
  fc.double(),
  fc.bigInt(),
  fc.string({ maxLength: 6 }),
  fc.string({ maxLength: 4, unit: "binary" }),
);

const builtIn = fc.oneof(
  fc.date(),
  fc.constantFrom("a+", "\\d/", "^$").map((source) => new RegExp(source, "gi")),
  fc.uint8Array({ maxLength: 4 }),
  fc.float64Array({ maxLength: 3 }),
  fc.bigInt64Array({ maxLength: 2 }),
  fc.uint8Array({ maxLength: 4 }).map((bytes) => bytes.buffer),
  fc.uint8Array({ maxLength: 4 }).map((bytes) => new DataView(bytes.buffer)),
  fc.oneof(fc.integer(), fc.string({ maxLength: 3 }), fc.boolean()).map(Object),
  fc.tuple(fc.constantFrom(Error, TypeError), fc.string({ maxLength: 6 })).map(([Type, text]) => new Type(text)),
);

const key = fc.oneof(fc.constantFrom("a", "b", "0", "__proto__", "constructor", "then"), fc.string({ maxLength: 4 }));

/** Acyclic values of every type that `structuredClone` copies. */
export const data: fc.Arbitrary<unknown> = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 4, depthSize: "large" }, primitive, builtIn, tie("holder"), tie("holder")),
  holder: fc.oneof(
    fc.array(tie("value"), { maxLength: 4 }),
    fc.array(fc.tuple(key, tie("value")), { maxLength: 4 }).map(Object.fromEntries),
    fc.array(tie("value"), { maxLength: 3 }).map((items) => new Set(items)),
    fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 }).map((entries) => new Map(entries)),
  ),
})).value;

export const SEEDED = { seed: 11, numRuns: 400 };
