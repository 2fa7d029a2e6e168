import { FunctionExpression, It, MethodExpression, Mock, Times, VerifyError } from "../../../moq/src/index";
import { DefaultInjectorConfig, SPY_ADAPTER, UnexpectedInteractionError } from "../../../moq/src/index";

const self = { id: "this" };

function argumentsOf(..._args: unknown[]): IArguments {
  // eslint-disable-next-line prefer-rest-params -- the object itself is wanted
  return arguments;
}

afterEach(() => Mock.resetAll());

describe.each<[string, (add: any) => unknown]>([
  ["call", (add) => add.call(self, 1, 2)],
  ["apply", (add) => add.apply(self, [1, 2])],
  ["apply and an arguments object", (add) => add.apply(self, argumentsOf(1, 2))],
  ["bind", (add) => add.bind(self, 1)(2)],
])("a function mock that is called through %s", (_way, invoke) => {
  it.each([[undefined], [function () {}], [class {}]])("answers from its setups, with the target %p", (target) => {
    const mock = new Mock<any>({ target }).setup((x) => x(1, 2)).returns(3);

    expect(invoke(mock.object())).toBe(3);
    expect(mock.calls((x) => x(1, 2)).map((call) => call.thisArg)).toEqual([self]);
  });

  it("has been called, also without a setup", () => {
    const mock = new Mock<any>();
    invoke(mock.object());

    expect(() => mock.verify((x) => x(1, 2), Times.Never())).toThrow(VerifyError);
  });

  it.each<[string, (x: any) => unknown]>([
    ["call", (x) => x(1, 2)],
    ["predicate", () => It.Is((expression) => expression instanceof FunctionExpression)],
  ])("makes one call to account for, and no violation, under the setup of a %s", (_kind, lambda) => {
    const mock = new Mock<any>({ behavior: "strict" });
    mock.setup(lambda).expected(Times.Once()).returns(3);

    expect(invoke(mock.object())).toBe(3);
    mock.verifyAll().verifyNoOtherCalls();
  });

  it("is refused by a strict mock without a setup", () => {
    expect(() => invoke(new Mock({ behavior: "strict" }).object())).toThrow(UnexpectedInteractionError);
  });

  it("answers with a child when it is deep", () => {
    const object = new Mock<any>({ behavior: "deep" }).object();

    expect(invoke(object)).toBe(object(1, 2));
  });

  it("reaches a mimicked function, and a catch-all expectation counts it once", () => {
    const mock = new Mock<any>();
    mock
      .setup(() => It.IsAny())
      .expected(Times.Once())
      .mimics(Math.max);

    expect(invoke(mock.object())).toBe(2);
    mock.verifyAll();
  });
});

describe("apply", () => {
  it.each([[undefined], [null]])("takes %p for no arguments", (list) => {
    expect(
      new Mock<any>()
        .setup((x) => x())
        .returns(1)
        .object()
        .apply(self, list),
    ).toBe(1);
  });

  it.each<[string, unknown]>([
    ["a text", "ab"],
    ["an object", { id: 1 }],
    ["a mock", new Mock().object()],
  ])("is a method like any other when it is given %s and no list", (_what, second) => {
    const mock = new Mock<any>();

    expect(mock.object().apply(1, second)).toBeUndefined();
    expect(mock.calls().map(({ expression }) => expression.name)).toEqual(["apply"]);
  });
});

describe("bind", () => {
  it("is refused at once by a strict mock that nothing shows to be a function", () => {
    expect(() => new Mock<any>({ behavior: "strict" }).object().bind(self)).toThrow(UnexpectedInteractionError);
  });
});

describe.each(["call", "apply", "bind"])("a method of the mocked type that is named %s", (name) => {
  const neverCalled = (mock: any) => mock.verify((x: any) => x(), Times.Never());

  it("answers from its own setups, and from no others", () => {
    const mock = new Mock<any>().setup((x) => x[name](1)).returns("method");
    mock.setup((x) => x()).returns("function");

    expect([mock.object()[name](1), mock.object()[name](2)]).toEqual(["method", undefined]);
    neverCalled(mock);
  });

  it("can be verified without a setup", () => {
    const mock = new Mock<any>();
    mock.object()[name](1);

    expect(() => mock.verify((x) => x[name](1), Times.Never())).toThrow(VerifyError);
  });

  it("is known from the prototype", () => {
    const mock = new Mock<any>().prototypeof({ [name]() {} });

    expect(mock.object()[name](1)).toBeUndefined();
    neverCalled(mock);
  });

  it("is known from a mimicked object", () => {
    const mock = new Mock<any>().setup(() => It.IsAny()).mimics({ [name]: () => "origin" });

    expect(mock.object()[name](1)).toBe("origin");
  });

  it("is known from a predicate that singles it out", () => {
    const seen = It.Capture<any>(It.Is((each: any) => each instanceof MethodExpression && each.name === name));
    const mock = new Mock<any>().setup(() => seen).returns("predicate");

    expect([mock.object()[name](1), seen.values.length]).toEqual(["predicate", 1]);
  });

  it("is unknown to a mock that is no function, until it is set up", () => {
    const mock = new Mock<any>({ target: {} });
    expect(mock.object()[name]).toBeUndefined();

    const loose = new Mock<any>({ target: {}, behavior: "loose" });
    expect(loose.object()[name](1)).toBeUndefined();
    neverCalled(loose);
  });
});

describe("a function mock with a spy adapter", () => {
  const adapter = {
    members: ["mock"],
    adapt: (invoke: object) => Object.assign(invoke, { mock: "the spy's", other: 1 }),
  };
  const injectorConfig = new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue: adapter }]);

  it("shows the members that the adapter lists, and no others, as no call to account for", () => {
    const mock = new Mock<any>({ injectorConfig });
    expect([mock.object().mock, "mock" in mock.object()]).toEqual(["the spy's", true]);
    mock.verifyNoOtherCalls({ reads: true });

    expect(mock.object().other).toBeUndefined();
  });

  it("keeps a member of its own type, as does a mock that is no function", () => {
    expect(new Mock<any>({ injectorConfig }).prototypeof({ mock: 1 }).object().mock).toBeUndefined();
    expect(new Mock<any>({ injectorConfig, target: {} }).object().mock).toBeUndefined();
  });
});

describe("new", () => {
  it.each([[undefined], [class {}], [() => undefined]])("gives what is set up, with the target %p", (target) => {
    const mock = new Mock<any>({ target }).setup((x) => new x(1)).returns(self);

    expect(new (mock.object())(1)).toBe(self);
    mock.verify((x) => new x(1)).verify((x) => x(1), Times.Never());
  });

  it("never runs the target", () => {
    const target = jest.fn();
    new (new Mock<any>({ target })
      .setup((x) => new x())
      .returns(self)
      .object())();

    expect(target).not.toHaveBeenCalled();
  });

  it.each([
    [undefined, "undefined"],
    [null, "null"],
    ["text", '"text"'],
  ])("is a TypeError at the user's line where the answer is %p", (answer, printed) => {
    const Type = new Mock<any>({ name: "Type" })
      .setup((x) => new x(1))
      .returns(answer)
      .object();
    const message = `new Type(1) must give an object, but gave ${printed}. Set it up to return one.`;

    expect(() => new Type(1)).toThrow(TypeError);
    expect(() => new Type(1)).toThrow(
      expect.objectContaining({ message, stack: expect.stringMatching(/one\.\n.*calling-functions\.spec/) }),
    );
  });
});
