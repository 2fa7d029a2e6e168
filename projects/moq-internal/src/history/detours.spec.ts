import { AutoMockFactory, GetPropertyExpression, type IMock, It, Mock, Times } from "../../../moq/src/index";
import { failure, loose, mockOf } from "../../testing/verification.testing";

describe("an expectation whose calls can go elsewhere", () => {
  it("counts the later calls on another mock that a step gave", async () => {
    const mock = mockOf("app");
    const [, other] = loose("other");
    mock.setup((x) => x.db()).returnsAsync(other);
    (await mock.object().db()).drop();
    mock.setup((x) => It.Awaited<any>(x.db()).drop()).expected(Times.Never());
    mock.setup((x) => x.db()).returnsAsync(other);
    await mock.object().db();
    mock.verifyAll();
    other.drop();
    expect(failure(() => mock.verifyAll()).slice(0, 2)).toEqual([
      "app.db().drop()",
      "  was not expected, but happened once.",
    ]);
  });

  it("counts them for a predicate, without their noise", () => {
    const mock = mockOf("app");
    mock
      .setup((x) => x.db.size)
      .optional()
      .returns(0);
    Mock.get<any>(mock.object().db)
      .setup(() => It.IsAny())
      .expected(Times.Never());
    mock.setup((x) => x.db).returns(loose("other")[1]);
    mock.object().db.drop();
    expect(failure(() => mock.verifyAll())[1]).toBe("  was not expected, but happened once.");
  });

  it("adds nothing for the calls that reached it, nor for a mock that no step leads to", () => {
    const mock = mockOf("app");
    const stray: IMock<any> = mock.resolve(AutoMockFactory).create<any>(new GetPropertyExpression("db"));
    stray.setup((x) => x.open()).expected(Times.Never());
    mock.setup((x) => x.db.open()).expected(Times.Once());
    mock.setup((x) => x.db.close()).expected(Times.Never());
    mock.object().db.open();
    mock.object().db = loose("other")[1];
    mock.object().db.flush();
    expect(() => [mock.verifyAll(), stray.verifyAll()]).not.toThrow();
  });

  it("counts the calls of a function mock that took the method's place", () => {
    const [mock, orders] = loose("orders");
    mock.setup((x) => x.save()).expected(Times.Once());
    orders.save();
    orders.save = loose("save")[1];
    orders.save();
    expect(failure(() => mock.verifyAll())[1]).toBe("  was expected once, but happened 2 times.");
  });

  it("counts the calls that a deep mock's member answered itself", () => {
    const [mock, orders] = loose("orders", { behavior: "deep" });
    const { save } = orders;
    Mock.get<any>(save)
      .setup((x) => x(1))
      .optional()
      .returns(true);
    mock.setup((x) => x.save(1)).expected(Times.Never());
    save(2);
    mock.verifyAll();
    save(1);
    expect(failure(() => mock.verifyAll())[1]).toBe("  was not expected, but happened once.");
  });

  it("cannot be checked behind a plain function, unless that passes calls on", () => {
    const [mock, orders] = loose("orders");
    mock.setup((x) => x.save(1)).expected(Times.AtMostOnce());
    const { save } = orders;
    orders.save = (id) => save(id);
    orders.save(2);
    expect(failure(() => mock.verifyAll())).toEqual([
      "orders.save(1)",
      "  cannot be checked.",
      expect.stringMatching(/^ {2}The calls of orders.save cannot be verified, as it is a plain function/),
      "  set up at <spec>",
    ]);
    orders.save(1);
    mock.verifyAll();
  });
});
