import { It, prettyPrint } from "../../../moq/src/index";
import { equal } from "../../testing/matching.testing";

/** A class that is marked as the platform marks its own. */
function tagged(tag: unknown) {
  class Tagged {
    constructor(readonly id: number) {}
  }
  Object.defineProperty(Tagged.prototype, Symbol.toStringTag, { value: tag });
  return Tagged;
}

function expectComparedByValue(Type: new (id: number) => object): void {
  expect(equal(new Type(1), new Type(1))).toBe(true);
  expect(equal(new Type(1), new Type(2))).toBe(false);
}

describe("a class that resembles a built-in", () => {
  it.each([
    ...["BirthDate", "DateRange", "ShortURL", "URLPattern", "PooledArrayBuffer", "ArrayBufferList"],
    ...["PromiseRejectionEvent", "NotWeak", "TreeNode", "NodeList", 7],
  ])("is compared by value if its tag is %s", (tag) => {
    expectComparedByValue(tagged(tag));
  });

  it.each(["ReadableStream", "WritableStream"])("equals only itself if its tag is %s", (tag) => {
    const Stream = tagged(tag);
    expect(equal(new Stream(1), new Stream(1))).toBe(false);
  });

  it("is compared and printed by its text if its tag is Temporal's", () => {
    const PlainDate = tagged("Temporal.PlainDate");
    PlainDate.prototype.toString = function () {
      return `2020-01-0${this.id}`;
    };
    expectComparedByValue(PlainDate);
    expect(prettyPrint(new PlainDate(1))).toBe('Temporal.PlainDate.from("2020-01-01")');
  });

  it("is a promise only with both the name and a then", () => {
    class BrokenPromise {
      constructor(readonly id: number) {}
    }
    class Query extends BrokenPromise {
      then() {}
    }
    class ZoneAwarePromise {
      then() {}
    }
    expectComparedByValue(BrokenPromise);
    expectComparedByValue(Query);
    expect(equal(new ZoneAwarePromise(), new ZoneAwarePromise())).toBe(false);
  });

  it("is not native for quoting the source of a native function", () => {
    class Detector {
      test(source: string) {
        return source.endsWith("{ [native code] }");
      }
    }
    expect(equal(new Detector(), new Detector())).toBe(true);
  });
});

describe("an object that only inherits from a built-in", () => {
  it.each([Date, Uint8Array, Map, Set])("equals no real one of %p", (Type) => {
    const real = Reflect.construct(Type, []);
    expect(equal(Object.create(Type.prototype), real)).toBe(false);
    expect(equal(real, Object.create(Type.prototype))).toBe(false);
  });

  it("is compared by its items if it is a proxy around a collection", () => {
    const bound = (target: any) =>
      new Proxy(target, {
        get: (_, key) => (typeof target[key] === "function" ? target[key].bind(target) : target[key]),
      });
    expect(equal(bound(new Set([1])), bound(new Set([1])))).toBe(true);
    expect(equal(bound(new Set([1])), It.IsEqual(bound(new Set([2]))))).toBe(false);
    expect(prettyPrint(bound(new Set([1])))).toBe("Set {}");
    expect(equal(bound(new Map()), It.IsMap())).toBe(false);
  });
});

describe("an object that inherits from data", () => {
  it("is plain, though the data has a key named constructor", () => {
    expect(equal(Object.create({ constructor: "Ferrari" }), It.IsPlainObject())).toBe(true);
  });

  it("is no instance of a built-in", () => {
    expect(equal(Object.create({}), It.Not(It.IsInstanceOf(Error)))).toBe(true);
  });
});

describe("a function", () => {
  it("equals no other, even of the same name and source", () => {
    const make = () => () => 1;
    expect(equal(make(), make())).toBe(false);
  });
});
