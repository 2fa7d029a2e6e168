import fc from "fast-check";
import { It, prettyPrint } from "../../../moq/src/index";
import { differences, equal } from "../../testing/matching.testing";
import { originalOf, snapshotArguments } from "./snapshot";
import { data, fail, inOtherRealm, nest, revokedProxy, SEEDED, withGetter } from "../../testing/values.testing";

const snapshot = (value: unknown): any => snapshotArguments([value])[0];

class Counter {
  counts = [1];
  get total() {
    return this.counts.length;
  }
}
class Secretive {
  #count = 1;
  count() {
    return this.#count;
  }
}
const counts = new WeakMap();

describe("a snapshot of an argument", () => {
  it.each<[string, () => any, (value: any) => unknown]>([
    ["a nested literal", () => ({ a: [{ b: 1 }] }), (value) => value.a[0].b++],
    ["an object with no prototype", () => Object.create(null), (value) => (value.a = 1)],
    ["an object of another realm", () => inOtherRealm("{ a: new Map() }"), (value) => value.a.set(1, 1)],
    ["what a symbol holds", () => ({ [Symbol.match]: [] }), (value) => value[Symbol.match].push(1)],
    ["a frozen array", () => Object.freeze([[1]]), (value) => value[0].pop()],
    ["an instance", () => new Counter(), (value) => value.counts.push(1)],
    ["a map's value", () => new Map([[1, [1]]]), (value) => value.get(1).pop()],
    ["a map's key", () => new Map([[[1], 1]]), (value) => [...value.keys()][0].pop()],
    ["a set", () => new Set([[1]]), (value) => [...value][0].pop()],
    ["a date", () => new Date(1), (value) => value.setTime(2)],
    ["a URL", () => new URL("file:///a"), (value) => (value.hash = "b")],
    ["search parameters", () => new URLSearchParams("a=1"), (value) => value.delete("a")],
    ["headers", () => new Headers({ a: "1" }), (value) => value.set("a", "2")],
    ["form data", () => new FormData(), (value) => value.append("a", "2")],
    ["an error", () => new TypeError("a", { cause: [1] }), (value) => value.cause.pop()],
    ["a Buffer", () => Buffer.from("abc").subarray(1), (value) => value.fill(0)],
    ["a typed array", () => new Float64Array([1.5]), (value) => value.fill(0)],
    ["an ArrayBuffer", () => Uint8Array.of(1).buffer, (value) => new Uint8Array(value).fill(0)],
  ])("keeps %s as it was", (_name, make, change) => {
    const original = make();
    const copy = snapshot(original);
    change(original);
    expect(differences(copy, make())).toEqual([]);
    expect(equal(copy, original)).toBe(false);
    expect(Object.getPrototypeOf(copy)).toBe(Object.getPrototypeOf(original));
    expect(originalOf(copy)).toBe(original);
  });

  it.each<[string, unknown]>([
    ["a primitive", 1],
    ["a function", fail],
    ["a promise", Promise.resolve()],
    ["a regular expression", /a/],
    ["a matcher", It.IsAny()],
    ["an instance with private fields", new Secretive()],
    ["an instance that inherits private fields", new (class extends Secretive {})()],
    ["an instance with compiled private fields", new (eval("(class { a() { __classPrivateFieldGet(a); } })"))()],
    [
      "an instance with its state in a weak map",
      new (class {
        count() {
          return counts.get(this);
        }
      })(),
    ],
    ["an object of the platform's", new AbortController()],
    ["an error of the platform's", new DOMException("a")],
    ["a subclass of URL", new (class Link extends URL {})("file:///a")],
    ["a revoked proxy", revokedProxy()],
    ["a proxy that refuses its properties", new Proxy({ a: 1 }, { getOwnPropertyDescriptor: fail })],
  ])("is the value itself for %s", (_name, value) => {
    expect(snapshot([value])[0] === value).toBe(true);
    expect(originalOf(value) === value).toBe(true);
  });

  it("keeps cycles, and what arguments share", () => {
    const node: any = {};
    node.self = node;
    const [first, second] = snapshotArguments([node, [node]]) as any[];
    expect(first).not.toBe(node);
    expect(first.self).toBe(first);
    expect(second[0]).toBe(first);
  });

  it("runs no getter, and keeps a key named __proto__ as data", () => {
    const get = jest.fn();
    expect(prettyPrint(snapshot(withGetter("a", get, JSON.parse('{"__proto__":1}'))))).toBe(
      '{ ["__proto__"]: 1, a: [Getter] }',
    );
    expect(get).not.toHaveBeenCalled();
  });

  it("has the stack of an error, and none of its own", () => {
    const error = new Error("a");
    expect(snapshot(error).stack).toBe(error.stack);
    withGetter(
      "stack",
      function (this: unknown) {
        return this === error ? "here" : "elsewhere";
      },
      error,
    );
    expect([snapshot(error).stack, snapshot({ stack: 1 }).stack]).toEqual(["here", 1]);
    delete error.stack;
    expect(snapshot(error).stack).toBeUndefined();
  });

  it("leaves out a key that a proxy lists but does not have", () => {
    expect(Reflect.ownKeys(snapshot(new Proxy({}, { ownKeys: () => ["a"] })))).toEqual([]);
  });

  it("takes any depth", () => {
    let levels = 0;
    for (let copy = snapshot(nest(20_000, (a) => [a])); copy !== 0; copy = copy[0]) {
      if (originalOf(copy) !== copy) levels++;
    }
    expect(levels).toBe(20_000);
  });

  it("stands for its original where identity counts", () => {
    const original = { a: {} };
    const copy = snapshot(snapshot(original));
    expect(equal(copy, original, { byIdentity: true })).toBe(true);
    expect(equal(original, copy, { byIdentity: true })).toBe(true);
    expect(equal(copy, { a: It.IsSame(original.a) })).toBe(true);
    expect(equal(copy, { a: {} }, { byIdentity: true })).toBe(false);
  });

  it("equals its original, for any data", () => {
    fc.assert(
      fc.property(data, (value) => equal(snapshot(value), value)),
      SEEDED,
    );
  });
});
