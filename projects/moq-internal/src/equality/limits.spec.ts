import { It, prettyPrint } from "../../../moq/src/index";
import { fail, nest } from "../../testing/values.testing";
import { differences, equal, explained, refusal } from "../../testing/matching.testing";

class Box {
  constructor(readonly content: unknown) {}
}

const WRAPPERS: [string, (inner: unknown) => unknown][] = [
  ["objects", (a) => ({ a })],
  ["arrays", (inner) => [inner]],
  ["instances", (inner) => new Box(inner)],
  ["sets", (inner) => new Set([inner])],
  ["maps", (inner) => new Map([[0, inner]])],
  ["keys of maps", (inner) => new Map([[inner, 0]])],
  ["errors", (cause) => new Error("", { cause })],
];
const TOO_DEEP =
  "Cannot compare values that are nested more than 1,000 levels deep, as they also are where a getter keeps making " +
  "new objects. Compare them with It.IsSame, It.IsLike or It.Is, or add a rule to OBJECT_MATCHERS.";
const TOO_LONG =
  "Cannot compare a collection of more than 1,000,000 items, or an endless one. Compare it with It.IsSame or It.Is, " +
  "or add a rule to OBJECT_MATCHERS.";

describe.each(WRAPPERS)("nested %s", (_name, wrap) => {
  it("compare at 1,000 levels", () => {
    expect(differences(nest(1000, wrap, 1), nest(1000, wrap, 1))).toEqual([]);
    expect(differences(nest(1000, wrap, 1), nest(1000, wrap, 2)).join()).toMatch(/^(?!could not).*expected/);
  });

  it("print at 1,000 levels", () => {
    expect(prettyPrint(nest(1000, wrap, "core"), { width: Infinity }).includes('"core"')).toBe(true);
    expect(prettyPrint(nest(1000, wrap, "core")).includes('"core"')).toBe(true);
  });

  it("are refused at 100,000 levels, and print as far as they can", () => {
    const deep = nest(100_000, wrap);
    expect(refusal(() => equal(deep, nest(100_000, wrap))).message).toBe(TOO_DEEP);
    const printed = prettyPrint(deep, { width: Infinity });
    expect([printed.includes("…"), printed.includes("Unprintable")]).toEqual([true, false]);
  });
});

describe("the limit on depth", () => {
  it("shows the difference at the bottom of 1,000 levels", () => {
    expect(
      differences(
        nest(1000, (a) => [a], 1),
        nest(1000, (a) => [a], 2),
      ),
    ).toEqual([`${"[0]".repeat(20)}…${"[0]".repeat(20)}: expected 2, received 1`]);
  });

  it("lets 1,000 levels of iterables through", () => {
    const deep = () => nest(1000, (inner) => ({ [Symbol.iterator]: () => [inner].values() }));
    expect(equal(deep(), deep())).toBe(true);
  });

  it("does not count what stands side by side", () => {
    const boxes = () => Array.from({ length: 2000 }, () => new Box(1));
    expect(equal(boxes(), boxes())).toBe(true);
  });

  it("is reported where the stack runs out first, but not for the user's own RangeError", () => {
    const recurse = (): boolean => !recurse();
    const overflowing = (levels: number) => () => {
      const matchers = [{ matched: (actual: object) => (actual instanceof Box ? recurse() : undefined) }];
      const deep = () => nest(levels, (a) => [a], new Box(1));
      return equal(deep(), deep(), { matchers });
    };
    expect(refusal(overflowing(100)).message).toBe(TOO_DEEP);
    expect(overflowing(99)).toThrow(RangeError);
    const broken = () => nest(200, (a) => [a], { [Symbol.iterator]: fail });
    expect(() => equal(broken(), broken())).toThrow("boom");
  });

  it("stops a getter that keeps making objects", () => {
    const endless = () => ({
      get next() {
        return endless();
      },
    });
    expect(refusal(() => equal(endless(), endless())).message).toBe(TOO_DEEP);
    expect(explained(endless(), endless())).toEqual([`could not be compared: MockUsageError: ${TOO_DEEP}`]);
  });

  it("is not taken for a miss inside a matcher", () => {
    const deep = () => nest(1100, (a) => [a]);
    const inner = It.IsEqual(deep());
    for (const outer of [It.Not([inner]), expect.arrayContaining([inner]), It.Matches(([a]: any) => inner.test(a))]) {
      expect(refusal(() => equal([deep()], outer)).message).toBe(TOO_DEEP);
    }
  });
});

describe("the limit on length", () => {
  const counting = (end: number) => ({
    *[Symbol.iterator]() {
      for (let item = 0; item < end; item++) yield item;
    },
  });

  it("lets 1,000,000 items through", () => {
    expect(equal(counting(1_000_000), counting(1_000_000))).toBe(true);
  });

  it("refuses one more, and an endless iterable", () => {
    expect(refusal(() => equal(new Array(1_000_001), new Array(1_000_001))).message).toBe(TOO_LONG);
    expect(refusal(() => equal(counting(Infinity), counting(Infinity))).message).toBe(TOO_LONG);
    expect(refusal(() => It.IsIn(counting(Infinity))).message).toBe(TOO_LONG);
  });

  it("explains arrays that are all holes without walking to their end", () => {
    expect(differences(new Array(2 ** 32 - 1), new Array(2 ** 32 - 2))[0]).toBe(
      "expected 4294967294 items, received 4294967295",
    );
  });

  it("does not apply to binary data", () => {
    const bytes = (last: number) => new Uint8Array(1_000_002).fill(last, -1);
    expect(differences(bytes(1), bytes(2))).toEqual(["[1000001]: expected 2, received 1"]);
  });
});

describe("shared parts", () => {
  it.each<[string, (half: unknown) => unknown]>([
    ["arrays", (half) => [half, half]],
    ["objects", (half) => ({ left: half, right: half })],
    ["sets", (half) => new Set([[half], { half }])],
  ])("cost no exponential time in a 60-level tree of %s", (_name, wrap) => {
    expect(differences(nest(60, wrap, 1), nest(60, wrap, 1))).toEqual([]);
    expect(differences(nest(60, wrap, 1), nest(60, wrap, 2))).not.toEqual([]);
    expect(equal(nest(60, wrap, 1), It.IsLike(nest(60, wrap, 1)))).toBe(true);
    expect(prettyPrint(nest(60, wrap))).toContain("[Same as $");
  });

  it.each<[string, (size: number) => unknown]>([
    ["array", (size) => new Array(size).fill(0)],
    ["object", (size) => ({ ...new Array(size).fill(0) })],
    ["instance", (size) => Object.assign(new Box(0), new Array(size).fill(0))],
    ["set", (size) => new Set(new Array(size).keys())],
    ["buffer", (size) => new Uint8Array(size)],
  ])("are compared once where one is a large %s", (_name, make) => {
    for (const wrap of [(value) => value, It.IsLike]) {
      const matched = jest.fn();
      const list = () => new Array(10).fill(make(300));
      expect(equal(list(), wrap(list()), { matchers: [{ matched }] })).toBe(true);
      expect(matched).toHaveBeenCalledTimes(2);
    }
  });

  it("are compared afresh under other terms", () => {
    const large = { ...new Array(300).fill(0) };
    const [extra, blank] = [
      { ...large, a: 1 },
      { ...large, a: undefined },
    ];
    expect(equal(extra, It.AllOf(It.IsLike(large), It.Not(large), It.Not(It.IsEqual(large, { strict: false }))))).toBe(
      true,
    );
    expect(equal(blank, It.AllOf(It.IsEqual(large, { strict: false }), It.Not(large)))).toBe(true);
  });
});

describe("cycles", () => {
  function ring(...labels: unknown[]) {
    const nodes = labels.map((label): any => ({ next: undefined, label }));
    nodes.forEach((node, index) => (node.next = nodes[(index + 1) % nodes.length]));
    return nodes[0];
  }

  it("are equal where no path tells them apart", () => {
    expect(differences(ring(1), ring(1, 1, 1))).toEqual([]);
    expect(differences(ring(...new Array(1000).keys()), ring(...new Array(1000).keys()))).toEqual([]);
  });

  it("differ where one does", () => {
    expect(differences(ring(1, 2), ring(1, 3))).toEqual([".next.label: expected 3, received 2"]);
  });

  it("may run through sets and maps", () => {
    const looped = () => {
      const map = new Map();
      return map.set(map, new Set([map]));
    };
    expect(differences(looped(), looped())).toEqual([]);
  });

  it("keep no verdict that rested on a pair which then differed", () => {
    const [actual, expected] = [ring(1, 2), ring(3, 2)];
    const deep = (value: unknown) => nest(20, (inner) => new Box(inner), value);
    expect(equal(deep([actual, actual.next]), deep([It.Not(expected), expected.next]))).toBe(false);
  });

  it("keep no verdict on a pair whose comparison threw", () => {
    const [actual, expected] = [{ [Symbol.iterator]: fail }, { [Symbol.iterator]: () => [].values() }];
    const guarded = It.Not(expect.arrayContaining([It.IsEqual(expected)]));
    const deep = (value: unknown) => nest(20, (inner) => new Box(inner), value);
    expect(() => equal(deep([[actual], actual]), deep([guarded, expected]))).toThrow("boom");
  });
});
