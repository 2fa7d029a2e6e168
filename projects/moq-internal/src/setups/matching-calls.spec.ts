import { It, Mock, PlayTimes, Times } from "../../../moq/src/index";
import { A, B, CALLS, failureOf, WRITES } from "../../testing/shapes.testing";

describe.each(CALLS)("ignoreExtraArguments on $title", ({ create }) => {
  it("is off by default, even for an undefined one", () => {
    const { setup, act } = create();
    setup(1).returns(A);
    expect([act(1), act(1, 2), act(1, undefined)]).toEqual([A, undefined, undefined]);
  });

  it.each([1, 20])("lets a call have more arguments but not fewer, among %i setups", (count) => {
    const { setup, act } = create({ ignoreExtraArguments: true });
    for (let id = 0; id < count; id++) setup(1, id).returns(A);
    setup(2).returns(B);
    expect([act(1, 0, 3), act(1), act(3, 0, 3), act(2, 0), act(2)]).toEqual([A, undefined, undefined, B, B]);
  });

  it("holds for expectations and verify", () => {
    const { mock, lambda, setup, act } = create({ ignoreExtraArguments: true });
    setup(1).expected(Times.Never());
    act(1, 2);
    mock.verify(lambda(1));
    expect(failureOf(() => mock.verifyAll())).toContain("was not expected, but happened once.");
  });
});

describe.each([...CALLS, ...WRITES])("in the setups of $title", ({ create }) => {
  const ENDINGS = [
    ["a stub", (builder) => builder.returns(A)],
    ["a playable", (builder) => builder.play(PlayTimes.Always()).returns(A)],
    ["an expectation", (builder) => builder.expected(Times.AtLeastOnce()).returns(A)],
    ["a tap", (builder) => builder.tap(() => undefined)],
  ] as const;

  it.each(ENDINGS)("a predicate of %s runs once for each interaction", (_, end) => {
    const { mock, setup, act } = create();
    const predicate = jest.fn((value) => value === 1);
    end(setup(It.Is(predicate)));
    expect(predicate).not.toHaveBeenCalled();
    act(1);
    act(2);
    mock.verifyAll();
    expect(predicate.mock.calls).toEqual([[1], [2]]);
  });

  it.each(ENDINGS)("a capture of %s takes each match once, also when verified", (_, end) => {
    const { mock, lambda, setup, act } = create();
    const capture = It.Capture<number>(It.IsGreaterThan(1));
    end(setup(capture));
    [1, 2, 3].forEach((value) => act(value));
    expect(capture.values).toEqual([2, 3]);
    mock.verify(lambda(capture), Times.Exactly(2));
    expect(capture.values).toEqual([2, 3]);
  });

  it.each([ENDINGS[0], ENDINGS[1], ENDINGS[2]])("a capture of %s takes nothing while another answers", (_, end) => {
    const { setup, act } = create();
    const [hidden, shown] = [It.Capture<number>(), It.Capture<number>()];
    end(setup(hidden));
    setup(shown).returnsInOrder(B);
    act(1);
    act(2);
    expect([hidden.values, shown.values]).toEqual([[2], [1]]);
  });

  it("the predicate of a hidden stub does not run", () => {
    const { setup, act } = create();
    const predicate = jest.fn(() => true);
    setup(It.Is(predicate)).returns(A);
    setup().expected().returns(B);
    act();
    expect(predicate).not.toHaveBeenCalled();
  });
});

describe.each(CALLS)("a capture in the setups of $title", ({ create }) => {
  it.each([false, true])("takes nothing from a call that missed later on (with a tap: %s)", (tapped) => {
    const { setup, act } = create();
    const capture = It.Capture<string>();
    if (tapped) setup(It.IsAny(), It.IsAny()).tap(() => undefined);
    setup(It.IsAny(), 2).returns(B);
    setup(capture, 1).returns(A);
    expect([act("a", 1), act("b", 2), act("c", 3)]).toEqual([A, B, undefined]);
    expect(capture.values).toEqual(["a"]);
  });

  it("takes a call once, where a tap and a stub share it", () => {
    const { setup, act } = create();
    const capture = It.Capture<number>();
    setup(capture).tap(() => undefined);
    setup(capture).returns(A);
    act(1);
    expect(capture.values).toEqual([1]);
  });

  it("leaves nothing behind for the call that is being matched around it", () => {
    const { setup, act } = create();
    const [missed, spent] = [It.Capture<number>(), It.Capture<number>()];
    setup(missed, 0).returns(A);
    setup(spent, 1).expected(Times.Never());
    const outer = new Mock<() => string>().setup(() => It.Is(() => act(1, 1) === undefined)).returns("matched");
    expect([outer.object()(), missed.values, spent.values]).toEqual(["matched", [], []]);
  });
});

describe("a predicate over the whole interaction", () => {
  it.each(["default", "loose", "deep", "strict", "strict-access"] as const)("runs once a call when %s", (behavior) => {
    const predicate = jest.fn(() => true);
    const next = new Mock<(n: number) => number>({ behavior });
    next
      .setup(() => It.Is(predicate))
      .expected()
      .returns(1);
    expect([next.object()(7), predicate.mock.calls.length]).toEqual([1, 1]);
  });
});
