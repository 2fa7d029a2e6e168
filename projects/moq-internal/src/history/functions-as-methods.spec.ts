import { It, Mock, Times } from "../../../moq/src/index";
import { countOf, loose, misuse, mockOf } from "../../testing/verification.testing";

const REFUSAL =
  "The calls of orders.save cannot be verified, as it is a plain function, whose calls no mock sees. Give the function with extend, as in mock.extend({ save: (order) => true }), or set up the call itself.";

describe("a member that is a plain function", () => {
  it("is returned untouched, and its calls cannot be verified, before or after it is read", () => {
    const save = () => true;
    const mock = mockOf("orders")
      .setup((x) => x.save)
      .returns(save);
    expect(misuse(() => mock.verify((x) => x.save(), Times.Never()))).toBe(REFUSAL);
    expect(mock.object().save).toBe(save);
    expect(misuse(() => mock.verify((x) => x.save(), Times.Never()))).toBe(REFUSAL);
    expect(countOf(mock, (x) => x.save)).toBe(1);
  });

  it("is refused when it was written, also after resetCalls, until the call itself is set up", () => {
    const [mock, orders] = loose("orders");
    orders.save = () => true;
    orders.save();
    expect(misuse(() => mock.verify((x) => x.save(), Times.Never()))).toBe(REFUSAL);
    mock.resetCalls();
    expect(misuse(() => mock.verify((x) => x.save(), Times.Never()))).toBe(REFUSAL);
    mock.setup((x) => x.save()).returns(false);
    expect(countOf(mock, (x) => x.save())).toBe(0);
  });

  it("is forgotten after resetCalls once the member is a method again", () => {
    const [mock, orders] = loose("orders");
    orders.save = () => true;
    orders.save();
    delete orders.save;
    mock.resetCalls();
    orders.save();
    expect(countOf(mock, (x) => x.save())).toBe(1);
  });
});

describe("a member that is a function mock", () => {
  it("has its calls counted as those of a method, from when it was first read", () => {
    const [, save] = loose("save");
    const mock = mockOf("orders")
      .setup((x) => x.save)
      .returns(save);
    save(1);
    mock.object().save(1);
    mock.object().save.call(null, 1);
    mock.object().save(2);
    new save(1);
    expect([countOf(mock, (x) => x.save(1)), countOf(mock, (x) => It.AnyCall(x.save))]).toEqual([2, 3]);
  });

  it("is still followed after resetCalls, without its earlier calls", () => {
    const mock = mockOf("orders");
    mock.object().save = loose("save")[1];
    const { save } = mock.object();
    save();
    mock.resetCalls();
    save();
    expect(countOf(mock, (x) => x.save())).toBe(1);
  });

  it("has its calls in order among those of the method that it replaced", () => {
    const [mock, orders] = loose("orders");
    const { save } = orders;
    orders.save = loose("save")[1];
    orders.save(1);
    save(2);
    expect(mock.calls((x) => It.AnyCall(x.save)).map(({ args }) => args)).toEqual([[1], [2]]);
  });

  it("counts a call once where two mocks of a chain share it", () => {
    const [mock, app] = loose("app", { behavior: "deep" });
    app.user(1).save = app.user(2).save = loose("save")[1];
    app.user(1).save();
    app.user(2).save();
    expect(countOf(mock, (x) => x.user(It.IsAny()).save())).toBe(2);
  });
});

describe("a method of a deep mock", () => {
  it("counts each call once, however it is made and whoever answers it", () => {
    const [mock, orders] = loose("orders", { behavior: "deep" });
    Mock.get<any>(orders.save)
      .setup((x) => x(2))
      .returns(true);
    orders.save(1);
    orders.save.call(null, 1);
    orders.save(2);
    expect([countOf(mock, (x) => x.save(1)), countOf(mock, (x) => x.save(2))]).toEqual([2, 1]);
  });

  it("is counted under a second name that it was given", () => {
    const [mock, orders] = loose("orders", { behavior: "deep" });
    orders.store = orders.save;
    orders.store(1);
    expect(countOf(mock, (x) => x.store(1))).toBe(1);
  });
});
