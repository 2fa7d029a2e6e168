import { EqualMatchingInjectorConfig, It, Mock, Times, VerifyError } from "../../../moq/src/index";
import { misuseBy, nextLine, thrownBy } from "../../testing/errors.testing";

describe("snapshotArguments", () => {
  const WAYS: [string, (x: any, value: unknown) => unknown][] = [
    ["a method", (x, value) => x.f(value)],
    ["a function", (x, value) => x(value)],
    ["new", (x, value) => new x(value)],
    ["a write", (x, value) => (x.a = value)],
  ];

  describe.each(WAYS)("for %s", (_way, pass) => {
    function changedAfterwards(options: object) {
      const mock = new Mock<any>({ behavior: "loose", ...options });
      const order = { lines: ["before"] };
      pass(mock.object(), order);
      order.lines[0] = "after";
      const happened = (value: unknown) => mock.calls((x) => pass(x, value)).length === 1;
      return { mock, order, happened };
    }

    it("compares by value with the argument as it was", () => {
      const { happened } = changedAfterwards({
        snapshotArguments: true,
        injectorConfig: new EqualMatchingInjectorConfig(),
      });
      expect([happened({ lines: ["before"] }), happened({ lines: ["after"] })]).toEqual([true, false]);
    });

    it("shows it so to predicates, records and messages", () => {
      const { mock, happened } = changedAfterwards({ snapshotArguments: true });
      expect(happened(It.Is((order: any) => order.lines[0] === "before"))).toBe(true);
      expect(mock.calls()[0].args).toEqual([{ lines: ["before"] }]);
      expect(() => mock.verify((x) => pass(x, 1))).toThrow('{ lines: ["before"] }');
    });

    it("still compares identity with the argument itself", () => {
      const { order, happened } = changedAfterwards({ snapshotArguments: true });
      expect([happened(order), happened(It.IsSame(order)), happened({ lines: ["before"] })]).toEqual([
        true,
        true,
        false,
      ]);
    });

    it("is off by default", () => {
      const { mock, order } = changedAfterwards({});
      expect(mock.calls()[0].args[0]).toBe(order);
    });
  });

  it("gives a callback and a later read the argument itself", () => {
    const order = {};
    const mock = new Mock<any>({ snapshotArguments: true }).setup((x) => x(order)).callback(({ args }) => args[0]);
    mock.object().a = order;
    expect(mock.object()(order)).toBe(order);
    expect(mock.object().a).toBe(order);
    mock.verify((x) => x.a);
  });
});

describe("tracking: false", () => {
  const untracked = () => new Mock<any>({ name: "clock", tracking: false });

  it("answers, and records nothing", () => {
    const mock = untracked()
      .setup((x) => x.zone.now())
      .returns(1);
    expect(mock.object().zone.now()).toBe(1);
    expect([mock.tracker.get(), Mock.get(mock.object().zone).tracker.get()]).toEqual([[], []]);
  });

  it.each([
    (mock) => mock.verify((x) => x.now(), Times.Never()),
    (mock) => mock.verifyNoOtherCalls(),
    (mock) => mock.calls(),
    (mock) => mock.resetCalls((x) => x.now()),
  ])("refuses %s", (look) => {
    expect(misuseBy(() => look(untracked()))).toBe(
      "clock has the option tracking: false, so it has no interactions to look at. Remove that option, or count them with expected and Mock.verifyAll.",
    );
  });

  it("still counts for Mock.verifyAll, and can be reset", () => {
    Mock.resetAll();
    const mock = untracked();
    mock.setup((x) => x.now()).expected(Times.Once());
    mock.object().now();
    Mock.verifyAll();
    mock.object().now();
    expect(() => Mock.verifyAll()).toThrow(VerifyError);
    mock.object().now();
    mock.reset();
    Mock.verifyAll();
  });
});

describe("trace", () => {
  const placesIn = (mock: Mock<any>, lambda: (x: any) => unknown) =>
    thrownBy(() => mock.verify(lambda, Times.Never())).message.match(/(?<=happened at ).*(?=:\d+$)/gm);

  it.each([false, true])("gives the line of each kind of interaction (snapshots: %p)", (snapshotArguments) => {
    const mock = new Mock<any>({ trace: true, behavior: "loose", snapshotArguments });
    const object = mock.object();
    const [file, line] = nextLine().split(/:(?=\d+$)/);
    object.f(1);
    object(1);
    new object(1);
    object.a = 1;
    void object.a;
    void ("a" in object);
    const lambdas = [(x) => x.f(1), (x) => x(1), (x) => new x(1), (x) => (x.a = 1), (x) => x.a, (x) => "a" in x];
    expect(lambdas.map((lambda) => placesIn(mock, lambda))).toEqual(
      lambdas.map((_, n) => [`${file}:${Number(line) + n}`]),
    );
  });

  it("passes over a built-in function that made the call, and finds a line in a named function", () => {
    const mock = new Mock<any>({ trace: true });
    let place = "";
    (function subject() {
      place = nextLine();
      [1].forEach(mock.object());
    })();
    expect(placesIn(mock, (x) => It.AnyCall(x))).toEqual([place]);
  });

  it("is off by default", () => {
    const mock = new Mock<any>();
    mock.object()();
    expect(placesIn(mock, (x) => x())).toBeNull();
  });
});
