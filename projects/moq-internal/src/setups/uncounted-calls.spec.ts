import {
  EqualMatchingInjectorConfig,
  It,
  Mock,
  MockUsageError,
  OBJECT_MATCHERS,
  PlayTimes,
  Times,
} from "../../../moq/src/index";
import { failure, loose, misuse } from "../../testing/verification.testing";

beforeEach(() => Mock.resetAll());

describe("an expectation with a playable", () => {
  function called(playable: any, times: Times, count: number): Mock<any> {
    const [mock, send] = loose("send");
    mock
      .setup((x) => x())
      .play(playable)
      .expected(times);
    for (let call = 0; call < count; call++) send();
    return mock;
  }

  it.each([
    ["Once", () => PlayTimes.Once(), Times.AtMost(2)],
    ["Exactly", () => PlayTimes.Exactly(2), Times.Between(1, 4)],
    ["Never", () => PlayTimes.Never(), Times.AtMostOnce()],
    ["Sequence", () => PlayTimes.Sequence([true]), Times.AtMost(2)],
    ["Once, and the user's Times", () => PlayTimes.Once(), new Times((count) => count < 3, "twice at most")],
  ])("counts the calls after %s has run out", (_, playable, times) => {
    called(playable(), times, 1).verifyAll();
    expect(() => called(playable(), times, 5).verifyAll()).toThrow("but happened 5 times");
  });

  it("passes with further calls that its Times allows", () => {
    called(PlayTimes.Once(), Times.AtMost(2), 2).verifyAll();
    called(PlayTimes.Once(), Times.AtLeastOnce(), 5).verifyAll();
  });

  it("does not count the calls that a sequence skips", () => {
    called(PlayTimes.Sequence([false, true, false, true]), Times.Exactly(2), 4).verifyAll();
  });
});

describe("a matcher that answers with a promise", () => {
  const late = (): any => It.Is((async () => true) as never);

  it.each([
    ["an argument", (x: any) => x(late())],
    ["a part of one", (x: any) => x(It.IsLike({ id: late() }))],
    ["the opposite", (x: any) => x(It.Not(late()))],
    ["the whole lambda", late],
    ["a predicate that is not async", (x: any) => x(It.Is((): any => Promise.resolve(true)))],
  ])("is refused as %s", (_, lambda) => {
    const [mock, save] = loose("save");
    save({ id: 1 });
    expect(misuse(() => mock.verify(lambda, Times.Never()))).toContain("It.Is cannot wait for a predicate");
  });

  it("is refused in a runner's toEqual", () => {
    expect(() => expect(1).not.toEqual(late())).toThrow("It.Is cannot wait");
  });

  it("is refused in OBJECT_MATCHERS", () => {
    const rule = { provide: OBJECT_MATCHERS, useValue: { matched: async () => false }, multi: true };
    const [mock, save] = loose("save", { injectorConfig: new EqualMatchingInjectorConfig([rule]) });
    save({ id: 1 });
    expect(misuse(() => mock.verify((x) => x({ id: 2 })))).toContain(
      "an item of OBJECT_MATCHERS that returns a promise",
    );
  });

  it.each([
    ["its own", () => late(), () => 2],
    ["another setup's", () => 1, () => It.Matches((async () => true) as never)],
  ])("fails an expectation where the code swallows the error of %s", (_, forbidden, stubbed) => {
    const [mock, save] = loose("save");
    mock.setup((x) => x(forbidden())).expected(Times.Never());
    mock
      .setup((x) => x(stubbed()))
      .optional()
      .returns(1);
    expect(() => save(1)).toThrow(MockUsageError);
    expect(failure(() => Mock.verifyAll()).join("\n")).toMatch(/cannot be checked[^]*returns a promise/);
    mock.resetCalls().verifyAll();
  });
});
