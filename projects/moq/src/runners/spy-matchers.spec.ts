import { DefaultInjectorConfig, type IMockOptions, Mock, MockUsageError, SPY_ADAPTER, Times } from "../index";
import { mockFunctionAdapter } from "./mock-function";

const injectorConfig = new DefaultInjectorConfig([
  { provide: SPY_ADAPTER, useValue: mockFunctionAdapter(jest as never) },
]);
const create = (options: IMockOptions<any> = {}) =>
  new Mock<any>({ name: "clock", behavior: "loose", injectorConfig, ...options });

describe("a method, to Jest", () => {
  it("has the calls, receivers and results that the mock recorded", () => {
    const error = new Error("no zone");
    const mock = create();
    mock.setup((x) => x.now("UTC")).returns(1);
    mock.setup((x) => x.now()).throws(error);
    const [{ now }, other] = [mock.object(), {}];
    now.call(other, "UTC");
    expect(() => now()).toThrow(error);
    expect({ ...now.mock, lastCall: now.mock.lastCall }).toStrictEqual({
      calls: [["UTC"], []],
      lastCall: [],
      contexts: [other, undefined],
      instances: [other, undefined],
      invocationCallOrder: [expect.any(Number), expect.any(Number)],
      results: [
        { type: "return", value: 1 },
        { type: "throw", value: error },
      ],
    });
  });

  it("has an incomplete result while it runs", () => {
    const mock = create();
    mock.setup((x) => x.now()).callback(() => mock.object().now.mock.results[0]);
    expect(mock.object().now()).toEqual({ type: "incomplete", value: undefined });
  });

  it("has what `new` gave as its instance", () => {
    const mock = create();
    const { Zone } = mock.object();
    const { instances } = Zone.mock;
    const zone = new Zone("UTC");
    expect(instances[0]).toBe(zone);
    expect(Zone.mock.instances[0]).toBe(zone);
    expect(Zone).toHaveBeenCalledWith("UTC");
    expect(Zone.mock.lastCall).toEqual(["UTC"]);
    mock.verify((x) => new x.Zone("UTC"));
  });

  it("adds later calls to the lists that a test holds", () => {
    const error = new Error("no zone");
    const { now } = create()
      .setup((x) => x.now(2))
      .throws(error)
      .object();
    const { calls, results, invocationCallOrder } = now.mock;
    now(1);
    expect(() => now(2)).toThrow(error);
    expect(calls).toEqual([[1], [2]]);
    expect(results).toEqual([
      { type: "return", value: undefined },
      { type: "throw", value: error },
    ]);
    expect([...invocationCallOrder]).toEqual(now.mock.invocationCallOrder);
  });

  it("is named by its path, until it is given a name", () => {
    const { now } = create().object();
    expect([now.name, now.getMockName()]).toEqual(["clock.now", "clock.now"]);
    expect(now.mockName("time")).toBe(now);
    expect(now.getMockName()).toBe("time");
  });

  it("has no keys, and is no spy once it is bound", () => {
    const { now } = create().object();
    expect([Object.keys(now), now.bind(null)._isMockFunction, now.bind(null).mock]).toEqual([[], undefined, undefined]);
  });

  it("refuses to show calls that are not tracked, but can be cleared", () => {
    const { now } = create({ tracking: false }).object();
    expect(() => expect(now).not.toHaveBeenCalled()).toThrow(MockUsageError);
    expect(now.mockClear()).toBe(now);
  });

  it("is numbered among Jest's own spies", () => {
    const [own, clock] = [jest.fn(), create().object()];
    for (const each of [clock.a, own, clock.b, clock.c, own, own, clock.d, own]) each();
    const numbered = Object.entries({ own, a: clock.a, b: clock.b, c: clock.c, d: clock.d }).flatMap(([name, spy]) =>
      spy.mock.invocationCallOrder.map((number) => ({ name, number })),
    );
    expect(new Set(numbered.map(({ number }) => number)).size).toBe(8);
    expect(
      numbered
        .sort((a, b) => a.number - b.number)
        .map(({ name }) => name)
        .join(),
    ).toBe("a,own,b,c,own,own,d,own");
  });

  it("keeps its order over many calls, while the spy that counts them stays small", () => {
    const counter = jest.fn();
    const useValue = mockFunctionAdapter({ fn: () => counter } as never);
    const { now } = create({
      injectorConfig: new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue }]),
    }).object();
    for (let count = 0; count < 300; count++) now();
    expect(counter).toHaveBeenCalledTimes(44);
    expect(new Set(now.mock.invocationCallOrder.map(Math.floor)).size).toBe(1);
  });

  it("numbers a `new` that came before any call", () => {
    const adapter = mockFunctionAdapter(jest as never);
    const injectorConfig = new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue: adapter }]);
    const Zone = create({ injectorConfig }).object();
    new Zone();
    Zone();
    const [first, second] = Zone.mock.invocationCallOrder;
    expect(first).toBeLessThan(second);
  });
});

describe("an answer that is given through Jest", () => {
  function spiedClock() {
    const mock = create({ behavior: "strict" })
      .setup((x) => x.now())
      .returns(1);
    const { now } = mock.object();
    return { mock, now, spy: jest.spyOn(mock.object(), "now").mockReturnValue(2) };
  }

  it("comes before the setups, and is verified", () => {
    const { mock, now, spy } = spiedClock();
    expect(spy).toBe(now);
    spy.mockReturnValueOnce(3);
    expect([now(), now("UTC")]).toEqual([3, 2]);
    mock.verify((x) => x.now("UTC")).verifyNoOtherCalls({ ignoreStubbed: true });
  });

  it("leaves later calls, which it has not stubbed, to the behaviour", () => {
    const mock = create();
    mock.object().now.mockReturnValueOnce(2);
    expect([mock.object().now(1), mock.object().now(2), mock.object().other()]).toEqual([2, undefined, undefined]);
    expect(() => mock.verifyNoOtherCalls({ ignoreStubbed: true })).toThrow("clock.now(2)");
  });

  it("gets the receiver of a call, and makes an instance for `new`", () => {
    const Zone = create().object();
    Zone.mockImplementation(function (this: any, name) {
      this.name = name;
      return this;
    });
    const receiver = {};
    expect(Zone.call(receiver, "CET")).toBe(receiver);
    expect(new Zone("UTC").name).toBe("UTC");
    expect(Object.hasOwn(Zone, "name")).toBe(false);
  });

  it.each([
    ["restoreAllMocks", () => jest.restoreAllMocks(), 2],
    ["resetAllMocks", () => jest.resetAllMocks(), 2],
    ["mockRestore", (spy) => spy.mockRestore(), 2],
    ["disposal", (spy) => spy[Symbol.dispose](), 2],
    ["mockReset", (spy) => expect(spy.mockReset()).toBe(spy), 1],
  ])("ends with %s, and can be given anew", (_, end, calls) => {
    const { mock, now, spy } = spiedClock();
    now();
    end(spy);
    expect(now()).toBe(1);
    mock.verify((x) => x.now(), Times.Exactly(calls));
    spy.mockReturnValueOnce(3);
    expect([now(), now()]).toEqual([3, 1]);
  });

  it("outlasts mockClear", () => {
    const { mock, now, spy } = spiedClock();
    now();
    spy.mockClear();
    mock.verify((x) => x.now(), Times.Never());
    expect(now()).toBe(2);
  });

  it.each([
    ["reset", (mock) => mock.reset()],
    ["Mock.resetAll", () => Mock.resetAll()],
  ])("ends with the mock's %s", (_, reset) => {
    const mock = create();
    const { now } = mock.object();
    now.mockReturnValue(2);
    reset(mock);
    now.mockReturnValueOnce(3);
    expect([now(), now()]).toEqual([3, undefined]);
  });

  it("shows as the implementation, where a setup does not", () => {
    const { now } = create().object();
    const implementation = () => 2;
    expect(now.getMockImplementation()).toBeUndefined();
    expect(now.mockReturnValueOnce(1).getMockImplementation()).toBeUndefined();
    expect(now.mockImplementation(implementation).getMockImplementation()).toBe(implementation);
  });

  it("may be for some arguments only", () => {
    const { now } = create().object();
    now.whenCalledWith("UTC").mockReturnValue(2);
    expect([now("UTC"), now()]).toEqual([2, undefined]);
  });

  it("runs as the test's own code, which sees a patched built-in", () => {
    const { now } = create().object();
    now.mockImplementation(() => Math.abs(1));
    using _ = Mock.patch(Math, "abs", () => 7);
    expect(now()).toBe(7);
  });
});
