import { It } from "../../../moq/src/index";
import { fail } from "../../testing/values.testing";
import { differences, equal } from "../../testing/matching.testing";

describe("comparing by identity", () => {
  const identity = { byIdentity: true };

  it("accepts the same object or primitive, NaN too", () => {
    for (const value of [{}, fail, NaN, "a", undefined]) expect(differences(value, value, identity)).toEqual([]);
    expect(equal(0, -0, identity)).toBe(true);
  });

  it("names the ways to compare by value where only identity differs", () => {
    expect(differences({ a: 1 }, { a: 1 }, identity)).toEqual([
      "equal by value, but not the same object; to compare by value, use It.IsEqual or EqualMatchingInjectorConfig",
    ]);
  });

  it("shows the differences where the values differ too", () => {
    expect(differences({ a: 1 }, { a: 2 }, identity)).toEqual([".a: expected 2, received 1"]);
    expect(differences(1, "1", identity)).toEqual(['expected "1", received 1']);
  });

  it("asks a matcher on either side, but none inside a literal", () => {
    expect(
      equal(
        1,
        It.Is((value) => value === 1),
        identity,
      ),
    ).toBe(true);
    expect(
      equal(
        2,
        It.Is((value) => value === 1),
        identity,
      ),
    ).toBe(false);
    expect(equal(It.IsNumber(), 1, identity)).toBe(true);
    expect(equal(It.IsNumber(), It.IsAny(), identity)).toBe(false);
    expect(equal(1, expect.any(Number), identity)).toBe(true);
    expect(equal([1], [It.IsAny()], identity)).toBe(false);
  });

  it("gives the mock's options to a matcher that compares by value", () => {
    expect(equal({ a: undefined }, It.IsEqual({}), { ...identity, strict: false })).toBe(true);
    expect(equal({ a: undefined }, It.IsEqual({}), identity)).toBe(false);
  });
});

describe("OBJECT_MATCHERS", () => {
  const byId = { matched: (actual: any, expected: any) => ("id" in expected ? actual.id === expected.id : undefined) };

  it("decide at any depth, before the built-in rules", () => {
    const matchers = [byId];
    expect(differences({ a: [{ id: 1, b: 1 }] }, { a: [{ id: 1, b: 2 }] }, { matchers })).toEqual([]);
    expect(differences({ a: { id: 1 } }, { a: { id: 2 } }, { matchers })).toEqual([
      ".a: expected { id: 2 }, received { id: 1 }; one of the OBJECT_MATCHERS finds them different",
    ]);
    expect(differences({ a: 1 }, { a: 2 }, { matchers })).toEqual([".a: expected 2, received 1"]);
  });

  it("are not asked about the entries of a map, which are no objects of the user's", () => {
    const noArrays = { matched: (actual: object) => (Array.isArray(actual) ? false : undefined) };
    expect(equal(new Map([[{}, 1]]), new Map([[{}, 1]]), { matchers: [noArrays] })).toBe(true);
  });

  it("are asked in order, until one answers", () => {
    const answering = (verdict?: boolean) => ({ matched: () => verdict });
    expect(equal([1], [2], { matchers: [answering(), answering(true), answering(false)] })).toBe(true);
    expect(equal([1], [1], { matchers: [answering(false), answering(true)] })).toBe(false);
  });

  it("get the actual object and then the expected one, and nothing but two distinct objects", () => {
    const matched = jest.fn();
    const same = {};
    for (const pair of [
      [1, 2],
      [null, {}],
      [{}, null],
      [fail, {}],
      [{}, fail],
      [same, same],
      [{}, It.IsAny()],
    ]) {
      equal(pair[0], pair[1], { matchers: [{ matched }] });
    }
    equal([1], [2], { matchers: [{ matched }] });
    expect(matched.mock.calls).toEqual([[[1], [2]]]);
  });

  it("reach inside a matcher, and inside a runner's", () => {
    const terms = { byIdentity: true, matchers: [byId] };
    expect(equal({ id: 1, b: 1 }, It.IsEqual({ id: 1 }), terms)).toBe(true);
    expect(equal([{ id: 1, b: 1 }], expect.arrayContaining([It.IsEqual({ id: 1 })]), terms)).toBe(true);
    expect({ id: 1, b: 1 }).not.toEqual(It.IsEqual({ id: 1 }));
  });
});
