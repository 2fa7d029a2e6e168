import { It, Times } from "../../../moq/src/index";
import { countOf, failure, loose, mockOf } from "../../testing/verification.testing";

type Step = (x: any) => any;

describe("a mock that several steps gave before resetCalls", () => {
  it.each<[string, Step, Step]>([
    ["member", (x) => x.main, (x) => x.replica],
    ["method", (x) => x.open(1), (x) => x.reopen(1)],
    ["argument", (x) => x.open(1), (x) => x.open(2)],
    ["last argument", (x) => x.open(1, 1), (x) => x.open(1, 2)],
    ["number of arguments", (x) => x.open(1), (x) => x.open(1, 2)],
    ["kind", (x) => x(), (x) => new x()],
  ])("is reached through each of two that differ in their %s", (_, first, second) => {
    const mock = mockOf("app");
    const [, db] = loose("db");
    for (const step of [first, second]) mock.setup(step).returns(db);
    for (const step of [first, second]) step(mock.object());
    mock.resetCalls();
    db.save();
    expect([first, second].map((step) => countOf(mock, (x) => step(x).save()))).toEqual([1, 1]);
  });

  it("is not said to come from a step that never happened", () => {
    const mock = mockOf("app");
    const [, db] = loose("db");
    mock.setup((x) => x.open()).returns(db);
    mock.object().open();
    mock.resetCalls();
    db.save(1);
    expect(failure(() => mock.verify((x) => x.open().save(2))).slice(2, 4)).toEqual(["", "The only call to db.save:"]);
    expect(failure(() => mock.verify((x) => x.open().save(1), Times.Exactly(2))).slice(2)).toEqual([
      "",
      "Matching calls:",
      "  db.save(1)",
    ]);
  });
});

describe("a forbidden chain", () => {
  it("counts a call that went to the child of another member", () => {
    const mock = mockOf("app");
    mock.setup((x) => x.replica.drop()).returns(1);
    mock
      .setup((x) => x.main.drop())
      .expected(Times.Never())
      .returns(2);
    const app = mock.object();
    const { replica } = app;
    mock.setup((x) => x.main).returns(replica);
    app.main.drop();
    expect(failure(() => mock.verifyAll())).toContainEqual(
      expect.stringContaining("was not expected, but happened once."),
    );
  });
});

describe("the calls to several mocks of one chain", () => {
  it("are listed in the order in which they happened", () => {
    const [mock, app] = loose("app", { behavior: "deep" });
    const [one, two] = [app.user(1), app.user(2)];
    two.save(1);
    one.save(2);
    const calls = (expression: Step) => failure(() => mock.verify(expression)).filter((line) => /^ {2}app/.test(line));
    const inOrder = ["  app.user(2).save(1)", "  app.user(1).save(2)"];
    expect(calls((x) => x.user(It.IsAny()).save(3))).toEqual(inOrder);
    expect(calls((x) => x.user(It.IsAny()).drop())).toEqual(inOrder);
  });
});
