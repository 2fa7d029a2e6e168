import { It } from "../../../moq/src/index";
import { ObjectFormatter } from "../printing/object-formatter";
import { fail, nest } from "../../testing/values.testing";
import { DifferenceFinder } from "./difference-finder";
import { differences, explained, similarity } from "../../testing/matching.testing";

class Point {
  constructor(public x: unknown) {}
  get double() {
    return 0;
  }
}
const range = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index);
const iterable = (...items: unknown[]) => ({ [Symbol.iterator]: () => items.values() });

describe("the differences between two values", () => {
  it.each<[string, unknown, unknown, string[]]>([
    [
      "the path to each",
      { a: [{ b: 1, c: 0 }], "d e": 2 },
      { a: [{ b: 3, c: 0 }], "d e": 4 },
      [".a[0].b: expected 3, received 1", '["d e"]: expected 4, received 2'],
    ],
    ["a symbol in a path", { [Symbol.match]: 1 }, { [Symbol.match]: 2 }, ["[Symbol.match]: expected 2, received 1"]],
    [
      "keys that only one side has",
      { a: undefined },
      { b: undefined },
      [".b: expected undefined, but it is missing", ".a: received undefined, which was not expected"],
    ],
    ["a longer array", [1, 2, 3], [1], ["expected 1 item, received 3", "[1]: received 2, which was not expected"]],
    [
      "a shorter array",
      [0],
      [1, 2],
      ["expected 2 items, received 1", "[0]: expected 1, received 0", "[1]: expected 2, but it is missing"],
    ],
    ["another kind", [1], new Set([1]), ["expected new Set([1]), received [1]"]],
    ["an object for a primitive", {}, 1, ["expected 1, received {}"]],
    ["a primitive for an object", "a", {}, ['expected {}, received "a"']],
    ["a number for a string", 1, "a", ['expected "a", received 1']],
    [
      "two dates",
      new Date(0),
      new Date(1),
      ['expected new Date("1970-01-01T00:00:00.001Z"), received new Date("1970-01-01T00:00:00.000Z")'],
    ],
    [
      "values that print alike",
      Symbol("a"),
      Symbol("a"),
      ['expected Symbol("a"), received another that prints the same'],
    ],
    [
      "a class where none was expected",
      new Point(1),
      { x: 2 },
      ["expected a plain object, received an instance of Point", ".x: expected 2, received 1"],
    ],
    [
      "no class where one was expected",
      { x: 1 },
      new Point(1),
      ["expected an instance of Point, received a plain object"],
    ],
    [
      "a class of the same name",
      new (class Point {})(),
      new (class Point {})(),
      ["expected an instance of Point, received one of another class of that name"],
    ],
    [
      "a class with no name",
      new (class {})(),
      {},
      ["expected a plain object, received an instance of an anonymous class"],
    ],
    [
      "the parts of an error",
      new Error("a", { cause: 1 }),
      new Error("b"),
      ['.message: expected "b", received "a"', ".cause: received 1, which was not expected"],
    ],
    ["the items of an iterable", iterable(1), iterable(2), ["[0]: expected 2, received 1"]],
    [
      "an iterable for a literal",
      iterable(),
      {},
      ["expected {}, received { [Symbol.iterator]: [Function [Symbol.iterator]] }"],
    ],
    [
      "the members of sets",
      new Set([1, [2]]),
      new Set([1, [3]]),
      ["expected [3], but it is missing", "received [2], which was not expected"],
    ],
    [
      "the entries of maps",
      new Map<string, unknown>([
        ["a", [1]],
        ["b", 2],
        ["d", 1],
        ["e", 0],
      ]),
      new Map<string, unknown>([
        ["a", [2]],
        ["c", 3],
        ["d", 2],
        ["e", 0],
      ]),
      [
        '.get("a")[0]: expected 2, received 1',
        '.get("d"): expected 2, received 1',
        '.get("c"): expected 3, but it is missing',
        '.get("b"): received 2, which was not expected',
      ],
    ],
    [
      "an empty iterable for an empty instance",
      new (class A {
        *[Symbol.iterator]() {}
      })(),
      new (class B {})(),
      ["expected B {}, received A {}"],
    ],
    [
      "one more key on an instance",
      Object.assign(new Point(1), { y: 1 }),
      new Point(1),
      [".y: received 1, which was not expected"],
    ],
    ["two matchers", It.IsString(), It.IsLike({}), ["expected It.IsLike({}), received It.IsString()"]],
    ["a matcher for an object", It.IsString(), {}, ["expected {}, received It.IsString()"]],
  ])("show %s", (_name, actual, expected, lines) => {
    expect(differences(actual, expected)).toEqual(lines);
  });

  it("leave out undefined keys where the comparison is not strict", () => {
    expect(differences({ a: undefined, b: 1 }, { c: undefined, d: 2 }, { strict: false })).toEqual([
      ".d: expected 2, but it is missing",
      ".b: received 1, which was not expected",
    ]);
  });

  it("show short strings whole, and of long ones the place where they part", () => {
    const [a, z] = ["a".repeat(59), "z".repeat(40)];
    expect(differences(`${a}1`, `${a}2`)).toEqual([`expected "${a}2", received "${a}1"`]);
    expect(differences(`${a}1${z}`, `${a}2`)).toEqual([
      `expected …"${a.slice(-15)}2", received …"${a.slice(-15)}1${z.slice(-29)}"… (they differ from index 59)`,
    ]);
    expect(differences("b".repeat(30), `${a}aa`)).toEqual([
      `expected "${a.slice(-30)}"…, received "${"b".repeat(30)}" (they differ from index 0)`,
    ]);
  });

  it("list ten, and count the rest", () => {
    expect(differences(range(10), range(10, 1))).toHaveLength(10);
    expect(differences(range(12), range(12, 1)).slice(9)).toEqual([
      "[9]: expected 10, received 9",
      "and 2 more differences",
    ]);
  });

  it("count the members of sets exactly, where they are few", () => {
    expect(differences(new Set(range(6)), new Set(range(6, 6))).at(-1)).toBe("and 2 more differences");
  });

  it("say so when they stop counting", () => {
    expect(differences(range(5000), range(5000, 1)).at(-1)).toBe("and at least 2189 more differences");
    const record = (from: number) => Object.fromEntries(range(5000, from).entries());
    expect(differences(record(0), record(1)).at(-1)).toBe("and at least 2189 more differences");
    expect(differences(new Set(range(50)), new Set(range(50, 50))).at(-1)).toBe("and at least 10 more differences");
  });

  it("shorten a long path in the middle, and a long reason at the end", () => {
    const path = (levels: number) =>
      differences(
        nest(levels, (a) => ({ a }), 1),
        nest(levels, (a) => ({ a }), 2),
      );
    expect(path(80)).toEqual([`${".a".repeat(80)}: expected 2, received 1`]);
    expect(path(81)).toEqual([`${".a".repeat(30)}…${".a".repeat(30)}: expected 2, received 1`]);
    const wordy = It.Matches(() => false, { explain: () => "a".repeat(500) });
    expect(differences(1, wordy)).toEqual([`${"a".repeat(399)}…`]);
  });

  it("tell of a shared pair once, but of a shared matcher or primitive each time", () => {
    const [one, two, text] = [{ a: 1 }, { a: 2 }, It.IsString()];
    expect(differences([one, one, { a: 3 }], [two, two, two])).toEqual([
      "[0].a: expected 2, received 1",
      "[2].a: expected 2, received 3",
    ]);
    expect(differences([one, one, 1, 1], [text, text, two, two])).toHaveLength(4);
  });

  it("report a rule of the user's that throws", () => {
    expect(explained({}, {}, { matchers: [{ matched: fail }] })).toEqual(["could not be compared: Error: boom"]);
  });

  it("fall back on the two values where a predicate changes its mind", () => {
    let answer = true;
    const fickle = () => (answer = !answer);
    expect(explained(1, It.Is(fickle))).toEqual(["expected It.Is(() => (answer = !answer)), received 1"]);
  });

  it("leave the verdict to a comparer of the user's", () => {
    const finder = (verdict: boolean) =>
      new DifferenceFinder({ equals: () => verdict } as any, [], {}, new ObjectFormatter([]));
    expect(finder(true).explain(1, 2)).toEqual({ differences: [], similarity: 1 });
    expect(finder(false).explain(1, 1)).toEqual({
      differences: [{ path: "", reason: "equal by value, but not to this mock's ConstantEqualityComparer" }],
      similarity: 0.99,
    });
  });
});

describe("the similarity that ranks near misses", () => {
  it.each<[string, number, unknown, unknown]>([
    ["equal values", 1, [1], [1]],
    ["values of two types", 0, 1, "1"],
    ["values of one type", 0.1, 1, 2],
    ["strings with half in common", 0.35, "ab", "abcd"],
    ["objects", 0.55, { a: 1, b: 1 }, { a: 1, b: 2 }],
    ["objects with other keys", 1 / 3, { a: 1, b: 1 }, { a: 1, c: 1 }],
    ["objects of two classes", 0.5, new Point(1), { x: 1 }],
    ["arrays", 0.275, [1, 1], [1, 2, 3, 4]],
    ["empty iterables with other keys", 0.5, { ...iterable(), a: 1 }, iterable()],
    ["sets", 0.25, new Set([1, 2]), new Set([1, 3, 4, 5])],
    [
      "maps",
      0.55,
      new Map([
        [1, 1],
        [2, 2],
      ]),
      new Map([
        [1, 1],
        [2, 3],
      ]),
    ],
    ["maps with an object for a key", 0.1, new Map([[Math, 1]]), new Map([[Math, 2]])],
    ["a pattern", 0.55, { a: 1, b: 1, c: 1 }, It.IsLike({ a: 1, b: 2 })],
    ["a copy for It.IsSame", 0.9, {}, It.IsSame({})],
    ["the items of It.IsArray", 0.75, [1, 2, 3], It.IsArray([1, 2, 3, 4])],
    ["the parts of It.AllOf", 0.55, 1, It.AllOf(It.IsNumber(), 2)],
  ])("of %s is %d", (_name, score, actual, expected) => {
    expect(similarity(actual, expected)).toBeCloseTo(score, 10);
  });

  it("is almost 1 where only identity differs", () => {
    expect(similarity({}, {}, { byIdentity: true })).toBe(0.99);
  });
});
