import { Mock, Times, VerifyError } from "../../../moq/src/index";

afterEach(() => Mock.resetAll());

describe("deleting a member", () => {
  it("removes a method that was just called, and leaves the others", () => {
    const mock = new Mock<any>().setup((x) => x.open()).returns(1);
    mock.setup((x) => x.close()).returns(2);
    const file = mock.object();
    expect(file.close()).toBe(2);

    delete file.close;
    expect([file.close, file.open()]).toEqual([undefined, 1]);
  });

  it("stops its expectation from answering and from being listed, but not from counting", () => {
    const mock = new Mock<any>();
    mock
      .setup((x) => x.size)
      .expected(Times.Once())
      .returns(1);
    const file = mock.object();
    delete file.size;

    expect([Object.keys(file), file.size]).toEqual([[], undefined]);
    expect(() => mock.verifyAll()).toThrow("happened once, but this setup answered 0 times");
  });

  it("leaves the expectations of other members in force", () => {
    const mock = new Mock<any>().extend({ size: 1 });
    mock.setup((x) => x.close()).expected(Times.Never());
    mock.setup((x) => x.close()).returns(1);
    delete mock.object().size;
    mock.object().close();

    expect(() => mock.verifyAll()).toThrow(VerifyError);
  });

  it("forgets what its mimicked object showed", () => {
    const mock = new Mock<any>();
    mock
      .setup((x) => x.size)
      .expected(Times.AtMostOnce())
      .mimics({ size: 1, path: "/" });
    const file = mock.object();
    expect("path" in file).toBe(true);

    delete file.size;
    expect("path" in file).toBe(false);
  });
});
