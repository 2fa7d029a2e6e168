import * as ts from "typescript";
import {
  AsyncExpressionReflector,
  CompositeExpressionReflector,
  DefaultInjectorConfig,
  EXPRESSION_REFLECTOR,
  FunctionExpression,
  GetPropertyExpression,
  InOperatorExpression,
  It,
  MethodExpression,
  Mock,
  NewOperatorExpression,
  SetPropertyExpression,
  SyncExpressionReflector,
  Times,
} from "../../../moq/src/index";
import { misuseBy } from "../../testing/errors.testing";

const stepsOf = (lambda: (x: any) => unknown) => new Mock().resolve(EXPRESSION_REFLECTOR).reflect(lambda);
const get = (name: PropertyKey) => new GetPropertyExpression(name);
const call = (name: PropertyKey, ...args: unknown[]) => new MethodExpression(name, args);
const KEY = Symbol("key");
const callback = () => undefined;

describe("a lambda", () => {
  it.each<[(x: any) => unknown, unknown[]]>([
    [(x) => x.a, [get("a")]],
    [(x) => x[0], [get("0")]],
    [({ a }) => a, [get("a")]],
    [(x) => void x.a, [get("a")]],
    [(x) => (x.a, null), [get("a")]],
    [(x) => [x.a], [get("a")]],
    [(x) => (x.a = 1), [new SetPropertyExpression("a", 1)]],
    [(x) => "a" in x, [new InOperatorExpression("a")]],
    [(x) => x.f(1, callback), [call("f", 1, callback)]],
    [(x) => x(1), [new FunctionExpression([1])]],
    [(x) => new x(1), [new NewOperatorExpression([1])]],
    [(x) => x[KEY][KEY](), [get(KEY), call(KEY)]],
    [(x) => KEY in x.a, [get("a"), new InOperatorExpression(KEY)]],
    [(x) => (x.f().a = 1), [call("f"), new SetPropertyExpression("a", 1)]],
    [(x) => x.f(1)(2), [call("f", 1), new FunctionExpression([2])]],
    [(x) => new x.Type(1).a, [get("Type"), new NewOperatorExpression([1]), get("a")]],
    [(x) => x.name.length.prototype, [get("name"), get("length"), get("prototype")]],
    [(x) => x.then, [get("then")]],
    [(x) => x.then(callback, callback), [call("then", callback, callback)]],
    [(x) => x.call(null, 1), [call("call", null, 1)]],
    [(x) => x.f.apply(null, [1]), [get("f"), call("apply", null, [1])]],
    [(x) => x.f.call(x, 1), [call("f", 1)]],
    [(x) => x.f.apply(x), [call("f")]],
    [async (x) => x.a.b(1), [get("a"), call("b", 1)]],
    [async (x) => await x.f(), [call("f")]],
    [async (x) => void (await x.f()), [call("f")]],
    [async (x) => void x.f(), [call("f")]],
    [async (x) => (x.a = 1), [new SetPropertyExpression("a", 1)]],
    [async (x) => x.then(callback), [call("then", callback)]],
    [async (x) => void x.then(callback), [call("then", callback)]],
    [(x) => Promise.resolve(x.f()), [call("f")]],
  ])("%s gives its steps", async (lambda, steps) => {
    expect(stepsOf(lambda)).toStrictEqual(steps);
  });

  it("may write a matcher or a promise, which is then the value and no more", () => {
    for (const value of [It.IsAny(), Promise.resolve()]) {
      expect(stepsOf((x) => (x.then = value))).toStrictEqual([new SetPropertyExpression("then", value)]);
    }
  });

  it("may return a predicate, or be one", () => {
    const predicate = It.Is(() => true);
    for (const steps of [stepsOf(() => predicate), stepsOf(predicate)]) {
      expect(steps).toHaveLength(1);
      expect(steps[0]).toBe(predicate);
    }
  });

  it("may pass and return a mocked object, which stays untouched", () => {
    const other = new Mock<any>({ target: {} });
    const steps = stepsOf((x) => (x.f(other.object()), other.object()));
    expect((steps[0] as MethodExpression).args[0]).toBe(other.object());
    expect(other.tracker.interactions()).toEqual([]);
  });

  it.each([(x) => x.f(), async (x) => x.f()])("%s runs once, and is no interaction", async (body) => {
    const lambda = jest.fn(body);
    const mock = new Mock<any>().setup(lambda).returns(1);
    await Promise.resolve();
    expect(lambda).toHaveBeenCalledTimes(1);
    mock.verify(lambda, Times.Never());
    expect(lambda).toHaveBeenCalledTimes(2);
    expect(mock.tracker.interactions()).toEqual([]);
  });

  it("may go on through promises, and is then printed with await", async () => {
    const mock = new Mock<any>();
    const chain = (x) => It.Awaited<any>(It.Awaited<any>(x.connect()).pool).a.query();
    mock.setup(chain).returns(1);
    expect(() => mock.verify(chain)).toThrow("(await (await instance.connect()).pool).a.query()");
    expect((await (await mock.object().connect()).pool).a.query()).toBe(1);
    mock.verify(chain);
  });

  it("may set up another mock while it runs", () => {
    const inner = new Mock<any>();
    expect(
      stepsOf((x) =>
        x.f(
          inner
            .setup((y) => y.id)
            .returns(7)
            .object().id,
        ),
      ),
    ).toStrictEqual([call("f", 7)]);
  });

  it("that is async settles", async () => {
    const results: Promise<unknown>[] = [];
    stepsOf((x) => (results[0] = (async () => (await x.f(), "done"))()));
    await expect(results[0]).resolves.toBe("done");
  });

  it("works with a promise library that calls then at once", () => {
    const settled = jest.fn();
    const steps = stepsOf((x) => (x.f().then(settled, callback), { then: callback }));
    expect(steps).toStrictEqual([call("f")]);
    expect(settled).toHaveBeenCalledTimes(1);
  });
});

describe("a lambda compiled for an older runtime", () => {
  const compiled = (source: string) => {
    const { outputText } = ts.transpileModule(`var lambda = ${source};`, {
      compilerOptions: { target: ts.ScriptTarget.ES2015 },
    });
    return new Function(`${outputText}; return lambda;`)();
  };

  it.each([
    ["async (x) => x.a.b(1)", [get("a"), call("b", 1)]],
    ["async (x) => { await x.f(); }", [call("f")]],
    ["(x) => x.f?.(1, 2)", [call("f", 1, 2)]],
    ["(x) => x?.a?.b?.(1)?.c", [get("a"), call("b", 1), get("c")]],
    ["async (x) => x.a.f?.()", [get("a"), call("f")]],
    ["(x) => { var a; return (a = x.a).f.apply(a, [1, 2]); }", [get("a"), call("f", 1, 2)]],
  ])("%s gives the same steps", (source, steps) => {
    expect(stepsOf(compiled(source))).toStrictEqual(steps);
  });
});

describe("EXPRESSION_REFLECTOR", () => {
  const mockWith = (provider: object) =>
    new Mock<any>({
      injectorConfig: new DefaultInjectorConfig([{ provide: EXPRESSION_REFLECTOR, ...provider } as any]),
    });

  it("can be replaced, for setups, verification and calls", () => {
    const mock = mockWith({ useValue: { reflect: () => [call("real", 1)] } });
    mock.setup((x) => x.ignored).returns("answer");
    expect(mock.object().real(1)).toBe("answer");
    mock.verify((x) => x.ignored);
    expect(mock.calls((x) => x.ignored).map(({ args }) => args)).toEqual([[1]]);
  });

  it.each([SyncExpressionReflector, AsyncExpressionReflector, CompositeExpressionReflector])(
    "can be each of the built-in names",
    (useExisting) => {
      expect(
        mockWith({ useExisting })
          .setup(async (x) => x.f())
          .returns(1 as any)
          .object()
          .f(),
      ).toBe(1);
    },
  );

  it("must give a step", () => {
    expect(misuseBy(() => mockWith({ useValue: { reflect: () => [] } }).verify((x) => x.a, Times.Never()))).toBe(
      "The EXPRESSION_REFLECTOR gave no steps. It must give at least one.",
    );
  });

  it("has a form that gives a promise", async () => {
    await expect(new SyncExpressionReflector().reflectAsync((x: any) => x.a)).resolves.toStrictEqual([get("a")]);
  });
});
