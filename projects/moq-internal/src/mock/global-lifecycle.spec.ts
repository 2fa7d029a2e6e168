import * as moq from "../../../moq/src/index";
import { A, CASES, failureOf, thrownBy } from "../../testing/shapes.testing";

const { Mock, Times } = moq;

beforeEach(() => Mock.resetAll());

describe.each(CASES)("Mock.verifyAll on $title", ({ create, text }) => {
  it("reports a missed expectation once", () => {
    create().setup().expected();
    expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was expected once, but happened 0 times.`);
    Mock.verifyAll();
  });

  it.each(["strict", "strict-access"] as const)("reports the unused setup of a %s mock", (behavior) => {
    create({ behavior }).setup().returns(A);
    expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
  });

  it.each(["default", "loose", "deep"] as const)("leaves the stubs of a %s mock alone", (behavior) => {
    const { mock, setup } = create({ behavior });
    setup().returns(A);
    setup();
    Mock.verifyAll();
    expect(failureOf(() => mock.verifyAll())).toContain("never answered");
  });

  it("checks the stubs too of a mock that has an expectation", () => {
    const { mock, setup, act } = create();
    setup().expected();
    mock.setup((x) => x.other).returns(1);
    act();
    expect(failureOf(() => Mock.verifyAll())).toContain("it.other was set up, but never answered.");
  });

  it("looks again at a mock that is used after a run, each time", () => {
    const { setup, act } = create();
    setup().expected();
    act();
    Mock.verifyAll();
    for (const count of [2, 3]) {
      act();
      expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was expected once, but happened ${count} times.`);
    }
  });

  it("looks again at a mock that is set up after a run, and repeats nothing", () => {
    const { mock, setup } = create();
    setup().expected();
    thrownBy(() => Mock.verifyAll());
    mock.setup((x) => x.other).returns(1);
    const failure = failureOf(() => Mock.verifyAll());
    expect(failure).toContain("it.other was set up, but never answered.");
    expect(failure).not.toContain("was expected once");
  });

  it("reports each swallowed violation once", () => {
    const { setup, act } = create({ behavior: "strict-access" });
    setup().returnsInOrder(A);
    act();
    for (let round = 0; round < 2; round++) {
      thrownBy(act);
      expect(failureOf(() => Mock.verifyAll()).match(/the mock is strict/g)).toHaveLength(1);
    }
  });

  it.each([false, true])("reports the same count anew after resetCalls (with an expression: %s)", (selective) => {
    const { mock, lambda, setup, act } = create();
    setup().expected(Times.Never());
    for (let round = 0; round < 2; round++) {
      act();
      expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was not expected, but happened once.`);
      mock.resetCalls(selective ? lambda() : undefined);
    }
  });

  it("still reports what the mock's own verifyAll has", () => {
    const { mock, setup } = create();
    setup().expected();
    thrownBy(() => mock.verifyAll());
    expect(failureOf(() => Mock.verifyAll())).toContain(text);
  });

  it("follows a mock through a reset", () => {
    const { mock, setup } = create({ behavior: "strict" });
    setup().returns(A);
    mock.reset();
    setup().returns(A);
    expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
  });
});

describe("Mock.verifyAll", () => {
  it("reports all mocks in one error", () => {
    for (const name of ["a", "b"]) new Mock<() => void>({ name }).setup((x) => x()).expected();
    expect(failureOf(() => Mock.verifyAll())).toMatch(/a\(\) was expected once.* b\(\) was expected once/);
  });

  it("hears of a child that is used without its parent", () => {
    const app = new Mock<any>({ name: "app" });
    app.setup((x) => x.db.drop()).expected(Times.Never());
    const { db } = app.object();
    Mock.verifyAll();
    db.drop();
    expect(failureOf(() => Mock.verifyAll())).toContain("app.db.drop() was not expected");
  });

  it("hears of a plain child whose parent has the expectation", () => {
    const app = new Mock<any>({ name: "app", behavior: "deep" });
    app.setup((x) => x.stop()).expected(Times.Never());
    const db = Mock.get<any>(app.object().db);
    Mock.verifyAll();
    db.setup((x) => x.size).returns(1);
    expect(failureOf(() => Mock.verifyAll())).toContain("app.db.size was set up, but never answered.");
  });

  it("does not look at a mock that has lain idle since its last run", () => {
    const test = jest.fn(() => true);
    new Mock<() => void>().setup((x) => x()).expected(new Times(test, "whenever"));
    Mock.verifyAll();
    test.mockClear();
    Mock.verifyAll();
    expect(test).not.toHaveBeenCalled();
  });
});

describe("after jest.resetModules()", () => {
  function reload(): typeof moq {
    jest.resetModules();
    const copy = require("../../../moq/src/index");
    expect(copy.Mock).not.toBe(Mock);
    return copy;
  }

  it("either copy verifies the mocks of both", () => {
    const copy = reload();
    for (const verifier of [Mock, copy.Mock]) {
      new Mock<any>({ name: "old" }).setup((x) => x.db.save()).expected();
      const young = new copy.Mock<any>({ name: "young", behavior: "strict" });
      thrownBy(() => young.object().drop());
      expect(() => verifier.verifyAll()).toThrow(/young\.drop\(\)[^]*old\.db\.save\(\)/);
      Mock.verifyAll();
      copy.Mock.verifyAll();
    }
  });

  it("either copy resets the mocks of both", () => {
    const copy = reload();
    for (const resetter of [Mock, copy.Mock]) {
      const mocks = [new Mock<any>(), new copy.Mock<any>()];
      for (const mock of mocks)
        mock
          .setup((x) => x.size)
          .expected(Times.AtLeastOnce())
          .returns(1);
      resetter.resetAll();
      Mock.verifyAll();
      expect(mocks.map((mock) => mock.object().size)).toEqual([undefined, undefined]);
    }
  });

  it("a setup takes the other copy's Times and playables", () => {
    const copy = reload();
    const next = new Mock<() => number>();
    next
      .setup((x) => x())
      .expected(copy.Times.Once())
      .returns(1);
    next
      .setup((x) => x())
      .play(copy.PlayTimes.Once())
      .returns(2);
    expect([1, 2, 3].map(() => next.object()())).toEqual([2, 1, undefined]);
  });
});
