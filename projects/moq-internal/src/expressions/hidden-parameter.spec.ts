import { It, Mock, MockUsageError, Times } from "../../../moq/src/index";

describe("a lambda's parameter where nothing can match it", () => {
  it.each<[string, (x: any) => unknown]>([
    ["in a literal", (x) => x.add(1, { owners: [x] })],
    ["in a literal of an earlier step", (x) => x.find({ owner: x }).save()],
  ])("is refused %s, rather than letting Times.Never pass", (_where, lambda) => {
    expect(() => new Mock<any>().verify(lambda, Times.Never())).toThrow(/uses its parameter as a value/);
  });

  it("is refused in a predicate", () => {
    const mock = new Mock<any>();
    mock.object()(undefined);

    expect(() => mock.verify((x) => x(It.Is((value) => value === x.id)), Times.Never())).toThrow(MockUsageError);
  });

  it("is not confused with other functions and mocks", () => {
    const mock = new Mock<any>();

    expect(mock.verify((x) => x.add(null, { owner: mock.object(), run: () => 1 }), Times.Never())).toBe(mock);
  });
});
