import { nest } from "../../testing/values.testing";
import { memberPath } from "./member-path";
import { ObjectFormatter } from "./object-formatter";
import { counted, cut } from "./text";

const formatter = new ObjectFormatter([]);
const numbers = (length: number) => Array.from({ length }, (_, index) => index);

describe("the values in a message", () => {
  it("are laid out as prettyPrint does, with the user's formatters", () => {
    const custom = new ObjectFormatter([{ format: (value) => (value === 1 ? "one \n more\nline" : undefined) }]);
    expect(formatter.format({ a: "a".repeat(72) })).toBe(`{\n  a: "${"a".repeat(72)}",\n}`);
    expect(custom.format(1)).toBe("one \n more\nline");
    expect(custom.formatInline([1, 2])).toBe("[one more line, 2]");
  });

  it("count the items and characters that they leave out", () => {
    expect(formatter.format(numbers(5000)).slice(-24)).toBe("300, 301, … 4698 more,\n]");
    expect(formatter.format("a".repeat(1002))).toBe(`"${"a".repeat(1000)}" … 2 more characters`);
    const sizes = Object.fromEntries(numbers(5000).map((key) => [key, { a: [key] }]));
    expect(formatter.format(sizes).slice(-35)).toBe("  51: { a: [51] },\n  … 4948 more,\n}");
  });

  it("are cut where escapes overrun the estimate", () => {
    const wide = { ["k".repeat(1900)]: "\0".repeat(1000) };
    const text = formatter.format(wide);
    expect(text.slice(1999)).toBe("… (the rest is left out)");
  });

  it.each<[string, unknown]>([
    ["deep", nest(100_000, (a) => ({ a }))],
    ["shared", nest(60, (half) => [half, half])],
    ["sparse", new Array(2 ** 32 - 1)],
    ["binary", new Uint8Array(10_000_000)],
  ])("stay short and well-formed where one is %s", (_name, value) => {
    const text = formatter.format(value);
    expect(text.length).toBeLessThanOrEqual(2400);
    expect(text).toMatch(/… \d+ more.*[\])}]$/s);
  });

  it("take one short line where they stand in a sentence", () => {
    expect(formatter.formatInline(numbers(100))).toBe(`[${numbers(100).join(", ").slice(0, 78)}…`);
  });
});

describe("a call in a message", () => {
  it("has its arguments laid out together", () => {
    expect(formatter.formatCall("a.b", [])).toBe("a.b()");
    expect(formatter.formatCall("a.b", [1, { c: 2 }])).toBe("a.b(1, { c: 2 })");
    expect(formatter.formatCall("a.b", [{ c: "c".repeat(70) }])).toBe(`a.b({\n  c: "${"c".repeat(70)}",\n})`);
  });

  it("gives each argument a share of the room", () => {
    expect(formatter.formatCall("f", ["a".repeat(600), 1])).toBe(
      `f(\n  "${"a".repeat(500)}" … 100 more characters,\n  1,\n)`,
    );
  });

  it("shows twenty arguments, and counts the rest", () => {
    expect(formatter.formatCall("f", numbers(20))).toBe(`f(${numbers(20).join(", ")})`);
    expect(formatter.formatCall("f", numbers(22))).toMatch(/ {2}19,\n {2}… 2 more,\n\)$/);
  });
});

describe("the wording of a message", () => {
  it("writes a step to a member as code does", () => {
    expect(["a", "0", 12, "01", "a b", Symbol.iterator].map(memberPath)).toEqual([
      ".a",
      "[0]",
      "[12]",
      '["01"]',
      '["a b"]',
      "[Symbol.iterator]",
    ]);
  });

  it("counts in the singular and the plural", () => {
    expect([0, 1, 2].map((count) => counted(count, "call"))).toEqual(["0 calls", "1 call", "2 calls"]);
  });

  it("cuts a text, but not through a character", () => {
    expect(["abcd", "abcde", "ab😀c", "😀abc"].map((text) => cut(text, 4))).toEqual(["abcd", "abc…", "ab…", "😀a…"]);
  });
});
