import { type Expression, It, MethodExpression, Mock, Times } from "../../../moq/src/index";
import { A, B, C, CALLS, CASES, failureOf, thrownBy, WRITES } from "../../testing/shapes.testing";

describe.each(CASES)("the answers of $title", ({ create, text }) => {
  it("returns the very value each time", () => {
    const { setup, act } = create();
    setup().returns(A);
    expect(act()).toBe(A);
    expect(act()).toBe(A);
  });

  it("throws the very value, and leaves its stack alone", () => {
    const { setup, act } = create();
    const error = new Error("down");
    const { stack } = error;
    setup().throws(error);
    expect(thrownBy(act)).toBe(error);
    expect(error.stack).toBe(stack);
    setup().throws(undefined);
    expect(thrownBy(act)).toBeUndefined();
  });

  it("runs a callback at each interaction and not before", () => {
    const { setup, answers } = create();
    const callback = jest.fn().mockReturnValueOnce(A).mockReturnValueOnce(B);
    setup().callback(callback);
    expect(callback).not.toHaveBeenCalled();
    expect(answers(2)).toEqual([A, B]);
  });

  it("gives the root mock back from each way to end a setup", () => {
    const { mock, setup } = create();
    const ends = [
      setup().returns(A),
      setup().returnsInOrder(A),
      setup().returnsAsync(A),
      setup().throws(A),
      setup().throwsAsync(A),
      setup().callback(() => A),
      setup().mimics(A),
      setup().tap(() => A),
    ];
    expect(ends.map((end) => end === mock)).toEqual(Array(8).fill(true));
  });

  it("gives a series one value at a time, and then lets older setups answer", () => {
    const { mock, setup, answers } = create();
    setup().returns(C);
    setup().returnsInOrder(A, B);
    expect(answers(4)).toEqual([A, B, C, C]);
    mock.verifyAll();
  });

  it("does so among expectations too", () => {
    const { mock, setup, answers } = create();
    setup().returns(C);
    setup().expected(Times.AtLeastOnce()).returnsInOrder(A, B);
    expect(answers(4)).toEqual([A, B, C, C]);
    mock.verifyAll();
  });

  it("reports the values of a series that are left", () => {
    const { mock, setup, act } = create();
    setup().returnsInOrder(A, B, C);
    act();
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} has 2 values of returnsInOrder left.`);
  });

  it("only retypes with as", () => {
    const { setup, act } = create();
    const builder = setup();
    expect(builder.as<object>()).toBe(builder);
    builder.as<object>().returns(A);
    expect(act()).toBe(A);
  });

  it("makes a second setup of a builder's second answer", () => {
    const { mock, setup, answers } = create();
    const builder = setup();
    builder.returns(A);
    builder.returnsInOrder(B);
    expect(answers(1)).toEqual([B]);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
    expect(answers(1)).toEqual([A]);
  });
});

describe.each(CALLS)("the arguments of $title", ({ create }) => {
  it("reach a callback", () => {
    const { setup, act } = create();
    setup(It.IsAny(), "b").callback(({ args }) => args);
    expect(act("a", "b")).toEqual(["a", "b"]);
  });

  it("must all match for a series to go on", () => {
    const { setup, act } = create();
    setup(1).returnsInOrder(A, B);
    expect([act(2), act(1), act(1, 2), act(1), act(1)]).toEqual([undefined, A, undefined, B, undefined]);
  });
});

describe.each(WRITES)("the answers of $title", ({ create }) => {
  it("accept with true and refuse with false", () => {
    const { setup, act } = create();
    setup(1).returnsInOrder(true, false);
    expect(act(1)).toBe(1);
    expect(thrownBy(act).name).toBe("TypeError");
  });

  it("throw, and run callbacks with the value", () => {
    const { setup, act } = create();
    setup(It.IsAny()).callback(({ args }) => args[0] > 0);
    setup(3).throws(A);
    expect([act(1), thrownBy(() => act(0)).name, thrownBy(() => act(3))]).toEqual([1, "TypeError", A]);
  });
});

describe("an answer", () => {
  it.each([undefined, null, false, 0, "", NaN])("may be %p, which hides older setups", (value) => {
    const next = new Mock<() => unknown>({ behavior: "deep" });
    next.setup((x) => x()).returns("old");
    next.setup((x) => x()).returnsInOrder(value, value);
    expect([next.object()(), next.object()(), next.object()()]).toEqual([value, value, "old"]);
  });

  it("gives a callback the interaction and nothing else", () => {
    const callback = jest.fn();
    const users = new Mock<{ find(id: number): void }>().setup((x) => x.find(It.IsAny())).callback(callback);
    users.object().find(7);
    expect(callback.mock.calls).toStrictEqual([[new MethodExpression("find", [7])]]);
  });

  it("may call its own mock", () => {
    const factorial = new Mock<(n: number) => number>();
    factorial.setup((x) => x(It.IsAny())).callback(({ args: [n] }: Expression) => n * factorial.object()(n - 1));
    factorial.setup((x) => x(0)).returns(1);
    expect(factorial.object()(5)).toBe(120);
  });

  it("may come from another object, also after expected", () => {
    const real = { size: 3, double: (n: number) => n * 2 };
    const mock = new Mock<typeof real>();
    mock
      .setup(() => It.IsAny())
      .expected(Times.Exactly(2))
      .mimics(real);
    expect([mock.object().size, mock.object().double(4), Object.keys(mock.object())]).toEqual([
      3,
      8,
      ["size", "double"],
    ]);
    mock.verifyAll();
  });

  it("is typed by the member, or by as", () => {
    const store = new Mock<{ size(): number; get<T>(key: string): T }>();
    // @ts-expect-error -- a number
    store.setup((x) => x.size()).returnsInOrder(1, "2");
    const typed = store.setup((x) => x.get("a")).as<string>();
    // @ts-expect-error -- a string
    typed.returns(1);
    expect(store.object().get("a")).toBe(1);
  });
});
