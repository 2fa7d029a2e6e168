import { inspect } from "node:util";
import {
  type Behavior,
  type Expression,
  It,
  Mock,
  MockUsageError,
  PlayTimes,
  PROBED_MEMBERS,
  Times,
  UnexpectedInteractionError,
} from "../../../moq/src/index";
import { A, CONFIGS, failureOf, thrownBy } from "../../testing/shapes.testing";

const BEHAVIORS: Behavior[] = ["default", "loose", "deep", "strict", "strict-access"];

const KINDS = BEHAVIORS.flatMap((behavior) => [
  { behavior, type: "function", target: undefined },
  { behavior, type: "object", target: {} },
]);

const NAMES = [
  ...["then", "toJSON", "asymmetricMatch", "$$typeof", "nodeType", "tagName", "hasAttribute", "_isMockFunction"],
  ...["calls", "schedule", "ngOnInit", "ngOnDestroy", "onModuleInit", "onApplicationShutdown"],
  ...[Symbol.iterator, Symbol.asyncIterator, Symbol.toStringTag, Symbol("own")],
];

const probing = (...names: unknown[]) =>
  CONFIGS.value(names.map((useValue) => ({ provide: PROBED_MEMBERS, useValue, multi: true })));

describe.each(KINDS)("a $behavior mock that is typeof $type", ({ behavior, type, target }) => {
  const create = (options = {}) => new Mock<any>({ name: "it", behavior, target, ...options });

  function expectUntouched(mock: Mock<any>): void {
    mock.verifyNoOtherCalls({ reads: true }).verifyAll();
    mock.verify(() => It.IsAny(), Times.Never());
    expect(mock.calls()).toEqual([]);
  }

  it("has none of the names that other code probes for", () => {
    const mock = create();
    expect(typeof mock.object()).toBe(type);
    expect(NAMES.filter((name) => mock.object()[name] !== undefined || name in mock.object())).toEqual([]);
    expectUntouched(mock);
    mock.verify((x) => x.then, Times.Once());
  });

  it("can be awaited, logged, serialised and interpolated", async () => {
    const mock = create();
    const object = mock.object();
    expect(await object).toBe(object);
    expect(await Promise.resolve(object)).toBe(object);
    expect(inspect({ object })).toBe("{ object: [Mock it] }");
    expect(JSON.stringify([object])).toBe(type === "object" ? "[{}]" : "[null]");
    expect([`${object}`, object + "", String(object), [object].join()]).toEqual(Array(4).fill("it"));
    expect(object.constructor.name).toBe(type === "object" ? "Object" : "Function");
    expectUntouched(mock);
  });

  it("has children that can be too", async () => {
    const mock = create();
    mock.setup((x) => x.db.size).returns(1);
    const db = await mock.object().db;
    expect([`${db}`, inspect(db), db.toJSON, db.size]).toEqual(["it.db", "[Mock it.db]", undefined, 1]);
    mock.verifyAll();
  });

  it("spends no setup on inspect or on listing its keys", () => {
    const mock = create();
    const object = mock.object();
    mock
      .setup((x) => x.size)
      .play(PlayTimes.Once())
      .expected()
      .returns(1);
    inspect(object, { showHidden: true, getters: true });
    inspect(object, { showProxy: true, depth: 1 });
    const listed: string[] = [];
    for (const key in object) listed.push(key);
    const lists = [listed, Object.keys(object), Reflect.ownKeys(Object.getOwnPropertyDescriptors(object))];
    expect([lists, object.size]).toEqual([[["size"], ["size"], ["size"]], 1]);
    mock.verifyAll();
  });

  it("may really have then or schedule", async () => {
    const mock = create();
    mock.setup((x) => It.AnyCall(x.then)).callback(({ args: [resolve] }) => resolve(A));
    mock.setup((x) => x.schedule(1)).returns("scheduled");
    expect([await mock.object(), mock.object().schedule(1)]).toEqual([A, "scheduled"]);
    expect(mock.calls().map((call) => call.expression.name)).toEqual(["then", "schedule"]);
    mock.verifyAll();
  });

  it("is still no thenable where then is only tapped, or asked for with in", () => {
    const [tapped, asked] = [create(), create()];
    tapped.setup((x) => x.then).tap(() => undefined);
    asked.setup((x) => "then" in x).returns(false);
    expect([tapped.object().then, asked.object().then]).toEqual([undefined, undefined]);
  });

  it("gets probed names from a catch-all setup", () => {
    const mock = create()
      .setup(() => It.IsAny())
      .returns(A);
    expect([mock.object().then, mock.object()[Symbol.iterator]]).toEqual([A, A]);
  });

  it("gets them from its class, whose hooks a framework may call", () => {
    class Service {
      onModuleInit(): void {}
    }
    const mock = create();
    mock.prototypeof(Service.prototype);
    expect(["onModuleInit" in mock.object(), mock.object().onModuleInit()]).toEqual([true, undefined]);
    expectUntouched(mock);
    mock.verify((x) => x.onModuleInit());
  });

  it("takes more names from PROBED_MEMBERS, singly or in lists, and so do its children", () => {
    const mock = create({ injectorConfig: probing("__v_isRef", ["render", Symbol("other")]) });
    expect([mock.object().__v_isRef, mock.object().render, mock.object().then]).toEqual(Array(3).fill(undefined));
    expectUntouched(mock);
    mock.setup((x) => x.db.size).returns(1);
    expect(mock.object().db.render).toBeUndefined();
  });
});

describe("a probed name", () => {
  class Scheduler {
    schedule(): void {}
    toJSON(): void {}
  }

  it("that is only looked for elsewhere is the work of the code under test when called or written", () => {
    const scheduler: any = Mock.forClass(Scheduler, { behavior: "strict-access" }).object();
    expect(() => scheduler.schedule()).toThrow(UnexpectedInteractionError);
    expect(() => (scheduler.toJSON = 1)).toThrow(UnexpectedInteractionError);
  });

  it("is a member like any other once a setup gives it", () => {
    const mock = new Mock<any>({ behavior: "strict-access" });
    mock.setup((x) => x.toJSON(1)).returns(A);
    mock.setup((x) => x.calls).returnsInOrder(1);
    expect(() => mock.object().toJSON(2)).toThrow(UnexpectedInteractionError);
    expect(() => [mock.object().calls, mock.object().calls]).toThrow(UnexpectedInteractionError);
  });

  it("does not count for the expectation of a catch-all, unless that asks for it", async () => {
    const mock = new Mock<any>();
    mock.setup(() => It.IsAny()).expected(Times.Never());
    await mock.object();
    mock.verifyAll();
    mock.setup(() => It.Is((read: Expression) => read.name === "then")).expected(Times.Never());
    await mock.object();
    expect(failureOf(() => mock.verifyAll()).match(/was not expected, but happened once/g)).toHaveLength(1);
  });

  it("does not make a catch-all used, unless that asks for it", async () => {
    const predicate = jest.fn((read: Expression) => read.name === "then");
    const any = new Mock<any>().setup(() => It.IsAny()).returns(undefined);
    const named = new Mock<any>().setup(() => It.Is(predicate)).returns(undefined);
    await any.object();
    await named.object();
    expect(predicate).toHaveBeenCalledTimes(1);
    named.verifyAll();
    expect(failureOf(() => any.verifyAll())).toContain("never answered");
    expect(failureOf(() => named.resetCalls().verifyAll())).toContain("never answered");
  });

  it("leaves nothing in a capture when verification looks at it", async () => {
    const capture = It.Capture<Expression>();
    const mock = new Mock<any>();
    mock.setup(() => capture).expected(Times.AtMostOnce());
    const outer = new Mock<() => string>()
      .setup(() => It.Is(() => mock.object().then === undefined))
      .returns("matched");
    expect([outer.object()(), capture.values.map((read) => read.name)]).toEqual(["matched", ["then"]]);
  });

  it("must be a name or a symbol", () => {
    const error = thrownBy(() => new Mock<any>({ injectorConfig: probing(/^on/) }).object().size);
    expect([error instanceof MockUsageError, error.message]).toEqual([
      true,
      "PROBED_MEMBERS needs names or symbols, but got /^on/.",
    ]);
  });
});
