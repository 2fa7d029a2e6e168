import { It, MethodExpression, Mock, PlayTimes, Times, UnexpectedInteractionError } from "../../../moq/src/index";
import { A, B, CALLS, CASES, failureOf, thrownBy, WRITES } from "../../testing/shapes.testing";

describe.each(CASES)("a tap on $title", ({ create, text }) => {
  it("answers nothing, whatever it returns", () => {
    const { setup, act } = create();
    const listener = jest.fn(() => A);
    setup().tap(listener);
    expect([act(), listener.mock.calls.length]).toEqual([undefined, 1]);
  });

  it.each(["latest", "first", "most-specific"] as const)(
    "runs oldest first, before the answer, under %s",
    (precedence) => {
      const { setup, act } = create({ precedence });
      const events: string[] = [];
      setup().tap(() => events.push("older"));
      setup().callback(() => (events.push("answer"), A));
      setup().tap(() => events.push("newer"));
      expect([act(), events]).toEqual([A, ["older", "newer", "answer"]]);
    },
  );

  it("runs where the answer throws", () => {
    const { setup, act } = create();
    const listener = jest.fn();
    setup().tap(listener);
    setup().throws(A);
    expect([thrownBy(act), listener.mock.calls.length]).toEqual([A, 1]);
  });

  it("passes on what it throws", () => {
    const { setup, act } = create();
    setup().returns(A);
    setup().tap(() => {
      throw B;
    });
    expect(thrownBy(act)).toBe(B);
  });

  it("does not satisfy a strict mock", () => {
    const { setup, act } = create({ behavior: "strict-access" });
    const listener = jest.fn();
    setup().tap(listener);
    expect(thrownBy(act)).toBeInstanceOf(UnexpectedInteractionError);
    expect(listener).toHaveBeenCalledTimes(1);
  });

  it("is reported until it has run", () => {
    const { mock, setup, act } = create();
    setup().tap(() => undefined);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} has a tap that never ran.`);
    act();
    mock.verifyAll();
  });

  it("follows its playable", () => {
    const { setup, answers } = create();
    const listener = jest.fn();
    setup().returns(A);
    setup().play(PlayTimes.Exactly(2)).tap(listener);
    expect([answers(3), listener.mock.calls.length]).toEqual([[A, A, A], 2]);
  });

  it("counts for its expectation whichever setup answers, another expectation too", () => {
    const { mock, setup, act } = create();
    const listener = jest.fn();
    setup().expected(Times.AtLeastOnce()).returns(A);
    setup().expected(Times.Once()).tap(listener);
    expect(act()).toBe(A);
    mock.verifyAll();
    expect([act(), listener.mock.calls.length]).toEqual([A, 1]);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was expected once, but happened 2 times.`);
  });

  it("may use the mock again, and the outer interaction keeps its answer", () => {
    const { setup, act } = create();
    const inner: unknown[] = [];
    setup().returns(B);
    setup().returnsInOrder(A);
    setup()
      .play(PlayTimes.Once())
      .tap(() => inner.push(act()));
    expect([act(), inner, act()]).toEqual([A, [B], B]);
  });
});

describe.each([...CALLS, ...WRITES])("a tap on $title", ({ create }) => {
  it("gets the interactions that it matches", () => {
    const { setup, act } = create();
    const seen: unknown[] = [];
    setup(It.IsGreaterThan(1)).tap(({ args }) => seen.push(args));
    [1, 2, 3].forEach((value) => act(value));
    expect(seen).toEqual([[2], [3]]);
  });
});

describe("a tap", () => {
  it("on a write lets the value be kept, and one on a read hears of that value's reads", () => {
    const mock = new Mock<{ size: number }>();
    const listener = jest.fn(() => false);
    mock.setup((x) => (x.size = It.IsAny())).tap(listener);
    mock.setup((x) => x.size).tap(listener);
    expect("size" in mock.object()).toBe(false);
    mock.object().size = 2;
    expect([mock.object().size, listener.mock.calls.length]).toEqual([2, 2]);
  });

  it.each([false, true])("on the read of a method leaves it a method (as an expectation: %s)", (expecting) => {
    const mock = new Mock<{ find(): number }>().setup((x) => x.find()).returns(1);
    const listener = jest.fn();
    const builder = mock.setup((x) => x.find);
    (expecting ? builder.expected() : builder).tap(listener);
    expect([mock.object().find(), listener.mock.calls.length]).toEqual([1, 1]);
  });

  it("on a read makes no key", () => {
    const mock = new Mock<{ size: number }>().setup((x) => x.size).tap(() => undefined);
    expect(Object.keys(mock.object())).toEqual([]);
  });

  it("with a predicate hears of each interaction once", () => {
    const seen: unknown[] = [];
    const mock = new Mock<{ find(id: number): void }>({ behavior: "loose" });
    mock.setup(() => It.IsAny()).tap((interaction) => seen.push(interaction));
    mock.object().find(7);
    expect(seen).toStrictEqual(mock.tracker.interactions());
    expect(seen[1]).toStrictEqual(new MethodExpression("find", [7]));
  });
});
