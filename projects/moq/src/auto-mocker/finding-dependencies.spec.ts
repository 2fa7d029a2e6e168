import { AutoMocker, Mock } from "../index";
import { compiled, Controller, Database, refusal, Validator, withMetadata } from "../../testing/auto-mocker.testing";

const PAIR = "class Pair { constructor(first, second) { this.args = [...arguments]; } }";
const WAYS_OUT =
  "\nName its token in create(Pair, [...]), in a static inject list or with @Inject, or mock by position with isolate(Pair).";

/** The names of the mocks that a class is given. */
const injected = (type, tokens?) =>
  (new AutoMocker().create(type, tokens) as any).args.map((value) => value && Mock.get(value).name);

describe("without metadata", () => {
  it("tokens name the dependencies, and one token twice is one mock", () => {
    const { args } = new AutoMocker().create(compiled(PAIR), ["a", "a"]);

    expect(injected(compiled(PAIR), [Database, "b"])).toEqual(["Database", "b"]);
    expect(args[0]).toBe(args[1]);
  });

  it("a static inject list fills what the tokens leave out", () => {
    const Pair = Object.assign(compiled(PAIR), { inject: ["a", "b"] });

    expect([injected(Pair), injected(Pair, ["x"]), injected(Pair, [undefined, "y"])]).toEqual([
      ["a", "b"],
      ["x", "b"],
      ["a", "y"],
    ]);
  });

  it("the list may be a getter, and may reach default parameters", () => {
    const source = "class { static get inject() { return ['a']; } constructor(a = 1) { this.args = [a]; } }";

    expect(injected(compiled(source))).toEqual(["a"]);
  });

  it("a static method that is called inject is no list", () => {
    expect(injected(compiled("class { static inject(a) {} constructor() { this.args = [...arguments]; } }"))).toEqual(
      [],
    );
  });

  it("a subclass inherits the list with the constructor, and may replace it", () => {
    const Pair = Object.assign(compiled(PAIR), { inject: ["a", "b"] });

    expect(injected(compiled("class extends Pair {}", { Pair }))).toEqual(["a", "b"]);
    expect(injected(compiled("class extends Pair { static inject = ['x', 'y']; }", { Pair }))).toEqual(["x", "y"]);
  });

  it("a subclass with a constructor of its own does not get its parent's list", () => {
    const Pair = compiled("class Pair extends Controller { constructor(clock) { super(); } }", { Controller });

    expect(refusal(() => new AutoMocker().create(Pair))).toBe(
      `Cannot tell what to inject as parameter 1 (clock) of Pair: the class has no metadata for it.${WAYS_OUT}`,
    );
  });

  it("a parameter without a name is known by its position", () => {
    expect(refusal(() => injected(compiled("class Pair { constructor(a, { b }) {} }"), ["a"]))).toBe(
      `Cannot tell what to inject as parameter 2 of Pair: the class has no metadata for it.${WAYS_OUT}`,
    );
  });

  it("bad tokens are refused", () => {
    expect(refusal(() => injected(Controller, "a"))).toBe('create needs an array of tokens, but got "a".');
    expect(refusal(() => injected(Controller, ["a", 7]))).toBe(
      "The parameter 2 (database) of Controller needs a class, an InjectionToken, a string or a symbol, but got 7.",
    );
  });
});

describe("with metadata", () => {
  const define = withMetadata();
  const pairWith = (metadata, source = PAIR) => {
    const Pair = compiled(source);
    define(Pair, metadata);
    return Pair;
  };

  it("tokens beat a static list, which beats @Inject, which beats the type", () => {
    const types = { "design:paramtypes": [Validator, Database] };
    const Pair = pairWith({ ...types, "self:paramtypes": [{ index: 1, param: { forwardRef: () => "b" } }] });

    expect(injected(pairWith(types))).toEqual(["Validator", "Database"]);
    expect(injected(Pair)).toEqual(["Validator", "b"]);
    expect(injected(Object.assign(Pair, { inject: ["c", "d"] }), ["e"])).toEqual(["e", "d"]);
  });

  it("a subclass inherits the metadata only with the constructor", () => {
    const Pair = pairWith({ "design:paramtypes": [Validator, Object], "self:paramtypes": [{ index: 1, param: "b" }] });
    const Own = compiled("class extends Pair { constructor(a, b) { super(a, b); } }", { Pair });

    expect(injected(compiled("class extends Pair {}", { Pair }))).toEqual(["Validator", "b"]);
    expect(refusal(() => injected(Own))).toMatch("parameter 1 (a)");
    define(Own, { "design:paramtypes": [Database, Database] });
    expect(injected(Own)).toEqual(["Database", "Database"]);
  });

  it("an interface is refused, and not merged with another", () => {
    expect(refusal(() => injected(pairWith({ "design:paramtypes": [Object, Object] }), ["a"]))).toBe(
      `Cannot tell what to inject as parameter 2 (second) of Pair: its type is only known as Object, which many types share.${WAYS_OUT}`,
    );
  });

  it("an @Inject of undefined is refused, and does not fall back on the type", () => {
    const Pair = pairWith({ "design:paramtypes": [Validator, Database], "self:paramtypes": [{ index: 0 }] });

    expect(refusal(() => injected(Pair))).toBe(
      `Cannot tell what to inject as parameter 1 (first) of Pair: its token is undefined, as happens in a cycle of imports.${WAYS_OUT}`,
    );
  });

  it("an optional parameter of unknown type gets nothing", () => {
    const Pair = pairWith({ "design:paramtypes": [Object, Database], "optional:paramtypes": [0, 1] });
    const Own = compiled("class extends Pair { constructor(a) { super(a); } }", { Pair });

    expect(injected(Pair)).toEqual([undefined, "Database"]);
    expect(refusal(() => injected(Own))).toMatch("parameter 1 (a)");
  });

  it("a default gives way to a mock only where the type is known", () => {
    const source = "class { constructor(a = 0, b = null, c = 0) { this.args = [a, b, arguments.length - 2]; } }";

    expect(injected(pairWith({ "design:paramtypes": [Number, Database, Object] }, source))).toEqual([0, "Database", 0]);
  });

  it("a property with @Inject gets its mock, in a subclass too", () => {
    const Pair = pairWith({ "self:properties_metadata": [{ key: "rows", type: { forwardRef: () => Database } }] });
    const mocker = new AutoMocker();

    expect(mocker.create(compiled("class extends Pair {}", { Pair }), ["a", "b"]).rows).toBe(mocker.get(Database));
  });

  it("a property of unknown type is refused", () => {
    const Pair = pairWith({ "self:properties_metadata": [{ key: "rows", type: Object }] });

    expect(refusal(() => injected(Pair, ["a", "b"]))).toBe(
      "Cannot tell what to inject as property rows of Pair. Name its token in @Inject(token).",
    );
  });
});
