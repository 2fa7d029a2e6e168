import { It, Mock, Times } from "../../../moq/src/index";
import { countOf, loose, misuse, mockOf } from "../../testing/verification.testing";

describe("verify of a chain", () => {
  it("counts nothing where a step was never taken, or gave nothing", () => {
    const mock = mockOf("app")
      .setup((x) => x.cache)
      .returns(null);
    expect(countOf(mock, (x) => x.db.open())).toBe(0);
    void [mock.object().db, mock.object().cache];
    expect([countOf(mock, (x) => x.db.open()), countOf(mock, (x) => x.cache.clear())]).toEqual([0, 0]);
  });

  it("counts the last step, however often the others were taken", () => {
    const mock = mockOf("app")
      .setup((x) => x.db.table("a").drop())
      .returns(true);
    const table = mock.object().db.table("a");
    void mock.object().db;
    [1, 2, 3].forEach(() => table.drop());
    expect(countOf(mock, (x) => x.db.table("a").drop())).toBe(3);
    expect(countOf(mock, (x) => x.db.table("b").drop())).toBe(0);
  });

  it("counts over all the mocks that a matcher in an earlier step allows", () => {
    const [mock, app] = loose("app", { behavior: "deep" });
    for (const id of [1, 2, 2, 3]) app.user(id).save();
    expect(countOf(mock, (x) => x.user(It.IsLessThan(3)).save())).toBe(3);
    expect(countOf(mock, (x) => It.AnyCall<any>(x.user).save())).toBe(4);
    expect(countOf(mock, (x) => It.AnyCall(x.user(2).save))).toBe(2);
  });

  it("ends in any kind of interaction", () => {
    const [mock, app] = loose("app", { behavior: "deep" });
    const steps = [(x) => x.a.b, (x) => (x.c.d = 1), (x) => "e" in x.f, (x) => x.g()(1), (x) => new x.H(1)];
    expect(steps.map((step) => countOf(mock, step))).toEqual([0, 0, 0, 0, 0]);
    steps.forEach((step) => step(app));
    expect(steps.map((step) => countOf(mock, step))).toEqual([1, 1, 1, 1, 1]);
  });

  it("sees new on a member that was taken for a method", () => {
    const [mock, sdk] = loose("sdk");
    new sdk.Client(1).toString();
    expect(countOf(mock, (x) => new x.Client(1))).toBe(1);
    expect(misuse(() => mock.verify((x) => new x.Client(1).id))).toContain("as new sdk.Client(1) gives {}, which");
  });

  it.each<[string, (mock: Mock<any>, child: any) => unknown]>([
    ["returns", (mock, child) => mock.setup((x) => x.db).returns(child)],
    ["a callback", (mock, child) => mock.setup((x) => x.db).callback(() => child)],
    ["a write", (mock, child) => (mock.object().db = child)],
    ["a mimicked object", (mock, child) => mock.setup(() => It.IsAny()).mimics({ db: child })],
    ["a partial", (mock, child) => mock.extend({ db: child })],
  ])("follows a mock that %s gave", (_, give) => {
    const mock = mockOf("app");
    give(mock, loose("db", { target: {} })[1]);
    mock.object().db.open();
    expect(countOf(mock, (x) => x.db.open())).toBe(1);
  });

  it("follows each of the mocks that a step gave in turn, and counts one that it gave twice once", () => {
    const [first, second] = [loose("first")[1], loose("second")[1]];
    const mock = mockOf("pool")
      .setup((x) => x.take())
      .returnsInOrder(first, second, first);
    [1, 2, 3].forEach((id) => mock.object().take().run(id));
    expect(mock.calls((x) => It.AnyCall(x.take().run)).map(({ args }) => args)).toEqual([[1], [2], [3]]);
  });

  it("does not count what happened to a mock before the step gave it", () => {
    const [mock, query] = loose("query");
    mock.setup((x) => x.where()).returns(query);
    mock.setup((x) => x.sort()).returns(query);
    query.run();
    query.sort();
    query.where().run();
    expect([countOf(mock, (x) => x.where().run()), countOf(mock, (x) => x.where().sort().run())]).toEqual([1, 0]);
  });

  it("goes through a promise with It.Awaited", async () => {
    const mock = mockOf("db")
      .setup((x) => It.Awaited<any>(x.connect(1)).query())
      .returns([]);
    mock.setup((x) => x.connect(2)).returnsAsync(loose("other")[1]);
    mock.setup((x) => x.connect(3)).throwsAsync(new Error("down"));
    mock.setup((x) => x.connect(4)).returns(loose("sync")[1]);
    for (const id of [1, 2, 4]) (await mock.object().connect(id)).query();
    await expect(mock.object().connect(3)).rejects.toThrow("down");
    expect(countOf(mock, (x) => It.Awaited<any>(x.connect(It.IsAny())).query())).toBe(3);
  });
});

describe("verify through something that is no mock", () => {
  it("is refused for a plain object, even before it is read", () => {
    const mock = mockOf("app")
      .setup((x) => x.a.db)
      .returns({ id: 1 });
    mock.setup((x) => x.a.db).tap(() => undefined);
    expect(misuse(() => mock.verify((x) => x.a.db.open(), Times.Never()))).toBe(
      "app.a.db.open() cannot be verified, as app.a.db gives { id: 1 }, which is no mock. Set that step up with returns(child.object()), or set up the whole chain.",
    );
  });

  it("is refused for a primitive that a call gave", () => {
    const mock = mockOf("app")
      .setup((x) => x.title())
      .returns("");
    mock.object().title();
    expect(misuse(() => mock.verify((x) => x.title().trim(), Times.Never()))).toContain('app.title() gives "", which');
  });

  it("is refused for a promise whose value cannot be known", () => {
    const mock = mockOf("db")
      .setup((x) => x.connect())
      .returns(Promise.resolve(loose("link")[1]));
    mock.object().connect();
    expect(misuse(() => mock.verify((x) => It.Awaited<any>(x.connect()).query(), Times.Never()))).toBe(
      "(await db.connect()).query() cannot be verified, as db.connect() gives [Promise], which is no mock. Set that step up with returnsAsync(child.object()), or set up the whole chain.",
    );
  });

  it("names It.Awaited where that is missing", () => {
    const mock = mockOf("db")
      .setup((x) => x.connect())
      .returnsAsync(loose("link")[1]);
    mock.object().connect();
    expect(misuse(() => mock.verify((x) => x.connect().query(), Times.Never()))).toBe(
      "db.connect().query() cannot be verified, as db.connect() gives a promise. To go on with its value, wrap that step in It.Awaited.",
    );
  });

  it("is refused for the members of a method", () => {
    const [mock, list] = loose("list");
    list.add.call(null, 1);
    expect(misuse(() => mock.verify((x) => x.add.call(null, 1), Times.Never()))).toBe(
      "list.add.call(null, 1) cannot be verified, as list.add is a method, and no mock. Verify its calls, however they are made.",
    );
  });

  it("is not refused once a partial has made the member a method", () => {
    const mock = mockOf("list")
      .setup((x) => x.add)
      .returns(() => 1)
      .extend({ add: () => 2 });
    expect([mock.object().add(), countOf(mock, (x) => x.add())]).toEqual([2, 1]);
  });
});

describe("verify of a chain after resetCalls", () => {
  it("counts the later calls on a mock that the code under test still holds, and not the earlier ones", () => {
    const mock = mockOf("app")
      .setup((x) => x.db(It.IsAny()))
      .returns(loose("db")[1]);
    const db = mock.object().db(1);
    mock.object().db(2);
    for (const calls of [2, 1, 0]) {
      mock.resetCalls();
      for (let call = 0; call < calls; call++) db.open();
      expect([1, 2, 3].map((id) => countOf(mock, (x) => x.db(id).open()))).toEqual([calls, calls, 0]);
    }
  });

  it("keeps the calls on that mock when only the step is forgotten", async () => {
    const mock = mockOf("app")
      .setup((x) => x.connect())
      .returnsAsync(loose("db")[1]);
    (await mock.object().connect()).open();
    (await mock.object().connect()).open();
    mock.resetCalls((x) => x.connect());
    expect([countOf(mock, (x) => x.connect()), countOf(mock, (x) => It.Awaited<any>(x.connect()).open())]).toEqual([
      0, 2,
    ]);
  });

  it("still refuses a plain object that may be held, until the step gives a mock", () => {
    const mock = mockOf("app")
      .setup((x) => x.db())
      .returns({});
    mock.setup((x) => x.size()).returns(1);
    void [mock.object().db(), mock.object().size()];
    mock.resetCalls();
    expect(misuse(() => mock.verify((x) => x.db().open(), Times.Never()))).toContain("gives {}, which is no mock");
    expect([countOf(mock, (x) => x.db.open()), countOf(mock, (x) => x.size().toFixed())]).toEqual([0, 0]);
    mock.setup((x) => x.db().open()).returns(1);
    expect(countOf(mock, (x) => x.db().open())).toBe(0);
  });

  it("still refuses the members of a method that is held", () => {
    const [mock, { add }] = loose("list");
    mock.resetCalls();
    add.call(null, 1);
    expect(misuse(() => mock.verify((x) => x.add.call(null, 1), Times.Never()))).toContain("list.add is a method");
  });

  it("forgets what steps gave on reset", () => {
    const mock = mockOf("app")
      .setup((x) => x.db)
      .returns(loose("db")[1]);
    const { db } = mock.object();
    mock.resetCalls().reset();
    db.open();
    expect(countOf(mock, (x) => x.db.open())).toBe(0);
  });
});
