import assert from "node:assert";
import {
  AutoMocker,
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  type IInjectorConfig,
  type IMock,
  InjectionToken,
  It,
  Mock,
  MockRepository,
  MockUsageError,
  OBJECT_MATCHERS,
  RecommendedInjectorConfig,
  Times,
  UnexpectedInteractionError,
} from "./index";
import { ArgumentsMatcher, ConstantEqualityComparer } from "../../moq-internal/src/index";
import { countOf, failure } from "../../moq-internal/testing/verification.testing";

afterEach(() => {
  Mock.options = undefined;
  Mock.resetAll();
});

const TOKEN = new InjectionToken<number>("token");
const byId = { matched: (a: any, b: any) => ("id" in a && "id" in b ? a.id === b.id : undefined) };
const MATCHERS = [{ provide: OBJECT_MATCHERS, useValue: byId, multi: true }];

function expectRecommended(mock: IMock<any>) {
  mock.setup((x) => x.table(It.IsAny()).save(It.IsAny())).returns(1);
  const rows = [1];
  expect(mock.object().table("a").save(rows, undefined)).toBe(1);
  rows.pop();
  const counts = [[1], rows, []].map((each) => countOf(mock, (x) => x.table("a").save(each)));
  expect(counts).toEqual([1, 1, 0]);
  expect([mock.options.audit, Mock.get(mock.object().table("b")).options.audit]).toEqual([true, true]);
}

describe.each(["strict", "loose", "deep"] as const)("Mock.%s", (behavior) => {
  const create = (options?: any) => Mock[behavior]<any>(options);

  it("has its behaviour, its name and the recommended config", () => {
    expect(create("users").options).toMatchObject({ name: "users", behavior });
    expect(create().options.injectorConfig).toBeInstanceOf(RecommendedInjectorConfig);
    expectRecommended(create());
  });

  it("is an object unless it is callable", () => {
    const types = [undefined, { callable: false }, { callable: true }].map((each) => typeof create(each).object());
    expect(types).toEqual(["object", "object", "function"]);
  });

  it("equals no other mock to a runner, and shows no key for that", () => {
    const [a, b] = [create("same").object(), create("same").object()];
    expect(a).not.toEqual(b);
    expect({ a }).toEqual({ a });
    assert.notDeepStrictEqual(a, b);
    assert.notDeepEqual(a, b);
    expect(Reflect.ownKeys({ ...a })).toEqual([]);
    Mock.get(a).verifyNoOtherCalls({ reads: true }).verifyAll();
  });

  it.each<[unknown, string]>([
    [7, "a name, or options"],
    [null, "a name, or options"],
    [class Users {}, "angle brackets"],
    [{ callable: 1 }, "true or false"],
    [{ callable: true, target: {} }, "Remove the option target"],
    [{ behavior: "default" }, "no behavior but its own"],
  ])("refuses %p", (options, text) => {
    expect(() => create(options)).toThrow(MockUsageError);
    expect(() => create(options)).toThrow(text);
  });
});

describe("the recommended config", () => {
  const injectorConfig = new RecommendedInjectorConfig();
  const own: IInjectorConfig = {
    get: (options, providers: any) => [...injectorConfig.get(options, providers), { provide: TOKEN, useValue: 1 }],
  };

  it.each<[string, () => IMock<any>]>([
    ["Mock.options", () => ((Mock.options = { injectorConfig }), new Mock())],
    ["a repository", () => new MockRepository({ injectorConfig }).create()],
    ["an AutoMocker", () => new AutoMocker({ injectorConfig }).mock(class Db {})],
    ["a config of the user's own", () => new Mock({ injectorConfig: own })],
  ])("works in %s", (_, create) => expectRecommended(create()));

  it.each<[string, IInjectorConfig]>([
    ["by identity", new DefaultInjectorConfig(MATCHERS)],
    ["by value", new EqualMatchingInjectorConfig(MATCHERS)],
    ["recommended", new RecommendedInjectorConfig(MATCHERS)],
    ["hand-made", { get: (options, given: any) => [...new DefaultInjectorConfig().get(options, given), ...MATCHERS] }],
  ])("keeps the providers of a config in Mock.options that is %s", (_, injectorConfig) => {
    Mock.options = { injectorConfig };
    const mock = Mock.deep<any>();
    mock.object().db.save({ id: 1, at: 5 });
    expect([1, 2].map((id) => countOf(mock, (x) => x.db.save({ id })))).toEqual([1, 0]);
    expectRecommended(mock);
  });

  it("stays in force in a user's subclass of a unit", () => {
    const providers = [
      { provide: ArgumentsMatcher, useClass: class extends ArgumentsMatcher {}, deps: [ConstantEqualityComparer] },
      { provide: ConstantEqualityComparer, useClass: class extends ConstantEqualityComparer {}, deps: [] },
    ];
    expectRecommended(new Mock({ injectorConfig: new RecommendedInjectorConfig([], providers) }));
  });

  it("gives way to an option of the user's", () => {
    Mock.options = { audit: false };
    const mock = Mock.loose<any>({ snapshotArguments: false });
    const rows = [1];
    mock.object().save(rows);
    expect(mock.calls()[0].args[0]).toBe(rows);
    expect([mock.options.audit, Mock.loose({ audit: true }).options.audit]).toEqual([false, true]);
  });

  it("lets a setup give the tag", () => {
    const mock = Mock.strict<any>()
      .setup((x) => x[Symbol.toStringTag])
      .returns("Blob");
    expect(Object.prototype.toString.call(mock.object())).toBe("[object Blob]");
  });
});

describe("an omitted trailing argument", () => {
  it.each<[unknown[], unknown[], number]>([
    [[1], [1, undefined], 1],
    [[1, undefined, undefined], [1], 1],
    [[1, undefined], [It.IsAny()], 1],
    [[1, undefined], [1, It.IsAny()], 1],
    [[1], [1, It.IsAny()], 0],
    [[1], [1, null], 0],
    [[1], [2, undefined], 0],
    [[1, undefined, 2], [1], 0],
  ])("in a call with %p and a lambda with %p matches %i times", (actual, expected, count) => {
    const mock = Mock.loose<any>({ audit: false });
    for (let other = 10; other < 30; other++) mock.setup((x) => x.f(other, other)).returns(0);
    mock.setup((x) => x.f(...expected)).returns(1);
    expect([mock.object().f(...actual) ?? 0, countOf(mock, (x) => x.f(...expected))]).toEqual([count, count]);
  });

  it("is no difference in a message", () => {
    const mock = Mock.loose<any>();
    mock.object().f(1);
    expect(failure(() => mock.verify((x) => x.f(2, undefined))).join()).not.toContain("2 arguments");
  });

  it("stays another call for a plain mock", () => {
    const mock = new Mock<any>({ injectorConfig: new EqualMatchingInjectorConfig() });
    mock.object()(1);
    mock.verify((x) => x(1, undefined), Times.Never());
  });
});

describe("the defaults open no false pass", () => {
  const after = (value: unknown) => {
    const mock = Mock.loose<any>();
    mock.object().save(value);
    return (expected: unknown) => countOf(mock, (x) => x.save(expected));
  };

  it("for the object that was passed, at any depth, after it has changed", () => {
    const user = { name: "Ann" };
    const count = after({ users: [user] });
    user.name = "Bob";
    expect([user, { name: "Ann" }, { name: "Bob" }].map((each) => count({ users: [each] }))).toEqual([1, 1, 0]);
  });

  it("for a predicate that asks for that object", () => {
    const user = { name: "Ann" };
    const count = after(user);
    expect([count(It.Is((v) => v === user)), count(It.Matches((v) => new Set([user]).has(v as any)))]).toEqual([1, 1]);
    user.name = "Bob";
    expect(["Ann", "Bob"].map((name) => count(It.Is((v: any) => v.name === name)))).toEqual([1, 0]);
  });

  it("for a captured listener, which is the real one", () => {
    const capture = It.Capture<any>();
    const mock = Mock.strict<any>()
      .setup((x) => x.listen(capture))
      .returns(1);
    const listener = { heard: 0 };
    mock.object().listen(listener);
    expect(capture.value).toBe(listener);
  });

  it.each([
    ["written", "class { #n; constructor(n) { this.#n = n; } }"],
    ["partly shown", "class { #n; #m; constructor(n) { this.#n = n; } get m() { return this.#m; } }"],
  ])("for instances that differ in a private field that is %s", (_, source) => {
    const Money = eval(`(${source})`);
    const five = new Money(5);
    expect([five, new Money(7)].map(after(five))).toEqual([1, 0]);
  });

  it("and still compare the private fields that getters show", () => {
    class Money {
      #cents: number;
      constructor(cents: number) {
        this.#cents = cents;
        this.#check();
      }
      #check() {}
      get cents() {
        return this.#cents;
      }
    }
    expect([new Money(5), new Money(7)].map(after(new Money(5)))).toEqual([1, 0]);
  });

  it("for a call that a strict mock was not set up for", () => {
    const mock = Mock.strict<any>()
      .setup((x) => x.save({ id: 1 }))
      .returns(1);
    expect(() => mock.object().save({ id: 1, admin: true })).toThrow(UnexpectedInteractionError);
  });
});
