import { EqualMatchingInjectorConfig, Mock, Times } from "../../../moq/src/index";

afterEach(() => Mock.resetAll());

describe.each(["loose", "strict"] as const)("the read of an unknown member of a %s mock", (behavior) => {
  it("counts as that of a property until it is verified", () => {
    const mock = new Mock<any>({ name: "app", behavior });
    void mock.object().verbose;

    expect(() => mock.verifyNoOtherCalls({ reads: true })).toThrow("app.verbose");
    mock
      .verifyNoOtherCalls()
      .verify((x) => x.verbose)
      .verifyNoOtherCalls({ reads: true });
  });

  it("is noise once the member is called", () => {
    const mock = new Mock<any>({ behavior });
    const { save } = mock.object();
    mock.setup((x) => x.save(mock.object().save === save)).returns(1);
    save(true);

    expect(mock.calls().map((call) => call.args)).toEqual([[true]]);
  });
});

it("keeps a deep mock's child under the snapshot of its arguments", () => {
  const mock = new Mock<any>({
    behavior: "deep",
    snapshotArguments: true,
    injectorConfig: new EqualMatchingInjectorConfig(),
  });
  const query = { page: 1 };
  mock.object().find(query).first();
  query.page = 2;

  expect([1, 2].map((page) => mock.calls((x) => x.find({ page }).first()).length)).toEqual([1, 0]);
  mock.verify((x) => x.find({ page: 2 }).first(), Times.Never());
});
