import { Mock, MockUsageError, Times, VerifyError } from "../index";
import { setUpJasmine } from "./jasmine-setup";
import { CallTracker, readFrom, standInForJasmine } from "../../testing/jasmine.testing";

let runner: ReturnType<typeof standInForJasmine>;

const clockWith = (options = {}) => new Mock<any>({ name: "clock", ...options }).setup((x) => x.now(1)).returns(2);

beforeEach(() => {
  Mock.resetAll();
  setUpJasmine((runner = standInForJasmine()));
});

describe("the Jasmine entry", () => {
  const nodeWith = (_cache) => ({ process: { getBuiltinModule: (name) => name === "node:module" && { _cache } } });

  it("reports an unmet expectation after the spec", () => {
    new Mock<any>().setup((x) => x.save()).expected(Times.Once());
    expect(runner.endSpec).toThrow(VerifyError);
  });

  it("counts a verification only within a spec", () => {
    const counts = [() => {}, runner.startSpec, runner.endSpec].map((step) => {
      step();
      new Mock().verifyAll();
      return runner.expectations;
    });
    expect(counts).toEqual([0, 1, 1]);
  });

  it("has a function mock printed by its name", () => {
    runner.startSpec();
    expect([clockWith().object(), Mock.of({})].map(runner.formatters[0])).toEqual(["[Mock clock]", undefined]);
  });

  it("finds a Jasmine that has no globals among the loaded modules", () => {
    const core = standInForJasmine();
    setUpJasmine(nodeWith({ "/lib/jasmine-core.js.map": { exports: {} }, "/lib/jasmine-core.js": { exports: core } }));
    core.startSpec();
    expect(core.formatters).toHaveLength(1);
  });

  it.each([{}, { process: {} }, nodeWith({}), nodeWith({ "/jasmine-core.js": { exports: {} } })])(
    "refuses to load without Jasmine, in %j",
    (host) => {
      const error = new MockUsageError("moq.ts/jasmine found no Jasmine. Import it from one of Jasmine's helpers.");
      expect(() => setUpJasmine(host)).toThrow(error);
    },
  );
});

describe("a method, to Jasmine", () => {
  it("has a tracker with the calls that the mock recorded", () => {
    const mock = clockWith()
      .setup((x) => x.now(3))
      .throws(new Error("late"));
    const [{ now }, receiver] = [mock.object(), {}];
    const { calls } = now;
    expect([calls.any(), calls.argsFor(0), calls.thisFor(0)]).toEqual([false, [], undefined]);
    const held = calls.all();
    now.call(receiver, 1);
    now(2);
    expect(() => now(3)).toThrow("late");
    expect(held).toHaveLength(3);
    expect(calls).toBeInstanceOf(CallTracker);
    expect([calls.any(), calls.count(), calls.allArgs(), calls.argsFor(1)]).toEqual([true, 3, [[1], [2], [3]], [2]]);
    expect(calls.thisFor(0)).toBe(receiver);
    const invocationOrder = expect.any(Number);
    expect(calls.first()).toEqual({ object: receiver, args: [1], returnValue: 2, invocationOrder, verified: false });
    expect(calls.mostRecent()).toEqual({ args: [3], invocationOrder, verified: false });
    calls.reset();
    mock.verifyNoOtherCalls();
  });

  it("remembers which calls a matcher has verified", () => {
    const { now } = clockWith().object();
    now(1);
    now(2);
    now.calls.first().verified = true;
    expect(now.calls.all().map((call) => call.verified)).toEqual([true, false]);
  });

  it("is numbered among Jasmine's own spies", () => {
    const [{ now }, own] = [clockWith().object(), runner.jasmine.createSpy()];
    for (const each of [now, own, now]) each();
    expect(now.calls.all().map((call) => Math.sign(call.invocationOrder - own.calls.first().invocationOrder))).toEqual([
      -1, 1,
    ]);
  });

  it("answers from its setups until it has a strategy, and again after the spec", () => {
    const { now } = clockWith().object();
    expect([now.and.identity, now.withArgs(), now(1)]).toEqual(["clock.now", "withArgs of clock.now", 2]);
    expect(now.and.returnValue(5)).toBe(now);
    expect([now.and.identity, now(1)]).toEqual(["clock.now", 5]);
    runner.endSpec();
    expect(now(1)).toBe(2);
    now.and.returnValue(6);
    expect(now(1)).toBe(6);
  });

  it("is stubbed by spyOn, which leaves other functions to Jasmine", () => {
    const clock = clockWith().object();
    expect(runner.spyOn(clock, "now")).toBe(clock.now);
    expect(clock.now(1)).toBeUndefined();
    const others = { roll: () => 4, notify: new Mock<any>().object() };
    expect(runner.spyOn(others, "notify").and.identity).toBe("instance");
    expect([runner.spyOn(others, "roll").and.identity, runner.spyOn(others, "none").and.identity]).toEqual([
      "roll",
      "none",
    ]);
  });

  it("is no spy if it is a toString that nobody set up, as Jasmine would print its object as that spy", () => {
    const mock = Mock.forClass(Date, { name: "date" });
    const { toString, valueOf } = mock.object() as any;
    expect([toString.and, valueOf.and.identity]).toEqual([undefined, "date.valueOf"]);
    mock.setup((x) => x.toString()).returns("today");
    expect(toString.and.identity).toBe("date.toString");
  });
});

describe("a function mock, to Jasmine", () => {
  it.each([undefined, "default"])(
    "has a spy's members under the behaviour %s, though `in` does not say so",
    (behavior) => {
      const clock = clockWith({ behavior }).object();
      expect([clock.and.identity, clock.calls.count(), "and" in clock, "calls" in clock]).toEqual([
        "clock",
        0,
        false,
        false,
      ]);
    },
  );

  it("shows `and` to Jasmine alone where a behaviour would make it up", () => {
    const query = new Mock<any>({ name: "query", behavior: "deep" }).object();
    expect([String(query.and), query.calls.count()]).toEqual(["query.and", 0]);
    expect(readFrom("/base/jasmine.js", query, "and").identity).toBe("query");
  });
});
