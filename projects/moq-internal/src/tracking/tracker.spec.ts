import fc from "fast-check";
import {
  FunctionExpression,
  GetPropertyExpression,
  InOperatorExpression,
  It,
  MethodExpression,
  Mock,
  NewOperatorExpression,
  SetPropertyExpression,
  Times,
  Tracker,
  VerifyError,
} from "../../../moq/src/index";

const get = (name: string) => new GetPropertyExpression(name);
const call = (name: string, ...args: unknown[]) => new MethodExpression(name, args);
const loose = () => new Mock<any>({ behavior: "loose" });
const outcomes = (mock: Mock<any>) => mock.calls().map(({ args, returned, thrown }) => [args[0], returned ?? thrown]);

describe("the tracker", () => {
  it("lists every kind of interaction in order, numbered from 0", () => {
    const mock = loose();
    const object = mock.object();
    loose().object()();
    object.f(1);
    object.a = 2;
    void object.a;
    void ("a" in object);
    object(3);
    new object(4);
    const expressions = [
      get("f"),
      call("f", 1),
      new SetPropertyExpression("a", 2),
      get("a"),
      new InOperatorExpression("a"),
      new FunctionExpression([3]),
      new NewOperatorExpression([4]),
    ];
    expect(mock.tracker.interactions()).toStrictEqual(expressions);
    expect(mock.tracker.get()).toStrictEqual(expressions.map((expression, id) => ({ id, expression })));
  });

  it("lists the reads of a method when they happened", () => {
    const mock = loose();
    const { f, g } = mock.object();
    f(1);
    g(2);
    mock.object().f(mock.object().f(3));
    void mock.object().f;
    mock.object().f = 4;
    expect(mock.tracker.interactions()).toStrictEqual([
      ...[get("f"), get("g"), call("f", 1), call("g", 2)],
      ...[get("f"), get("f"), call("f", 3), call("f", undefined)],
      ...[get("f"), new SetPropertyExpression("f", 4)],
    ]);
    mock.verify((x) => x.f, Times.Exactly(4));
  });

  it("gives lists that are the caller's", () => {
    const mock = loose();
    mock.object()(1);
    mock.tracker.get().pop();
    mock.calls()[0].args.pop();
    expect(mock.tracker.interactions()).toStrictEqual([new FunctionExpression([1])]);
  });

  it("takes an interaction by hand, which is then verified", () => {
    const mock = new Mock<any>();
    mock.tracker.add(call("f", 1));
    mock.verify((x) => x.f(1));
    expect(() => mock.verify((x) => x.f(2))).toThrow(VerifyError);
  });

  it("works without a mock", () => {
    const tracker = new Tracker();
    tracker.add(get("a"));
    expect(tracker.get()).toStrictEqual([{ id: 0, expression: get("a") }]);
  });

  it("is emptied by Mock.resetAll, but for what is added afterwards", () => {
    const [read, added] = [loose(), new Mock()].map((mock) => (mock.tracker.add(get("old")), mock.tracker));
    Mock.resetAll();
    added.add(get("new"));
    expect([read.get(), added.interactions()]).toStrictEqual([[], [get("new")]]);
  });

  it("forgets the read of a method and keeps its call", () => {
    const mock = loose();
    mock.object().f(1);
    mock.verify((x) => x.f);
    expect(mock.tracker.interactions()).toStrictEqual([get("f"), call("f", 1)]);
    expect(() => mock.verifyNoOtherCalls()).toThrow(VerifyError);
    mock.resetCalls((x) => x.f);
    expect(mock.tracker.interactions()).toStrictEqual([call("f", 1)]);
  });
});

describe("a record", () => {
  it("has the this of a call alone, and either a result or an error", () => {
    const mock = loose();
    mock.setup((x) => x.f()).returns(1);
    mock.setup((x) => x(2)).throws("down");
    mock.setup((x) => x.a).returns(3);
    const [object, self] = [mock.object(), {}];
    object.f.call(self);
    expect(() => Reflect.apply(object, self, [2])).toThrow("down");
    void object.a;
    expect(mock.calls()).toStrictEqual([
      { expression: call("f"), args: [], thisArg: self, returned: 1, thrown: undefined },
      { expression: new FunctionExpression([2]), args: [2], thisArg: self, returned: undefined, thrown: "down" },
      { expression: get("a"), args: [], thisArg: undefined, returned: 3, thrown: undefined },
    ]);
  });

  it("has no result while its call is under way", () => {
    const mock = loose();
    mock.setup((x) => x.f(1)).callback(() => outcomes(mock));
    expect(mock.object().f(1)).toEqual([[1, undefined]]);
  });
});

describe("a long log", () => {
  const range = (length: number) => Array.from({ length }, (_, index) => index);

  it.each([4, 5, 16, 17, 64, 65, 256, 257, 600])("keeps %i nested calls with their own results", (count) => {
    const mock = loose();
    mock.setup((x) => x.f(It.IsAny())).callback(({ args: [n] }) => (n + 1 < count && mock.object().f(n + 1), `r${n}`));
    mock.object().f(0);
    expect(outcomes(mock)).toEqual(range(count).map((n) => [n, `r${n}`]));
    expect(mock.tracker.interactions()).toEqual(range(count).flatMap((n) => [get("f"), call("f", n)]));
  });

  it("drops the result of a call during which it was reset", () => {
    const mock = loose();
    mock.setup((x) => x.f("inner")).returns("kept");
    mock.setup((x) => x.f("outer")).callback(() => (mock.resetCalls(), mock.object().f("inner"), "dropped"));
    mock.setup((x) => x.f("last")).callback(() => (mock.resetCalls(), "dropped"));
    expect(mock.object().f("outer")).toBe("dropped");
    expect(outcomes(mock)).toEqual([["inner", "kept"]]);
    expect(mock.object().f("last")).toBe("dropped");
    expect(mock.tracker.get()).toEqual([]);
  });

  it("takes no later call for verified where it was reset during a verification", () => {
    const mock = loose();
    mock.object().f("old");
    mock.verify((x) => x.f("old"), new Times(() => (mock.resetCalls(), mock.object().f("new"), true), "any"));
    expect(() => mock.verifyNoOtherCalls()).toThrow('f("new")');
  });

  it("agrees with a plain list through calls, forgetting and resets", () => {
    const step = fc.oneof(
      { weight: 5, arbitrary: fc.record({ calls: fc.nat(150) }) },
      { weight: 4, arbitrary: fc.record({ forget: fc.nat(6) }) },
      { weight: 1, arbitrary: fc.constant({ reset: true }) },
    );
    const agrees = fc.property(fc.array(step, { minLength: 8, maxLength: 14 }), (steps) => {
      const mock = loose();
      mock.setup((x) => x.f(It.IsAny())).callback(({ args }) => `r${args[0]}`);
      let [model, next]: [number[], number] = [[], 0];
      for (const each of steps) {
        if ("calls" in each) {
          for (const _ of range(each.calls)) model.push((mock.object().f(next), next++));
        } else if ("forget" in each) {
          mock.resetCalls((x) => x.f(It.Is((n: number) => n % 7 === each.forget)));
          model = model.filter((n) => n % 7 !== each.forget);
        } else {
          mock.resetCalls();
          model = [];
        }
      }
      expect(outcomes(mock)).toEqual(model.map((n) => [n, `r${n}`]));
    });
    fc.assert(agrees, { seed: 11, numRuns: 20 });
  });
});
