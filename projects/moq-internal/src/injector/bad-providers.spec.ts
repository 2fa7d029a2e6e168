import { forwardRef, InjectionToken, INJECTOR, Injector, Optional, Self, SkipSelf } from "../../../moq/src/index";
import { thrownBy } from "../../testing/errors.testing";

const create = (providers: any, parent?: Injector): any => Injector.create({ providers, parent });
const needing = (provide: unknown, ...deps: unknown[]) => ({ provide, useFactory: () => "made", deps });
const messageOf = (work: () => unknown) => thrownBy(work).message;
const missing = (what: string) => `No provider for ${what}. Add one, or ask for it as optional.`;
const cycle = (path: string) => `Providers depend on each other in a cycle: ${path}. Remove one of these "deps".`;

class Clock {
  constructor(readonly zone: string) {}
}

describe("a missing provider", () => {
  it.each([
    ['"port"', "port"],
    ["Clock", Clock],
    ["an anonymous class", [class {}][0]],
    ["InjectionToken port", new InjectionToken("port")],
    ["Symbol(port)", Symbol("port")],
    ["an object", Object.create(null)],
    ["undefined", undefined],
  ])("is named %s", (name, token) => {
    expect(thrownBy(() => create([]).get(token))).toMatchObject({ name: "NullInjectorError", message: missing(name) });
  });

  it("is an error when the fallback says so", () => {
    expect(messageOf(() => Injector.NULL.get(INJECTOR, Injector.THROW_IF_NOT_FOUND as any))).toBe(
      missing("InjectionToken INJECTOR"),
    );
  });

  it("shows the path through lists, aliases and parents", () => {
    const parent = create([{ provide: Clock, deps: ["zone"] }]);
    const child = create(
      [{ ...needing("all", "fine", "alias"), multi: true }, needing("fine"), { provide: "alias", useExisting: Clock }],
      parent,
    );
    expect(messageOf(() => child.get("all"))).toBe(missing('"zone" ("all" -> "alias" -> Clock -> "zone")'));
  });

  it("is not made up for by the injector that an annotation rules out", () => {
    const child = create([needing("a", [Self, "above"]), needing("b", [SkipSelf, "a"])], create([needing("above")]));
    expect(messageOf(() => child.get("a"))).toBe(missing('"above" ("a" -> "above")'));
    expect(messageOf(() => child.get("b"))).toBe(missing('"a" ("b" -> "a")'));
  });

  it("is not hidden by a fallback for the token that needs it", () => {
    const injector = create([needing("a", [Optional, "b"]), needing("b", "c")]);
    expect(messageOf(() => injector.get("a", null))).toBe(missing('"c" ("a" -> "b" -> "c")'));
    expect(messageOf(() => injector.get("c"))).toBe(missing('"c"'));
  });
});

describe("a cycle", () => {
  it("shows its path, each time", () => {
    const injector = create([needing("a", "b"), needing("b", "c"), needing("c", "b"), needing("self", "self")]);
    expect(messageOf(() => injector.get("a"))).toBe(cycle('"a" -> "b" -> "c" -> "b"'));
    expect(messageOf(() => injector.get("c"))).toBe(cycle('"c" -> "b" -> "c"'));
    expect(messageOf(() => injector.get("self"))).toBe(cycle('"self" -> "self"'));
  });

  it("is found among aliases, and through a factory that asks the injector", () => {
    const injector = create([
      { provide: "a", useExisting: "b" },
      { provide: "b", useExisting: "a" },
      { provide: "c", useFactory: (own) => own.get("c"), deps: [Injector] },
    ]);
    expect(messageOf(() => injector.get("a"))).toBe(cycle('"a" -> "b" -> "a"'));
    expect(messageOf(() => injector.get("c"))).toBe(cycle('"c" -> "c"'));
  });
});

it("passes on a factory's error untouched, and tries that factory again", () => {
  const error = new RangeError("down");
  const useFactory = jest.fn().mockImplementationOnce(() => {
    throw error;
  });
  const injector = create([{ provide: "a", useFactory: () => useFactory() ?? "up" }]);
  expect(thrownBy(() => injector.get("a"))).toBe(error);
  expect(error.message).toBe("down");
  expect(injector.get("a")).toBe("up");
});

describe("malformed providers are refused at once", () => {
  const malformed = (fault: string) => `The provider for "a" is malformed: ${fault}.`;
  const noToken = (place: string) => malformed(`its ${place} names no token; if that is defined later, use forwardRef`);
  const badDeps = malformed('its "deps" must be an array with a token for each parameter');
  const mixed = '"a" has providers with and without "multi". Set it on all of them, or on none.';

  it.each([
    [Clock, "A class alone is not a provider. In place of Clock, write { provide: Clock, deps: [] }."],
    ["a", 'A provider is an object such as { provide, useValue }, but got "a".'],
    [
      { useValue: 1 },
      'A provider\'s "provide" is undefined. Name a token; if it is defined later, wrap it in forwardRef.',
    ],
    [
      { provide: null },
      'A provider\'s "provide" is null. Name a token; if it is defined later, wrap it in forwardRef.',
    ],
    [{ provide: "a" }, malformed("it has none of useValue, useClass, useFactory and useExisting")],
    [{ provide: "a", useFactory: 1 }, malformed('its "useFactory" must be a function, but is 1')],
    [{ provide: "a", useClass: undefined }, malformed('its "useClass" must be a function, but is undefined')],
    [{ provide: "a", useExisting: undefined }, noToken('"useExisting"')],
    [{ provide: "a", useClass: Clock }, badDeps],
    [{ provide: "a", useFactory: () => 1, deps: "b" }, badDeps],
    [needing("a", "b", undefined), noToken("dependency 2")],
    [needing("a", [new Optional()]), noToken("dependency 1")],
    [[needing("a"), { ...needing("a"), multi: true }], mixed],
    [[{ ...needing("a"), multi: true }, needing("a")], mixed],
  ])("%p", (provider, message) => {
    expect(messageOf(() => create([provider]))).toBe(message);
  });

  it("and so is what is no list", () => {
    expect(messageOf(() => create("a"))).toBe('Providers come in an array, but got "a".');
    expect(messageOf(() => (Injector as any).create())).toBe("Providers come in an array, but got undefined.");
  });

  it("and a forwardRef without a function", () => {
    expect(messageOf(() => forwardRef("a" as any))).toBe(
      "forwardRef needs a function that returns the token, as in forwardRef(() => Clock).",
    );
  });
});
