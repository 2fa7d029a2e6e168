import fc from "fast-check";
import { It, prettyPrint } from "../../../moq/src/index";
import { differences } from "../../testing/matching.testing";
import { data, fail, revokedProxy, SEEDED, withGetter } from "../../testing/values.testing";

const lines = (value: unknown, options?: object) => prettyPrint(value, options).split("\n");

describe("the layout of prettyPrint", () => {
  it("keeps to 80 characters by default", () => {
    expect(lines({ a: "a".repeat(71) }).map((line) => line.length)).toEqual([80]);
    expect(lines({ a: "a".repeat(72) })).toEqual(["{", `  a: "${"a".repeat(72)}",`, "}"]);
  });

  it("breaks only what does not fit, counting the indent and the comma", () => {
    const value = { a: { b: [1] }, c: 2 };
    expect(lines(value, { width: 23 })).toEqual(["{ a: { b: [1] }, c: 2 }"]);
    expect(lines(value, { width: 22 })).toEqual(["{", "  a: { b: [1] },", "  c: 2,", "}"]);
    expect(lines(value, { width: 16 })).toHaveLength(4);
    expect(lines(value, { width: 15 })).toEqual(["{", "  a: {", "    b: [1],", "  },", "  c: 2,", "}"]);
  });

  it("fills lines with numbers and short entries, and gives longer ones a line each", () => {
    expect(lines([1, 2, 3, 4, 5], { width: 10 })).toEqual(["[", "  1, 2, 3,", "  4, 5,", "]"]);
    expect(lines([1, 2, 3, 4, 5], { width: 9 })).toEqual(["[", "  1, 2,", "  3, 4,", "  5,", "]"]);
    expect(lines([-1.234567e-30, "abcdef", 1], { width: 27 })).toEqual([
      "[",
      '  -1.234567e-30, "abcdef",',
      "  1,",
      "]",
    ]);
    expect(lines([123456789, 1, 2], { width: 15 })).toEqual(["[", "  123456789, 1,", "  2,", "]"]);
    expect(lines([undefined, 1, 2], { width: 15 })).toEqual(["[", "  undefined,", "  1,", "  2,", "]"]);
    expect(lines(["abcdef1", 1, 2], { width: 16 })).toEqual(["[", '  "abcdef1",', "  1,", "  2,", "]"]);
    expect(lines([[1], [2], [3]], { width: 14 })).toEqual(["[", "  [1],", "  [2],", "  [3],", "]"]);
  });

  it("hugs the sole argument of a call, if that has brackets", () => {
    expect(lines(It.Not({ a: 1 }), { width: 16 })).toEqual(["It.Not({ a: 1 })"]);
    expect(lines(It.Not({ a: 1 }), { width: 15 })).toEqual(["It.Not({", "  a: 1,", "})"]);
    expect(lines(It.Not("abc"), { width: 12 })).toEqual(["It.Not(", '  "abc",', ")"]);
    expect(lines(It.AnyOf(1, 2), { width: 12 })).toEqual(["It.AnyOf(", "  1,", "  2,", ")"]);
    expect(lines(It.AnyOf([1], [2]), { width: 12 })).toEqual(["It.AnyOf(", "  [1],", "  [2],", ")"]);
  });

  it("puts at most `compact` entries on a line, nested ones included", () => {
    const value = { a: [1, 2], b: 3 };
    expect(lines(value, { compact: 4 })).toEqual(["{ a: [1, 2], b: 3 }"]);
    expect(lines(value, { compact: 3 })).toEqual(["{", "  a: [1, 2],", "  b: 3,", "}"]);
    expect(lines(value, { compact: 2 })).toEqual(["{", "  a: [", "    1, 2,", "  ],", "  b: 3,", "}"]);
    expect(lines([1, 2, 3, 4, 5], { compact: 2 })).toEqual(["[", "  1, 2,", "  3, 4,", "  5,", "]"]);
    expect(lines([1, 2], { compact: 1, width: 1 })).toEqual(["[", "  1,", "  2,", "]"]);
  });
});

describe("for any value", () => {
  const width = fc.integer({ min: 1, max: 100 });

  it("the text of acyclic data evaluates to an equal value", () => {
    fc.assert(
      fc.property(data, width, fc.integer({ min: 1, max: 20 }), (value, width, compact) => {
        const text = prettyPrint(value, { width, compact });
        const copy = new Function(`return (${text})`)();
        expect(differences(copy, value)).toEqual([]);
        expect(prettyPrint(copy, { width, compact })).toBe(text);
      }),
      SEEDED,
    );
  });

  it("a line is too wide only if the narrowest layout has it too", () => {
    fc.assert(
      fc.property(data, width, (value, width) => {
        const unbreakable = lines(value, { width: 1 });
        expect(lines(value, { width }).filter((line) => line.length > width && !unbreakable.includes(line))).toEqual(
          [],
        );
        const flat = prettyPrint(value, { width: Infinity });
        expect(prettyPrint(value, { width: flat.length })).toBe(flat);
      }),
      SEEDED,
    );
  });

  it("printing does not throw, and leaves no control character but the line break", () => {
    const traps = ["get", "has", "ownKeys", "getPrototypeOf", "getOwnPropertyDescriptor"];
    const prototypes = [
      Map,
      Set,
      Date,
      RegExp,
      Error,
      Uint8Array,
      DataView,
      URL,
      Headers,
      DOMException,
      Symbol,
      Function,
      It,
    ];
    const spoil = fc.oneof(
      fc
        .subarray(traps)
        .map((names) => (value) => new Proxy(value, Object.fromEntries(names.map((name) => [name, fail])))),
      fc.constantFrom(...prototypes).map((type) => (value) => Object.setPrototypeOf(value, type.prototype)),
      fc
        .constantFrom<PropertyKey>(
          "constructor",
          "name",
          "message",
          "toString",
          "size",
          Symbol.toStringTag,
          Symbol.iterator,
        )
        .map((key) => (value) => withGetter(key, fail, value)),
      fc.constant((value) => Object.assign(Object.setPrototypeOf(value, null), { self: value })),
      fc.constant((value) =>
        Object.assign(value, { asymmetricMatch: fail, jasmineToString: fail, gone: revokedProxy() }),
      ),
    );
    fc.assert(
      fc.property(data, spoil, (value, spoiled) => {
        const text = prettyPrint({ before: 1, value: spoiled(Object(structuredClone(value))), after: 2 });
        expect(text).toMatch(/^\{\s+before: 1,\s+value: .*,\s+after: 2,?\s\}$/s);
        expect(text.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });
});
