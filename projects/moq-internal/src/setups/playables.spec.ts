import { type IPlayable, It, Mock, PlayableUpdateReason, PlayTimes, Times } from "../../../moq/src/index";
import { A, B, C, CALLS, CASES, failureOf } from "../../testing/shapes.testing";

const { OwnSetupWouldBePlayed: OWN, OtherSetupWouldBePlayed: OTHER } = PlayableUpdateReason;

class Switch implements IPlayable {
  readonly updates: PlayableUpdateReason[] = [];

  constructor(public on: boolean) {}

  isPlayable(): boolean {
    return this.on;
  }

  update(reason: PlayableUpdateReason): void {
    this.updates.push(reason);
  }
}

describe.each(CASES)("a playable on $title", ({ create, text }) => {
  it.each([
    ["Once", () => PlayTimes.Once(), [A, B, B, B]],
    ["Exactly(2)", () => PlayTimes.Exactly(2), [A, A, B, B]],
    ["Exactly(0)", () => PlayTimes.Exactly(0), [B, B, B, B]],
    ["Always", () => PlayTimes.Always(), [A, A, A, A]],
    ["Never", () => PlayTimes.Never(), [B, B, B, B]],
    ["Sequence", () => PlayTimes.Sequence([false, true, false]), [B, A, B, B]],
    ["an empty Sequence", () => PlayTimes.Sequence([]), [B, B, B, B]],
  ])("answers as %s says, and otherwise lets an older setup", (_, playable, expected) => {
    const { setup, answers } = create();
    setup().returns(B);
    setup().play(playable()).returns(A);
    expect(answers(4)).toEqual(expected);
  });

  it("is not used up while a later setup answers", () => {
    const { setup, answers } = create();
    setup().play(PlayTimes.Once()).returns(A);
    setup().play(PlayTimes.Exactly(2)).returns(B);
    expect(answers(4)).toEqual([B, B, A, undefined]);
  });

  it("steps through a Sequence whichever setup answers", () => {
    const { setup, answers } = create();
    setup()
      .play(PlayTimes.Sequence([true, false, true]))
      .returns(A);
    setup().play(PlayTimes.Once()).returns(B);
    expect(answers(4)).toEqual([B, undefined, A, undefined]);
  });

  it("may be the user's class, which learns who answers", () => {
    const { setup, act } = create();
    const [older, newer] = [new Switch(true), new Switch(true)];
    setup().play(older).returns(A);
    setup().play(newer).returns(B);
    expect(act()).toBe(B);
    newer.on = false;
    expect(act()).toBe(A);
    older.on = false;
    expect(act()).toBeUndefined();
    expect(older.updates).toEqual([OTHER, OWN, OTHER]);
    expect(newer.updates).toEqual([OWN, OTHER, OTHER]);
  });

  it("limits an expectation, in either order and with no answer too", () => {
    const { mock, setup, answers } = create();
    setup().returns(C);
    setup().expected(Times.Once()).play(PlayTimes.Once());
    setup().play(PlayTimes.Once()).expected(Times.Once()).returns(A);
    expect(answers(2)).toEqual([A, text.startsWith("new ") ? {} : undefined]);
    setup().expected(Times.Never()).play(PlayTimes.Never());
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
  });

  it("keeps an expectation from counting while it is off", () => {
    const { mock, setup, act } = create();
    const playable = new Switch(false);
    setup().expected(Times.Once()).play(playable);
    act();
    playable.on = true;
    act();
    mock.verifyAll();
  });

  it("does not hide a call past an expectation's bound", () => {
    const { mock, setup, answers } = create();
    setup().play(PlayTimes.Once()).expected(Times.Once()).returns(A);
    expect(answers(2)).toEqual([A, undefined]);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was expected once, but happened 2 times.`);
  });

  it("given after the answer, belongs to the builder's next setup", () => {
    const { setup, answers } = create();
    const builder = setup();
    builder.returns(A);
    builder.play(PlayTimes.Once()).returns(B);
    expect(answers(3)).toEqual([B, A, A]);
  });
});

describe.each(CALLS)("a playable on $title", ({ create }) => {
  it("hears nothing of calls that its setup does not match", () => {
    const { setup, act } = create();
    const playable = new Switch(true);
    setup(1).play(playable).returns(A);
    act(2);
    expect(playable.updates).toEqual([]);
  });

  it("may be shared, as one allowance for several setups", () => {
    const { setup, act } = create();
    const once = PlayTimes.Once();
    setup(1).play(once).returns(A);
    setup(2).play(once).returns(B);
    expect([act(2), act(1)]).toEqual([B, undefined]);
  });
});

describe("a playable", () => {
  it("is spent before its callback runs", () => {
    const next = new Mock<() => string>().setup((x) => x()).returns("inner");
    next
      .setup((x) => x())
      .play(PlayTimes.Once())
      .callback(() => `outer ${next.object()()}`);
    expect(next.object()()).toBe("outer inner");
  });

  it("is not spent by the read of a value that was written", () => {
    const mock = new Mock<{ size?: number }>();
    const playable = new Switch(true);
    mock
      .setup((x) => x.size)
      .play(playable)
      .expected(Times.AtMostOnce())
      .returns(1);
    mock.object().size = 2;
    expect([mock.object().size, playable.updates]).toEqual([2, []]);
  });

  it("sees the built-ins that the test has patched", () => {
    const seen: number[] = [];
    const playable = { isPlayable: () => seen.push(Date.now()) > 0, update: () => void seen.push(Date.now()) };
    const next = new Mock<(n: number) => number>();
    next
      .setup((x) => x(It.IsAny()))
      .play(playable)
      .returns(1);
    const now = Mock.patch(Date, "now", () => 42);
    next.object()(1);
    now.restore();
    expect(seen).toEqual([42, 42]);
  });

  it("of PlayTimes has methods that work when taken off it", () => {
    const { isPlayable, update } = PlayTimes.Once();
    update(OTHER);
    expect(isPlayable()).toBe(true);
    update(OWN);
    expect(isPlayable()).toBe(false);
  });

  it("is told the reason by the numbers that moq.ts uses", () => {
    expect([OWN, OTHER]).toEqual([0, 1]);
  });
});
