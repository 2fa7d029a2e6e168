import { It, Mock, MockSequence, Times } from "../../../moq/src/index";
import { failure, loose, misuse, mockOf } from "../../testing/verification.testing";

/** What `verifyNoOtherCalls` lists. */
function others(mock: Pick<Mock<any>, "verifyNoOtherCalls">, options?: object): string[] {
  try {
    mock.verifyNoOtherCalls(options);
    return [];
  } catch {
    return failure(() => mock.verifyNoOtherCalls(options))
      .slice(4)
      .map((line) => line.trim());
  }
}

describe("verifyNoOtherCalls", () => {
  it("lists the calls and writes that no verify has covered, in order", () => {
    const [mock, list] = loose("list");
    list.add(1);
    list.add(2);
    list.size = 0;
    list(3);
    new list(4);
    mock.verify((x) => x.add(1));
    expect(failure(() => mock.verifyNoOtherCalls())).toEqual([
      "list",
      "  had 4 interactions that no verification covers.",
      "",
      "Not verified:",
      "  list.add(2)",
      "  list.size = 0",
      "  list(3)",
      "  new list(4)",
    ]);
  });

  it("passes once all are covered, returns the mock, and fails again for a later call", () => {
    const [mock, list] = loose("list");
    list.add(1);
    expect(mock.verify((x) => x.add(1)).verifyNoOtherCalls()).toBe(mock);
    list.add(1);
    expect(failure(() => mock.verifyNoOtherCalls())[1]).toBe("  had 1 call that no verification covers.");
  });

  it("takes no cover from a verification that failed, nor from calls", () => {
    const [mock, list] = loose("list");
    mock.setup((x) => x.add(1)).returns(1);
    mock.setup((x) => x.clear()).returns(0);
    list.add(1);
    failure(() => mock.verify((x) => x.add(1), Times.Exactly(2)));
    failure(() => mock.verifyAll());
    failure(() => new MockSequence().add(mock, (x) => x.add(1)).verify(Times.Never()));
    mock.calls((x) => x.add(1));
    expect(others(mock)).toEqual(["list.add(1)"]);
  });

  it("checks reads only when asked, and never probes, in or the reads of methods", async () => {
    const mock = mockOf("list")
      .setup((x) => x.add())
      .returns(1);
    const list = await mock.object();
    void [list.size, list.add, "size" in list, String(list), list.first];
    mock.verify((x) => x.first);
    expect([others(mock), others(mock, { reads: false }), others(mock, { reads: true })]).toEqual([
      [],
      [],
      ["list.size"],
    ]);
  });

  it("accepts what a setup answered or tapped, with ignoreStubbed", () => {
    const [mock, list] = loose("list");
    mock.setup((x) => x.add(1)).returnsInOrder(1);
    mock.setup((x) => x.add(2)).tap(() => undefined);
    [1, 1, 2, 3].forEach((item) => list.add(item));
    expect(others(mock, { ignoreStubbed: true })).toEqual(["list.add(1)", "list.add(3)"]);
    expect(others(mock, { ignoreStubbed: false })).toHaveLength(4);
  });

  it("takes cover from verifyAll for what the setups that it checks have answered", () => {
    const [mock, app] = loose("app");
    mock.setup((x) => x.user(1).save()).returns(true);
    mock
      .setup((x) => x.log())
      .optional()
      .returns(undefined);
    app.user(1).save();
    app.log();
    app.stop();
    expect(others(mock.verifyAll())).toEqual(["app.log()", "app.stop()"]);
  });

  it("takes cover from a sequence for the calls of its complete passes", () => {
    const [mock, file] = loose("file");
    file.close(1);
    file.open();
    file.close(2);
    file.open();
    new MockSequence()
      .add(mock, (x) => x.open())
      .add(mock, (x) => It.AnyCall(x.close))
      .verify();
    expect(others(mock)).toEqual(["file.close(1)", "file.open()"]);
  });

  it("looks at child mocks, and a chain covers only the steps that led to a match", () => {
    const [mock, app] = loose("app", { behavior: "deep" });
    app.db.user(1).save();
    app.db.user(2).drop();
    app.ready = true;
    mock.verify((x) => x.db.user(It.IsAny()).save());
    expect(others(mock, { reads: true })).toEqual(["app.db.user(2)", "app.db.user(2).drop()", "app.ready = true"]);
  });

  it("takes a call through call or apply for one call, which may be verified either way", () => {
    const [mock, log] = loose("log");
    log.call(null, 1);
    log.apply(null, [2]);
    log.call(null, 3);
    mock.verify((x) => x(1)).verify((x) => x.call(null, 3));
    expect(others(mock)).toEqual(["log(2)"]);
  });

  it("takes a deep mock's method call for one call, and sees it from the member's own mock", () => {
    const [mock, app] = loose("app", { behavior: "deep" });
    app.save.call(null, 1);
    app.save(2);
    const save = Mock.get<any>(app.save).verify((x) => x(2));
    expect([others(mock), others(save)]).toEqual([["app.save(1)"], ["app.save(1)"]]);
  });

  it("covers the reads of a function mock with its calls", () => {
    const mock = mockOf("orders")
      .setup((x) => x.save)
      .returns(loose("save")[1]);
    mock.object().save();
    mock.object().save();
    expect(others(mock, { reads: true })).toEqual(["orders.save", "orders.save"]);
    mock.verify((x) => x.save(), Times.Exactly(2));
    expect(others(mock, { reads: true })).toEqual([]);
  });

  it.each([
    [null, "verifyNoOtherCalls needs options such as { ignoreStubbed: true }, but got null."],
    [true, "verifyNoOtherCalls needs options such as { ignoreStubbed: true }, but got true."],
    [{ read: true }, 'verifyNoOtherCalls needs the option ignoreStubbed or reads, but got "read".'],
    [{ reads: 1 }, "The option reads needs true or false, but got 1."],
  ])("refuses the options %j", (options, message) => {
    expect(misuse(() => mockOf("list").verifyNoOtherCalls(options as never))).toBe(message);
  });
});

describe("calls", () => {
  it("gives the matching records in order, with their this, result and error", () => {
    const error = new Error("full");
    const mock = mockOf("list")
      .setup((x) => x.add(1))
      .returns("added");
    const list = mock
      .setup((x) => x.add(2))
      .throws(error)
      .object();
    const other = {};
    list.add.call(other, 1);
    list.size = 1;
    expect(() => list.add(2)).toThrow(error);
    const [first, second, ...rest] = mock.calls((x) => x.add(It.IsAny()));
    expect(first).toMatchObject({ expression: { name: "add" }, args: [1], returned: "added", thrown: undefined });
    expect(second).toMatchObject({ args: [2], returned: undefined, thrown: error });
    expect([first.thisArg === other, second.thisArg === list, rest]).toEqual([true, true, []]);
  });

  it.each(["loose", "deep"] as const)(
    "gives one record for each thing that was done to a %s mock",
    async (behavior) => {
      const [mock, list] = loose("list", { behavior });
      await list;
      list.add(1);
      list.call(null, 2);
      list.add = 3;
      void ("add" in list);
      expect(mock.calls().map(({ expression, args }) => [expression.name, ...args])).toEqual([
        ["add", 1],
        [undefined, 2],
        ["add", 3],
        ["add"],
      ]);
    },
  );
});
