import { It, prettyPrint } from "../../../moq/src/index";
import { fail, inOtherRealm } from "../../testing/values.testing";
import { differences, refusal } from "../../testing/matching.testing";

class Animal {}
class Dog extends Animal {}
class LazyPromise {
  then() {}
}
const uuid = "3b241101-e2bb-4255-8caf-4136c566a962";
const day = (number: number) => new Date(Date.UTC(2020, 0, number));
const DAY_2 = 'new Date("2020-01-02T00:00:00.000Z")';

const ROWS: [description: string, matcher: unknown, hits: unknown[], misses: unknown[]][] = [
  ["It.IsAny()", It.IsAny(), [undefined, null, 0, {}], []],
  ["It.IsString()", It.IsString(), ["", "a"], [1, undefined, Object("a"), ["a"]]],
  ['It.IsString("b.")', It.IsString("b."), ["ab.c"], ["abc", ["b."]]],
  ["It.IsString(/b+/g)", It.IsString(/b+/g), ["abc", "b", "b"], ["ac", ["b"]]],
  ["It.IsString(/b/)", It.IsString(inOtherRealm("/b/")), ["b"], ["a"]],
  ['It.StartsWith("a")', It.StartsWith("a"), ["a", "ab"], ["ba", "A", ["a"]]],
  ['It.EndsWith("a")', It.EndsWith("a"), ["a", "ba"], ["ab", "A", 1]],
  [
    "It.IsUuid()",
    It.IsUuid(),
    [uuid, uuid.toUpperCase()],
    [` ${uuid}`, `${uuid}0`, uuid.slice(1), uuid.replace("e", "g"), uuid.replaceAll("-", ""), [uuid]],
  ],
  ["It.IsNumber()", It.IsNumber(), [0, -1.5, Infinity], [NaN, "1", 1n, Object(1)]],
  ["It.IsGreaterThan(2)", It.IsGreaterThan(2), [2.1, 3n, Infinity], [2, 1, NaN, "3", [3], day(1), Object(3)]],
  ["It.IsGreaterThan(-1n)", It.IsGreaterThan(-1n), [0n, 0], [-1n, null, false]],
  [
    `It.IsGreaterThan(${DAY_2})`,
    It.IsGreaterThan(day(2)),
    [day(3), inOtherRealm("new Date(2e12)")],
    [day(2), new Date(NaN), 2e12, Object(2e12)],
  ],
  ["It.IsLessThan(2)", It.IsLessThan(2), [1.9, 1n], [2, 3, NaN, null, new Date(1)]],
  ["It.IsInRange(1, 3)", It.IsInRange(1, 3), [1, 2, 3], [0.9, 3.1, "2", NaN]],
  ["It.IsInRange(2, 2)", It.IsInRange(2, 2), [2], [1, 3]],
  ["It.IsCloseTo(1, 0.1)", It.IsCloseTo(1, 0.1), [0.9, 1, 1.1], [0.89, 1.11, NaN, "1"]],
  ["It.IsCloseTo(Infinity, 0)", It.IsCloseTo(Infinity, 0), [Infinity], [Number.MAX_VALUE]],
  ["It.IsBoolean()", It.IsBoolean(), [true, false], [0, "true", Object(true)]],
  ["It.IsFunction()", It.IsFunction(), [fail, Dog], [{}, "f"]],
  ["It.IsObject()", It.IsObject(), [{}, [], new Dog(), Object.create(null)], [null, fail, "a"]],
  [
    "It.IsPlainObject()",
    It.IsPlainObject(),
    [{}, Object.create(null), inOtherRealm("{}")],
    [new Dog(), [], new Map(), null, fail, 1, expect.anything()],
  ],
  [
    "It.IsArray()",
    It.IsArray(),
    [[], [1], inOtherRealm("[]"), new Array(2_000_000)],
    [{ length: 0 }, "a", new Uint8Array()],
  ],
  ["It.IsMap()", It.IsMap(), [new Map(), inOtherRealm("new Map()")], [{}, new Set(), new WeakMap(), null]],
  [
    "It.IsInstanceOf(Animal)",
    It.IsInstanceOf(Animal),
    [new Animal(), new Dog()],
    [{}, null, Animal, new (class Animal {})()],
  ],
  [
    "It.IsInstanceOf(Error)",
    It.IsInstanceOf(Error),
    [new TypeError(), inOtherRealm("new TypeError()")],
    [{ message: "" }, undefined, new (class Error {})(), inOtherRealm("Error.prototype")],
  ],
  ["It.IsInstanceOf(String)", It.IsInstanceOf(String), [Object("a")], ["a"]],
  ["It.IsInstanceOf(LazyPromise)", It.IsInstanceOf(LazyPromise), [new LazyPromise()], [Promise.resolve()]],
  ["It.IsInstanceOf(an anonymous class)", It.IsInstanceOf(class {}), [], [{}]],
  ["It.IsDefined()", It.IsDefined(), [0, "", false, NaN], [undefined, null]],
  ["It.IsIn([1, [2]])", It.IsIn(new Set([1, [2]])), [1, [2]], [2, [1], undefined]],
  ["It.IsIn([])", It.IsIn([]), [], [undefined]],
  ["It.Not([1])", It.Not([1]), [[2], 1], [[1]]],
  ["It.Not(It.IsString())", It.Not(It.IsString()), [1], ["a"]],
  ["It.AnyOf([1], It.IsString())", It.AnyOf<unknown>([1], It.IsString()), [[1], "a"], [1, [2]]],
];

describe.each(ROWS)("%s", (description, matcher, hits, misses) => {
  it("describes itself", () => {
    expect(prettyPrint(matcher)).toBe(description);
  });

  it("matches what it should, and says what it expected of the rest", () => {
    for (const byIdentity of [true, false]) {
      for (const hit of hits) expect(differences(hit, matcher, { byIdentity })).toEqual([]);
      for (const miss of misses) {
        expect(differences(miss, matcher, { byIdentity })).toEqual([
          `expected ${description}, received ${prettyPrint(miss)}`,
        ]);
      }
    }
  });
});

describe("a matcher that is given a bad argument", () => {
  const bad: any = It;
  const ORDERED = "needs a number, a bigint or a valid date, but got";
  const TOLERANCE = "It.IsCloseTo needs a finite tolerance of 0 or more, but got";
  const EQUAL = "It.IsEqual needs options such as { strict: false }, but got";
  const IN = "It.IsIn needs an array, a set or another iterable object, but got";
  const STRING = "It.IsString needs a substring, a regular expression or nothing, but got";
  const HOOKS = "It.Matches needs options in which describe and explain are functions, but got";
  const SCHEMA = "It.Conforms needs a Standard Schema, such as Zod's, but got";

  it.each<[string, () => unknown]>([
    ["It.Is needs a predicate, but got 1. To match a value, use It.IsEqual.", () => bad.Is(1)],
    [`${EQUAL} false.`, () => bad.IsEqual(1, false)],
    [`${EQUAL} null.`, () => bad.IsEqual(1, null)],
    [`${EQUAL} { strict: 0 }.`, () => bad.IsEqual(1, { strict: 0 })],
    [`${IN} "ab".`, () => bad.IsIn("ab")],
    [`${IN} {}.`, () => bad.IsIn({})],
    [`${IN} { [Symbol.iterator]: 1 }.`, () => bad.IsIn({ [Symbol.iterator]: 1 })],
    ["It.IsLike needs an object or an array, but got null.", () => bad.IsLike(null)],
    ["It.IsLike needs an object or an array, but got 1.", () => bad.IsLike(1)],
    [`${STRING} null.`, () => bad.IsString(null)],
    [`${STRING} {}.`, () => bad.IsString({})],
    ["It.StartsWith needs a string, but got /a/.", () => bad.StartsWith(/a/)],
    ["It.EndsWith needs a string, but got undefined.", () => bad.EndsWith()],
    [`It.IsGreaterThan ${ORDERED} NaN.`, () => It.IsGreaterThan(NaN)],
    [`It.IsLessThan ${ORDERED} new Date(NaN).`, () => It.IsLessThan(new Date(NaN))],
    [`It.IsInRange ${ORDERED} "1".`, () => bad.IsInRange("1", 2)],
    [`It.IsInRange ${ORDERED} undefined.`, () => bad.IsInRange(1)],
    [`It.IsInRange needs two numbers or two dates, but got [1, ${DAY_2}].`, () => bad.IsInRange(1, day(2))],
    ["It.IsInRange(2, 1) can match nothing. Put the lower bound first.", () => It.IsInRange(2, 1)],
    ["It.IsCloseTo needs a number, but got NaN.", () => It.IsCloseTo(NaN, 1)],
    [`${TOLERANCE} -1.`, () => It.IsCloseTo(1, -1)],
    [`${TOLERANCE} Infinity.`, () => It.IsCloseTo(1, Infinity)],
    [`${TOLERANCE} undefined.`, () => bad.IsCloseTo(1)],
    ["It.IsArray needs an array of the items to look for, or nothing, but got 1.", () => bad.IsArray(1)],
    ["It.IsInstanceOf needs a class, but got undefined.", () => bad.IsInstanceOf(undefined)],
    ["It.IsInstanceOf needs a class, but got [Function (anonymous)].", () => bad.IsInstanceOf(() => 1)],
    ["It.AllOf needs at least one matcher or value.", () => It.AllOf()],
    ["It.AnyOf needs at least one matcher or value.", () => It.AnyOf()],
    ["It.Matches needs a predicate, but got /a/.", () => bad.Matches(/a/)],
    [`${HOOKS} "even".`, () => bad.Matches(fail, "even")],
    [`${HOOKS} null.`, () => bad.Matches(fail, null)],
    [`${HOOKS} { describe: "even" }.`, () => bad.Matches(fail, { describe: "even" })],
    [`${HOOKS} { explain: 1 }.`, () => bad.Matches(fail, { explain: 1 })],
    [`${SCHEMA} undefined.`, () => bad.Conforms()],
    [`${SCHEMA} { "~standard": {} }.`, () => bad.Conforms({ "~standard": {} })],
    [
      "It.AnyCall works only on the parameter of a setup or verify lambda, as in x => It.AnyCall(x.save), but got [Function fail].",
      () => It.AnyCall(fail),
    ],
    [
      "It.Awaited works only on the parameter of a setup or verify lambda, as in x => It.Awaited(x.connect()).query(), but got [Promise].",
      () => It.Awaited(Promise.resolve()),
    ],
  ])("throws at the user's line: %s", (message, make) => {
    const error = refusal(make);
    expect(error.message).toBe(message);
    expect(error.stack!.split("\n")[1]).toContain("simple-matchers.spec.ts");
  });
});
