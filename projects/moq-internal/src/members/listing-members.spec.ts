import { Mock, PlayTimes, Times } from "../../../moq/src/index";

const symbol = Symbol("symbol");

describe.each<[string, () => any]>([
  ["no target", () => undefined],
  ["an object", () => ({})],
  ["a class", () => class {}],
  ["an array", () => []],
])("a mock with %s", (_target, targetOf) => {
  const create = () => new Mock<any>({ target: targetOf() });

  it("has no keys to begin with", () => {
    expect([Object.keys(create().object()), Object.hasOwn(create().object(), "name")]).toEqual([[], false]);
  });

  it("lists what was set up or written, in the language's order", () => {
    const mock = create()
      .setup((x) => x[symbol])
      .returns(1);
    mock
      .setup((x) => x.b)
      .returns(2)
      .setup((x) => x.save())
      .returns(3)
      .setup((x) => x.child.a)
      .returns(4);
    Object.assign(mock.object(), { a: 5, b: 6, 0: 7 });

    expect(Object.keys(mock.object())).toEqual(["0", "b", "save", "child", "a"]);
    expect(Object.getOwnPropertySymbols(mock.object())).toEqual([symbol]);
  });

  it("does not list a member whose write or `in` alone is set up, nor its own calls", () => {
    const mock = create()
      .setup((x): any => (x.a = 1))
      .returns(true);
    mock
      .setup((x) => "b" in x)
      .returns(true)
      .setup((x) => x())
      .returns(1);

    expect(Object.keys(mock.object())).toEqual([]);
    expect(Reflect.ownKeys(mock.object())).not.toContain("undefined");
  });

  it("spends no setup on listing, and records nothing", () => {
    const mock = create()
      .setup((x) => x.a)
      .play(PlayTimes.Once())
      .returns(1);
    [Object.keys(mock.object()), Object.getOwnPropertyDescriptors(mock.object())];

    expect([mock.tracker.interactions(), mock.object().a]).toEqual([[], 1]);
  });

  it("can be spread, which reads each member, and the copy's methods are still recorded", () => {
    const mock = create()
      .setup((x) => x.a)
      .returns(1)
      .setup((x) => x.save(2))
      .returns(3);
    const copy = { ...mock.object() };

    expect([copy.a, copy.save(2)]).toEqual([1, 3]);
    mock.verify((x) => x.a).verify((x) => x.save(2));
  });

  it("describes a member as an accessor that leads back to the mock", () => {
    const mock = create()
      .setup((x) => x.a)
      .returns(1);
    const { get, set, ...flags } = Object.getOwnPropertyDescriptor(mock.object(), "a")!;
    set!(2);

    expect([get!(), flags]).toEqual([2, { enumerable: true, configurable: true }]);
    mock.verify((x) => x.a).verify((x): any => (x.a = 2));
  });

  it("loses a deleted member, be it set up or written, and no other", () => {
    const mock = create()
      .setup((x) => x.a)
      .returns(1)
      .setup((x) => x.save())
      .returns(2);
    const object = Object.assign(mock.object(), { b: 3, c: 4 });

    expect([delete object.a, delete object.save, delete object.b, delete object.unknown]).toEqual(Array(4).fill(true));
    expect([object.a, object.save, object.b, "a" in object]).toEqual([undefined, undefined, undefined, false]);
    expect({ ...object }).toEqual({ c: 4 });
  });

  it("takes a new setup for a deleted member", () => {
    const mock = create()
      .setup((x) => x.a)
      .returns(1);
    delete mock.object().a;

    expect(
      mock
        .setup((x) => x.a)
        .returns(2)
        .object().a,
    ).toBe(2);
  });

  it.each<[string, (object: any) => unknown, unknown]>([
    ["keys", (object) => Object.keys(object), []],
    ["own members", (object) => Object.hasOwn(object, "a"), false],
  ])("has no %s after Mock.resetAll", (_what, ask, expected) => {
    const object = create()
      .setup((x) => x.a)
      .returns(1)
      .object();
    Mock.resetAll();

    expect(ask(object)).toEqual(expected);
  });
});

describe("the keys of a target", () => {
  it("are the mock's, apart from those that are not enumerable", () => {
    const target = Object.defineProperty({ a: 1, save() {} }, "hidden", { value: 2 });

    expect(Reflect.ownKeys(new Mock({ target }).object())).toEqual(["a", "save"]);
  });

  it("can be deleted from the mock alone, until it is reset", () => {
    const target = { a: 1, save() {} };
    const mock = new Mock<any>({ target });
    delete mock.object().save;

    expect([Object.keys(mock.object()), mock.object().save, "save" in mock.object()]).toEqual([
      ["a"],
      undefined,
      false,
    ]);
    expect(Object.keys(target)).toEqual(["a", "save"]);
    expect(Object.keys(mock.reset().object())).toEqual(["a", "save"]);
  });
});

it("records nothing on a mock that is an argument in a lambda", () => {
  const argument = new Mock();
  new Mock<any>().setup((x) => x.save(argument.object())).returns(1);

  expect(argument.tracker.interactions()).toEqual([]);
});

describe("deleting", () => {
  it("leaves a method of the class in place", () => {
    const mock = new Mock<any>({ target: new Map() });
    delete mock.object().clear;
    mock.object().clear();

    mock.verify((x) => x.clear());
  });

  it("does not excuse an expectation", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.save()).expected(Times.Once());
    delete mock.object().save;

    expect(() => mock.verifyAll()).toThrow("instance.save()");
  });

  it("does not hide a forbidden call of a method that the class still has", () => {
    const mock = new Mock<any>({ target: new Map() });
    mock.setup((x) => x.clear()).expected(Times.Never());
    delete mock.object().clear;
    mock.object().clear();

    expect(() => mock.verifyAll()).toThrow("instance.clear()");
  });

  it("is refused for the length of an array", () => {
    expect(Reflect.deleteProperty(new Mock<any>({ target: [] }).object(), "length")).toBe(false);
  });
});
