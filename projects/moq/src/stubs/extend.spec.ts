import { Mock, MockUsageError, Times, VerifyError } from "../index";

describe("extend", () => {
  it("gives a method a typed implementation, a generic one too, and returns the mock", () => {
    const mock = new Mock<{ first<T>(items: T[]): T }>();

    expect(mock.extend({ first: <T>(items: T[]) => items[0] })).toBe(mock);
    expect(mock.object().first(["a"])).toBe("a");
  });

  it("wins over earlier setups and writes, and loses to later ones", () => {
    const mock = new Mock<{ id: number; find(id: number): string }>().setup((x) => x.find(1)).returns("early");
    const object = mock.object();
    object.id = 1;
    mock
      .extend({ id: 2, find: () => "partial" })
      .setup((x) => x.find(2))
      .returns("late");

    expect([object.id, object.find(1), object.find(2)]).toEqual([2, "partial", "late"]);
  });

  it("turns a property into a method and back", () => {
    const mock = new Mock<any>({ target: { run: 1 } }).setup((x) => x.run).returns(() => "value");
    mock.object().run = () => "written";

    expect(
      mock
        .extend({ run: () => "method" })
        .object()
        .run(),
    ).toBe("method");
    mock.verify((x) => x.run());
    expect(mock.extend({ run: undefined }).object().run).toBeUndefined();
    expect(
      mock
        .setup((x) => x.run())
        .returns("setup")
        .object()
        .run(),
    ).toBe("setup");
  });

  it("gives way to setups and to later partials where the first setup wins", () => {
    const mock = new Mock<any>({ precedence: "first" }).extend({ find: () => "old" }).extend({ find: () => "new" });
    mock
      .setup((x) => x.find(1))
      .returns("first")
      .setup((x) => x.find(1))
      .returns("second");

    expect([mock.object().find(1), mock.object().find(2)]).toEqual(["first", "new"]);
  });

  it("adds to a child stub that is there", () => {
    const mock = new Mock<any>().extend({ db: { open: () => 1 } }).extend({ db: { close: () => 2 } });

    expect([mock.object().db.open(), mock.object().db.close()]).toEqual([1, 2]);
  });

  it("is skipped by verifyAll, which then covers none of its calls", () => {
    const mock = new Mock<any>({ behavior: "strict" }).extend({ used: () => 1, unused: () => 2 });
    mock.object().used();

    mock.verifyAll();
    expect(() => mock.verifyNoOtherCalls()).toThrow(VerifyError);
    mock.verifyNoOtherCalls({ ignoreStubbed: true });
  });

  it("implements a constructor mock with a class or an arrow function", () => {
    class Point {
      constructor(readonly x: number) {}
    }
    const mock = new Mock<new (x: number) => Point>().extend(Point);
    expect(new (mock.object())(1)).toStrictEqual(new Point(1));

    mock.extend(((x: number) => ({ x: -x })) as never);
    expect(new (mock.object())(1)).toEqual({ x: -1 });
    mock.verify((x) => new x(1), Times.Exactly(2));
  });

  it("takes the members of a mock that is a function", () => {
    const other = new Mock<any>().setup((x) => x.id).returns(3);

    expect(new Mock<any>({ target: {} }).extend(other.object()).object().id).toBe(3);
  });

  it("refuses what is no partial, and a function for a mock that is none", () => {
    const mock = new Mock<any>({ target: {} });

    expect(() => mock.extend(undefined)).toThrow(
      new MockUsageError("extend needs an object with some members of the type, but got undefined."),
    );
    expect(() => mock.extend(() => 1)).toThrow(
      /^extend needs an object, as this mock is no function, but got .+\. Name the method: extend\(\{ find: … \}\)\.$/,
    );
  });
});
