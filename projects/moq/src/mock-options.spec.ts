import { misuseBy } from "../../moq-internal/testing/errors.testing";
import {
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  Injector,
  injectorFactory,
  Mock,
  MOCK,
  MOCK_OPTIONS,
  MockRepository,
} from "./index";

afterEach(() => {
  Mock.options = undefined;
  Mock.injectionFactory = undefined;
});

const comparesByValue = (mock: Mock<any>) =>
  mock
    .setup((x) => x({ id: 1 }))
    .returns(true)
    .object()({ id: 1 }) === true;

describe("a mock's options", () => {
  it.each([undefined, null, {}, { target: undefined, injectorConfig: undefined }, class Clock {}])(
    "are the built-in ones for %p",
    (given) => {
      const { options, name } = new Mock(given as any);
      expect(options).toStrictEqual({
        target: expect.any(Function),
        injectorConfig: expect.any(DefaultInjectorConfig),
      });
      expect(options).not.toBe(Mock.options);
      expect(name).toBeUndefined();
    },
  );

  it("are a copy of those given, unknown keys too", () => {
    const given = Object.freeze({ name: "clock", colour: "red" });
    const mock = new Mock(given);
    expect(mock.options).toMatchObject(given);
    expect(mock.name).toBe("clock");
    expect(mock.resolve(MOCK_OPTIONS)).toBe(mock.options);
  });

  it.each([
    [undefined, "function"],
    [class {}, "function"],
    [{}, "object"],
  ])("make the object of the target %p a %s", (target, type) => {
    expect(typeof new Mock({ target }).object()).toBe(type);
  });

  it.each([
    ["behavior", ["default", "loose", "deep", "strict", "strict-access"]],
    ["precedence", ["latest", "first", "most-specific"]],
    ...["ignoreExtraArguments", "snapshotArguments", "tracking", "trace"].map((key) => [key, [true, false]]),
  ] as [string, unknown[]][])("take each value of %s", (key, values) => {
    expect(values.map((value) => new Mock({ [key]: value }).options[key])).toEqual(values);
  });

  const CONFIG = "The option injectorConfig needs a config such as new DefaultInjectorConfig(), but got";
  it.each<[any, string]>([
    ["clock", 'A mock needs options such as { name: "orders" }, but got "clock".'],
    [{ target: 1 }, "The option target needs an object or a function, but got 1."],
    [{ target: null }, "The option target needs an object or a function, but got null."],
    [{ injectorConfig: null }, `${CONFIG} null.`],
    [{ injectorConfig: [] }, `${CONFIG} [].`],
    [
      { behavior: "Strict" },
      'The option behavior needs "default", "loose", "deep", "strict" or "strict-access", but got "Strict".',
    ],
    [{ precedence: "last" }, 'The option precedence needs "latest", "first" or "most-specific", but got "last".'],
    [{ ignoreExtraArguments: 1 }, "The option ignoreExtraArguments needs true or false, but got 1."],
    [{ snapshotArguments: "yes" }, 'The option snapshotArguments needs true or false, but got "yes".'],
    [{ tracking: 0 }, "The option tracking needs true or false, but got 0."],
    [{ trace: null }, "The option trace needs true or false, but got null."],
  ])("may not be %p, for one mock or for all", (options, message) => {
    Mock.options = { name: "kept" };
    expect(misuseBy(() => new Mock(options))).toBe(message);
    expect(misuseBy(() => (Mock.options = options))).toBe(message);
    expect(new Mock().name).toBe("kept");
  });

  it("may not be null for a repository", () => {
    expect(misuseBy(() => new MockRepository(null as any))).toMatch(/needs options .*, but got null\.$/);
  });
});

describe("Mock.options", () => {
  it("merges over the built-in options, for the mocks that are made later", () => {
    const earlier = new Mock<any>();
    Mock.options = { name: "shared", behavior: "loose" };
    const later = new Mock<any>();
    expect([later.name, typeof later.object(), typeof later.object().f]).toEqual(["shared", "function", "function"]);
    expect([earlier.name, earlier.object().f]).toEqual([undefined, undefined]);
  });

  it("yields to a mock's own options, of which only the name can be undefined", () => {
    Mock.options = { name: "shared", behavior: "loose", precedence: "first" };
    expect(new Mock({ name: undefined, behavior: undefined, precedence: "latest" }).options).toMatchObject({
      name: undefined,
      behavior: "loose",
      precedence: "latest",
    });
  });

  it("keeps nothing of an earlier assignment", () => {
    Mock.options = { injectorConfig: new EqualMatchingInjectorConfig() };
    expect(comparesByValue(new Mock())).toBe(true);
    Mock.options = { name: "shared" };
    expect(comparesByValue(new Mock())).toBe(false);
  });

  it("can be changed in place", () => {
    Mock.options.injectorConfig = new EqualMatchingInjectorConfig();
    expect(comparesByValue(new Mock())).toBe(true);
  });

  it("is restored by undefined, by null, or by what it was", () => {
    const before = Mock.options;
    for (const restoring of [undefined, null, before]) {
      Mock.options = { name: "shared", target: {} };
      Mock.options.trace = true;
      Mock.options = restoring as any;
      expect(Mock.options).toStrictEqual(before);
    }
  });
});

describe("Mock.injectionFactory", () => {
  it("is injectorFactory until it is replaced, and again after undefined", () => {
    expect(Mock.injectionFactory).toBe(injectorFactory);
    const own = (Mock.injectionFactory = jest.fn());
    expect(Mock.injectionFactory).toBe(own);
    Mock.injectionFactory = undefined;
    expect(Mock.injectionFactory).toBe(injectorFactory);
  });

  it("makes the injector of each mock and child mock, from its options and providers", () => {
    const made: unknown[] = [];
    Mock.injectionFactory = (options, ...providers) => {
      made.push(options.name);
      return injectorFactory(options, ...providers, { provide: "added", useValue: 1 });
    };
    const mock = new Mock<any>({ name: "app" }).setup((x) => x.db.size).returns(3);
    expect([mock.object().db.size, mock.resolve("added" as any), made]).toEqual([3, 1, ["app", "app.db"]]);
    expect(mock.resolve(MOCK)).toBe(mock);
  });

  it("can give the injector a parent", () => {
    const parent = Injector.create({ providers: [{ provide: "above", useValue: 1 }] });
    Mock.injectionFactory = (options, ...providers) =>
      Injector.create({ providers: options.injectorConfig!.get(options, providers), parent });
    expect(new Mock().resolve("above" as any)).toBe(1);
  });

  it("falls back on the default config where it is given no other", () => {
    const options = { name: "bare" };
    expect(injectorFactory(options).get(MOCK_OPTIONS)).toBe(options);
  });

  it("must be a function that returns an injector", () => {
    expect(misuseBy(() => (Mock.injectionFactory = {} as any))).toBe(
      "Mock.injectionFactory needs a function like injectorFactory, but got {}.",
    );
    expect(Mock.injectionFactory).toBe(injectorFactory);
    Mock.injectionFactory = () => undefined as any;
    expect(misuseBy(() => new Mock())).toBe("Mock.injectionFactory needs to return an injector, but got undefined.");
  });
});

describe("a subclass of Mock", () => {
  class Clock extends Mock<any> {
    setups = 0;
    constructor() {
      super({ name: "clock" });
      this.setup((x) => x.zone.name).returns("UTC");
    }
    override setup(expression: any): any {
      this.setups++;
      return super.setup(expression);
    }
  }

  it("sets itself up, overrides methods, and is what setups return", () => {
    const clock = new Clock();
    expect(clock.setup((x) => x.a.now()).returns(1)).toBe(clock);
    expect([clock.setups, clock.object().zone.name, clock.object().a.now()]).toEqual([2, "UTC", 1]);
    expect(Mock.get(clock.object())).toBe(clock);
    expect(Mock.get(clock.object().zone).constructor).toBe(Mock);
  });

  it("shares Mock.options", () => {
    Clock.options = { trace: true };
    expect([new Clock().options.trace, Mock.options.trace]).toEqual([true, true]);
  });
});
