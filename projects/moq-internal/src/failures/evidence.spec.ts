import { It, Mock, Times } from "../../../moq/src/index";
import { countOf, failure, loose, misuse, mockOf } from "../../testing/verification.testing";

describe("the evidence for too few calls", () => {
  it("has the near misses, however many calls are missing", () => {
    const [mock, db] = loose("db");
    db.save(2);
    const many = new Times((count) => count >= 500, "500 times or so, as in RFC 1");
    expect(failure(() => mock.verify((x) => x.save(1), many)).slice(1, 4)).toEqual([
      "  was expected 500 times or so, as in RFC 1, but happened 0 times.",
      "",
      "The only call to db.save:",
    ]);
    db.save(1);
    expect(failure(() => mock.verify((x) => x.save(1), Times.Exactly(500)))).toContain(
      "The only other call to db.save:",
    );
  });

  it("ranks the last 10,000 calls, and says so if there were more", () => {
    const [mock, db] = loose("db");
    db.save(1, 1);
    for (let call = 1; call < 10_000; call++) db.save();
    const closest = () => failure(() => mock.verify((x) => x.save(1, 2))).slice(3, 5);
    expect(closest()).toEqual(["Closest of 10000 calls to db.save:", "  db.save(1, 1)"]);
    db.save();
    expect(closest()).toEqual(["Closest of 10001 calls to db.save, among the last 10000:", "  db.save()"]);
  });

  it("does not call a method undefined whose read gave a value", () => {
    const mock = mockOf("db");
    mock.setup((x) => x.save).returns(5);
    void mock.object().save;
    expect(failure(() => mock.verify((x) => x.save())).slice(3)).toEqual(["What happened to db instead:", "  db.save"]);
  });

  it.each<[unknown, string]>([
    [{ name: "Ann" }, '{ name: "Ann" }'],
    [{ message: "no" }, '{ message: "no" }'],
  ])("prints %j as it is, where a predicate throws it", (thrown, text) => {
    const [mock, db] = loose("db");
    db.save();
    const throwing = It.Is(() => {
      throw thrown;
    });
    expect(failure(() => mock.verify(() => throwing))).toContain(`    the predicate threw ${text}`);
  });
});

describe("the noun for what happened", () => {
  it("is interaction for a use of in", () => {
    const [mock, db] = loose("db");
    void ("id" in db);
    expect(failure(() => mock.verify((x) => "id" in x, Times.Never()))).toContain("Matching interactions:");
  });
});

describe("a mock without tracking", () => {
  it("passes Mock.verifyAll where a forbidden call never came", () => {
    Mock.resetAll();
    const mock = mockOf("db", { tracking: false });
    mock
      .setup((x) => x.drop())
      .expected(Times.Never())
      .returns(1);
    expect(() => Mock.verifyAll()).not.toThrow();
    mock.object().drop();
    expect(failure(() => Mock.verifyAll())[1]).toBe("  was not expected, but happened once.");
  });

  it("is named in full, up to 500 characters, when verify is refused", () => {
    const name = "n".repeat(500);
    expect(misuse(() => countOf(mockOf(name, { tracking: false }), (x) => x.save()))).toContain(`${name} has the`);
  });
});

describe("two verifications that wait at once", () => {
  it("each end as soon as their call comes", async () => {
    const [mock, db] = loose("db");
    const first = mock.verifyEventually((x) => x.open());
    const second = mock.verifyEventually((x) => x.close());
    db.open();
    await first;
    db.close();
    const late = new Promise((resolve) => setTimeout(resolve, 0, "late"));
    expect(await Promise.race([second.then(() => "at once"), late])).toBe("at once");
  });
});
