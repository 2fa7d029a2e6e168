import { DefaultInjectorConfig, EqualMatchingInjectorConfig, It, Mock, MockUsageError } from "../../../moq/src/index";
import { GetPropertyExpression, MethodExpression, PlayTimes, Times, VerifyError } from "../../../moq/src/index";
import { ComplexExpressionGuard } from "../index";

const guardedBy = (guard: object) => new DefaultInjectorConfig([{ provide: ComplexExpressionGuard, useValue: guard }]);

describe("a chain in a setup", () => {
  it.each<[string, (x: any) => unknown]>([
    ["reads", (x) => x.a.b.c],
    ["methods", (x) => x.a(1).b(2)],
    ["function calls", (x) => x(1)(2)],
    ["new", (x) => new x(1).a],
    ["symbols", (x) => x[Symbol.for("a")][Symbol.for("b")]()],
    ["all kinds", (x) => new (x.a.b(1)(2).c)(3).d],
  ])("leads through %s to the answer", (_kind, chain) => {
    expect(chain(new Mock<any>().setup(chain).returns(7).object())).toBe(7);
  });

  it("may end in a write or in `in`", () => {
    const mock = new Mock<any>();
    mock.setup((x): any => (x.a.b = 1)).returns(false);
    mock.setup((x) => "c" in x.a).returns(true);
    const { a } = mock.object();

    expect([Reflect.set(a, "b", 1), Reflect.set(a, "b", 2), "c" in a]).toEqual([false, true, true]);
  });

  it("gives back the root mock, however deep it goes", () => {
    const mock = new Mock<any>();

    expect(mock.setup((x) => x.a.b().c).returns(1)).toBe(mock);
  });

  it("shares the child of a step with other chains", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.user(1).name).returns("Ann");
    mock.setup((x) => x.user(1).age).returns(30);
    const user = mock.object().user(1);

    expect([user.name, user.age]).toEqual(["Ann", 30]);
  });

  it.each<[string, unknown[], unknown[]]>([
    ["other values", [1], [2]],
    ["one more argument", [1], [1, undefined]],
    ["an equal object that is not the same", [{ id: 1 }], [{ id: 1 }]],
  ])("makes another child for %s", (_what, first, second) => {
    const mock = new Mock<any>();
    mock.setup((x) => x.user(...first).name).returns("Ann");
    mock.setup((x) => x.user(...second).age).returns(30);
    const [one, other] = [mock.object().user(...first), mock.object().user(...second)];

    expect([one.name, one.age, other.name, other.age]).toEqual(["Ann", undefined, undefined, 30]);
  });

  it("keeps the children of longer and shorter calls apart under ignoreExtraArguments", () => {
    const mock = new Mock<any>({ ignoreExtraArguments: true });
    mock.setup((x) => x.user(1, 2).name).returns("Ann");
    mock.setup((x) => x.user(1).age).returns(30);

    expect(mock.object().user(1).name).toBeUndefined();
  });

  it.each([[{ id: 1 }], [NaN]])("shares the child for arguments like %p when they compare by value", (argument) => {
    const mock = new Mock<any>({ injectorConfig: new EqualMatchingInjectorConfig() });
    mock.setup((x) => x.user(structuredClone(argument)).name).returns("Ann");
    mock.setup((x) => x.user(structuredClone(argument)).age).returns(30);

    expect({ ...mock.object().user(argument) }).toEqual({ name: "Ann", age: 30 });
  });

  it("spends a playable on the last step alone", () => {
    const mock = new Mock<any>();
    mock
      .setup((x) => x.db.next())
      .play(PlayTimes.Once())
      .returns(1);

    expect([mock.object().db.next(), mock.object().db.next()]).toEqual([1, undefined]);
  });

  it("gives way to a later setup of one of its steps, and takes the step back when it is later", () => {
    const mock = new Mock<any>().setup((x) => x.a.b).returns(1);
    mock.setup((x) => x.a).returns("plain");
    expect(mock.object().a).toBe("plain");

    mock.setup((x) => x.a.c).returns(2);
    expect({ ...mock.object().a }).toEqual({ b: 1, c: 2 });
  });

  it("works in an async lambda as in a plain one", async () => {
    const mock = new Mock<any>().setup(async (x) => x.a.b(1)).returnsAsync(2);

    await expect(mock.object().a.b(1)).resolves.toBe(2);
    mock.verify(async (x) => x.a.b(1));
  });

  it("goes through a promise with It.Awaited", async () => {
    const mock = new Mock<any>().setup((x) => (It.Awaited(x.connect()) as any).query()).returns(3);

    await expect(
      mock
        .object()
        .connect()
        .then((db: any) => db.query()),
    ).resolves.toBe(3);
  });

  it("makes a child callable where the chain calls it, whatever the target", () => {
    const made = {};
    const mock = new Mock<any>({ target: {} });
    mock.setup((x) => x.curry(1)(2)).returns(3);
    mock.setup((x) => x.curry(2)(3).a).returns(4);
    mock.setup((x) => new x.Type()).returns(made);
    mock.setup((x) => x.plain.a).returns(5);
    const object = mock.object();

    expect([object.curry(1)(2), object.curry(2)(3).a, typeof object.plain]).toEqual([3, 4, "object"]);
    expect(new object.Type()).toBe(made);
  });

  it("is recorded step by step, each on its own mock", () => {
    const mock = new Mock<any>().setup((x) => x.a.b(1)).returns(2);
    const child = mock.object().a;
    child.b(1);

    expect(mock.tracker.interactions()).toEqual([new GetPropertyExpression("a")]);
    expect(Mock.get(child).tracker.interactions()).toEqual([
      new GetPropertyExpression("b"),
      new MethodExpression("b", [1]),
    ]);
    expect(() => mock.verify((x) => x.a.b(1), Times.Never())).toThrow(VerifyError);
  });
});

describe("a matcher before the last step of a setup", () => {
  it("is refused, with the way out", () => {
    const setUp = () => new Mock<any>({ name: "users" }).setup((x) => x.find(1, It.IsAny()).name);

    expect(setUp).toThrow(MockUsageError);
    expect(setUp).toThrow(
      new MockUsageError(
        "users.find(1, It.IsAny()).name has a matcher before its last step, so there is no telling which child mock " +
          "it means. Use a plain value there, or set that step up to return a mock of your own: " +
          "setup(x => x.find(It.IsAny())).returns(child.object()).",
      ),
    );
  });

  it.each<[string, (x: any) => unknown]>([
    ["in a function call", (x) => x(It.IsAny()).a],
    ["in new", (x) => new x(It.IsAny()).a],
    ["in the middle", (x) => x.a.b(It.IsString()).c],
    ["as It.AnyCall", (x) => (It.AnyCall(x.a) as any).b],
    ["as the runner's own", (x) => x.a(expect.anything()).b],
  ])("is refused %s, and leaves the mock as it was", (_where, chain) => {
    const mock = new Mock<any>();

    expect(() => mock.setup(chain)).toThrow("has a matcher before its last step");
    expect(Object.keys(mock.object())).toEqual([]);
    expect(mock.verifyAll()).toBe(mock);
  });

  it("is not what a matcher in the last step is", () => {
    const mock = new Mock<any>().setup((x) => x.a.b(1).c(It.IsAny())).returns(2);

    expect(mock.object().a.b(1).c("any")).toBe(2);
  });

  it("works once a provider has replaced the guard", () => {
    const mock = new Mock<any>({ injectorConfig: guardedBy({ verify() {} }) });
    mock.setup((x) => x.find(It.IsAny()).name).returns("Ann");
    mock.setup((x) => (It.AnyCall(x.load) as any).name).returns("Bob");

    expect([mock.object().find(7).name, mock.object().load(1, 2).name]).toEqual(["Ann", "Bob"]);
  });

  it("captures nothing while its child is looked up", () => {
    const id = It.Capture<number>();
    const mock = new Mock<any>({ injectorConfig: guardedBy({ verify() {} }) });
    mock.setup((x) => x.find(1).name).returns("Ann");
    mock.setup((x) => x.find(id).age).returns(30);
    mock.object().find(2);

    expect(id.values).toEqual([2]);
  });

  it("is shown to a user's guard, with all the steps", () => {
    const verify = jest.fn();
    new Mock<any>({ injectorConfig: guardedBy({ verify }) }).setup((x) => x.a.b(1));

    expect(verify.mock.calls).toEqual([[[new GetPropertyExpression("a"), new MethodExpression("b", [1])]]]);
  });
});
