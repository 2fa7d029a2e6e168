import { It, prettyPrint } from "../../../moq/src/index";
import { fail, revokedProxy, withGetter } from "../../testing/values.testing";
import { countMatchers, isIt, isMatcher } from "./matcher-detection";
import { differences, equal, refusal } from "../../testing/matching.testing";

describe("a runner's matcher", () => {
  const likeJasmine = (ask: (actual: any, utilities: any) => unknown) => ({ asymmetricMatch: ask });

  it("stands for an argument, or for a part of one", () => {
    expect(differences({ a: [1] }, { a: [expect.any(Number)] })).toEqual([]);
    expect(differences({ a: ["1"] }, { a: [expect.any(Number)] })).toEqual([
      '.a[0]: expected Any<Number>, received "1"',
    ]);
    expect(differences({ a: { b: 1 } }, { a: likeJasmine(() => 1) })).toEqual([]);
  });

  it("misses where it throws, and shows the error", () => {
    expect(differences(1, likeJasmine(fail))).toEqual(["received 1, and the matcher threw Error: boom"]);
  });

  it("is refused where it answers with a promise", () => {
    expect(
      refusal(() =>
        equal(
          1,
          likeJasmine(async () => true),
        ),
      ).message,
    ).toBe(
      "Cannot wait for an asymmetric matcher that returns a promise, as a call is matched at once. " +
        "Take the argument with It.Capture, and check it afterwards.",
    );
  });

  it("gets no second argument if it is Jest's or Vitest's", () => {
    const asymmetricMatch = jest.fn();
    equal(1, { $$typeof: Symbol.for("jest.asymmetricMatcher"), asymmetricMatch });
    expect(asymmetricMatch.mock.calls).toEqual([[1]]);
  });

  it("gets an equals that finds the matcher on either side, if it is Jasmine's", () => {
    const sample = { a: expect.any(Number) };
    const expectedFirst = likeJasmine((actual, { equals }) => equals(sample, actual));
    const expectedLast = likeJasmine((actual, { equals }) => equals(actual, sample));
    for (const matcher of [expectedFirst, expectedLast]) {
      expect([equal({ a: 1 }, matcher), equal({ a: "1" }, matcher)]).toEqual([true, false]);
    }
  });

  it("gets a contains for lists and strings, if it is Jasmine's", () => {
    const containing = (needle: unknown) => likeJasmine((actual, { contains }) => contains(actual, needle));
    expect([equal([0, [1]], containing([1])), equal([0, [2]], containing([1]))]).toEqual([true, false]);
    expect([equal("abc", containing("bc")), equal("abc", containing("cb"))]).toEqual([true, false]);
  });

  it("prints as it describes itself", () => {
    const jasmines = { ...likeJasmine(fail), jasmineToString: (print) => `<containing\n${print({ a: [1] })}>` };
    expect(prettyPrint(jasmines)).toBe("<containing { a: [1] }>");
    expect(prettyPrint(jasmines, { depth: 2 })).toBe("<containing { a: […] }>");
    expect(prettyPrint(expect.objectContaining({ a: 1 }))).toBe("ObjectContaining({ a: 1 })");
    expect(prettyPrint(likeJasmine(fail))).toBe("[Asymmetric matcher]");
  });
});

describe("one of our matchers", () => {
  it("works inside toEqual, and is named in its failure", () => {
    expect({ a: [1, 2] }).toEqual({ a: It.IsArray([It.IsGreaterThan(1)]) });
    expect({ a: undefined }).not.toEqual(It.IsEqual({}));
    expect(() => expect({ a: 1 }).toEqual({ a: It.StartsWith("x") })).toThrow('It.StartsWith("x")');
  });

  it("is one line as a string", () => {
    const matcher: any = It.IsString("a".repeat(100));
    expect([`${matcher}`, matcher.jasmineToString()]).toEqual(new Array(2).fill(`It.IsString("${"a".repeat(100)}")`));
  });

  it("lists nothing but its predicate", () => {
    const keys: string[] = [];
    for (const key in It.IsAny()) keys.push(key);
    expect(keys).toEqual(["predicate"]);
  });

  it("is known to another copy of the package", () => {
    jest.isolateModules(() => {
      const matcher = require("../matchers/it").It.IsLike({ a: 1 });
      expect(matcher).not.toBeInstanceOf(It);
      expect(differences({ a: 2 }, matcher)).toEqual([".a: expected 1, received 2"]);
      expect(prettyPrint(matcher)).toBe("It.IsLike({ a: 1 })");
    });
  });
});

describe("telling matchers from data", () => {
  it("knows ours from a runner's", () => {
    const values = [It.IsAny(), It.IsString(), expect.anything(), {}, null];
    expect(values.map(isIt)).toEqual([true, true, false, false, false]);
    expect(values.map(isMatcher)).toEqual([true, true, true, false, false]);
  });

  it("is not misled by another library's mock, or a property of that name", () => {
    const answersAll = new Proxy({}, { get: () => fail, has: () => true });
    const values = [answersAll, revokedProxy(), { asymmetricMatch: 1 }, withGetter("asymmetricMatch", () => fail)];
    expect(values.filter(isMatcher)).toHaveLength(0);
  });

  it("counts those in literals and collections", () => {
    const any = It.IsAny();
    expect([1, any, expect.anything(), {}].map(countMatchers)).toEqual([0, 1, 1, 0]);
    expect(countMatchers({ a: [any, 1], b: new Set([any]), c: new Map([[any, [any]]]) })).toBe(4);
  });

  it("counts through a cycle, and looks into no instance, getter or proxy that refuses", () => {
    const looped: unknown[] = [It.IsAny(), withGetter("a", fail), Object.assign(new Error(), { a: It.IsAny() })];
    looped.push(looped, new Proxy({}, { ownKeys: fail }));
    expect(countMatchers(looped)).toBe(1);
  });
});
