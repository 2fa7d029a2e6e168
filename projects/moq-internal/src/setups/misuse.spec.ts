import { type IPresetBuilder, Mock, MockUsageError, PlayTimes, Times } from "../../../moq/src/index";
import { A, B, CASES, failureOf, thrownBy } from "../../testing/shapes.testing";

const RANGE = "milliseconds from 0 to 2147483647";
const PLAYABLE = "play needs a playable, such as PlayTimes.Once(), but got";

const MISUSES: [string | RegExp, (builder: any) => unknown][] = [
  ["returnsInOrder needs one value or more, as in returnsInOrder(1, 2), but got none.", (b) => b.returnsInOrder()],
  [`The delay of returnsAsync needs ${RANGE}, but got -1.`, (b) => b.returnsAsync(1, { delay: -1 })],
  [`The delay of returnsAsync needs ${RANGE}, but got "5".`, (b) => b.returnsAsync(1, { delay: "5" })],
  [`The delay of throwsAsync needs ${RANGE}, but got NaN.`, (b) => b.throwsAsync(1, { delay: NaN })],
  [`The delay of throwsAsync needs ${RANGE}, but got Infinity.`, (b) => b.throwsAsync(1, { delay: Infinity })],
  ["returnsAsync needs options such as { delay: 100 }, but got 5.", (b) => b.returnsAsync(1, 5)],
  ["throwsAsync needs options such as { delay: 100 }, but got null.", (b) => b.throwsAsync(1, null)],
  ["callback needs a function that takes the interaction, but got 1.", (b) => b.callback(1)],
  ["tap needs a function that takes the interaction, but got undefined.", (b) => b.tap()],
  ["mimics needs the object to pass interactions to, but got undefined.", (b) => b.mimics()],
  ["mimics needs the object to pass interactions to, but got null.", (b) => b.mimics(null)],
  [`${PLAYABLE} undefined.`, (b) => b.play()],
  [`${PLAYABLE} 2.`, (b) => b.play(2)],
  [/^play needs a playable, .* but got \{ isPlayable: .*\}\.$/, (b) => b.play({ isPlayable: () => true })],
  [/^play needs a playable, .* but got \{ update: .*\}\.$/, (b) => b.play({ update: () => undefined })],
  [/^play needs a playable, .*\. A Times goes to expected\.$/, (b) => b.play(Times.Once())],
  ["expected needs a Times, such as Times.Exactly(2), but got 2.", (b) => b.expected(2)],
  [/^expected needs a Times, .*\. Call it, as in Times\.Once\(\)\.$/, (b) => b.expected(Times.Once)],
];

function expectRefusal(action: () => unknown, message: string | RegExp): void {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(MockUsageError);
  expect(error.message).toEqual(typeof message === "string" ? message : expect.stringMatching(message));
  expect(error.stack.split("\n")[1]).toContain("misuse.spec.ts");
}

beforeEach(() => Mock.resetAll());

describe.each(CASES)("a misused setup of $title", ({ create, text }) => {
  it.each(MISUSES)("says: %s", (message, misuse) => {
    const { mock, setup } = create();
    expectRefusal(() => misuse(setup()), message);
    expect(Reflect.ownKeys(mock.object())).toEqual([]);
    mock.verifyAll();
  });

  it("leaves the other setups answering", () => {
    const { mock, setup, act } = create();
    setup().returns(A);
    thrownBy(() => setup().returnsInOrder());
    expect(act()).toBe(A);
    mock.verifyAll();
  });

  it("takes back the expectation that it had begun", () => {
    const { mock, setup } = create();
    thrownBy(() => setup().expected().returnsInOrder());
    expect(Reflect.ownKeys(mock.object())).toEqual([]);
    mock.verifyAll();
    Mock.verifyAll();
  });

  it("can still be finished", () => {
    const { mock, setup, act } = create();
    const builder: IPresetBuilder<unknown> = setup();
    thrownBy(() => builder.returnsInOrder());
    builder.returns(B);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
    expect(act()).toBe(B);
  });

  it("keeps the answer that it was given before", () => {
    const { setup, act } = create();
    const builder = setup();
    builder.returns(A);
    thrownBy(() => builder.returnsInOrder());
    expect(act()).toBe(A);
  });
});

describe("a misused chain", () => {
  it("uncovers the setup that its first step had hidden", () => {
    const app = new Mock<{ db: { size: number } }>().setup((x) => x.db).returns({ size: 1 });
    thrownBy(() => app.setup((x) => x.db.size).returnsInOrder());
    expect(app.object().db).toEqual({ size: 1 });
  });
});

describe("PlayTimes", () => {
  it.each([-1, 1.5, NaN])("refuses the count %p", (count) => {
    expectRefusal(
      () => PlayTimes.Exactly(count),
      `PlayTimes.Exactly needs a whole number, 0 or more, but got ${count}.`,
    );
  });

  it("refuses a sequence that is no array", () => {
    const message = "PlayTimes.Sequence needs an array such as [true, false], but got true.";
    expectRefusal(() => PlayTimes.Sequence(true as never), message);
  });
});
