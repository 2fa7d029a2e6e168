import { It } from "../../../moq/src/index";
import { failure, loose } from "../../testing/verification.testing";

describe("the message for a chain", () => {
  const deep = () => loose("app", { behavior: "deep" });

  it("shows the near misses of the last step, on all the mocks that it reached", () => {
    const [mock, app] = deep();
    app.user(1).save("a");
    app.user(2).save("b");
    expect(failure(() => mock.verify((x) => x.user(It.IsAny()).save("c"))).slice(3)).toEqual([
      "Closest of 2 calls to app.user(It.IsAny()).save:",
      '  app.user(1).save("a")',
      '    argument 1: expected "c", received "a"',
      "Then:",
      '  app.user(2).save("b")',
    ]);
    expect(failure(() => mock.verify((x) => x.user(2).drop())).slice(3)).toEqual([
      "What happened to app.user(2) instead:",
      '  app.user(2).save("b")',
    ]);
  });

  it("names the step that never happened, with its near misses", () => {
    const [mock, app] = deep();
    app.db.user(2).save();
    expect(failure(() => mock.verify((x) => x.db.user(1).save()))).toEqual([
      "app.db.user(1).save()",
      "  was expected once, but happened 0 times.",
      "  Its step app.db.user(1) never happened.",
      "",
      "The only call to app.db.user:",
      "  app.db.user(2)",
      "    argument 1: expected 1, received 2",
    ]);
  });

  it("names the step that gave no mock", () => {
    const [mock, app] = loose("app");
    app.user(1);
    app.user(2);
    expect(failure(() => mock.verify((x) => x.user(1).save())).slice(2)).toEqual([
      "  Its step app.user(1) gave no mock to go on with.",
    ]);
  });

  it("leaves out what happened to a mock before the step gave it", () => {
    const [mock, app] = loose("app");
    const [, db] = loose("db");
    db.open(2);
    app.db = db;
    void app.db;
    expect(failure(() => mock.verify((x) => x.db.open(1))).slice(3)).toEqual([
      "Nothing happened to db after app.db gave it.",
    ]);
  });
});
