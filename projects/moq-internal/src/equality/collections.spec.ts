import { It } from "../../../moq/src/index";
import { differences, equal } from "../../testing/matching.testing";

describe("sets and maps", () => {
  it("are equal in any order", () => {
    expect(differences(new Set([1, [2], [3]]), new Set([[3], [2], 1]))).toEqual([]);
    const entries: [unknown, unknown][] = [
      [1, [1]],
      [{}, 2],
      [{}, 3],
    ];
    expect(differences(new Map(entries), new Map(structuredClone(entries).reverse()))).toEqual([]);
  });

  it("move a broad matcher on, so that a narrow one gets its item", () => {
    const wanted = [It.IsNumber(), It.IsLessThan(3), It.IsLessThan(2)];
    expect(differences(new Set([1, 2, 3]), new Set(wanted))).toEqual([]);
    expect(equal(new Set([1, 3, 4]), new Set(wanted))).toBe(false);
  });

  it("take a matcher for a key or a value", () => {
    expect(
      equal(
        new Map([
          ["a", 1],
          ["b", 2],
        ]),
        new Map([
          [It.IsString(), 2],
          ["a", It.IsNumber()],
        ]),
      ),
    ).toBe(true);
  });

  it("do not pair an object with itself where another pairing is needed", () => {
    const key = {};
    expect(
      equal(
        new Map([
          [key, 1],
          [{}, 2],
        ]),
        new Map([
          [key, 2],
          [{}, 1],
        ]),
      ),
    ).toBe(true);
  });

  it("show the difference under an object that both have as a key", () => {
    const key = { id: 1 };
    expect(differences(new Map([[key, 1]]), new Map([[key, 2]]))).toEqual([".get({ id: 1 }): expected 2, received 1"]);
  });

  it("try an object that both hold with itself first", () => {
    const matched = jest.fn();
    const items = [{ a: 1 }, { a: 2 }, { a: 3 }];
    expect(equal(new Set(items), new Set(items.toReversed()), { matchers: [{ matched }] })).toBe(true);
    expect(matched).toHaveBeenCalledTimes(1);
  });

  it("stop at the first item that is missing", () => {
    const predicate = jest.fn(() => true);
    equal(new Set([1, 2]), new Set([3, It.Is(predicate)]));
    equal(
      new Map([
        [1, 1],
        [2, 2],
      ]),
      new Map([
        [1, 0],
        [2, It.Is(predicate)],
      ]),
    );
    expect(predicate).not.toHaveBeenCalled();
  });
});

describe("the fields of a subclass", () => {
  const withFields = (value: object, limit: number) => Object.assign(value, { limit, _hits: Math.abs(limit) });

  it.each([() => new Map([[1, 2]]), () => new Set(), () => new Date(0)])("count beside the content of %p", (create) => {
    expect(equal(withFields(create(), 1), withFields(create(), 2))).toBe(false);
    expect([equal(create(), withFields(create(), 1)), equal(withFields(create(), 1), create())]).toEqual([
      false,
      false,
    ]);
    expect(equal(withFields(create(), 1), Object.assign(create(), { limit: 1 }))).toBe(true);
  });

  it("are named where they differ", () => {
    expect(differences(withFields(new Set([1]), 1), withFields(new Set([1]), 2))).toEqual([
      expect.stringMatching(/limit.*expected 2, received 1/),
    ]);
  });
});
