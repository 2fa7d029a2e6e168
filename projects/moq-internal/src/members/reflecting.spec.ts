import { inspect } from "node:util";
import { It, Mock } from "../../../moq/src/index";

describe("reflection is no interaction", () => {
  it("when an object with a length is frozen", () => {
    const mock = new Mock<any>({ target: {} }).setup((x) => x.length).returns(2);
    Object.freeze(mock.object());
    expect(mock.tracker.get()).toEqual([]);
  });

  it.each([
    ["an accessor", "first", { get: () => 1 }],
    ["a length", "length", { value: 3 }],
  ])("when an array is given %s", (_what, key, descriptor) => {
    const mock = new Mock<any>({ target: [] });
    Object.defineProperty(mock.object(), key, descriptor);
    expect(mock.tracker.get()).toEqual([]);
  });
});

describe("a defined property", () => {
  it("that inspects the mock outlasts preventExtensions", () => {
    const user = Object.defineProperty(Mock.of<object>({}), inspect.custom, { value: () => "Ann", configurable: true });
    expect(inspect(Object.preventExtensions(user))).toBe("Ann");
  });

  it("can be denied by a later setup of `in` while it is configurable", () => {
    const mock = new Mock<any>();
    Object.defineProperty(mock.object(), "size", { value: 1, configurable: true });
    mock.setup((x) => "size" in x).returns(false);
    expect("size" in mock.object()).toBe(false);
  });

  it("that is fixed keeps its value when a mimicked object changes", () => {
    const origin = { size: 1 };
    const file = new Mock<any>()
      .setup(() => It.IsAny())
      .mimics(origin)
      .object();
    Object.defineProperty(file, "size", { value: 2, writable: false, configurable: false });
    origin.size = 3;
    expect(file.size).toBe(2);
  });
});

describe("a written value", () => {
  it("is kept where a mimicked object has no such member", () => {
    const mock = new Mock<any>().setup((x) => x.size).mimics({});
    mock.object().size = 2;
    expect(mock.object().size).toBe(2);
  });

  it("gives way to a later setup of `in`, though it has become a method", () => {
    const mock = new Mock<any>();
    mock.object().size = 2;
    mock.setup((x) => x.size()).returns(3);
    mock.setup((x) => "size" in x).returns(false);
    expect("size" in mock.object()).toBe(false);
  });
});

it("a mock is a function or an object as its target is", () => {
  expect([() => 1, {}].map((target) => typeof new Mock<any>({ target }).object())).toEqual(["function", "object"]);
});

it("a mock without a target takes a write to its length", () => {
  const list = new Mock<any>().object();
  list.length = 2;
  expect(list.length).toBe(2);
});

it("a mock without a prototype has none of an object's methods", () => {
  expect(Object.setPrototypeOf(new Mock<any>().object(), null).hasOwnProperty).toBeUndefined();
});

it("a mimicked read gives the very function that a getter does", () => {
  const listener = () => 1;
  const origin = Object.defineProperty({}, "onload", { get: () => listener });
  expect(
    new Mock<any>()
      .setup((x) => x.onload)
      .mimics(origin)
      .object().onload,
  ).toBe(listener);
});
