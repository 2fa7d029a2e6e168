import { It, prettyPrint } from "../../../moq/src/index";
import { refusal } from "../../testing/matching.testing";
import { fail, inOtherRealm, nest, revokedProxy, withGetter } from "../../testing/values.testing";

const here = (expression: string) => new Function(`return ${expression}`)();

class Point {
  x = 1;
  get y() {
    return fail();
  }
}

describe("prettyPrint", () => {
  it.each([
    "undefined",
    "null",
    "true",
    "-0",
    "NaN",
    "-1.5e+300",
    "12n",
    '"a\\"b\\\\"',
    "Symbol()",
    'Symbol("a")',
    'Symbol("caller")',
    'Symbol("Symbol.iterator")',
    'Symbol.for("a")',
    "Symbol.iterator",
    "[]",
    "{}",
    '[1, ["a"], { b: null }]',
    '{ 0: 1, 10: 2, $a_1: 3, B: 4, "a b": 5, "01": 6, "1a": 7, "": 8, "-1": 9 }',
    '{ "1234567890123456": 1 }',
    '{ ["__proto__"]: 1, [Symbol.for("a")]: 2 }',
    "new Map()",
    'new Map([["a", 1], [{}, [2]]])',
    "new Set()",
    'new Set([1, "a"])',
    'new Date("2020-01-02T03:04:05.006Z")',
    "new Date(NaN)",
    "/a\\/b/gu",
    "Object(1)",
    'Object("a")',
    "Object(1n)",
    "Object(false)",
    'new URL("file:///a")',
    'new URLSearchParams("a=1")',
    'new Intl.Locale("en")',
    'new TypeError("a")',
    'new Error("")',
    'new Error("a", { cause: new Error("b") })',
    'new AggregateError([1], "a")',
    'Object.assign(new Error("a"), { code: 1 })',
    'Object.assign(new Error("a"), { cause: 1, errors: 2 })',
    "new Int16Array([-1, 2])",
    "new BigInt64Array([1n])",
    "new Float32Array([])",
    "Buffer.from([1, 2])",
    "new Uint8Array([1, 2]).buffer",
    "new DataView(new Uint8Array([1]).buffer)",
  ])("writes %s as it was written, from any realm", (expression) => {
    expect(prettyPrint(here(expression))).toBe(expression);
    expect(prettyPrint(inOtherRealm(expression))).toBe(expression);
  });

  it.each<[string, unknown]>([
    ["Point { x: 1 }", new Point()],
    [
      "{ a: 1 }",
      new (class {
        a = 1;
      })(),
    ],
    ["{ b: 1 }", Object.assign(Object.create(null), { b: 1 })],
    ["{}", Object.defineProperties({}, { a: { value: 1 }, [Symbol()]: { value: 1 } })],
    ["[Function fail]", fail],
    ["[Function (anonymous)]", [() => 1][0]],
    ["[[Function (anonymous)]]", [withGetter("name", fail, () => 1)]],
    ["new Uint8Array([1])", new (class Bytes extends Uint8Array {})([1])],
    ["[undefined]", new Array(1)],
    ["new Registry([1])", new (class Registry extends Set {})([1])],
    ["new Set([2])", new (class extends Set {})([2])],
    ['new NotFound("a")', new (class NotFound extends Error {})("a")],
    ['new Error("b")', new (class extends Error {})("b")],
    [
      'new Error("c")',
      Object.defineProperties(new Error("c"), { stack: { enumerable: true }, message: { enumerable: true } }),
    ],
    ['new DOMException("a", "AbortError")', new DOMException("a", "AbortError")],
    ['new Headers([["a", "1"]])', new Headers({ a: "1" })],
    ["FormData []", new FormData()],
    ["SharedArrayBuffer [0]", new SharedArrayBuffer(1)],
    ["[Promise]", Promise.resolve()],
    ["[WeakMap]", new WeakMap()],
    ["[Array Iterator]", [].values()],
    ["[Generator]", (function* () {})()],
    ["[Unprintable]", revokedProxy()],
    ["[1, [Unprintable]]", [1, new Proxy({}, { ownKeys: fail })]],
  ])("writes %s", (text, value) => {
    expect(prettyPrint(value)).toBe(text);
  });

  it("writes a Temporal value as the call that makes it", () => {
    const prototype = Object.defineProperty({ toString: () => "2020-01-02" }, Symbol.toStringTag, {
      value: "Temporal.PlainDate",
    });
    expect(prettyPrint(Object.create(prototype))).toBe('Temporal.PlainDate.from("2020-01-02")');
  });

  it("escapes what would not show, or would disturb a terminal", () => {
    expect(prettyPrint("\n\x1b\x7f\x9f\u2028\u202e\ufeff\ud800é😀")).toBe(
      String.raw`"\n\u001b\u007f\u009f\u2028\u202e\ufeff\ud800é😀"`,
    );
    const named = Object.defineProperty(class {}, "name", { value: "A\nB" });
    expect(prettyPrint([named, new named(), new RegExp(String.fromCharCode(1))])).toBe(
      String.raw`[[Function A\nB], A\nB {}, /\u0001/]`,
    );
  });

  it("runs no getter, iterator or conversion of the user's", () => {
    const spy = jest.fn();
    const accessors = Object.defineProperty(withGetter("a", spy), "b", { set: spy, enumerable: true });
    expect(prettyPrint(accessors)).toBe("{ a: [Getter], b: [Setter] }");
    expect(prettyPrint(withGetter(0, spy, []))).toBe("[[Getter]]");
    expect(prettyPrint(withGetter("message", spy, new Error()))).toBe("new Error(undefined)");
    class Nosy extends Map<number, number> {}
    for (const key of [
      Symbol.iterator,
      Symbol.toStringTag,
      "entries",
      "size",
      "toString",
      "toJSON",
      "asymmetricMatch",
    ]) {
      withGetter(key, spy, Nosy.prototype);
    }
    expect(prettyPrint(new Nosy([[1, 2]]))).toBe("new Nosy([[1, 2]])");
    expect(spy).not.toHaveBeenCalled();
  });

  it("ends on a proxy that invents prototypes for ever", () => {
    const endless = () => new Proxy({}, { getPrototypeOf: endless });
    expect(prettyPrint(endless())).toBe("{}");
  });

  describe("given a self-reference", () => {
    it.each<[string, (inner: object) => unknown]>([
      ["$", (inner) => inner],
      ['$.a[0]["b c"]', (inner) => ({ a: [{ "b c": inner }] })],
      ["$[0]", (inner) => new Set([inner])],
      ["$[0][0]", (inner) => new Map([[inner, 1]])],
      ["$[0][1]", (inner) => new Map([[1, inner]])],
      ["$.cause", (cause) => new Error("", { cause })],
      ["$.errors[0]", (inner) => new AggregateError([inner])],
      ["$.message", (message) => Object.assign(new Error(), { message })],
      ["$.code", (code) => Object.assign(new Error(), { code })],
      ["$.a", (a) => It.IsEqual({ a })],
    ])("shows the path %s that it points to", (path, wrap) => {
      const inner: any = {};
      inner.self = inner;
      expect(prettyPrint(wrap(inner))).toContain(`{ self: [Circular: ${path}] }`);
    });
  });

  it("prints a shared part each time, until that gets out of hand", () => {
    const shared = ["a".repeat(30_000)];
    expect(prettyPrint(new Array(6).fill(shared).concat([[1]]), { width: Infinity }).replace(/a{30000}/g, "a")).toBe(
      '[["a"], ["a"], ["a"], ["a"], ["a"], [Same as $[0]], [1]]',
    );
  });

  it("says what it leaves out of a string or an array that nobody could read", () => {
    expect(prettyPrint("a".repeat(2_000_000))).toHaveLength(2_000_002);
    expect(prettyPrint("a".repeat(2_000_001)).slice(-21)).toBe('a" … 1 more character');
    expect(prettyPrint(new Array(100).fill("a".repeat(1_000_000))).slice(-14)).toBe("  … 80 more,\n]");
  });

  describe("with depth", () => {
    it("opens that many levels", () => {
      const value = { a: [[1], []], b: new Map([[1, { c: 1 }]]), d: new Error("e") };
      expect([0, 1, 2].map((depth) => prettyPrint(value, { depth }))).toEqual([
        "{…}",
        "{ a: […], b: new Map([…]), d: new Error(…) }",
        '{ a: [[…], []], b: new Map([[1, {…}]]), d: new Error("e") }',
      ]);
    });

    it("keeps to the library's limit", () => {
      const text = prettyPrint(
        nest(5000, (a) => [a]),
        { depth: Infinity, width: Infinity },
      );
      expect(text).toBe(`${"[".repeat(1025)}…${"]".repeat(1025)}`);
    });
  });

  describe("with formatters", () => {
    const numbers = { format: (value: unknown) => (typeof value === "number" ? `#${value}` : undefined) };

    it("takes the first text that one gives, for any value at any depth", () => {
      const formatters: any[] = [
        { format: fail },
        { format: () => 1 },
        numbers,
        { format: (value) => (value === 1 ? "late" : undefined) },
      ];
      expect(prettyPrint({ a: [1, "b", It.IsLessThan(2)] }, { formatters })).toBe(
        '{ a: [#1, "b", It.IsLessThan(#2)] }',
      );
    });

    it("indents a text of several lines", () => {
      const formatters = [{ format: (value: unknown) => (value === 1 ? "a\nb\nc" : undefined) }];
      expect(prettyPrint({ x: 1 }, { formatters })).toBe("{\n  x: a\n  b\n  c,\n}");
      expect(prettyPrint([1, 2], { formatters })).toBe("[\n  a\n  b\n  c,\n  2,\n]");
      expect(prettyPrint([1], { formatters, width: Infinity })).toBe("[\n  a\n  b\n  c,\n]");
    });
  });

  it.each<[any, string]>([
    [{ width: 0 }, "width to be a number of at least 1, but got 0."],
    [{ width: "80" }, 'width to be a number of at least 1, but got "80".'],
    [{ compact: NaN }, "compact to be a number of at least 1, but got NaN."],
    [{ depth: -1 }, "depth to be a number of at least 0, but got -1."],
    [{ formatters: { format: fail } }, "formatters to be an array of objects with a format(value) method."],
    [{ formatters: [{ format: fail }, null] }, "formatters to be an array of objects with a format(value) method."],
    [40, "options such as { width: 40 }, but got 40."],
  ])("refuses the options %j", (options, message) => {
    const error = refusal(() => prettyPrint(1, options));
    expect(error.message).toBe(`prettyPrint needs ${message}`);
    expect(error.stack!.split("\n")[1]).toContain("pretty-print.spec.ts");
  });
});
