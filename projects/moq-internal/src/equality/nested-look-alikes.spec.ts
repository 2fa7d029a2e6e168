import { It, Mock } from "../../../moq/src/index";
import { revokedProxy } from "../../testing/values.testing";
import { equal } from "../../testing/matching.testing";

function bareFunction(): unknown {
  const callable = () => 1;
  Reflect.deleteProperty(callable, "name");
  Reflect.deleteProperty(callable, "length");
  return Object.setPrototypeOf(callable, Object.prototype);
}

describe("a value inside a literal", () => {
  it.each<[string, () => unknown, unknown]>([
    ["a mock of an object", () => new Mock({ target: {} }).object(), {}],
    ["a mock of an array", () => new Mock({ target: [] }).object(), []],
    ["a function without properties", bareFunction, {}],
    ["null", () => null, {}],
    ["a revoked proxy", revokedProxy, {}],
  ])("is no empty literal if it is %s", (_, make, empty) => {
    expect(equal({ a: make() }, { a: empty })).toBe(false);
    expect(equal({ a: empty }, { a: make() })).toBe(false);
  });

  it("may have more properties than a pattern names, at any depth", () => {
    expect(equal([[{ a: 1, b: 2 }]], It.IsLike([[{ a: 1 }]]))).toBe(true);
    expect(equal([[{ a: 2, b: 2 }]], It.IsLike([[{ a: 1 }]]))).toBe(false);
  });

  it("may have an undefined property only where equality is not strict", () => {
    expect(equal([{ a: undefined }], [{}], { strict: false })).toBe(true);
    expect(equal([{ a: undefined }], [{}])).toBe(false);
  });

  it("may refer to the literal itself", () => {
    const ring = (id: number) => {
      const items: unknown[] = [];
      items.push(items, id);
      return items;
    };
    expect(equal(ring(1), ring(1))).toBe(true);
    expect(equal(ring(1), ring(2))).toBe(false);
  });

  it.each<[string, (key: PropertyKey) => unknown]>([
    ["answers every read", () => () => undefined],
    [
      "refuses unknown reads",
      (key) => {
        throw new Error(`No ${String(key)}`);
      },
    ],
  ])("is compared by its properties if it is a proxy that %s", (_, unknown) => {
    const proxy = new Proxy({ id: 1 }, { get: (target, key) => (key === "id" ? target.id : unknown(key)) });
    expect(equal([proxy], [{ id: 1 }])).toBe(true);
    expect(equal([proxy], [{ id: 2 }])).toBe(false);
  });
});
