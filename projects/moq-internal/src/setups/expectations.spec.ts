import { It, Mock, Times } from "../../../moq/src/index";
import { A, B, C, CALLS, CASES, failureOf, thrownBy, WRITES } from "../../testing/shapes.testing";

describe.each(CASES)("an expectation of $title", ({ create, text }) => {
  it.each([
    ["nothing", undefined, [1], 1],
    ["Never", Times.Never(), [0], 0],
    ["Exactly(2)", Times.Exactly(2), [2], 2],
    ["AtMost(2)", Times.AtMost(2), [0, 1, 2], 2],
    ["Between(1, 3)", Times.Between(1, 3), [1, 2, 3], 3],
    ["AtLeast(3)", Times.AtLeast(3), [3, 4], 4],
    ["the user's Times", new Times((count) => count === 1, "once"), [1], 4],
  ])("with %s passes at its counts, and is spent at a built-in bound", (_, times, passing, answering) => {
    const { mock, setup, act } = create();
    setup().optional().returns(B);
    setup().expected(times).returns(A);
    for (let count = 0; count <= 4; count++) {
      if (count > 0) expect(act()).toBe(count <= answering ? A : B);
      if (passing.includes(count)) mock.verifyAll();
      else
        expect(failureOf(() => mock.verifyAll())).toMatch(`, but happened ${count === 1 ? "once" : `${count} times`}.`);
    }
  });

  it("stands alone, answers undefined and satisfies a strict mock", () => {
    const { mock, setup, act } = create({ behavior: "strict-access" });
    setup().optional().returns(A);
    setup().expected();
    // `new` cannot give undefined.
    expect(act()).toEqual(text.startsWith("new ") ? {} : undefined);
    mock.verifyAll();
  });

  it("knows the line that set it up", () => {
    const { mock, setup } = create();
    setup().expected();
    expect(failureOf(() => mock.verifyAll())).toMatch(/happened 0 times\. set up at \S+expectations\.spec\.ts:\d+:\d+/);
  });

  it("counts an interaction whose answer throws", () => {
    const { mock, setup, act } = create();
    setup().expected().throws(A);
    thrownBy(act);
    mock.verifyAll();
  });

  it("does not count what came before it", () => {
    const { mock, setup, act } = create();
    setup().returns(A);
    act();
    setup().expected().returns(B);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was expected once, but happened 0 times.`);
  });

  it("reports a forbidden interaction that a later stub answered", () => {
    const { mock, setup, act } = create();
    setup().expected(Times.Never());
    setup().returns(A);
    expect(act()).toBe(A);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was not expected, but happened once.`);
  });

  it("is not met by a stub that hides it", () => {
    const { mock, setup, act } = create();
    setup().expected().returns(A);
    setup().returns(B);
    act();
    expect(failureOf(() => mock.verifyAll())).toContain("but this setup answered 0 times.");
  });

  it("leaves to another expectation what that answers", () => {
    const { mock, setup, answers } = create();
    setup().optional().returns(C);
    setup().expected().returns(A);
    setup().expected().returns(B);
    expect(answers(2)).toEqual([B, A]);
    mock.verifyAll();
    expect(answers(1)).toEqual([C]);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was expected once, but happened 2 times.`);
  });

  it("is skipped where it is optional, but is still spent", () => {
    const { mock, setup, answers } = create();
    setup().expected().optional().returns(A);
    mock.verifyAll();
    expect(answers(2)).toEqual([A, undefined]);
    mock.verifyAll();
  });

  it("may be added to a setup that has its answer", () => {
    const { mock, setup, answers } = create();
    const builder = setup();
    builder.returns(A);
    builder.expected();
    expect(answers(2)).toEqual([A, undefined]);
    expect(failureOf(() => mock.verifyAll())).toContain("happened 2 times.");
  });

  it("holds for each answer that its builder is given", () => {
    const { mock, setup, answers } = create();
    const builder = setup().expected();
    builder.returns(A);
    builder.returns(B);
    expect(answers(2)).toEqual([B, A]);
    mock.verifyAll();
  });

  it("counts with tracking off", () => {
    Mock.resetAll();
    const { setup, answers } = create({ tracking: false });
    setup().expected().returns(A);
    answers(3);
    expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was expected once, but happened 3 times.`);
  });
});

describe.each([...CALLS, ...WRITES])("an expectation of $title", ({ create, text }) => {
  it("counts only the interactions that it matches", () => {
    const { mock, setup, act } = create();
    setup(1).expected();
    [2, 1, 3].forEach((value) => act(value));
    mock.verifyAll();
    act(1);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was expected once, but happened 2 times.`);
  });
});

describe("an expectation", () => {
  it("is spent before its callback runs", () => {
    const next = new Mock<() => string>().setup((x) => x()).returns("inner");
    next
      .setup((x) => x())
      .expected()
      .callback(() => `outer ${next.object()()}`);
    expect(next.object()()).toBe("outer inner");
  });

  it("counts the read of a value that was written, and a write that is refused", () => {
    const mock = new Mock<{ size: number; id: number }>({ target: Object.freeze({ id: 1 }) as never });
    mock.setup((x) => x.size).expected(Times.Never());
    mock.setup((x) => (x.id = It.IsAny())).expected(Times.Never());
    mock.object().size = 2;
    expect([mock.object().size, Reflect.set(mock.object(), "id", 2)]).toEqual([2, false]);
    expect(failureOf(() => mock.verifyAll()).match(/was not expected, but happened once/g)).toHaveLength(2);
  });

  it("counts a call through call, apply and bind once", () => {
    for (const lambda of [(x) => x(1), () => It.IsAny()]) {
      const log = new Mock<(n: number) => void>();
      log.setup(lambda).expected(Times.Exactly(3));
      log.object().call(null, 1);
      log.object().apply(null, [1]);
      log.object().bind(null, 1)();
      log.verifyAll();
    }
  });

  it("of any interaction counts a method's call and not its read", () => {
    const mock = new Mock<{ find(): number }>().setup((x) => x.find()).returns(1);
    mock.setup(() => It.IsAny()).expected(Times.Never());
    mock.object().find();
    expect(failureOf(() => mock.verifyAll())).toContain("was not expected, but happened once.");
  });

  it("with It.AnyCall or It.Awaited counts as any other", async () => {
    const pool = new Mock<{ open(): Promise<{ query(text: string): void }> }>();
    pool.setup((x) => It.AnyCall(It.Awaited(x.open()).query)).expected();
    const connection = await pool.object().open();
    connection.query("a");
    pool.verifyAll();
    connection.query("b");
    expect(failureOf(() => pool.verifyAll())).toContain("was expected once, but happened 2 times.");
  });
});
