import {
  DefaultInjectorConfig,
  It,
  MethodExpression,
  Mock,
  MockRepository,
  SPY_ADAPTER,
  Times,
} from "../../../moq/src/index";
import { type Failure, FailureFormatter, Verifier } from "../index";
import { countOf, failure, loose, misuse, mockOf } from "../../testing/verification.testing";

const INTERACTIONS: Record<string, (x: any) => unknown> = {
  "a read": (x) => x.size,
  "a write": (x) => (x.size = 1),
  "another write": (x) => (x.size = 2),
  "an in": (x) => "size" in x,
  "a method call": (x) => x.add(1),
  "a call with one more argument": (x) => x.add(1, undefined),
  "a call by a symbol": (x) => x[Symbol.for("add")](1),
  "a function call": (x) => x(1),
  "a new": (x) => new x(1),
};

describe("verify", () => {
  it.each(Object.keys(INTERACTIONS))("counts %s, and takes nothing else for it", (kind) => {
    const [mock, object] = loose("list");
    mock.setup((x) => x[Symbol.for("add")](1)).returns(0);
    INTERACTIONS[kind](object);
    INTERACTIONS[kind](object);
    for (const [other, expression] of Object.entries(INTERACTIONS)) {
      expect([other, countOf(mock, expression)]).toEqual([other, other === kind ? 2 : 0]);
    }
  });

  it("wants exactly one call unless told otherwise, and returns the mock", () => {
    const [mock, list] = loose("list");
    const verify = () => mock.verify((x) => x.add());
    expect(failure(verify)[1]).toBe("  was expected once, but happened 0 times.");
    list.add();
    expect(verify()).toBe(mock);
    list.add();
    expect(failure(verify)[1]).toBe("  was expected once, but happened 2 times.");
  });

  it("counts the read of a method, whether or not it was called", () => {
    const [mock, list] = loose("list");
    list.add(1);
    void list.add;
    expect([countOf(mock, (x) => x.add), countOf(mock, (x) => It.AnyCall(x.add))]).toEqual([2, 1]);
  });

  it("counts a call that threw, and the calls of a method that was taken off its object", () => {
    const mock = mockOf("list");
    const { add } = mock
      .setup((x) => x.add(0))
      .throws(new Error("full"))
      .object();
    expect(() => add(0)).toThrow("full");
    add.call(null, 1);
    add.bind(null, 1)();
    expect([countOf(mock, (x) => x.add(0)), countOf(mock, (x) => x.add(1))]).toEqual([1, 2]);
  });

  it("counts the calls of a function mock through call, apply and bind", () => {
    const mock = mockOf("log");
    mock.object().call(null, 1);
    mock.object().apply(null, [1]);
    mock.object().bind(null, 1)();
    expect(countOf(mock, (x) => x(1))).toBe(3);
  });

  it("captures from each call that matched as a whole, once and in order", () => {
    const [mock, mail] = loose("mail");
    const text = It.Capture<string>();
    mail.send("a", 1);
    mail.send("b", 2);
    mail.send("c", 1);
    mock.verify((x) => x.send(text, 1), Times.Exactly(2));
    failure(() => mock.verify((x) => x.send(text, 1), Times.Exactly(3)));
    expect(text.values).toEqual(["a", "c"]);
  });
});

describe("verify with a predicate", () => {
  it("counts each interaction that it accepts, the reads of methods too", () => {
    const [mock, list] = loose("list");
    list.add(1);
    list.size = 1;
    expect(countOf(mock, () => It.IsAny())).toBe(3);
    expect(countOf(mock, It.Is((each) => each instanceof MethodExpression) as never)).toBe(1);
  });

  it("ignores the probes of other code, unless it asks for them by name", async () => {
    const [mock, list] = loose("list");
    await list;
    JSON.stringify(list);
    expect(countOf(mock, () => It.IsAny())).toBe(0);
    expect(countOf(mock, () => It.Is((each: any) => each.name === "then"))).toBe(1);
    expect(countOf(mock, (x) => x.then)).toBe(1);
  });

  it("ignores a runner's look at a function mock, unless it asks for that by name", () => {
    const adapter = { members: ["mock"], adapt: (invoke) => Object.assign(invoke, { mock: {} }) };
    const mock = mockOf("log", {
      injectorConfig: new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue: adapter }]),
    });
    const seen = It.Capture<unknown>();
    expect(mock.object().mock).toEqual({});
    expect([countOf(mock, () => seen), seen.values]).toEqual([0, []]);
    expect(countOf(mock, () => It.Is((each: any) => each.name === "mock"))).toBe(1);
  });
});

describe("a mock with tracking: false", () => {
  const refusal = (name: string) =>
    `${name} has the option tracking: false, so it has no interactions to look at. Remove that option, or count them with expected and Mock.verifyAll.`;

  it.each<[string, (mock: Mock<any>) => unknown]>([
    ["verify", (mock) => mock.verify((x) => x.tick(), Times.Never())],
    ["verify of a chain", (mock) => mock.verify((x) => x.a.tick(), Times.Never())],
    ["verifyNoOtherCalls", (mock) => mock.verifyNoOtherCalls()],
    ["verifyAll", (mock) => mock.verifyAll()],
    ["calls", (mock) => mock.calls()],
    ["resetCalls of some calls", (mock) => mock.resetCalls((x) => x.tick())],
  ])("refuses %s", (_, action) => {
    const [mock, clock] = loose("clock", { tracking: false });
    clock.tick();
    expect(misuse(() => action(mock))).toBe(refusal("clock"));
  });

  it("is refused as a step or as a method of a tracked mock", () => {
    const [, tick] = loose("tick", { tracking: false });
    const mock = mockOf("app")
      .setup((x) => x.tick)
      .returns(tick);
    void mock.object().tick;
    expect(misuse(() => mock.verify((x) => x.tick.reset(), Times.Never()))).toBe(refusal("tick"));
    expect(misuse(() => mock.verify((x) => x.tick(), Times.Never()))).toBe(refusal("tick"));
  });

  it("still has its expectations checked, with no calls to show", () => {
    const mocks = new MockRepository({ tracking: false });
    const mock = mocks.create<any>("clock");
    mock.setup((x) => x.tick()).expected(Times.Once());
    mock.object().tick();
    mocks.verifyAll();
    mock.resetCalls();
    expect(failure(() => mocks.verifyAll())).toEqual([
      "clock.tick()",
      "  was expected once, but happened 0 times.",
      "  set up at <spec>",
    ]);
  });
});

describe("a replaced unit", () => {
  it("gets the steps and the count to verify, as the Verifier", () => {
    const test = jest.fn();
    const injectorConfig = new DefaultInjectorConfig([{ provide: Verifier, useValue: { test } }]);
    mockOf("list", { injectorConfig }).verify((x) => x.add(1));
    expect(test.mock.calls).toEqual([[[new MethodExpression("add", [1])], Times.Once()]]);
  });

  it("gets failures as data and words every message, as the FailureFormatter", () => {
    const format = jest.fn((_failures: readonly Failure[], total: number) => `${total} wrong`);
    const injectorConfig = new DefaultInjectorConfig([{ provide: FailureFormatter, useValue: { format } }]);
    const [mock, list] = loose("list", { behavior: "strict", injectorConfig });
    expect(() => list.add(2)).toThrow(/^1 wrong$/);
    expect(failure(() => mock.verify((x) => x.add(1)))).toEqual(["1 wrong"]);
    expect(format.mock.calls[1][0]).toEqual([
      {
        subject: "list.add(1)",
        verdict: ["was expected once, but happened 0 times."],
        sections: [
          {
            title: "The only call to list.add:",
            items: [{ text: "list.add(2)", notes: ["argument 1: expected 1, received 2"] }],
            total: 1,
          },
        ],
        diff: { expected: "list.add(1)", actual: "list.add(2)" },
      },
    ]);
    mock.setup((x) => x.clear());
    expect(failure(() => mock.verifyAll())).toEqual(["2 wrong"]);
  });
});
