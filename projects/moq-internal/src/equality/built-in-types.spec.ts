import { fail, inOtherRealm, withGetter } from "../../testing/values.testing";
import { differences, equal } from "../../testing/matching.testing";

const here = (expression: string) => new Function(`return ${expression}`)();

/** No two of these are equal. */
const VALUES = [
  "new Date(1)",
  "new Date(2)",
  "new Date(NaN)",
  "/a/",
  "/a/g",
  "/b/",
  "Object(1)",
  "Object(NaN)",
  "Object('1')",
  "Object(1n)",
  "Object(true)",
  "Object(false)",
  "Object(Symbol.iterator)",
  "Object(Symbol.match)",
  "new URL('file:///a')",
  "new URL('file:///b')",
  "new URLSearchParams('a=1')",
  "new URLSearchParams('a=2')",
  "new Intl.Locale('en')",
  "new Intl.Locale('fr')",
  "new Error('a')",
  "new Error('b')",
  "new TypeError('a')",
  "new Error('a', { cause: [1] })",
  "new Error('a', { cause: [2] })",
  "Object.assign(new Error('a'), { code: 1 })",
  "Object.assign(new Error('a'), { code: 2 })",
  "Object.defineProperty(new Error('a'), 'name', { value: 'Other' })",
  "Object.defineProperty(new Error('a'), 'error', { value: 1 })",
  "Object.defineProperty(new Error('a'), 'suppressed', { value: 1 })",
  "new AggregateError([1], 'a')",
  "new AggregateError([2], 'a')",
  "({ name: 'Error', message: 'a' })",
  "new ArrayBuffer(0)",
  "new Uint8Array([1]).buffer",
  "new Uint8Array([2]).buffer",
  "new SharedArrayBuffer(1)",
  "new DataView(new Uint8Array([1]).buffer)",
  "new DataView(new Uint8Array([1, 2]).buffer, 1)",
  "new Uint8Array([1])",
  "new Uint8Array([1, 0])",
  "new Uint8ClampedArray([1])",
  "new Int8Array([1])",
  "new Float64Array([NaN])",
  "new BigUint64Array([1n])",
  "[1]",
  "new Set()",
  "new Set([1])",
  "new Set([[1]])",
  "new Set([[1], [1]])",
  "new Set([[1], [2]])",
  "new Map()",
  "new Map([[1, 1]])",
  "new Map([[1, 2]])",
  "new Map([[2, 1]])",
  "new Map([[1, undefined]])",
  "new Map([[2, undefined]])",
  "new Map([[{ a: 1 }, 1]])",
  "new Map([[{ a: 1 }, 2]])",
  "({})",
];

describe("built-in types", () => {
  it.each(VALUES)("%s equals its like in any realm, and nothing else", (expression) => {
    for (const make of [here, inOtherRealm]) {
      const actual = make(expression);
      expect(VALUES.filter((other) => differences(actual, here(other)).length === 0)).toEqual([expression]);
    }
  });

  it.each([
    "Promise.resolve()",
    "new WeakMap()",
    "new WeakSet()",
    "new WeakRef(Object)",
    "new FinalizationRegistry(Object)",
    "[].values()",
    "new Map().keys()",
    "(function* () {})()",
    "(async function* () {})()",
    "new Intl.NumberFormat()",
    "new WebAssembly.Memory({ initial: 0 })",
    "Object.create(Date.prototype)",
    "Object.create(Uint8Array.prototype)",
  ])("%s equals only itself", (expression) => {
    for (const make of [here, inOtherRealm]) {
      const value = make(expression);
      expect(equal([value], [value])).toBe(true);
      expect(equal(value, make(expression))).toBe(false);
    }
  });

  it("does not look into the platform's streams and blobs, or a library's promises", () => {
    class ZoneAwarePromise {
      then() {}
    }
    for (const make of [() => new Blob([]), () => new ReadableStream(), () => new ZoneAwarePromise()]) {
      expect(equal(make(), make())).toBe(false);
    }
    expect(differences(Promise.resolve(), Promise.resolve())).toEqual([
      "expected [Promise], received [Promise]; a function, promise, iterator or other value whose content is hidden " +
        "equals only itself",
    ]);
  });

  it("looks into a class that is only named like a built-in one", () => {
    const classes = [
      class BrokenPromise {},
      class WeakMap {},
      class Thenable {
        then() {}
      },
    ];
    for (const Type of classes) expect(equal(new Type(), new Type())).toBe(true);
  });

  it("takes a native class that shows nothing for one whose content is hidden", () => {
    const Handle: any = function () {}.bind(null);
    Handle.prototype = { constructor: Handle };
    expect(equal(Object.create(Handle.prototype), Object.create(Handle.prototype))).toBe(false);
  });

  it("leaves a generator unread", () => {
    function* count() {
      yield 1;
    }
    const generator = count();
    expect(differences(generator, count())).toHaveLength(1);
    expect([...generator]).toEqual([1]);
  });

  it("ignores where an error was made", () => {
    const error = (stack: string) => Object.defineProperty(new Error("a"), "stack", { value: stack, enumerable: true });
    expect(differences(error("here"), error("there"))).toEqual([]);
    expect(equal({ stack: "here", __proto__: { a: 1 } }, { stack: "there", a: 1 })).toBe(false);
  });

  it("compares errors that have a getter which throws", () => {
    expect(equal(withGetter("a", fail, new Error("a")), withGetter("a", fail, new Error("a")))).toBe(true);
  });

  it("compares a buffer as the bytes that it covers", () => {
    expect(differences(Buffer.from("abc").subarray(1), new Uint8Array([98, 99]))).toEqual([]);
    expect(differences(Buffer.from("ab"), Buffer.from("ac"))).toEqual(["[1]: expected 99, received 98"]);
    expect(equal(new Float64Array([0]), new Float64Array([-0]))).toBe(true);
  });

  it("takes a buffer that was transferred for an empty one", () => {
    const buffer = new ArrayBuffer(1);
    structuredClone(buffer, { transfer: [buffer] });
    expect(equal(buffer, new ArrayBuffer(0))).toBe(true);
  });

  it("compares headers by their entries", () => {
    expect(equal(new Headers({ a: "1" }), new Headers({ A: "1" }))).toBe(true);
    expect(differences(new Headers({ a: "1" }), new Headers({ a: "2" }))).toEqual([
      '[0][1]: expected "2", received "1"',
    ]);
  });

  it("compares a subclass of a date or a map as its base, as fake timers need", () => {
    expect(equal(new (class extends Date {})(1), new Date(1))).toBe(true);
    expect(equal(new (class extends Map {})(), new Map())).toBe(true);
  });

  it("compares a proxy that passes on a collection's methods by what it yields", () => {
    const reactive = (target: any) => new Proxy(target, { get: (_, key) => target[key]?.bind?.(target) });
    for (const make of [(item) => new Set([item]), (item) => new Map([[item, 0]])]) {
      expect(equal(reactive(make(1)), reactive(make(1)))).toBe(true);
      expect(equal(reactive(make(1)), reactive(make(2)))).toBe(false);
    }
  });
});
