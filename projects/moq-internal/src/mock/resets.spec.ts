import { type IMock, It, Mock, MockRepository, PlayTimes, Times } from "../../../moq/src/index";
import { Presets } from "../index";
import { A, B, CALLS, CASES, failureOf, thrownBy, WRITES } from "../../testing/shapes.testing";

const RESETS: [string, (mock: IMock<any>) => unknown][] = [
  ["reset", (mock) => mock.reset()],
  ["Mock.resetAll", () => Mock.resetAll()],
];

beforeEach(() => Mock.resetAll());

describe.each(RESETS)("%s", (_, reset) => {
  describe.each(CASES)("on $title", ({ create, text }) => {
    it("forgets setups, calls and violations", () => {
      const { mock, lambda, setup, answers } = create({ behavior: "strict-access" });
      setup().expected().returns(A);
      setup();
      thrownBy(() => answers(2));
      reset(mock);
      mock.verify(lambda(), Times.Never()).verifyNoOtherCalls({ reads: true }).verifyAll();
      Mock.verifyAll();
      expect([mock.calls(), Object.keys(mock.object())]).toEqual([[], []]);
    });

    it("keeps the object and the options, and takes new setups", () => {
      const { mock, setup, answers } = create({ precedence: "first" });
      const object = mock.object();
      setup().returns(A);
      reset(mock);
      setup().returnsInOrder(B);
      setup().returnsInOrder(A, B);
      expect(mock.object()).toBe(object);
      expect(answers(4)).toEqual([B, A, B, undefined]);
    });

    it("lets a builder from before it finish its setup, counting afresh", () => {
      const { mock, setup, act } = create();
      const builder = setup().expected();
      act();
      reset(mock);
      builder.returns(A);
      expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was expected once, but happened 0 times.`);
      expect(act()).toBe(A);
    });
  });

  it("reaches a child that the code under test still holds, and leads to it again", () => {
    const app = new Mock<any>().setup((x) => x.db.table.size).returns(1);
    const { table } = app.object().db;
    reset(app);
    expect([table.size, app.object().db]).toEqual([undefined, undefined]);
    app.setup((x) => x.db.table.size).returns(2);
    expect(table.size).toBe(2);
  });

  it("forgets written values, predicates and mimicked objects, and keeps the prototype", () => {
    const mock = new Mock<any>().prototypeof(Date.prototype);
    mock.object().size = 1;
    mock.setup(() => It.IsAny()).mimics({ id: 1 });
    reset(mock);
    expect([mock.object().size, mock.object().id, "id" in mock.object()]).toEqual([undefined, undefined, false]);
    expect(Object.getPrototypeOf(mock.object())).toBe(Date.prototype);
  });

  it.each<[string, (mock: IMock<any>) => unknown]>([
    ["the tracker", (mock) => mock.tracker.get()],
    ["calls", (mock) => mock.calls()],
    ["Presets", (mock) => mock.resolve(Presets).get()],
    ["the keys", (mock) => Object.keys(mock.object())],
  ])("shows at once in %s", (_, look) => {
    const mock = new Mock<any>().setup((x) => x.size).returns(1);
    void mock.object().size;
    expect(look(mock)).not.toEqual([]);
    reset(mock);
    expect(look(mock)).toEqual([]);
  });

  it("may come in the middle of a call", () => {
    const next = new Mock<() => string>();
    next.setup((x) => x()).callback(() => (reset(next), "last"));
    expect([next.object()(), next.object()(), next.calls().length]).toEqual(["last", undefined, 1]);
  });
});

describe("a reset", () => {
  it("of one mock leaves its parent, and the mocks that it returns, alone", () => {
    const other = new Mock<any>().setup((x) => x.size).returns(1);
    const app = new Mock<any>().setup((x) => x.db.other).returns(other.object());
    const db = Mock.get<any>(app.object().db);
    expect(db.reset()).toBe(db);
    expect([app.object().db === db.object(), db.object().other, other.object().size]).toEqual([true, undefined, 1]);
  });

  it("of all mocks reaches those of repositories and partials", () => {
    const kept = new MockRepository()
      .create<any>()
      .setup((x) => x.size)
      .returns(1);
    const stub = Mock.of<{ size: number }>({ size: 1 });
    Mock.resetAll();
    expect([kept.object().size, stub.size]).toEqual([undefined, undefined]);
  });
});

describe.each([...CASES, ...WRITES])("resetCalls on $title", ({ create, text }) => {
  describe.each([
    ["all", false],
    ["an expression", true],
  ])("for %s", (_, selective) => {
    it("forgets calls and counts, and keeps the setups", () => {
      const { mock, lambda, setup, act } = create();
      const answer = jest.fn(() => A);
      setup().expected().callback(answer);
      setup().tap(() => undefined);
      act();
      act();
      expect(mock.resetCalls(selective ? lambda() : undefined)).toBe(mock);
      mock.verify(lambda(), Times.Never());
      const failure = failureOf(() => mock.verifyAll());
      expect(failure).toContain(`${text} was expected once, but happened 0 times.`);
      expect(failure).toContain(`${text} has a tap that never ran.`);
      act();
      mock.verifyAll();
      expect(answer).toHaveBeenCalledTimes(2);
    });

    it("forgets violations, and does not wind a playable or a series back", () => {
      const { mock, lambda, setup, act } = create({ behavior: "strict-access" });
      setup().optional().play(PlayTimes.Once()).returns(A);
      setup().optional().returnsInOrder(A);
      act();
      act();
      thrownBy(act);
      mock.resetCalls(selective ? lambda() : undefined).verifyAll();
      expect(act).toThrow("was not expected");
    });
  });
});

describe.each(CALLS)("resetCalls with an expression of $title", ({ create }) => {
  it("takes a call only from the count of the expectation that answered it", () => {
    const { mock, lambda, setup, act } = create();
    setup(It.IsAny()).expected();
    setup(1).expected(Times.AtMostOnce());
    act(1);
    act(2);
    mock.resetCalls(lambda(1)).verifyAll();
    act(3);
    expect(failureOf(() => mock.verifyAll())).toContain("was expected once, but happened 2 times.");
  });

  it("takes nothing from a setup that came after the call, or that was hidden", () => {
    const { mock, lambda, setup, act } = create();
    setup(It.IsAny()).returns(A);
    setup(1).optional().returns(B);
    act(1);
    setup(It.IsAny()).expected(Times.Never());
    act(2);
    const failure = failureOf(() => mock.resetCalls(lambda(1)).verifyAll());
    expect(failure).toContain("was not expected, but happened once.");
    expect(failure).not.toContain("never answered");
  });

  it("forgives the call too many, and keeps the expectation spent", () => {
    const { mock, lambda, setup, act } = create();
    setup(It.IsAny()).expected().returns(A);
    act(1);
    act(2);
    mock.resetCalls(lambda(2)).verifyAll();
    expect(act(3)).toBeUndefined();
  });
});
