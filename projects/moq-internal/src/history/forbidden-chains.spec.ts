import { EqualMatchingInjectorConfig, It, Mock, Times } from "../../../moq/src/index";
import { failure, loose } from "../../testing/verification.testing";

afterEach(() => Mock.resetAll());

const ONCE = "  was not expected, but happened once.";

function forbidding(options: object = {}) {
  const [mock, db] = loose("db", options);
  mock.setup((x) => x.table("a").drop()).expected(Times.Never());
  return [mock, db] as const;
}

describe("a forbidden chain", () => {
  it("is noticed on the child for further arguments", () => {
    const [mock, db] = forbidding({ ignoreExtraArguments: true });
    mock.setup((x) => x.table("a", 1).count()).returns(1);
    db.table("a", 1).count();
    mock.verifyAll();
    db.table("a", 1).drop();
    expect(failure(() => mock.verifyAll())[1]).toBe(ONCE);
  });

  it("is not blamed for a call that another expectation answers", () => {
    const [mock, db] = forbidding({ ignoreExtraArguments: true });
    mock.setup((x) => x.table("a", 1).drop()).expected();
    db.table("a", 1).drop();
    mock.verifyAll();
  });

  it("is noticed on the child for a value that its nested matcher takes", () => {
    const [mock, db] = loose("db", { injectorConfig: new EqualMatchingInjectorConfig() });
    mock.setup((x) => x.table({ id: It.IsNumber() }).drop()).expected(Times.Never());
    mock
      .setup((x) => x.table({ id: 1 }).count())
      .optional()
      .returns(1);
    db.table({ id: 1 }).drop();
    expect(failure(() => mock.verifyAll())[1]).toBe(ONCE);
  });

  it.each<[string, (db: any) => unknown]>([
    ["another mock", () => loose("other")[1]],
    ["the mock itself", (db) => db],
    ["the child of another step", (db) => db.table("b")],
  ])("is noticed where a later setup makes a step give %s", (_, other) => {
    const [mock, db] = forbidding();
    mock
      .setup((x) => x.table("b").count())
      .optional()
      .returns(1);
    mock.setup((x) => x.table("a")).returns(other(db));
    const table = db.table("a");
    mock.verifyAll();
    table.drop();
    expect(failure(() => mock.verifyAll())[1]).toBe(ONCE);
    expect(failure(() => Mock.verifyAll())[1]).toBe(ONCE);
  });

  it("is noticed on a mock that the code has held since before resetCalls", () => {
    const [mock, db] = forbidding();
    mock
      .setup((x) => x.table("a"))
      .optional()
      .returns(loose("other")[1]);
    const table = db.table("a");
    mock.resetCalls().verifyAll();
    table.drop();
    expect(failure(() => mock.verifyAll())[1]).toBe(ONCE);
  });

  it("is not blamed for another path", () => {
    const [mock, db] = forbidding({ behavior: "deep" });
    db.table("b").drop();
    mock.verifyAll();
  });
});
