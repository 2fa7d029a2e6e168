import { It, Mock, Times, VerifyError } from "../../../moq/src/index";

afterEach(() => Mock.resetAll());

describe("resetCalls with an expression", () => {
  it("makes a tap unused again", () => {
    const mock = new Mock<any>().setup((x) => x.save()).tap(() => undefined);
    mock.object().save();
    mock.verifyAll().resetCalls((x) => x.save());
    expect(() => mock.verifyAll()).toThrow(VerifyError);
  });

  it("frees an expectation that shared the call with a tap", () => {
    const mock = new Mock<any>().setup((x) => x.save()).tap(() => undefined);
    mock
      .setup((x) => x.save())
      .expected(Times.Once())
      .returns(1);
    mock.object().save();
    mock.resetCalls((x) => x.save());

    expect(mock.object().save()).toBe(1);
    expect(() => mock.verifyAll()).not.toThrow();
  });

  it("makes a catch-all unused again", () => {
    const mock = new Mock<any>().setup(() => It.IsAny()).returns(1);
    mock.object()();
    mock.verifyAll().resetCalls((x) => x());
    expect(() => mock.verifyAll()).toThrow(VerifyError);
  });
});

describe("a tap", () => {
  it("makes its call a stubbed one", () => {
    const mock = new Mock<any>().setup((x) => x.save()).tap(() => undefined);
    mock.object().save();
    expect(() => mock.verifyNoOtherCalls()).toThrow(VerifyError);
    expect(() => mock.verifyNoOtherCalls({ ignoreStubbed: true })).not.toThrow();
  });

  it("on the read of a method runs, and counts as used", () => {
    const listener = jest.fn();
    const mock = new Mock<any>({ target: { save() {} } }).setup((x) => x.save).tap(listener);
    mock.object().save();
    expect(listener).toHaveBeenCalledTimes(1);
    expect(() => mock.verifyAll()).not.toThrow();
  });

  it("that is set up during a call hears only of later ones", () => {
    const heard: unknown[] = [];
    const mock = new Mock<any>();
    mock.setup((x) => x(1)).callback(() => mock.setup((x) => x(It.IsAny())).tap(({ args }) => heard.push(args)));
    mock.object()(1);
    mock.object()(2);
    expect(heard).toEqual([[2]]);
  });
});

describe("Mock.verifyAll", () => {
  it("reports one call where two were expected", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.save()).expected(Times.Exactly(2));
    mock.object().save();
    expect(() => Mock.verifyAll()).toThrow(VerifyError);
  });

  it("reports an expectation that got its answer after a reset", () => {
    const mock = new Mock<any>();
    const begun = mock.setup((x) => x.save()).expected(Times.Once());
    mock.reset();
    begun.returns(1);
    expect(() => Mock.verifyAll()).toThrow(VerifyError);
  });
});

it("verifyAll reports a setup that was left without an answer", () => {
  const mock = new Mock<any>();
  mock.setup((x) => x.save());
  expect(() => mock.verifyAll()).toThrow(VerifyError);
});

it("a write is no probe, whatever its name", () => {
  const mock = new Mock<any>();
  mock.object().toJSON = 1;
  expect(() => mock.verifyNoOtherCalls()).toThrow(VerifyError);
});
