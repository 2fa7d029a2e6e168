import { misuseBy, thrownBy } from "../../moq-internal/testing/errors.testing";
import { ConstantEqualityComparer, FailureFormatter, Presets } from "../../moq-internal/src/index";
import {
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  EXPRESSION_REFLECTOR,
  type IInjectorConfig,
  Injector,
  Mock,
  MOCK,
  MOCK_OPTIONS,
  OBJECT_MATCHERS,
  PROBED_MEMBERS,
  ResolvedPromiseFactory,
  Tracker,
} from "./index";

const mockOf = (injectorConfig: IInjectorConfig): any => new Mock({ injectorConfig });
const matches = (mock: Mock<any>, actual: unknown, expected: unknown) =>
  mock
    .setup((x) => x(expected))
    .returns(true)
    .object()(actual) === true;
const item = (provide: unknown, useValue: unknown) => ({ provide, useValue, multi: true });

class Subclass extends EqualMatchingInjectorConfig {}

class Overriding extends EqualMatchingInjectorConfig {
  constructor(private readonly added: any[]) {
    super();
  }
  override get(options, providers) {
    return [...super.get(options, providers), ...this.added];
  }
}

const builtIn = new EqualMatchingInjectorConfig();

describe.each<[string, (providers: any[]) => IInjectorConfig]>([
  ["a built-in config", (providers) => new EqualMatchingInjectorConfig([], providers)],
  ["its list of matchers", (providers) => new EqualMatchingInjectorConfig(providers)],
  ["a subclass", (providers) => new Subclass([], providers)],
  ["a subclass that overrides get", (providers) => new Overriding(providers)],
  ["a user's config that lists them first", (providers) => ({ get: (o, ...own) => [providers, builtIn.get(o, own)] })],
  ["a user's config that passes them in", (providers) => ({ get: (o, ...own) => builtIn.get(o, [own, providers]) })],
])("providers in %s", (_name, configOf) => {
  it("leave the rest of the mock as it is", () => {
    const mock = mockOf(configOf([{ provide: "a", useValue: 1 }]));
    expect(mock.setup((x) => x.db.find({ id: 1 }).name).returns("Ann")).toBe(mock);
    expect(mock.object().db.find({ id: 1 }).name).toBe("Ann");
    mock.verify((x) => x.db.find({ id: 1 }).name);
    expect(() => mock.verify((x) => x.db.find({ id: 2 }))).toThrow("argument 1, at .id: expected 2, received 1");
    expect([mock.resolve("a"), mock.resolve("unknown")]).toEqual([1, null]);
  });

  it("beat the built-in one, in child mocks too", () => {
    const mock = mockOf(configOf([{ provide: ResolvedPromiseFactory, useValue: (value) => `later ${value}` }]));
    mock.setup((x) => x.f()).returnsAsync(1);
    mock.setup((x) => x.a.b.f()).returnsAsync(2);
    expect([mock.object().f(), mock.object().a.b.f()]).toEqual(["later 1", "later 2"]);
  });

  it("are made once for each mock, also where the built-in unit is shared", () => {
    const useFactory = jest.fn(() => new ConstantEqualityComparer());
    const config = configOf([{ provide: ConstantEqualityComparer, useFactory, deps: [] }]);
    for (const mock of [mockOf(config), mockOf(config)]) {
      expect([matches(mock, 1, 1), matches(mock, {}, {})]).toEqual([true, false]);
      mock.verify((x) => x(1));
    }
    expect(useFactory).toHaveBeenCalledTimes(2);
  });

  it("keep a built-in unit that depends on them from being shared", () => {
    const useFactory = ({ name }) => ({ matched: () => name === "lenient" });
    const injectorConfig = configOf([{ provide: OBJECT_MATCHERS, useFactory, deps: [MOCK_OPTIONS], multi: true }]);
    const verdicts = ["lenient", "picky"].map((name) =>
      matches(new Mock({ name, injectorConfig }), { a: 1 }, { a: 2 }),
    );
    expect(verdicts).toEqual([true, false]);
  });

  it("can depend on the mock, its options, its injector and its units", () => {
    const deps = [MOCK, MOCK_OPTIONS, Injector, Tracker];
    const mock = mockOf(configOf([{ provide: "a", useFactory: (...all) => all, deps }]));
    const [self, options, injector, tracker] = mock.resolve("a");
    expect([self === mock, options === mock.options, tracker === mock.tracker]).toEqual([true, true, true]);
    expect(injector.get(MOCK)).toBe(mock);
  });

  it("add to a built-in list, or replace it with an array", () => {
    expect(mockOf(configOf([])).resolve(PROBED_MEMBERS)).toEqual([]);
    expect(mockOf(configOf([item(PROBED_MEMBERS, "a"), item(PROBED_MEMBERS, "b")])).resolve(PROBED_MEMBERS)).toEqual([
      "a",
      "b",
    ]);
    expect(mockOf(configOf([{ provide: PROBED_MEMBERS, useValue: ["c"] }])).resolve(PROBED_MEMBERS)).toEqual(["c"]);
  });

  it("are told when multi is missing or out of place", () => {
    const using = (provider: object) => thrownBy(() => matches(mockOf(configOf([provider])), {}, {})).message;
    expect(using({ provide: OBJECT_MATCHERS, useValue: { matched: () => true } })).toBe(
      'InjectionToken OBJECT_MATCHERS is a list. To add an item, give its provider "multi: true".',
    );
    expect(using(item(Tracker, new Tracker()))).toBe('Tracker is not a list. Remove "multi" from its provider.');
  });

  it("are read anew for each mock", () => {
    const provider: any = { provide: "a", useValue: 1 };
    const nested: any[] = [];
    const providers = [provider, nested];
    const config = configOf(providers);
    const resolved = [mockOf(config).resolve("a")];
    provider.useValue = 2;
    resolved.push(mockOf(config).resolve("a"));
    nested.push({ provide: "a", useValue: 3 });
    resolved.push(mockOf(config).resolve("a"));
    nested.pop();
    resolved.push(mockOf(config).resolve("a"));
    providers.length = 0;
    expect([...resolved, mockOf(config).resolve("a")]).toEqual([1, 2, 3, 2, null]);
  });
});

describe("the built-in configs", () => {
  it("compare by identity and by value", () => {
    const configs = [new DefaultInjectorConfig(), new EqualMatchingInjectorConfig()];
    expect(configs.map((config) => matches(mockOf(config), { id: 1 }, { id: 1 }))).toEqual([false, true]);
  });

  it("share the units that keep no state, and no others", () => {
    const config = new DefaultInjectorConfig([{ provide: "a", useValue: 1 }]);
    const isShared = (a, b) => (token) => a.resolve(token) === b.resolve(token);
    const tokens = [EXPRESSION_REFLECTOR, ConstantEqualityComparer, FailureFormatter, Tracker, Presets, MOCK_OPTIONS];
    const expected = [true, true, true, false, false, false];
    expect(tokens.map(isShared(mockOf(config), mockOf(config)))).toEqual(expected);
    expect(tokens.map(isShared(mockOf(new DefaultInjectorConfig()), mockOf(new DefaultInjectorConfig())))).toEqual(
      expected,
    );
  });

  it.each([
    ["provide", { provide: "b", useValue: "new" }, "a"],
    ["useFactory", { useFactory: () => "old" }, () => "new"],
    ["useExisting", { useExisting: MOCK }, "new"],
    [
      "useClass",
      { useClass: Date, deps: [] },
      class {
        toString = () => "new";
      },
    ],
    ["deps", { useFactory: (value) => value, deps: [MOCK] }, ["new"]],
  ])("follow a change to a provider's %s", (key, parts, changed) => {
    const provider: any = { provide: "a", ...parts };
    const config = new DefaultInjectorConfig([provider, { provide: "new", useValue: "new" }]);
    expect(String(mockOf(config).resolve("a"))).not.toBe("new");
    provider[key] = changed;
    expect(String(mockOf(config).resolve("a"))).toBe("new");
  });

  it("let no mock add to a list that others share", () => {
    expect(() =>
      mockOf(builtIn)
        .resolve(OBJECT_MATCHERS)
        .push({ matched: () => true }),
    ).toThrow("not extensible");
    expect(matches(mockOf(builtIn), { id: 1 }, { id: 2 })).toBe(false);
  });

  it("list matchers after providers", () => {
    const [early, late] = [{ matched: () => true }, { matched: () => false }];
    const config = new EqualMatchingInjectorConfig([item(OBJECT_MATCHERS, late)], [item(OBJECT_MATCHERS, early)]);
    expect(mockOf(config).resolve(OBJECT_MATCHERS)).toEqual([early, late]);
  });

  it("list their providers without being given any", () => {
    const options = { name: "bare" };
    expect(Injector.create({ providers: (builtIn as IInjectorConfig).get(options) }).get(MOCK_OPTIONS)).toBe(options);
  });

  it.each([
    (bad) => new DefaultInjectorConfig(bad),
    (bad) => new EqualMatchingInjectorConfig(bad),
    (bad) => new EqualMatchingInjectorConfig([], bad),
  ])("need an array in %s", (create) => {
    expect(misuseBy(() => create({ provide: "a" }))).toBe(
      'A config needs an array of providers, such as [{ provide, useValue }], but got { provide: "a" }.',
    );
  });
});

it("refuses a user's config that leaves the built-in providers out", () => {
  expect(misuseBy(() => mockOf({ get: (_options, ...providers) => providers }))).toBe(
    "The injectorConfig lacks the built-in providers. Start its list with new DefaultInjectorConfig().get(options, providers).",
  );
});
