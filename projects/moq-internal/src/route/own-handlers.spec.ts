import {
  DefaultInjectorConfig,
  It,
  Mock,
  MOCK_OPTIONS,
  Times,
  UnexpectedInteractionError,
} from "../../../moq/src/index";
import { BEHAVIOR, INTERACTION_HANDLERS, type Invocation, PASS } from "../index";

type Handle = (invocation: Invocation) => unknown;

const mockWith = (providers: any[], options: object = {}) =>
  new Mock<any>({ injectorConfig: new DefaultInjectorConfig(providers), ...options });
const handler = (handle: Handle) => ({ provide: INTERACTION_HANDLERS, useValue: { handle }, multi: true });
const behavior = (handle: Handle) => ({ provide: BEHAVIOR, useValue: { handle } });
const answering =
  (name: string, answer: unknown): Handle =>
  ({ expression }) =>
    expression.name === name ? answer : PASS;

function watching(seen: string[]): Handle {
  return ({ expression }) => (seen.push(expression.constructor.name.replace("Expression", "")), PASS);
}

function useEveryWay(mock: Mock<any>): void {
  const object = mock.prototypeof({ f() {} }).object();
  void object.a;
  object.b = 1;
  void ("c" in object);
  object.f();
  object();
  expect(() => new object()).toThrow(TypeError);
}

describe("INTERACTION_HANDLERS", () => {
  it("hear of every kind of interaction, the read of a method too", () => {
    const seen: string[] = [];
    useEveryWay(mockWith([handler(watching(seen))]));
    expect(seen).toEqual([
      "GetProperty",
      "SetProperty",
      "InOperator",
      "GetProperty",
      "Method",
      "Function",
      "NewOperator",
    ]);
  });

  it("are asked in order until one answers, be it with undefined", () => {
    const last = jest.fn(() => "last");
    const object = mockWith([answering("a", undefined), answering("b", "second"), last].map(handler)).object();
    expect([object.a, object.b, object.c]).toEqual([undefined, "second", "last"]);
    expect(last).toHaveBeenCalledTimes(1);
  });

  it("come before setups, which answer where they pass", () => {
    const mock = mockWith([handler(answering("a", "handler"))]);
    mock.setup((x) => x.a).returns("setup");
    mock.setup((x) => x.b).returns("setup");
    expect([mock.object().a, mock.object().b]).toEqual(["handler", "setup"]);
    expect(() => mock.verifyAll()).toThrow("instance.a");
  });

  it("satisfy a strict mock, and leave taps and the record in place", () => {
    const tap = jest.fn();
    const mock = mockWith([handler(answering("a", 1))], { behavior: "strict-access" });
    mock.setup((x) => x.a).tap(tap);
    expect(mock.object().a).toBe(1);
    expect(tap).toHaveBeenCalledTimes(1);
    expect(mock.verifyAll().calls()).toMatchObject([{ returned: 1 }]);
    expect(() => mock.object().b).toThrow(UnexpectedInteractionError);
  });

  it("get the receiver, refuse a write with false, and may throw", () => {
    const failing: Handle = ({ expression }) => {
      if (expression.name === "broken") throw new RangeError("down");
      return PASS;
    };
    const mock = mockWith([failing, answering("fixed", false), ({ receiver }) => receiver].map(handler));
    const self = {};
    expect(Reflect.apply(mock.object(), self, [])).toBe(self);
    expect(Reflect.set(mock.object(), "fixed", 1)).toBe(false);
    expect(() => mock.object().broken).toThrow(RangeError);
    expect(mock.calls((x) => x.broken)[0].thrown).toEqual(new RangeError("down"));
  });

  it("are made for each child mock too", () => {
    const useFactory = ({ name }) => ({ handle: answering("path", name) });
    const mock = mockWith([{ provide: INTERACTION_HANDLERS, useFactory, deps: [MOCK_OPTIONS], multi: true }], {
      name: "app",
    });
    mock.setup((x) => x.db.size).returns(1);
    expect([mock.object().path, mock.object().db.path]).toEqual(["app", "app.db"]);
  });
});

describe("BEHAVIOR", () => {
  it("hears of every kind of interaction that nothing else answers", () => {
    const seen: string[] = [];
    useEveryWay(mockWith([behavior(watching(seen))]));
    expect(seen).toEqual(["GetProperty", "SetProperty", "InOperator", "Method", "Function", "NewOperator"]);
  });

  it("comes after setups and written values, and is spared the probes of other code", async () => {
    const mock = mockWith([behavior(({ expression }) => (expression.args ? true : "made up"))]);
    const object = mock
      .setup((x) => x.a)
      .returns("setup")
      .object();
    object.b = "written";
    expect([object.a, object.b, object.c, object.then]).toEqual(["setup", "written", "made up", undefined]);
  });

  it("takes the place of the option, with the default answer where it passes", () => {
    const mock = mockWith([behavior(answering("a", 1))], { behavior: "deep" });
    expect([mock.object().a, mock.object().b, mock.object()()]).toEqual([1, undefined, undefined]);
    mock.verify(It.IsAny(), Times.Exactly(3));
  });
});
