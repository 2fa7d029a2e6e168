import {
  It,
  Mock,
  MockRepository,
  PlayTimes,
  Times,
  UnexpectedInteractionError,
  VerifyError,
} from "../../../moq/src/index";
import { errorOf, failure, here, linesOf, loose, misuse, mockOf, topFrame } from "../../testing/verification.testing";

const strict = (name: string) => loose(name, { behavior: "strict" });
const violation = (action: () => unknown) => errorOf(UnexpectedInteractionError, action);

describe("the message of a strict mock", () => {
  it("ranks the setups of that member, and points at the call", () => {
    const [mock, users] = strict("users");
    for (const [id, role] of [
      [1, "guest"],
      [2, "admin"],
      [3, "guest"],
    ])
      mock.setup((x) => x.find(id, role)).returns(id);
    mock.setup((x) => x.clear()).returns(0);
    const error = violation(() => users.find(9, "admin"));
    expect(topFrame(error)).toContain(here(-1));
    expect([error.expected, error.actual]).toEqual(['users.find(2, "admin")', 'users.find(9, "admin")']);
    expect(linesOf(error)).toEqual([
      'users.find(9, "admin")',
      "  was not expected: the mock is strict, and no setup answers it.",
      "",
      "Closest of 3 setups of users.find:",
      '  users.find(2, "admin")',
      "    argument 1: expected 2, received 9",
      "Then:",
      '  users.find(3, "guest")',
      '  users.find(1, "guest")',
    ]);
  });

  it("lists the other setups where that member has none, and the start of several chains once", () => {
    const [mock, app] = strict("app");
    expect(linesOf(violation(() => app.stop())).slice(3)).toEqual(["app has no setups."]);
    mock.setup((x) => x.db.open()).returns(1);
    mock.setup((x) => x.db.close()).returns(1);
    mock.setup((x) => x.stop).tap(() => undefined);
    mock.setup((x) => x.gone()).returns(1);
    delete app.gone;
    expect(linesOf(violation(() => app.stop())).slice(3)).toEqual([
      "The setups of app:",
      "  app.db",
      "  app.stop",
      "    is a tap, which answers nothing",
    ]);
  });

  it.each<[string, number, (setup: any) => unknown]>([
    ["was left without an answer", 0, () => undefined],
    ["must never happen", 0, (setup) => setup.expected(Times.Never())],
    ["is spent: it was expected at most 2 times", 2, (setup) => setup.expected(Times.AtMost(2))],
    ["is spent: returnsInOrder has no value left", 1, (setup) => setup.returnsInOrder(1)],
    ["is held back by its play(…)", 0, (setup) => setup.play(PlayTimes.Never()).returns(1)],
    ["is held back by its play(…), having answered once", 1, (setup) => setup.play(PlayTimes.Once()).returns(1)],
  ])("says that a matching setup %s", (reason, calls, finish) => {
    const [mock, queue] = strict("queue");
    finish(mock.setup((x) => It.AnyCall(x.take)));
    for (let call = 0; call < calls; call++) queue.take();
    const error = violation(() => queue.take());
    expect(linesOf(error).slice(3, 6)).toEqual(["The only setup of queue.take:", "  queue.take(…)", `    ${reason}`]);
    expect(error).not.toHaveProperty("expected");
  });

  it("covers reads and writes under strict-access, and gives the lines of setups under trace", () => {
    const [mock, user] = loose("user", { behavior: "strict-access", trace: true });
    mock
      .setup((x) => (x.age = 1))
      .as<boolean>()
      .returns(true);
    const line = here(-3);
    expect(linesOf(violation(() => user.id))[0]).toBe("user.id");
    expect(violation(() => (user.age = 2)).message).toContain(
      `The only setup of user.age:\n  user.age = 1\n    value: expected 1, received 2\n    set up at ${line}`,
    );
  });
});

describe("the message of verifyAll", () => {
  it.each<[string, number, (setup: any) => unknown]>([
    ["was set up, but never answered.", 0, (setup) => setup.returns(1)],
    ["has a tap that never ran.", 0, (setup) => setup.tap(() => 1)],
    ["was left without an answer. End the setup with returns, throws, callback or the like.", 1, () => undefined],
    ["has 2 values of returnsInOrder left.", 1, (setup) => setup.returnsInOrder(1, 2, 3)],
    ["was expected 2 times, but happened once.", 1, (setup) => setup.expected(Times.Exactly(2))],
    ["was not expected, but happened once.", 1, (setup) => setup.expected(Times.Never())],
  ])("says that a setup %s", (verdict, calls, finish) => {
    const [mock, queue] = loose("queue");
    finish(mock.setup((x) => x.take()));
    for (let call = 0; call < calls; call++) queue.take();
    expect(failure(() => mock.verifyAll()).slice(0, 2)).toEqual(["queue.take()", `  ${verdict}`]);
  });

  it("gives the line and the near misses of an expectation, and none for too many calls", () => {
    const [mock, list] = loose("list");
    mock.setup((x) => x.add(1)).expected(Times.Once());
    list.add(2);
    const error = errorOf(VerifyError, () => mock.verifyAll());
    expect(error.message).toContain(`set up at ${here(-3)}`);
    expect([error.expected, error.actual]).toEqual(["list.add(1)", "list.add(2)"]);
    expect(linesOf(error).slice(2, 5)).toEqual(["  set up at <spec>", "", "The only call to list.add:"]);
    list.add(1);
    list.add(1);
    expect(failure(() => mock.verifyAll()).slice(4)).toEqual(["Matching calls:", "  list.add(1)", "  list.add(1)"]);
  });

  it("explains matching calls that the setup did not get", () => {
    const [mock, list] = loose("list");
    list.add(1);
    mock.setup((x) => x.add(1)).returns(1);
    expect(failure(() => mock.verifyAll())).toEqual([
      "list.add(1)",
      "  was set up, but never answered.",
      "  What came before this setup, or went to another, does not count.",
      "",
      "Matching calls:",
      "  list.add(1)",
    ]);
  });

  it("says when a later stub took an expected call", () => {
    const [mock, list] = loose("list");
    mock.setup((x) => x.add(1)).expected(Times.Once());
    mock.setup((x) => x.add(1)).returns(2);
    list.add(1);
    expect(failure(() => mock.verifyAll())[1]).toBe(
      "  was expected once, and happened once, but this setup answered 0 times.",
    );
  });

  it("numbers several failures", () => {
    const mocks = new MockRepository({ behavior: "strict" });
    const [app, log] = [mocks.create<any>("app"), mocks.create<any>("log")];
    app.setup((x) => x.db.open()).returns(1);
    log.setup((x) => x(1)).returns(1);
    violation(() => log.object()(2));
    const error = errorOf(VerifyError, () => mocks.verifyAll());
    expect(error.message).toContain(`happened at ${here(-2)}`);
    expect([error.expected, error.actual]).toEqual(["log(1)", "log(2)"]);
    expect(linesOf(error)).toEqual([
      "3 checks failed.",
      "",
      "1) log(2)",
      "     was not expected: the mock is strict, and no setup answers it.",
      "     happened at <spec>",
      "",
      "   The only setup of log:",
      "     log(1)",
      "       argument 1: expected 1, received 2",
      "",
      "2) app.db.open()",
      "     was set up, but never answered.",
      "",
      "   Nothing happened to app.db.",
      "",
      "3) log(1)",
      "     was set up, but never answered.",
      "",
      "   The only call to log:",
      "     log(2)",
      "       argument 1: expected 1, received 2",
    ]);
  });

  it("reports a violation to Mock.verifyAll once, and not when its call is forgotten", () => {
    Mock.resetAll();
    const [mock, log] = strict("log");
    [1, 2].forEach((item) => violation(() => log(item)));
    mock.resetCalls((x) => x(2));
    mock.setup((x) => x(3)).expected(Times.Once());
    expect(failure(() => Mock.verifyAll())[0]).toBe("2 checks failed.");
    violation(() => log(4));
    expect(failure(() => Mock.verifyAll())[0]).toBe("log(4)");
  });

  it("reports to Mock.verifyAll the mocks that still have an expectation", () => {
    Mock.resetAll();
    const [kept, withdrawn] = [mockOf("kept"), mockOf("withdrawn")];
    for (const mock of [kept, withdrawn]) mock.setup((x) => x.stub()).returns(1);
    kept.setup((x) => x.db.open()).expected(Times.Never());
    misuse(() =>
      withdrawn
        .setup((x) => x.open())
        .expected(Times.Once())
        .returnsInOrder(),
    );
    const message = failure(() => Mock.verifyAll()).join("\n");
    expect([message.includes("kept.stub()"), message.includes("withdrawn")]).toEqual([true, false]);
  });
});
