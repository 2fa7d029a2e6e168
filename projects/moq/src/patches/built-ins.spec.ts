import { EqualMatchingInjectorConfig, It, Mock, Times } from "../index";

afterEach(() => Mock.restoreAll());

/** Touches most of the library, with no built-in of its own, and gives what it saw. */
function useTheLibrary() {
  const mock = new Mock<any>({ name: "m", injectorConfig: new EqualMatchingInjectorConfig() });
  mock.setup((x) => x.a.find({ id: 1 })).returns("one");
  mock.extend({ twice: (n: number) => n * 2 });
  const object = mock.object();
  object.size = 2;
  const answers = `${object.a.find({ id: 1 })} ${object.a.find({ id: 2 })} ${object.twice(2)} ${object.size} ${"z" in object}`;
  mock.verify((x) => x.a.find({ id: 2 }), Times.Once());
  try {
    mock.verify((x) => x.twice(3));
  } catch (error) {
    return `${answers} ${mock.tracker.get().length} ${(error as Error).message}`;
  }
}

describe("a patched built-in", () => {
  const OWNERS: [string, any][] = Object.entries({
    Object,
    Reflect,
    Array,
    JSON,
    Math,
    Number,
    Symbol,
    "Object.prototype": Object.prototype,
    "Array.prototype": Array.prototype,
    "Function.prototype": Function.prototype,
    "Map.prototype": Map.prototype,
    "Set.prototype": Set.prototype,
    "WeakMap.prototype": WeakMap.prototype,
    "WeakSet.prototype": WeakSet.prototype,
    "String.prototype": String.prototype,
    "RegExp.prototype": RegExp.prototype,
  });

  it.each(OWNERS)("of %s is never reached by the library's own work, and is restored exactly", (_name, owner) => {
    const expected = useTheLibrary();
    for (const key of Reflect.ownKeys(owner)) {
      const before = Object.getOwnPropertyDescriptor(owner, key)!;
      if (typeof before.value !== "function" || !before.configurable || key === "constructor") continue;
      const patch = Mock.patch(owner, key as string, () => "wrong");
      let seen;
      try {
        seen = useTheLibrary();
      } finally {
        patch.restore();
      }

      expect([key, seen, patch.calls().length]).toEqual([key, expected, 0]);
      expect(Object.getOwnPropertyDescriptor(owner, key)).toStrictEqual(before);
    }
  });

  it("records the user's own calls, by call too and from within a callback, under two patches", () => {
    const list: number[] = [];
    const adder = new Mock<() => number>().setup((x) => x()).callback(() => list.push(3));
    const lower = Mock.patch(Array.prototype, "push");
    const upper = Mock.patch(Array.prototype, "push");
    list.push(1);
    Array.prototype.push.call(list, 2);
    adder.object()();
    const isMock = Mock.get(Array.prototype.push) === upper;
    Mock.restoreAll();

    expect([list, isMock]).toEqual([[1, 2, 3], true]);
    expect(upper.calls().map((call) => call.args)).toEqual([[1], [2], [3]]);
    expect(lower.calls()).toHaveLength(3);
  });

  it("that is a class is constructed for the user alone", () => {
    const Real = Map;
    const patch = Mock.patch(globalThis, "Map");
    class Cache extends Map {}
    const made = [new Map([[1, 2]]), new Cache()];
    const seen = useTheLibrary();
    patch.restore();

    expect(made.map((each) => each.constructor)).toEqual([Real, Cache]);
    expect(seen).toBe(useTheLibrary());
    expect(patch.calls()).toHaveLength(2);
  });

  it.each<[any, string]>([
    [Date, "now"],
    [Math, "random"],
  ])("clock or die is seen by lambdas and predicates: %#", (owner, key) => {
    Mock.patch(owner, key, () => 42);
    const log = new Mock<(at: number) => void>();
    log.object()(42);

    log.verify((x) => x(owner[key]()));
    expect(log.calls((x) => x(It.Is((at) => at === owner[key]())))).toHaveLength(1);
  });
});

it("lets lambdas see a patched function of the user's", () => {
  const ids = { next: () => 1 };
  Mock.patch(ids, "next", () => 2);

  expect(
    new Mock<(id: number) => string>()
      .setup((x) => x(ids.next()))
      .returns("two")
      .object()(2),
  ).toBe("two");
});
