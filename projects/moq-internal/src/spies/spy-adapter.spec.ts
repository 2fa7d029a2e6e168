import {
  DefaultInjectorConfig,
  Mock,
  MockUsageError,
  SPY_ADAPTER,
  type SpySource,
  Times,
} from "../../../moq/src/index";

const configFor = (useValue) => new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue }]);

const injectorConfig = configFor({ adapt: (invoke, source) => Object.assign(invoke, { source }), members: ["source"] });
const create = (options = {}) => new Mock<any>({ name: "db", behavior: "loose", injectorConfig, ...options });
const argsOf = ({ source }: { source: SpySource }) => source.calls().map((call) => call.args);

describe("a spy adapter", () => {
  it("is told a function's name, and all about each call", () => {
    const [error, receiver] = [new Error("down"), {}];
    const mock = create();
    const { query } = mock.object();
    mock.setup((x) => x.query(1)).callback(() => query.source.calls()[0]);
    mock.setup((x) => x.query(2)).throws(error);
    const pending = query.call(receiver, 1);
    expect(() => query(2)).toThrow(error);
    const made = new query(3);
    const order = expect.any(Number);
    expect(query.source.name).toBe("db.query");
    expect(pending).toEqual({ args: [1], thisArg: receiver, outcome: "pending", isNew: false, order });
    expect(query.source.calls()).toEqual([
      { args: [1], thisArg: receiver, outcome: "returned", value: pending, isNew: false, order },
      { args: [2], outcome: "threw", value: error, isNew: false, order },
      { args: [3], outcome: "returned", value: made, isNew: true, order },
    ]);
  });

  it("sees the calls and constructions of a function mock in order, and none of its methods", () => {
    const db = create().object();
    new db(1);
    db(2);
    db.query(0);
    new (db.bind(undefined, 3))();
    expect([db.source.name, argsOf(db)]).toEqual(["db", [[1], [2], [3]]]);
  });

  it("sees the calls of a deep mock's member before and after its setup, each once", () => {
    const mock = create({ behavior: "deep" });
    const { query } = mock.object();
    query(1)(9);
    mock.setup((x) => x.query(2)).returns(0);
    query(2);
    mock.object().query(3);
    expect(argsOf(query)).toEqual([[1], [2], [3]]);
    expect(argsOf(query(1))).toEqual([[9]]);
  });

  it("sees only a child's own calls, and only the calls of its method", () => {
    const mock = create({ behavior: "deep" })
      .setup((x) => x.users.find(1))
      .returns(0);
    const { users } = mock.object();
    users(0);
    users.find(1);
    expect(argsOf(users.find)).toEqual([[1]]);
  });

  it("can forget one function's calls", () => {
    const mock = create();
    mock.object().query();
    mock.object().close();
    mock.object().query.source.clear();
    mock.verify((x) => x.query(), Times.Never()).verify((x) => x.close());
  });

  it("is refused the calls of a mock that is not tracked", () => {
    expect(create({ tracking: false }).object().query.source.calls).toThrow(MockUsageError);
  });

  it("stands between the caller and a function mock", () => {
    const adapt = (invoke) => (value) => invoke(value) + 1;
    const double = new Mock<any>({ injectorConfig: configFor({ adapt }) }).setup((x) => x(2)).returns(4);
    expect([double.object()(2), double.object().source]).toEqual([5, undefined]);
  });

  it("lends its members to a function mock alone, and not over a setup", () => {
    expect("source" in create().object()).toBe(true);
    expect(create({ behavior: "default", target: {} }).object().source).toBeUndefined();
    expect(
      create()
        .setup((x) => x.source)
        .returns("disk")
        .object().source,
    ).toBe("disk");
  });

  it.each([{}, { adapt: () => 1 }])("is refused if it gives no function: %j", (adapter) => {
    const db = create({ injectorConfig: configFor(adapter) }).object();
    expect(() => db.query).toThrow(/^SPY_ADAPTER .*an object whose adapt returns a function/);
  });

  it.each([undefined, null])("may be %s, for none", (adapter) => {
    const mock = create({ injectorConfig: configFor(adapter) })
      .setup((x) => x())
      .returns(1);
    expect([mock.object()(), mock.object().query.name]).toEqual([1, ""]);
  });
});

describe("a mock's method", () => {
  it("is its setup's again once it is written back, as a runner's spyOn does", () => {
    const db = new Mock<any>()
      .setup((x) => x.query())
      .returns(1)
      .object();
    const { query } = db;
    db.query = undefined;
    expect(db.query).toBeUndefined();
    db.query = query;
    expect(db.query()).toBe(1);
  });

  it.each(["default", "strict"])("points at the test's line when a %s mock refuses `new`", (behavior) => {
    const { query } = create({ behavior })
      .setup((x) => x.query())
      .returns(1)
      .object();
    const stack = expect.stringMatching(/^(?:(?! {4}at ).*\n)+ {4}at .*spy-adapter\.spec\.ts/);
    expect(() => new query()).toThrow(expect.objectContaining({ stack }));
  });

  it("refuses a `new` that nothing answers", () => {
    const db = new Mock<any>({ name: "db" }).setup((x) => x.query()).returns(1);
    expect(() => new (db.object().query)()).toThrow("new db.query() must give an object");
  });
});
