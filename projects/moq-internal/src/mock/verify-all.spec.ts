import { It, Mock, Times } from "../../../moq/src/index";
import { A, B, CASES, failureOf, thrownBy, WRITES } from "../../testing/shapes.testing";

describe.each([...CASES, ...WRITES])("verifyAll on $title", ({ create, text }) => {
  it("reports a setup until it has answered, and then gives the mock back", () => {
    const { mock, setup, act } = create();
    setup().returns(A);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
    act();
    expect(mock.verifyAll()).toBe(mock);
  });

  it("reports a setup that a later one hides", () => {
    const { mock, setup, act } = create();
    setup().returns(A);
    setup().returns(B);
    act();
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was set up, but never answered.`);
  });

  it("reports a setup that was left without an answer", () => {
    const { mock, setup } = create();
    setup();
    expect(failureOf(() => mock.verifyAll())).toContain(`${text} was left without an answer.`);
  });

  it("skips optional setups, and each answer of their builder", () => {
    const { mock, setup } = create();
    const builder = setup().optional();
    builder.returnsInOrder(A, B);
    builder.tap(() => undefined);
    expect(mock.verifyAll()).toBe(mock);
  });

  it("reports a violation that was swallowed, even with tracking off", () => {
    Mock.resetAll();
    const { setup, act } = create({ behavior: "strict-access", tracking: false });
    setup().returnsInOrder(A);
    act();
    Mock.verifyAll();
    thrownBy(act);
    expect(failureOf(() => Mock.verifyAll())).toContain(`${text} was not expected: the mock is strict`);
  });

  it("covers for verifyNoOtherCalls what it checked, and not what optional setups answered", () => {
    const [checked, optional] = [create(), create()];
    checked.setup().returns(A);
    optional.setup().optional().returns(A);
    for (const { mock, act } of [checked, optional]) {
      act();
      mock.verifyAll();
    }
    checked.mock.verifyNoOtherCalls({ reads: true });
    optional.mock.verifyNoOtherCalls({ reads: true, ignoreStubbed: true });
    expect(failureOf(() => optional.mock.verifyNoOtherCalls({ reads: true }))).toContain(text);
  });
});

describe("verifyAll", () => {
  it("reports every kind of failure in one error", () => {
    const shop = new Mock<any>({ name: "shop", behavior: "strict" });
    shop.setup((x) => x.open());
    shop.setup((x) => x.db.table("orders").rows.count()).returns(1);
    shop.setup((x) => x.charge(It.IsAny())).returns(false);
    shop
      .setup((x) => x.charge(5))
      .expected()
      .returns(true);
    expect([shop.object().charge(5), shop.object().charge(5)]).toEqual([true, false]);
    thrownBy(() => shop.object().db.drop());

    const failure = failureOf(() => shop.verifyAll());
    expect(failure).toContain("shop.open() was left without an answer.");
    expect(failure).toContain('shop.db.table("orders").rows.count() was set up, but never answered.');
    expect(failure).toContain("shop.charge(5) was expected once, but happened 2 times.");
    expect(failure).toContain("shop.db.drop() was not expected: the mock is strict");
  });

  it("does not cover the steps of an optional chain", () => {
    const app = new Mock<any>({ name: "app" });
    app
      .setup((x) => x.db().size)
      .optional()
      .returns(1);
    expect(app.object().db().size).toBe(1);
    expect(failureOf(() => app.verifyAll().verifyNoOtherCalls())).toContain("app.db()");
  });

  it("reaches what was set up on a deep mock's child", () => {
    const app = new Mock<any>({ name: "app", behavior: "deep" });
    Mock.get<any>(app.object().db.table(1))
      .setup((x) => x.drop())
      .returns(1);
    expect(failureOf(() => app.verifyAll())).toContain("app.db.table(1).drop() was set up, but never answered.");
  });

  it("still checks the setups of a member that was deleted", () => {
    const mock = new Mock<{ size?: number }>({ name: "it" }).setup((x) => x.size).returns(1);
    delete mock.object().size;
    expect(mock.object().size).toBeUndefined();
    expect(failureOf(() => mock.verifyAll())).toContain("it.size was set up, but never answered.");
  });

  it("reports a forbidden write to a member that was deleted first, whose taps still run", () => {
    const mock = new Mock<{ size?: number; id: number }>({ name: "it" }).setup((x) => x.id).returns(7);
    const listener = jest.fn();
    mock.setup((x) => (x.size = It.IsAny())).tap(listener);
    mock.setup((x) => (x.size = It.IsAny())).expected(Times.Never());
    mock
      .setup((x) => x.size)
      .expected(Times.AtMostOnce())
      .mimics({ id: 1, size: 1 });
    delete mock.object().size;
    expect([mock.object().size, "size" in mock.object(), mock.object().id]).toEqual([undefined, false, 7]);
    mock.object().size = 2;
    expect(listener).toHaveBeenCalledTimes(1);
    expect(failureOf(() => mock.verifyAll())).toContain("it.size = It.IsAny() was not expected, but happened once.");
  });

  it.each([Times.Never(), new Times((count) => count === 0, "never")])(
    "reports a forbidden call that went to the mock of another setup (%#)",
    (times) => {
      const db = new Mock<any>({ behavior: "loose" });
      const app = new Mock<any>();
      app.setup((x) => x.db.drop()).expected(times);
      app.setup((x) => x.db).returns(db.object());
      app.object().db.drop();
      expect(failureOf(() => app.verifyAll())).toContain(", but happened once.");
    },
  );

  it("does not vouch for a method that a plain function has replaced", () => {
    const app = new Mock<any>();
    app.setup((x) => x.drop()).expected(Times.Never());
    app.setup((x) => x.drop).returns(() => undefined);
    app.object().drop();
    expect(() => app.verifyAll()).toThrow("cannot be verified");
  });
});
