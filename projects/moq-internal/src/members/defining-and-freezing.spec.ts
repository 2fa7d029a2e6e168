import { inspect } from "node:util";
import { Mock, Times } from "../../../moq/src/index";

describe.each<[string, any]>([
  ["no target", undefined],
  ["an object", {}],
  ["a class", class {}],
  ["an array", []],
])("a mock with %s", (_target, target) => {
  const create = () => new Mock<any>({ target }).setup((x) => x.a).returns("set up");

  describe("and Object.defineProperty", () => {
    it.each(["a", "b", "name"])("gives the value for %s, in a read that is recorded", (name) => {
      const mock = create();
      Object.defineProperty(mock.object(), name, { value: 1 });

      expect([mock.object()[name], name in mock.object()]).toEqual([1, true]);
      mock.verify((x) => x[name]);
    });

    it("keeps the attributes, with the language's defaults for a new member", () => {
      const object = Object.defineProperties(create().object(), { a: { value: 1 }, name: { value: 2 } });

      expect(Object.getOwnPropertyDescriptors(object)).toMatchObject({
        a: { value: 1, writable: false, enumerable: true, configurable: true },
        name: { value: 2, writable: false, enumerable: false, configurable: false },
      });
    });

    it("runs a getter and a setter on the object", () => {
      const [get, set] = [jest.fn(() => 1), jest.fn()];
      const object = Object.defineProperty(create().object(), "b", { get, set });
      object.b = 2;

      expect([object.b, set.mock.calls]).toEqual([1, [[2]]]);
      expect([get.mock.contexts[0] === object, set.mock.contexts[0] === object]).toEqual([true, true]);
    });

    it("takes a write only where the property is writable", () => {
      const object = Object.defineProperties(create().object(), {
        open: { value: 1, writable: true },
        closed: { value: 1, configurable: true },
        computed: { get: () => 1, configurable: true },
      });

      expect(["open", "closed", "computed"].map((name) => Reflect.set(object, name, 2))).toEqual([true, false, false]);
      expect([object.open, object.closed, object.computed]).toEqual([2, 1, 1]);
    });

    it.each([[{ configurable: true }], [{ writable: true }], [{ get: () => 1 }]])(
      "lets a later setup win over %p",
      (descriptor) => {
        const mock = create();
        Object.defineProperty(mock.object(), "b", descriptor);

        expect(
          mock
            .setup((x) => x.b)
            .returns(2)
            .object().b,
        ).toBe(2);
      },
    );

    it("keeps a constant against setups, changes, delete and reset, as the language demands", () => {
      const mock = create();
      const object = Object.defineProperty(mock.object(), "b", { value: 1 });
      mock
        .setup((x) => x.b)
        .returns(2)
        .setup((x) => "b" in x)
        .returns(false);

      expect([Reflect.defineProperty(object, "b", { value: 3 }), Reflect.deleteProperty(object, "b")]).toEqual([
        false,
        false,
      ]);
      expect([object.b, "b" in object, mock.reset().object().b]).toEqual([1, true, 1]);
    });

    it.each<[string, (mock: any) => unknown]>([
      ["reset", (mock) => mock.reset()],
      ["delete", (mock) => delete mock.object().b],
    ])("forgets a configurable property on %s, and that it was read-only", (_how, forget) => {
      const mock = new Mock<any>({ target });
      Object.defineProperty(mock.object(), "b", { value: 1, enumerable: true, configurable: true });
      forget(mock);

      expect([mock.object().b, Reflect.set(mock.object(), "b", 2), mock.object().b]).toEqual([undefined, true, 2]);
    });

    it("goes back to the setup when its descriptor is put back", () => {
      const object = create().object();
      const original = Object.getOwnPropertyDescriptor(object, "a")!;
      Object.defineProperty(object, "a", { value: 1 });
      Object.defineProperty(object, "a", original);

      expect(object.a).toBe("set up");
    });
  });

  describe.each([
    ["freeze", Object.freeze, Object.isFrozen],
    ["seal", Object.seal, Object.isSealed],
    ["preventExtensions", Object.preventExtensions, (object: object) => !Object.isExtensible(object)],
  ] as [string, (object: any) => any, (object: any) => boolean][])("and Object.%s", (_name, lock, isLocked) => {
    it("pins its keys, and goes on answering, keeping writes and recording", () => {
      const mock = create()
        .setup((x) => x.save(1))
        .returns(2);
      const object = lock(lock(Object.assign(mock.object(), { b: "written" })));
      expect([isLocked(object), object.a, object.b, object.save(1)]).toEqual([true, "set up", "written", 2]);

      mock
        .setup((x) => x.a)
        .returns("later")
        .setup((x) => x.c)
        .returns("new");
      object.b = "again";
      expect([object.a, object.b, object.c]).toEqual(["later", "again", "new"]);
      expect(Object.keys(object)).toEqual(["a", "save", "b"]);
      mock.verify((x) => x.a, Times.Exactly(2)).verify((x) => x.save(1));
    });

    it("cannot deny a pinned key, gain a property or change its prototype", () => {
      const mock = create().prototypeof(Date.prototype);
      const object = lock(mock.object());
      mock.setup((x) => "a" in x).returns(false);

      expect(["a" in object, Reflect.defineProperty(object, "b", { value: 1 })]).toEqual([true, false]);
      expect([Reflect.setPrototypeOf(object, null), Reflect.setPrototypeOf(object, Date.prototype)]).toEqual([
        false,
        true,
      ]);
      expect(object instanceof Date).toBe(true);
    });

    it("still prints as its name", () => {
      const object = lock(create().object());

      expect([inspect(object), String(object)]).toEqual(["[Mock instance]", "instance"]);
    });

    it("changes neither the target nor another mock", () => {
      const before = Object.getOwnPropertyDescriptors(target ?? Mock.options.target);
      lock(Object.defineProperty(create().object(), "leak", { value: 1, enumerable: true }));
      const other = create().object();

      expect([Object.isExtensible(other), Object.keys(other), other.leak]).toEqual([true, ["a"], undefined]);
      expect(Object.isExtensible(target ?? Mock.options.target)).toBe(true);
      expect(Object.getOwnPropertyDescriptors(target ?? Mock.options.target)).toEqual(before);
    });
  });
});

describe("a frozen mock", () => {
  it.each([
    [3, 3],
    [-1, 0],
    [1.5, 0],
    [undefined, 0],
  ])("of an array whose length is set up as %p keeps the length %p", (length, kept) => {
    const object = new Mock<any>({ target: [] })
      .setup((x) => x.length)
      .returns(length)
      .object();

    expect(Object.freeze(object).length).toBe(kept);
  });

  it("keeps the inspector that the user gave it", () => {
    const object = Object.defineProperty(new Mock<any>().object(), inspect.custom, { value: () => "mine" });

    expect(inspect(Object.freeze(object))).toBe("mine");
  });

  it("refuses to delete a member, which stays", () => {
    const object = Object.freeze(
      new Mock<any>()
        .setup((x) => x.a)
        .returns(1)
        .object(),
    );

    expect([Reflect.deleteProperty(object, "a"), object.a]).toEqual([false, 1]);
  });
});
