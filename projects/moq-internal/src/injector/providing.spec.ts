import {
  forwardRef,
  InjectFlags,
  InjectionToken,
  INJECTOR,
  Injector,
  isForwardRef,
  NullInjector,
  Optional,
  Self,
  SkipSelf,
} from "../../../moq/src/index";

const create = (providers: any[], parent?: Injector): any => Injector.create({ providers, parent });
const value = (provide: unknown, useValue: unknown) => ({ provide, useValue });
const listOf = (provide: unknown, ...deps: unknown[]) => ({ provide, useFactory: Array.of.bind(Array), deps });

class Server {
  constructor(readonly port?: number) {}
}

describe("a provider", () => {
  it.each([0, "", false, null, undefined, Server])("gives the value %p as it is", (given) => {
    expect(create([value("a", given)]).get("a", "not found")).toBe(given);
  });

  it("constructs a class with its dependencies", () => {
    const injector = create([value("port", 80), { provide: "a", useClass: Server, deps: ["port"] }]);
    expect(injector.get("a")).toStrictEqual(new Server(80));
  });

  it("constructs its own token where it names no other way", () => {
    expect(create([value("port", 80), { provide: Server, deps: ["port"] }]).get(Server)).toStrictEqual(new Server(80));
  });

  it("calls a factory with its dependencies in order", () => {
    expect(create([value("a", 1), value("b", 2), listOf("c", "b", "a")]).get("c")).toEqual([2, 1]);
  });

  it("needs no deps for a function without parameters", () => {
    expect(create([{ provide: "a", useFactory: (...args) => args }]).get("a")).toEqual([]);
  });

  it("gives the very value of an existing token", () => {
    const injector = create([{ provide: "alias", useExisting: "a" }, listOf("a")]);
    expect(injector.get("alias")).toBe(injector.get("a"));
  });

  it("passes over a way that is undefined, and prefers a factory to an alias and that to a class", () => {
    const all = { provide: "a", useFactory: () => "made", useExisting: "b", useClass: Server, deps: [] };
    const get = (provider: object) => create([value("b", "existing"), provider]).get("a");
    expect(get(all)).toBe("made");
    expect(get({ ...all, useFactory: undefined })).toBe("existing");
    expect(get({ ...all, useFactory: undefined, useExisting: undefined })).toBeInstanceOf(Server);
  });

  it("runs when first asked for, and once for each injector", () => {
    const useFactory = jest.fn(() => undefined);
    const providers = [{ provide: "a", useFactory, deps: [] }, listOf("b", "a", "a")];
    const injector = create(providers);
    expect(useFactory).toHaveBeenCalledTimes(0);
    injector.get("b");
    injector.get("a");
    expect(useFactory).toHaveBeenCalledTimes(1);
    create(providers).get("a");
    expect(useFactory).toHaveBeenCalledTimes(2);
  });

  it("is beaten by a later one for its token", () => {
    expect(create([value("a", 1), value("a", 2), value("a", 3)]).get("a")).toBe(3);
  });

  it("may stand in nested lists with gaps", () => {
    expect(create([null, false, [undefined, [value("a", 1)]]]).get("a")).toBe(1);
  });

  it.each(["text", 7, Symbol("port"), new InjectionToken("port"), {}])("takes %p for a token", (token) => {
    expect(create([value(token, 80), listOf("a", token)]).get("a")).toEqual([80]);
  });

  it("tells two tokens of one description apart", () => {
    expect(create([value(new InjectionToken("a"), 1)]).get(new InjectionToken("a"), "unknown")).toBe("unknown");
  });
});

describe("multi providers", () => {
  it("make one list of all kinds, in order, which is the caller's to change", () => {
    const items = [{ useValue: [1] }, { useFactory: () => 2 }, { useExisting: "b" }, { useClass: Server, deps: ["b"] }];
    const injector = create([value("b", 3), items.map((item) => ({ provide: "a", multi: true, ...item }))]);
    injector.get("a").push("added");
    expect(injector.get("a")).toStrictEqual([[1], 2, 3, new Server(3), "added"]);
  });

  it("hide those of the parent", () => {
    const item = (useValue: number) => ({ provide: "a", useValue, multi: true });
    expect(create([item(2)], create([item(1)])).get("a")).toEqual([2]);
  });
});

describe("an injector with a parent", () => {
  const parent = create([value("both", "parent"), value("above", "parent"), listOf("made above", "both")]);
  const providers = [value("both", "child"), value("below", "child")];
  const child = create(providers, parent);
  const injected = (dep: unknown) => create([providers, listOf("a", dep)], parent).get("a")[0];

  it("asks the parent for what it lacks", () => {
    expect([child.get("both"), child.get("above"), injected("above")]).toEqual(["child", "parent", "parent"]);
  });

  it("leaves the parent's values to the parent's providers", () => {
    expect(child.get("made above")).toEqual(["parent"]);
    expect(child.get("made above")).toBe(parent.get("made above"));
  });

  it("provides itself", () => {
    expect(child.get(Injector)).toBe(child);
    expect(child.get(INJECTOR)).toBe(child);
    expect(injected([new SkipSelf(), Injector])).toBe(parent);
  });

  it.each([
    [[new Optional(), "both"], "child"],
    [[new Optional(), "above"], "parent"],
    [[new Optional(), "nowhere"], null],
    [[Optional, "nowhere"], null],
    [["nowhere", new Optional()], null],
    [[new Self(), "both"], "child"],
    [[new Self(), new Optional(), "above"], null],
    [[new SkipSelf(), "both"], "parent"],
    [[SkipSelf, Optional, "below"], null],
    [[Self, SkipSelf, Optional, "both"], null],
    [["above", "below"], "child"],
    [["below", Self], "child"],
    [["above", SkipSelf], "parent"],
  ])("injects %p as %p", (dep, expected) => {
    expect(injected(dep)).toBe(expected);
  });

  it.each([
    ["both", undefined, InjectFlags.Self, "child"],
    ["both", undefined, InjectFlags.SkipSelf, "parent"],
    ["above", undefined, InjectFlags.Host, "parent"],
    ["above", "fallback", InjectFlags.Self, "fallback"],
    ["above", undefined, InjectFlags.Self | InjectFlags.Optional, null],
    ["below", "fallback", InjectFlags.SkipSelf, "fallback"],
    ["nowhere", undefined, InjectFlags.Optional, null],
    ["nowhere", "fallback", InjectFlags.Optional, "fallback"],
    ["nowhere", null, InjectFlags.Default, null],
  ])("answers get(%p, %p, %p) with %p", (token, fallback, flags, expected) => {
    expect(child.get(token, fallback, flags)).toBe(expected);
  });

  it("takes a user's own injector for a parent", () => {
    class Echo extends Injector {
      get(token: any): any {
        return `echo ${token}`;
      }
    }
    expect(create([listOf("a", "b")], new Echo()).get("a")).toEqual(["echo b"]);
  });

  it("ends in one that has nothing", () => {
    expect(Injector.NULL).toBeInstanceOf(NullInjector);
    expect(new NullInjector().get(Injector, 0)).toBe(0);
  });
});

describe("forwardRef", () => {
  it("stands for a token, a class, an alias, a dependency or a provider that is defined later", () => {
    const providers = [
      { provide: forwardRef(() => PORT), useValue: 80 },
      { provide: "server", useClass: forwardRef(() => Late), deps: [forwardRef(() => PORT)] },
      { provide: "alias", useExisting: forwardRef(() => PORT) },
      forwardRef(() => listOf("list", [new Self(), forwardRef(() => PORT)])),
    ];
    const PORT = new InjectionToken("port");
    class Late extends Server {}
    const injector = create(providers);
    expect(["server", "alias", "list"].map((token) => injector.get(token))).toStrictEqual([new Late(80), 80, [80]]);
  });

  it("is told from any other value", () => {
    expect([forwardRef(() => 1), () => 1, null, {}].map(isForwardRef)).toEqual([true, false, false, false]);
  });
});
