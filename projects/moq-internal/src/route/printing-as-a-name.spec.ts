import { inspect } from "node:util";
import { Mock } from "../../../moq/src/index";

describe.each<[string, any]>([
  ["no target", undefined],
  ["an object", {}],
  ["an array", []],
  ["a class", class {}],
  ["a date, which converts itself", new Date()],
  ["an object without a prototype", Object.create(null)],
])("a mock with %s", (_target, target) => {
  const create = () => new Mock<any>({ target, name: "users" });

  it("converts to its name", () => {
    const object = create().object();

    expect([String(object), `${object}`, object + "", object.toString()]).toEqual(Array(4).fill("users"));
  });

  it("converts to what toString is set up to give", () => {
    const object = create()
      .setup((x) => x.toString())
      .returns("Ann")
      .object();

    expect([String(object), `${object}`, object + ""]).toEqual(Array(3).fill("Ann"));
  });

  it("is inspected by name, without an interaction", () => {
    const mock = create();

    expect([inspect({ users: mock.object() }), mock.tracker.interactions()]).toEqual(["{ users: [Mock users] }", []]);
  });

  it("shows its name, and none of its insides, where proxies are shown", () => {
    expect(inspect(create().object(), { showProxy: true })).toBe("Proxy [ [Mock], users ]");
  });
});

describe("the methods of every object", () => {
  it("call a mock without a name instance, and a child by its path", () => {
    const object = new Mock<any>()
      .setup((x) => x.a.b)
      .returns(1)
      .object();

    expect([String(object), object.toLocaleString(), String(object.a)]).toEqual(["instance", "instance", "instance.a"]);
  });

  it("fall back on the name where a date's toString is set up to be missing", () => {
    expect(
      String(
        new Mock<any>({ target: new Date() })
          .setup((x) => x.toString)
          .returns(undefined)
          .object(),
      ),
    ).toBe("instance");
  });

  it("give the object as its own value, unless that is set up", () => {
    const mock = new Mock<any>();
    expect(mock.object().valueOf() === mock.object()).toBe(true);

    expect(
      mock
        .setup((x) => x.valueOf())
        .returns(2)
        .object() * 3,
    ).toBe(6);
  });

  it("tell which members are own and enumerable", () => {
    const object = Object.defineProperty(
      new Mock<any>()
        .setup((x) => x.a)
        .returns(1)
        .object(),
      "b",
      { value: 2 },
    );
    const ask = (method: string) => ["a", "b", "c"].map((name) => object[method](name));

    expect(ask("hasOwnProperty")).toEqual([true, true, false]);
    expect(ask("propertyIsEnumerable")).toEqual([true, false, false]);
  });

  it("are recorded like other methods", () => {
    const mock = new Mock<any>();
    String(mock.object());

    mock.verify((x) => x.toString());
  });
});
