import fc from "fast-check";
import { It, Mock, PlayTimes, Times, UnexpectedInteractionError } from "../../../moq/src/index";
import { SEEDED } from "../../testing/values.testing";
import { countOf, failure, misuse } from "../../testing/verification.testing";

afterEach(() => Mock.resetAll());

function database(options: object = {}) {
  const mock = Mock.strict<any>({ name: "db", ...options });
  return [mock, mock.object()] as const;
}
const anyFirst = (x: any) => x.table(It.IsAny()).first();

describe("a chain with matchers", () => {
  it("gives each path a child of its own", () => {
    const [mock, db] = database();
    mock.setup(anyFirst).returns(1);
    expect([db.table("a").first(), db.table("b") === db.table("b")]).toEqual([1, true]);
    expect(db.table({ id: 1 })).toBe(db.table({ id: 1 }));
    expect(db.table("a")).not.toEqual(db.table("b"));
    expect(Mock.get(db.table("a")).name).toBe('db.table("a")');
    expect(["a", "b", It.IsAny()].map((name) => countOf(mock, (x) => x.table(name).first()))).toEqual([1, 0, 1]);
  });

  it("takes any kind of step, before and after a matcher", async () => {
    const [mock, db] = database();
    mock.setup((x) => It.Awaited<any>(x.pool.open(It.IsString())).rows.at(1)(It.IsAny()).id).returns(7);
    mock.setup((x) => new (It.AnyCall<any>(x.model))({ id: It.IsNumber() }).save()).returns(8);
    expect((await db.pool.open("a")).rows.at(1)(2).id).toBe(7);
    expect(new (db.model(1, 2))({ id: 3 }).save()).toBe(8);
    mock.verifyAll().verifyNoOtherCalls();
  });

  it("lists its setups where a strict child refuses a call", () => {
    const [mock, db] = database();
    mock.setup((x) => x.table(It.IsAny()).get(1)).returns(1);
    expect(() => db.table("a").get(2)).toThrow("expected 1, received 2");
    expect(() => mock.verifyAll()).toThrow('1) db.table("a").get(2)');
  });

  it("reaches a child that the code holds already", () => {
    const mock = Mock.deep<any>();
    const query = mock.object().table("a").where(1);
    mock.setup((x) => x.table(It.IsAny()).where(It.IsAny()).first()).returns(1);
    expect(query.first()).toBe(1);
  });

  it("tells equal objects apart where a matcher does", () => {
    const [mock, db] = database();
    const [a, b] = [{}, {}];
    mock.setup((x) => x.table(It.IsSame(a)).first()).returns("a");
    mock.setup((x) => x.table(It.Is((v) => v === b)).first()).returns("b");
    expect([db.table(a).first(), db.table(b).first(), db.table(a).first()]).toEqual(["a", "b", "a"]);
  });

  it("follows an object that changes, and keeps its paths apart", () => {
    const [mock, db] = database();
    const query = { page: 1 };
    mock.setup((x) => x.find(query).next()).returnsInOrder(1, 2);
    db.find(query).next();
    query.page = 2;
    expect(db.find(query).next()).toBe(2);
    expect([{ page: 1 }, { page: 2 }, query].map((each) => countOf(mock, (x) => x.find(each).next()))).toEqual([
      1, 1, 2,
    ]);
  });

  it("keeps further arguments apart under ignoreExtraArguments", () => {
    const [mock, db] = database({ ignoreExtraArguments: true });
    mock.setup((x) => x.table("a").first()).returns(1);
    db.table("a", 1).first();
    db.table("a", 2);
    expect([1, 2].map((n) => countOf(mock, (x) => x.table("a", n).first()))).toEqual([1, 0]);
  });

  it("captures at an early step, whichever pattern answers that", () => {
    const [mock, db] = database();
    const name = It.Capture<string>();
    mock.setup((x) => x.table(name).first()).returns(1);
    mock.setup((x) => x.table("a").count()).returns(2);
    db.table("a").first();
    db.table("b").first();
    expect(name.values).toEqual(["a", "b"]);
  });

  it("takes a tap, unless that would hide another answer", () => {
    const [mock, db] = database();
    const tap = jest.fn();
    mock.setup((x) => x.table("a").first()).returns(1);
    mock.setup(anyFirst).tap(tap);
    expect([db.table("a").first(), tap.mock.calls.length]).toEqual([1, 1]);
    mock.setup((x) => x.table("b")).returns(2);
    expect(misuse(() => mock.setup(anyFirst).tap(tap))).toContain("A tap changes no answer");
    expect(db.table("b")).toBe(2);
  });

  it("shares a playable among its paths", () => {
    const [mock, db] = database();
    mock.setup(anyFirst).returns(1);
    mock.setup(anyFirst).play(PlayTimes.Once()).returns(2);
    expect([db.table("a").first(), db.table("b").first()]).toEqual([2, 1]);
  });

  it.each(["latest", "first", "most-specific"] as const)("answers by the precedence %s", (precedence) => {
    const path = (values: string[]) => fc.array(fc.constantFrom(...values), { minLength: 3, maxLength: 3 });
    const walk = (x: any, [a, b, c]: unknown[]) => x.a(a).b(b).c(c);
    const action = fc.oneof(fc.record({ setup: path(["x", "y", "*"]) }), fc.record({ call: path(["x", "y"]) }));
    const property = fc.property(fc.array(action, { maxLength: 12 }), (actions) => {
      const mock = Mock.deep<any>({ precedence });
      const setups: string[][] = [];
      const stars = (index: number) => setups[index].filter((each) => each === "*").length;
      for (const { setup, call } of actions as { setup?: string[]; call: string[] }[]) {
        if (setup !== undefined) {
          const args = setup.map((each) => (each === "*" ? It.IsAny() : each));
          mock.setup((x) => walk(x, args)).returns(setups.push(setup) - 1);
          continue;
        }
        const fitting = [...setups.keys()].filter((n) => setups[n].every((each, at) => [call[at], "*"].includes(each)));
        if (precedence !== "first") fitting.reverse();
        if (precedence === "most-specific") fitting.sort((a, b) => stars(a) - stars(b));
        const answer = walk(mock.object(), call);
        expect(typeof answer === "number" ? answer : undefined).toBe(fitting[0]);
      }
    });
    fc.assert(property, { ...SEEDED, numRuns: 100 });
  });
});

describe("the checks of a chain with matchers", () => {
  it("count an expectation over all paths", () => {
    const [mock, db] = database();
    mock.setup(anyFirst).expected(Times.Exactly(2));
    db.table("a").first();
    expect(failure(() => mock.verifyAll()).slice(0, 2)).toEqual([
      "db.table(It.IsAny()).first()",
      "  was expected 2 times, but happened once.",
    ]);
    expect(() => Mock.get(db.table("a")).verifyAll()).toThrow("happened once");
    db.table("b").first();
    mock.verifyAll().verifyNoOtherCalls();
    expect(() => db.table("c").first()).toThrow(UnexpectedInteractionError);
    expect(() => Mock.verifyAll()).toThrow("happened 3 times");
  });

  it("notice a forbidden path that a plain setup answers, or that goes to another mock", () => {
    const [mock, db] = database();
    mock.setup(anyFirst).expected(Times.Never());
    mock.setup((x) => x.table("a").first()).returns(1);
    mock.setup((x) => x.table("b")).returns(Mock.loose().object());
    db.table("a").first();
    db.table("b").first();
    expect(failure(() => mock.verifyAll())[1]).toBe("  was not expected, but happened 2 times.");
  });

  it("report a setup that never answered, with the calls that came close", () => {
    const mock = Mock.loose<any>("db");
    mock.setup((x) => x.table(It.IsAny()).get(1)).returns(1);
    mock.setup(anyFirst).optional().returns(1);
    mock.object().table("a").get(2);
    const text = failure(() => mock.verifyAll()).join("\n");
    expect(text).toMatch(/never answered[^]*db.table\("a"\).get\(2\)/);
    expect(text).not.toContain("first");
  });

  it("leave other paths to verifyNoOtherCalls", () => {
    const [mock, db] = database();
    mock.setup(anyFirst).returns(1);
    db.table("a").first();
    db.table("b").first();
    mock.verify((x) => x.table("a").first());
    expect(() => mock.verifyNoOtherCalls()).toThrow('db.table("b").first()');
    mock.verify((x) => x.table("b").first()).verifyNoOtherCalls();
  });

  it.each<[string, (mock: any) => unknown]>([
    ["all calls", (mock) => mock.resetCalls()],
    ["one path", (mock) => mock.resetCalls((x: any) => x.table("a").first())],
    ["one child", (mock) => Mock.get(mock.object().table("a")).resetCalls()],
  ])("count anew after resetCalls of %s", (_, reset) => {
    const [mock, db] = database();
    mock.setup(anyFirst).expected();
    db.table("a").first();
    reset(mock);
    expect(() => mock.verifyAll()).toThrow("happened 0 times");
    db.table("b").first();
    mock.verifyAll();
  });

  it.each<[string, (mock: any) => unknown]>([
    ["reset", (mock) => mock.reset()],
    ["Mock.resetAll", () => Mock.resetAll()],
  ])("end with %s, also for a child that the code holds", (_, reset) => {
    const [mock, db] = database();
    mock.setup(anyFirst).expected().returns(1);
    const table = db.table("a");
    reset(mock);
    expect(() => table.first()).toThrow(UnexpectedInteractionError);
    reset(mock);
    mock.setup(anyFirst).returns(2);
    expect([table.first(), db.table("a").first()]).toEqual([2, 2]);
    mock.verifyAll();
  });
});
