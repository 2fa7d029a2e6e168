import {
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  It,
  Mock,
  OBJECT_MATCHERS,
  Times,
} from "../../../moq/src/index";
import { audited, BY_VALUE, CHECKS, type Scene, verdictOf } from "../../testing/audit.testing";
import { misuse } from "../../testing/verification.testing";
import { ArgumentsMatcher, ConstantEqualityComparer } from "../index";

class Command {
  readonly serialize = () => this.input;
  constructor(readonly input: object) {}
}

class Cents {
  constructor(readonly count: number) {}
}

let counter = 0;
const known = { id: 1 };
const listener = () => undefined;
const text = `id-${It.IsString("early")}`;
const providing = (provide: unknown, useValue: unknown) => ({
  injectorConfig: new DefaultInjectorConfig([{ provide, useValue }]),
});
const byId = { provide: OBJECT_MATCHERS, useValue: { matched: (a, b) => ("id" in a ? a.id === b.id : undefined) } };
const BY_ID = { injectorConfig: new EqualMatchingInjectorConfig([{ ...byId, multi: true }]) };
const AS_JSON = providing(ConstantEqualityComparer, { equals: (a, b) => JSON.stringify(a) === JSON.stringify(b) });
const FIRST_ONLY = providing(ArgumentsMatcher, { matches: (a, b) => a[0] === b[0] });

const NO_CALL = "can match no call";
const REFUSED: [string, string, Scene["lambda"], Scene["options"]?][] = [
  ["a literal by identity", "It.IsEqual(…)", (x) => x.save({ id: 1 })],
  ["an array by identity", NO_CALL, (x) => x.save(1, [])],
  ["a matcher in a literal by identity", NO_CALL, (x) => x.save({ id: It.IsAny() })],
  ["a literal by identity that also varies", NO_CALL, (x) => x.save({ id: counter++ })],
  ["a fixed date by identity", NO_CALL, (x) => x.save(new Date(0))],
  ["a written literal", NO_CALL, (x) => (x.user = { id: 1 })],
  ["a literal in an earlier step", NO_CALL, (x) => x.find({ id: 1 }).remove()],
  ["a literal in an async lambda", NO_CALL, async (x) => x.save({ id: 1 })],
  ["a literal in It.IsSame", NO_CALL, (x) => x.save(It.IsSame({ id: 1 })), BY_VALUE],
  ["an inline function", "It.IsFunction()", (x) => x.on("end", () => undefined)],
  ["an inline function by value", "It.IsFunction()", (x) => x.on(() => undefined), BY_VALUE],
  ["a function in a literal by value", "It.IsLike({ … })", (x) => x.on({ at: counter++, end() {} }), BY_VALUE],
  ["a bound function", NO_CALL, (x) => x.on(listener.bind(null))],
  ["a new promise", "It.IsAny()", (x) => x.wait(Promise.resolve()), BY_VALUE],
  ["a new mock", NO_CALL, (x) => x.save(Mock.of({ id: 1 })), BY_VALUE],
  ["fresh closures", "It.IsLike({ … })", (x) => x.send(It.IsEqual(new Command({ at: counter++ })))],
  ["a function in a map", NO_CALL, (x) => x.on(It.IsEqual(new Map([["end", () => 1]])))],
  ["a function in It.IsLike", NO_CALL, (x) => x.on(It.IsLike({ id: It.Is(() => true), end: () => 1 }))],
  ["a function in It.AllOf", NO_CALL, (x) => x.on(It.AllOf<any>(It.IsDefined(), () => 1))],
  ["a function in a capture", NO_CALL, (x) => x.on(It.Capture(() => 1))],
  ["alternatives that are all new", NO_CALL, (x) => x.on(It.AnyOf<any>(() => 1, It.IsIn([() => 2])))],
  ["a matcher in a template", "It.IsAny() became text", (x) => x.find(`id-${It.IsAny()}`)],
  ["a matcher that was added to text", "It.StartsWith", (x) => x.find("id-" + It.IsNumber())],
  ["text that was made earlier", "became text", (x) => x.find(text, It.IsString("early"))],
  ["text within a matcher", "became text", (x) => x.find(It.IsLike({ keys: [`id-${It.IsAny()}`] }))],
  ["text within an instance", "became text", (x) => x.send(new Command({ key: `${It.IsAny()}` })), BY_VALUE],
  [
    "a described matcher as text",
    "even became",
    (x) => x.find(`${It.Matches(() => true, { describe: () => "even" })}`),
  ],
  ["a matcher as a member's name", "became text", (x) => x[It.IsAny()]()],
  ["a matcher that was not called", "write It.IsAny().", (x) => x.find(It.IsAny)],
  ["one within a literal", "It.IsNumber was not called", (x) => x.find({ id: It.IsNumber }), BY_VALUE],
  ["a runner's", "write expect.anything().", (x) => x.find(expect.anything)],
];

const KEPT: [string, Scene["lambda"], Scene["options"]?][] = [
  ["another object that only looks alike", (x) => x.save(known)],
  ["a function from outside", (x) => x.save(listener)],
  ["a literal by value", (x) => x.save({ id: 2, tags: new Set([{}]), listener }), BY_VALUE],
  ["a literal in It.IsEqual", (x) => x.save(It.IsEqual({ id: 2 }))],
  ["an inline predicate", (x) => x.save(It.Is((user: any) => user.id === 2))],
  ["a nested inline predicate", (x) => x.save({ id: It.Matches((id) => id === 2) }), BY_VALUE],
  ["a predicate for the whole interaction", () => It.Is(({ name }: any) => name === "remove")],
  ["an inline capture", (x) => x.remove(It.Capture())],
  ["a runner's matcher", (x) => x.save(expect.objectContaining({ id: 2 }))],
  ["a regular expression", (x) => x.save(It.IsString(/a/))],
  ["the opposite of what is new", (x) => x.remove(It.Not(() => 1))],
  ["alternatives of which one can match", (x) => x.save(It.AnyOf<any>(() => 1, 2))],
  ["differing primitives", (x) => x.save(counter++, Symbol(), NaN)],
  ["differing primitives by value", (x) => x.save({ id: -++counter, list: Array(counter), [counter]: 1 }), BY_VALUE],
  ["differing members of a set", (x) => x.save(new Set([counter++, listener, Command])), BY_VALUE],
  ["differing dates", (x) => x.save(new Date(counter++))],
  ["the present moment", (x) => x.save(new Date())],
  [
    "differing keys of a map",
    (x) =>
      x.save(
        new Map<any, any>([
          [counter++, listener],
          [{}, Command],
          [[], It],
        ]),
      ),
    BY_VALUE,
  ],
  ["a differing length beside an alternative", (x) => x.save([It.AnyOf<any>(() => 1, 2), Array(counter++)]), BY_VALUE],
  ["differing dates by value", (x) => x.save({ at: new Date(counter++) }), BY_VALUE],
  ["a closure that a rule ignores", (x) => x.save({ id: 2, end() {} }), BY_ID],
  ["the same, with a differing id", (x) => x.save({ id: -++counter, end() {} }), BY_ID],
  ["a closure that a comparer ignores", (x) => x.save({ id: -++counter, end() {} }), AS_JSON],
  ["an argument that a matcher ignores", (x) => x.save(counter++, {}), FIRST_ONLY],
  ["a string that quotes a matcher", (x) => x.save("It.IsAny()")],
  ["a class as an argument", (x) => x.save(It)],
];

describe.each(CHECKS)("%s under the audit", (_, check) => {
  const act = (m: any) => m.save({ id: 1 });

  it.each(REFUSED)("refuses %s", async (...[, words, lambda, options]) => {
    expect(await verdictOf(check, { lambda, options })).toContain(words);
    expect(await verdictOf(check, { lambda, options: { ...options, audit: false } })).toBe("passes");
  });

  it.each(KEPT)("keeps %s", async (...[, lambda, options]) => {
    expect(await verdictOf(check, { lambda, options, act })).toBe("passes");
  });

  it.each([
    ["AtMost", Times.AtMost(2)],
    ["Exactly(0)", Times.Exactly(0)],
    ["Between", Times.Between(0, 3)],
    ["the user's own Times", new Times((count) => count % 2 === 0, "an even number of times")],
  ])("refuses under %s too", async (_, times) => {
    expect(await verdictOf(check, { lambda: (x) => x.save({ id: 1 }), act, times })).toContain(NO_CALL);
  });
});

describe("an expectation whose forbidden call another one answered", () => {
  type Lambda = Scene["lambda"];
  function run(forbidden: Lambda, other: Lambda, args: unknown[], times = Times.Never(), options = {}): Mock<any> {
    const mock = audited({ ...BY_VALUE, ...options });
    mock.setup(forbidden).expected(times);
    mock.setup(other).expected(Times.AtLeastOnce());
    mock.object().pay(...args);
    return mock;
  }
  const pay =
    (...args: unknown[]): Lambda =>
    (x) =>
      x.pay(...args);
  const isZero = () => It.Is((cents) => cents === 0);

  const NARROW_AND_BROAD: [string, Lambda, Lambda, unknown[]][] = [
    ["a value, and anything", pay(0), pay(It.IsAny()), [0]],
    ["a value, and a predicate", pay(0), pay(isZero()), [0]],
    ["a predicate, and a capture", pay(isZero()), pay(It.Capture()), [0]],
    ["a range, and its type", pay(It.IsLessThan(1)), pay(It.IsNumber()), [0]],
    ["anything, and any call", pay(It.IsAny()), (x) => It.AnyCall(x.pay), [0]],
    ["a call, and any interaction", pay(0), () => It.IsAny(), [0]],
    ["one argument of two", pay(0, It.IsString()), pay(It.IsAny(), It.IsString()), [0, "a"]],
    ["a member", pay({ a: 0, b: It.IsAny() }), pay({ a: It.IsAny(), b: It.IsAny() }), [{ a: 0, b: 1 }]],
    ["a value, and a pattern", pay(It.IsEqual({ a: 0 })), pay(It.IsLike({ a: 0 })), [{ a: 0 }]],
    ["a member of an instance", pay(new Cents(0)), pay(new Cents(It.IsAny())), [new Cents(0)]],
    ["two patterns", pay(It.IsLike({ a: 0, b: 1 })), pay(It.IsLike({ a: 0 })), [{ a: 0, b: 1 }]],
  ];

  it.each(NARROW_AND_BROAD)("is refused if that is broader: %s", (_, narrow, broad, args) => {
    expect(misuse(() => run(narrow, broad, args).verifyAll())).toContain("the broader expectation");
    run(narrow, broad, args, Times.Never(), { audit: false }).verifyAll();
  });

  it.each(NARROW_AND_BROAD)("stays as never, except this one call: %s", (_, narrow, broad, args) => {
    run(broad, narrow, args).verifyAll();
  });

  it("stays if the two are alike, only overlap, or cannot be told apart", () => {
    run(pay(0), pay(0), [0]).verifyAll();
    run(pay(0, It.IsAny()), pay(It.IsAny(), "a"), [0, "a"]).verifyAll();
    run(pay(It.IsNumber()), pay(isZero()), [0]).verifyAll();
  });

  it("is refused under Exactly(0), and if the other only has fewer arguments", () => {
    const mock = run(pay(0, "a"), pay(0), [0, "a"], Times.Exactly(0), { ignoreExtraArguments: true });
    expect(misuse(() => mock.verifyAll())).toContain('m.pay(0, "a") did happen, but the broader expectation m.pay(0) ');
  });

  it("stays while the calls are within its bound, or are other calls", () => {
    run(pay(0), pay(It.IsAny()), [5]).verifyAll();
    const mock = run(pay(0), pay(It.IsAny()), [0], Times.AtMostOnce());
    mock.verifyAll().object().pay(0);
    expect(misuse(() => mock.verifyAll())).toContain("the broader expectation");
  });

  it("stays if the call came before it", () => {
    const mock = run(pay(1), pay(It.IsAny()), [0]);
    mock.setup(pay(0)).expected(Times.Never());
    mock.verifyAll();
  });

  it("is refused at the end of a chain", () => {
    const mock = audited();
    mock.setup((x) => x.bank("a").pay(0)).expected(Times.Never());
    mock.setup((x) => x.bank("a").pay(It.IsAny())).expected();
    mock.object().bank("a").pay(0);
    expect(misuse(() => mock.verifyAll())).toContain('m.bank("a").pay(0) did happen');
  });
});
