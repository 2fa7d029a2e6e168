import { DefaultInjectorConfig, Mock, OBJECT_FORMATTERS, type StaticProvider, Tracker } from "../../../moq/src/index";

const mockWith = (...providers: StaticProvider[]) => new Mock({ injectorConfig: new DefaultInjectorConfig(providers) });

it("a user's class is made once for each mock of a config", () => {
  class Counter {}
  const injectorConfig = new DefaultInjectorConfig([{ provide: Counter, deps: [] }]);
  const [a, b] = [new Mock({ injectorConfig }), new Mock({ injectorConfig })];

  expect(a.resolve(Counter)).toBe(a.resolve(Counter));
  expect(a.resolve(Counter)).not.toBe(b.resolve(Counter));
});

it("a user's provider beats a built-in one that is listed after it", () => {
  const tracker = new Tracker();
  const injectorConfig = {
    get: (options, providers) => [
      { provide: Tracker, useValue: tracker },
      ...new DefaultInjectorConfig().get(options, providers),
    ],
  };

  expect(new Mock({ injectorConfig }).tracker).toBe(tracker);
});

it("a cycle among a mock's providers is reported with its path", () => {
  const mock = mockWith({ provide: "a", useExisting: "b" }, { provide: "b", useExisting: "a" });

  expect(() => mock.resolve("a" as any)).toThrow('in a cycle: "a" -> "b" -> "a".');
});

it("a built-in unit cannot be made into a list", () => {
  expect(() => mockWith({ provide: Tracker, useValue: new Tracker(), multi: true })).toThrow(
    'Tracker is not a list. Remove "multi" from its provider.',
  );
});

it("a built-in list cannot be changed in place, where it would reach other mocks", () => {
  const formatters = new Mock().resolve(OBJECT_FORMATTERS);

  expect(() => formatters.push({ format: () => "leaked" })).toThrow(/not extensible/);
});

it("mocks of one config each go by their own options", () => {
  const answers = [true, false].map((ignoreExtraArguments) =>
    new Mock<any>({ ignoreExtraArguments })
      .setup((x) => x(1))
      .returns("one")
      .object()(1, 2),
  );

  expect(answers).toEqual(["one", undefined]);
});
