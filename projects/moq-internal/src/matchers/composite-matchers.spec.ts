import { It, prettyPrint } from "../../../moq/src/index";
import { differences, equal } from "../../testing/matching.testing";

class User {
  constructor(readonly name: string) {}
  get initial() {
    return this.name[0];
  }
}

describe("It.IsEqual", () => {
  it("compares by value on a mock that compares by identity", () => {
    const matcher = It.IsEqual({ a: [It.IsNumber()] });
    expect(prettyPrint(matcher)).toBe("It.IsEqual({ a: [It.IsNumber()] })");
    expect(differences({ a: [1] }, matcher, { byIdentity: true })).toEqual([]);
    expect(differences({ a: ["1"] }, matcher)).toEqual(['.a[0]: expected It.IsNumber(), received "1"']);
  });

  it("is as strict as it is told, or else as the mock is", () => {
    const matcher = It.IsEqual({ name: "Ann" }, { strict: false });
    expect(prettyPrint(matcher)).toBe('It.IsEqual({ name: "Ann" }, { strict: false })');
    expect(differences(new User("Ann"), matcher)).toEqual([]);
    expect(differences(new User("Bob"), matcher)).toEqual(['.name: expected "Ann", received "Bob"']);
    expect(equal({ a: undefined }, It.IsEqual({}, { strict: true }), { strict: false })).toBe(false);
    expect(equal({ a: undefined }, It.IsEqual({}, {}), { strict: false })).toBe(true);
    expect(equal([{ a: undefined }], It.IsEqual([It.IsEqual({})], { strict: false }))).toBe(false);
  });
});

describe("It.IsSame", () => {
  const wanted = { a: 1 };

  it("matches only the object itself, on a mock that compares by value", () => {
    expect(prettyPrint(It.IsSame(wanted))).toBe("It.IsSame({ a: 1 })");
    expect(differences(wanted, It.IsSame(wanted))).toEqual([]);
    expect(differences({ a: 1 }, It.IsSame(wanted))).toEqual([
      "equal by value, but not the same object, which It.IsSame asks for",
    ]);
    expect(differences({ a: 2 }, It.IsSame(wanted))).toEqual([".a: expected 1, received 2"]);
  });

  it("takes primitives, and a matcher as a mere object", () => {
    expect(differences(NaN, It.IsSame(NaN))).toEqual([]);
    expect(differences(1, It.IsSame(2))).toEqual(["expected 2, received 1"]);
    expect(differences(1, It.IsSame(It.IsAny()))).toEqual(["expected It.IsAny(), received 1"]);
  });
});

describe("It.IsLike", () => {
  it("ignores the properties that it does not name, at any depth", () => {
    const matcher = It.IsLike({ a: { b: 1 }, c: [{ d: 1 }] });
    expect(prettyPrint(matcher)).toBe("It.IsLike({ a: { b: 1 }, c: [{ d: 1 }] })");
    expect(differences({ a: { b: 1, x: 0 }, c: [{ d: 1, x: 0 }], x: 0 }, matcher)).toEqual([]);
    expect(differences({ a: { x: 0 }, c: [{ d: 2, x: 0 }], x: 0 }, matcher)).toEqual([
      ".a.b: expected 1, received undefined",
      ".c[0].d: expected 1, received 2",
    ]);
  });

  it("reads the getters of any class, and of built-in types", () => {
    expect(equal(new User("Ann"), It.IsLike({ initial: "A" }))).toBe(true);
    expect(equal(new Error("a"), It.IsLike({ message: "a" }))).toBe(true);
    expect(equal([1, 2], It.IsLike({ length: 2 }))).toBe(true);
  });

  it("misses what is no object, even with an empty pattern", () => {
    expect(differences(null, It.IsLike({}))).toEqual(["expected {}, received null"]);
    expect(differences("ab", It.IsLike({ length: 2 }))).toEqual(['expected { length: 2 }, received "ab"']);
  });

  it("wants arrays, dates, instances and iterables whole", () => {
    const iterable = (item: number) => ({ [Symbol.iterator]: () => [item].values() });
    expect(equal([1, 2], It.IsLike([1]))).toBe(false);
    expect(equal({ at: new Date(1) }, It.IsLike({ at: new Date(2) }))).toBe(false);
    expect(equal({ name: "Ann", initial: "A" }, It.IsLike(new User("Ann")))).toBe(false);
    expect(equal(iterable(1), It.IsLike(iterable(1)))).toBe(true);
  });

  it("stays partial inside other matchers, until an It.IsEqual or a runner's matcher", () => {
    const actual = { list: [{ a: 1, b: 2 }] };
    expect(equal(actual, It.IsLike({ list: It.IsArray([{ a: 1 }]) }))).toBe(true);
    expect(equal(actual, It.IsLike({ list: It.IsEqual([{ a: 1 }]) }))).toBe(false);
    expect(equal(actual, It.IsLike({ list: expect.arrayContaining([It.AnyOf({ a: 1 })]) }))).toBe(false);
  });
});

describe("It.IsArray with items", () => {
  it("finds them in any order, among others", () => {
    const matcher = It.IsArray([It.IsNumber(), 1]);
    expect(prettyPrint(matcher)).toBe("It.IsArray([It.IsNumber(), 1])");
    expect(differences([1, "a", 2], matcher)).toEqual([]);
    expect(differences(new Set([1, 2]), matcher)).toEqual([
      "expected It.IsArray([It.IsNumber(), 1]), received new Set([1, 2])",
    ]);
  });

  it("stops counting when many are missing", () => {
    expect(differences([], It.IsArray(new Array(12).fill(1))).at(-1)).toBe("and 2 more differences");
    expect(differences([], It.IsArray(new Array(50).fill(1))).at(-1)).toBe("and at least 10 more differences");
  });

  it("needs a separate item for each", () => {
    expect(differences([1, 2], It.IsArray([1, 1, 3]))).toEqual([
      "found no item for 1 in [1, 2]",
      "found no item for 3 in [1, 2]",
    ]);
  });
});

describe("It.IsIn", () => {
  it("reads its values once, so a generator will do", () => {
    const matcher = It.IsIn([1, 2].values());
    expect([equal(2, matcher), equal(2, matcher)]).toEqual([true, true]);
  });
});

describe("It.AllOf", () => {
  const matcher = It.AllOf(It.IsString(), It.StartsWith("a"), It.EndsWith("z"));

  it("matches what all its parts match, and tells of the first that misses", () => {
    expect(prettyPrint(matcher)).toBe('It.AllOf(It.IsString(), It.StartsWith("a"), It.EndsWith("z"))');
    expect(differences("az", matcher)).toEqual([]);
    expect(differences(1, matcher)).toEqual(["expected It.IsString(), received 1"]);
    expect(differences("b", matcher)).toEqual(['expected It.StartsWith("a"), received "b"']);
  });

  it("does not ask a later part about what an earlier one missed", () => {
    const predicate = jest.fn(() => true);
    differences(1, It.AllOf(It.IsString(), It.Is(predicate)));
    expect(predicate).not.toHaveBeenCalled();
  });
});
