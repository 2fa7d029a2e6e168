import { It, Mock } from "../../../moq/src/index";

describe("what setups show a member to be", () => {
  it("a setup of a write makes a property, which is not listed until it is written", () => {
    const mock = new Mock<any>({ behavior: "loose" }).setup((x) => (x.size = It.IsAny())).returns(true);
    const file = mock.object();
    expect(["size" in file, file.size, Object.keys(file)]).toEqual([true, undefined, []]);
  });

  it("a member that is set up to be written stays a property when its call is set up too", () => {
    const mock = new Mock<any>().setup((x) => (x.onload = It.IsAny())).returns(true);
    mock.setup((x) => x.onload()).returns(1);
    expect(mock.object().onload).toBeUndefined();
  });

  it("without a partial, a setup of the read comes before a later one of the call", () => {
    const mock = new Mock<any>().setup((x) => x.size).returns(1);
    mock.setup((x) => x.size()).returns(2);
    expect(mock.object().size).toBe(1);
  });

  it("a partial turns a property into a method", () => {
    const mock = new Mock<any>().setup((x) => x.size).returns(1);
    expect(
      mock
        .extend({ size: () => 2 })
        .object()
        .size(),
    ).toBe(2);
  });

  it("the setup finished last overrides a partial's property, also after another member is deleted", () => {
    const mock = new Mock<any>();
    const begun = mock.setup((x) => x.size());
    const file = mock.extend({ size: 1, path: "/" }).object();
    begun.returns(2);
    expect(file.size()).toBe(2);

    delete file.path;
    expect(file.size()).toBe(2);
  });

  it("a mock without a prototype has only what is set up", () => {
    const mock = new Mock<any>().setup((x) => x.size).returns(1);
    const table = Object.setPrototypeOf(mock.object(), null);
    expect(["size" in table, "valueOf" in table]).toEqual([true, false]);
  });
});
