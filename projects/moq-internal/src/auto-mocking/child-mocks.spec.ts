import { AutoMockFactory, AutoMockInjectorConfig, AutoMockOptionsBuilder, Mock } from "../../../moq/src/index";
import { DefaultInjectorConfig, EqualMatchingInjectorConfig, InjectionToken, It } from "../../../moq/src/index";
import { GetPropertyExpression, type IInjectorConfig, MethodExpression, Times } from "../../../moq/src/index";
import {
  type IMockOptions,
  InOperatorExpression,
  SetPropertyExpression,
  type StaticProvider,
} from "../../../moq/src/index";
import { AutoMockProvider } from "../index";

const STATE = new InjectionToken<object>("state");

/** The mock that `steps` lead to. */
function childOf(mock: Mock<any>, steps: (x: any) => any) {
  mock.setup((x) => steps(x).end).returns(true);
  return Mock.get(steps(mock.object()));
}

describe("the name of a child mock", () => {
  it.each<[string, (x: any) => unknown]>([
    ["instance.a", (x) => x.a],
    ['instance.a.b(1, "two").c', (x) => x.a.b(1, "two").c],
    ["instance(1)", (x) => x(1)],
    ["new instance(1)", (x) => new x(1)],
    ['instance["a-b"]', (x) => x["a-b"]],
  ])("is its path, %s", (name, steps) => {
    expect(childOf(new Mock(), steps).name).toBe(name);
  });

  it("starts with the name of the root", () => {
    expect(childOf(new Mock({ name: "app" }), (x) => x.db.users).name).toBe("app.db.users");
  });

  it("is one short line, however large the arguments", () => {
    const large = Array.from({ length: 500 }, (_, id) => ({ id }));
    const builder = new Mock().resolve(AutoMockOptionsBuilder);

    expect(builder.create(new MethodExpression("save", [large])).name).toMatch(/^instance\.save\(.{10,120}\)$/);
    expect(builder.create(new SetPropertyExpression("all", large)).name).toMatch(/^instance\.all = .{10,120}$/);
    expect(builder.create(new InOperatorExpression("all")).name).toBe('"all" in instance');
  });
});

describe("a child mock", () => {
  it("has the options of its parent", () => {
    const options = { target: new Date(), behavior: "loose", precedence: "first", trace: true } as const;
    const child = childOf(new Mock<any>(options), (x) => x.a.b);

    expect(child.options).toEqual({
      ...options,
      name: "instance.a.b",
      injectorConfig: expect.any(AutoMockInjectorConfig),
    });
    expect(child.object()).toBeInstanceOf(Date);
  });

  it("keeps a function target where the chain calls it", () => {
    const target = () => undefined;
    const mock = new Mock<any>({ target }).setup((x) => x.a()()).returns(1);

    expect(Mock.get(mock.object().a()).options.target).toBe(target);
  });

  it("compares as its root does", () => {
    const answerUnder = (injectorConfig: IInjectorConfig) =>
      new Mock<any>({ injectorConfig })
        .setup((x) => x.a.b.save({ id: 1 }))
        .returns("hit")
        .object()
        .a.b.save({ id: 1 });

    expect(answerUnder(new EqualMatchingInjectorConfig())).toBe("hit");
    expect(answerUnder(new DefaultInjectorConfig())).toBeUndefined();
  });

  it("gets its own instance of a user's provider", () => {
    const mock = new Mock<any>({
      injectorConfig: new DefaultInjectorConfig([{ provide: STATE, useFactory: () => ({}), deps: [] }]),
    });
    const child = childOf(mock, (x) => x.a);

    expect(child.resolve(STATE)).toEqual({});
    expect(child.resolve(STATE)).not.toBe(mock.resolve(STATE));
  });

  it("is built by a user's own config, once for each mock", () => {
    const names: unknown[] = [];
    const injectorConfig: IInjectorConfig = {
      get: (options, providers: any) => (names.push(options.name), new DefaultInjectorConfig().get(options, providers)),
    };
    const mock = new Mock<any>({ name: "app", injectorConfig });

    expect(mock.setup((x) => x.a.b.c).returns(1)).toBe(mock);
    expect(names).toEqual(["app", "app.a", "app.a.b"]);
  });

  it("gives back the root from a setup of its own", () => {
    const mock = new Mock<any>();

    expect(
      childOf(mock, (x) => x.a.b)
        .setup((x) => x.c)
        .returns(1),
    ).toBe(mock);
  });

  it("is verified and reset with its root", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.a.b.save()).expected(Times.Once());
    const { b } = mock.object().a;
    expect(() => mock.verifyAll()).toThrow("instance.a.b.save()");

    mock.reset();
    expect(b.save).toBeUndefined();
  });

  it("shows the line of its setup under trace, and only then", () => {
    const verifyUnder = (trace: boolean) => () =>
      new Mock<any>({ trace })
        .setup((x) => x.a.b)
        .returns(1)
        .verifyAll();

    expect(verifyUnder(true)).toThrow("child-mocks.spec.ts");
    expect(verifyUnder(false)).toThrow("instance.a.b");
    expect(verifyUnder(false)).not.toThrow("child-mocks.spec.ts");
  });
});

describe("the units that make child mocks", () => {
  const db = new GetPropertyExpression("db");

  it("give one child for a step, the one that a chain uses", () => {
    const mock = new Mock<any>();
    const child = mock.resolve(AutoMockProvider).getOrCreate(db);
    mock.setup((x) => x.db.size).returns(3);

    expect(mock.resolve(AutoMockProvider).getOrCreate(new GetPropertyExpression("db"))).toBe(child);
    expect(mock.object().db).toBe(child.object());
  });

  it("give the oldest child that a step with a matcher fits", () => {
    const children = new Mock().resolve(AutoMockProvider);
    const [, second] = ["one", 2, 3].map((id) => children.getOrCreate(new MethodExpression("find", [id])));

    expect(children.getOrCreate(new MethodExpression("find", [It.IsNumber()]))).toBe(second);
  });

  it("look a step up by all of its arguments, also among many", () => {
    const mock = new Mock<any>();
    const children = Array.from({ length: 30 }, (_, id) => childOf(mock, (x) => x.find(id)));
    children[7].object().save;

    expect(new Set(children).size).toBe(30);
    expect(childOf(mock, (x) => x.find(7))).toBe(children[7]);
    mock.verify((x) => (It.AnyCall(x.find) as any).save, Times.Once());
  });

  it("make a new mock each time that the factory is asked, with another target if one is given", () => {
    const factory = new Mock({ name: "app" }).resolve(AutoMockFactory);

    expect(factory.create(db)).not.toBe(factory.create(db));
    expect([typeof factory.create(db).object(), typeof factory.create(db, {}).object()]).toEqual([
      "function",
      "object",
    ]);
    expect(factory.create(db, {}).name).toBe("app.db");
  });

  it("take the options from a user's builder", () => {
    const builder = { provide: AutoMockOptionsBuilder, useValue: { create: () => ({ name: "custom" }) } };

    expect(childOf(new Mock({ injectorConfig: new DefaultInjectorConfig([builder]) }), (x) => x.a).name).toBe("custom");
  });

  it("take the children from a user's factory", () => {
    const own = new Mock<any>();
    const factory = { provide: AutoMockFactory, useValue: { create: () => own } };

    expect(childOf(new Mock({ injectorConfig: new DefaultInjectorConfig([factory]) }), (x) => x.a)).toBe(own);
  });

  it("use a subclass of AutoMockInjectorConfig, for grandchildren too", () => {
    const state = {};
    class WithState extends AutoMockInjectorConfig {
      override get(options: IMockOptions<unknown>, providers: StaticProvider[]): StaticProvider[] {
        return [...super.get(options, providers), { provide: STATE, useValue: state }];
      }
    }
    const root = new Mock<any>();
    const child = new Mock<any>({ injectorConfig: new WithState(root.options, root, root) });

    expect(child.resolve(STATE)).toBe(state);
    expect(childOf(child, (x) => x.a).resolve(STATE)).toBe(state);
    expect(child.setup((x) => x.b).returns(1)).toBe(root);
  });
});
