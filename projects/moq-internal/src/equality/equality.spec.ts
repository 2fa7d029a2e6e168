import { It } from "../../../moq/src/index";
import { fail, inOtherRealm, revokedProxy, withGetter } from "../../testing/values.testing";
import { differences, equal } from "../../testing/matching.testing";

class Point {
  constructor(public x: unknown) {}
  move() {}
}
class Vector {
  constructor(public x: unknown) {}
}
class Hidden {
  readonly #x: number;
  constructor(x: number) {
    this.#x = x;
  }
  get x() {
    return this.#x;
  }
}
class Bag {
  constructor(
    readonly _items: unknown[],
    readonly label = "",
    readonly _cache = Math.random(),
  ) {}
  *[Symbol.iterator]() {
    yield* this._items;
  }
}
const tag = Symbol("tag");
const hidden = (value: unknown) => Object.defineProperty({}, "a", { value });
const iterable = (...items: unknown[]) => ({ [Symbol.iterator]: () => items.values() });
const argumentsOf = new Function("return arguments");

// Each pair is also tried inside literals, both near the top and further down, as the routes differ.
const places = [(value) => value, (value) => ({ a: [value] }), (value) => new Point(new Point(new Point([value])))];

describe("comparing by value", () => {
  it.each<[string, unknown, unknown]>([
    ["NaN and NaN", NaN, NaN],
    ["0 and -0", 0, -0],
    ["objects with their keys in another order", { a: 1, b: [2] }, { b: [2], a: 1 }],
    ["an object with no prototype and a literal", Object.assign(Object.create(null), { a: 1 }), { a: 1 }],
    ["objects with the same symbol", { [tag]: [1] }, { [tag]: [1] }],
    ["a hidden property and an enumerable one", hidden(1), { a: 1 }],
    ["an inherited value and an own one", Object.create({ a: 1 }), { a: 1 }],
    ["an own value and an inherited one", { a: 1 }, Object.create({ a: 1 })],
    ["a getter and its value", withGetter("a", () => 1), { a: 1 }],
    ["two getters that throw", withGetter("a", fail), withGetter("a", fail)],
    ["instances of one class", new Point([1]), new Point([1])],
    ["instances whose getters agree", new Hidden(1), new Hidden(1)],
    ["a hole and undefined", new Array(1), [undefined]],
    ["a regular expression's result and an array", "a".match(/a/), ["a"]],
    ["iterables with the same items and different insides", new Bag([[1]]), new Bag([[1]])],
    ["iterable literals with the same items", iterable(1), iterable(1)],
    ["lists of arguments", argumentsOf(1), argumentsOf(1)],
    ["plain objects of two realms", inOtherRealm("{ a: [{ b: 1 }] }"), { a: [{ b: 1 }] }],
    ["a value and the matcher in a literal", { a: [1] }, { a: [It.IsNumber()] }],
    ["a value and the matcher in an instance", new Point(1), new Point(It.IsAny())],
    ["a matcher that was passed as the argument and a value", It.Is((value) => value === 1), 1],
    ["a matcher that was passed as the argument and an object", It.IsObject(), {}],
    ["two of It.IsAny()", It.IsAny(), It.IsAny()],
  ])("finds %s equal", (_name, actual, expected) => {
    for (const place of places) expect(differences(place(actual), place(expected))).toEqual([]);
  });

  it.each<[string, unknown, unknown]>([
    ["null and undefined", null, undefined],
    ["a number and its text", 1, "1"],
    ["NaN and a number", NaN, 1],
    ["null and an object", null, {}],
    ["a key that is undefined and none", { a: undefined }, {}],
    ["objects with other keys", { a: undefined }, { b: undefined }],
    ["a missing key and a matcher for it", {}, { a: It.IsAny() }],
    ["objects whose symbols hold other values", { [tag]: 1 }, { [tag]: 2 }],
    ["objects with other symbols", { [tag]: undefined }, { [Symbol("tag")]: undefined }],
    ["an object with a symbol and one without", { [tag]: 1 }, {}],
    ["objects whose hidden properties differ", hidden(1), hidden(2)],
    ["objects that inherit other functions", Object.create({ a: () => 1 }), Object.create({ a: () => 1 })],
    ["an inherited value and none", Object.create({ a: 1 }), {}],
    ["a getter that throws and undefined", withGetter("a", fail), { a: undefined }],
    ["an instance and a literal", new Point(1), { x: 1 }],
    ["instances of two classes", new Point(1), new Vector(1)],
    ["a subclass and its base", new (class extends Point {})(1), new Point(1)],
    ["instances whose getters differ", new Hidden(1), new Hidden(2)],
    ["an instance with one more key", Object.assign(new Point(1), { y: undefined }), new Point(1)],
    ["arrays in another order", [1, 2], [2, 1]],
    ["arrays of two lengths", [1, undefined], [1]],
    ["an array and a set", [1], new Set([1])],
    ["an array and an object like it", [1], { 0: 1, length: 1 }],
    ["an array and a list of arguments", [1], argumentsOf(1)],
    ["iterables with other items", new Bag([1]), new Bag([2])],
    ["iterables with other properties", new Bag([1], "a"), new Bag([1], "b")],
    ["an iterable and a literal", iterable(), {}],
    ["functions with the same source", () => 1, () => 1],
    ["revoked proxies", revokedProxy(), revokedProxy()],
    ["two predicates", It.Is(() => true), It.Is(() => true)],
    ["a matcher and what it misses", It.IsString(), 1],
    ["a runner's matcher and what it misses", { asymmetricMatch: () => false }, {}],
  ])("finds %s different, either way round", (_name, left, right) => {
    for (const place of places) {
      expect(differences(place(left), place(right))).not.toEqual([]);
      expect(differences(place(right), place(left))).not.toEqual([]);
    }
  });

  it("finds a difference in any of many nested literals", () => {
    const rows = (odd: number) => Array.from({ length: 40 }, (_, index) => ({ [tag]: index === odd, cells: [index] }));
    expect(equal(rows(-1), rows(-1))).toBe(true);
    for (let odd = 0; odd < 40; odd++) expect(equal(rows(odd), rows(-1))).toBe(false);
  });

  it("sees a later change to an object that serves as a prototype", () => {
    const defaults: Record<string, number> = {};
    expect(equal(Object.create(defaults), {})).toBe(true);
    defaults.a = 1;
    expect(equal(Object.create(defaults), {})).toBe(false);
  });

  it("lets no matcher accept a getter that throws", () => {
    expect(differences(withGetter("a", fail), { a: It.Capture() })).toEqual([
      ".a: expected It.Capture(), received a getter that throws",
    ]);
  });

  it("does not use up an iterable that has only one iterator", () => {
    const once = () => {
      const items = [1].values();
      return { [Symbol.iterator]: () => items };
    };
    const single = once();
    const reason = /equals only itself$/;
    expect(differences(single, iterable(1))).toEqual([expect.stringMatching(reason)]);
    expect(differences(iterable(1), single)).toEqual([expect.stringMatching(reason)]);
    expect([...single]).toEqual([1]);
  });

  describe("when it is not strict", () => {
    const loose = { strict: false };

    it.each<[string, unknown, unknown]>([
      ["keys that are undefined", { a: [{ b: undefined }] }, { a: [{}] }],
      ["classes", new Point(1), new Vector(1)],
      ["the class of one side", new Point(1), { x: 1 }],
      ["the getters that only a class has", Object.assign(new Hidden(1), { y: 2 }), { y: 2 }],
      ["where a value comes from", new Hidden(1), { x: 1 }],
      ["the class of an error", new (class extends Error {})("a"), new Error("a")],
    ])("ignores %s", (_name, left, right) => {
      expect(differences(left, right, loose)).toEqual([]);
      expect(differences(right, left, loose)).toEqual([]);
      expect(equal(left, right, { strict: true })).toBe(false);
    });

    it.each<[string, unknown, unknown]>([
      ["null and no key", { a: null }, {}],
      ["a getter that is all there is and no key", new Hidden(1), {}],
      ["getters that both have", Object.assign(new Hidden(1), { y: 2 }), Object.assign(new Hidden(3), { y: 2 })],
      ["an inherited value and no key", Object.assign(Object.create({ a: 1 }), { b: 1 }), { b: 1 }],
      ["a map and an object", new Map(), {}],
      ["an undefined item and none", [undefined], []],
    ])("still tells apart %s", (_name, left, right) => {
      expect(differences(left, right, loose)).not.toEqual([]);
      expect(differences(right, left, loose)).not.toEqual([]);
    });

    it("takes a missing key for undefined, even where every object inherits one of that name", () => {
      expect(differences({}, { toString: undefined, a: It.IsAny() }, loose)).toEqual([]);
    });
  });
});
