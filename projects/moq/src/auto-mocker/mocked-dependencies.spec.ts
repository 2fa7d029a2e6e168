import { onVerification } from "../../../moq-internal/src/verification/listeners";
import {
  AutoMocker,
  forwardRef,
  InjectionToken,
  It,
  Mock,
  Times,
  UnexpectedInteractionError,
  VerifyError,
} from "../index";
import { compiled, Controller, Database, refusal, Validator } from "../../testing/auto-mocker.testing";

beforeEach(() => Mock.resetAll());
afterEach(() => {
  Mock.options = undefined;
  onVerification(() => undefined);
});

describe("the mock of a token", () => {
  it("is the same before and after create, and reaches the real subject", () => {
    const mocker = new AutoMocker();
    const validator = mocker
      .mock(Validator)
      .setup((x) => x.accepts("key"))
      .returns(true);
    const controller = mocker.create(Controller);
    controller.update("key", {});

    expect(controller).toBeInstanceOf(Controller);
    expect(mocker.mock(Validator)).toBe(validator);
    expect(mocker.mock(Database).calls()).toHaveLength(1);
    expect(mocker.get(Database)).toBe(controller.database);
  });

  it("is shared by the subjects of one mocker, and by no other", () => {
    const mocker = new AutoMocker();

    expect(mocker.create(Controller)).not.toBe(mocker.create(Controller));
    expect(mocker.create(Controller).database).toBe(mocker.create(Controller).database);
    expect(new AutoMocker().get(Database)).not.toBe(mocker.get(Database));
  });

  it("is an instance of its class, and runs neither its constructor nor a getter", () => {
    const validator = new AutoMocker().get(Validator);

    expect([validator instanceof Validator, typeof validator]).toEqual([true, "object"]);
    expect([validator.rules, validator.accepts("key"), validator["other"]]).toEqual([undefined, undefined, undefined]);
  });

  it.each([new InjectionToken("clock"), "clock", Symbol("clock")])("is loose and callable for %p", (token) => {
    const mocker = new AutoMocker();
    mocker
      .mock<any>(token as string)
      .setup((x) => x())
      .returns(42);
    const clock = mocker.get<any>(token as string);

    expect([clock(), clock.stop(), mocker.mock(token).name]).toEqual([42, undefined, "clock"]);
  });

  it("is an object where the options give such a target", () => {
    expect(typeof new AutoMocker({ target: {} }).get("clock")).toBe("object");
  });

  it.each([
    [Database, "Database"],
    [compiled("class {}"), "(anonymous class)"],
    [Symbol(), "(symbol)"],
    ["an InjectionToken key", "an InjectionToken key"],
    [compiled("class Promise {}"), "Promise"],
    [Date, "Date"],
    [forwardRef(() => Database), "Database"],
    [{ forwardRef: () => Database }, "Database"],
    [Object.assign(() => Database, { __forward_ref__: true }), "Database"],
    [compiled("class Cache { static forwardRef() {} }"), "Cache"],
  ])("is named after %p", (token, name) => {
    expect(new AutoMocker({ name: "all" }).mock(token as string).name).toBe(name);
  });

  it("differs for tokens that only have the same name", () => {
    const mocker = new AutoMocker();
    const tokens = ["a", Symbol("a"), Symbol("a"), new InjectionToken("a"), new InjectionToken("a")];

    expect(new Set(tokens.map((token) => mocker.mock(token))).size).toBe(5);
  });

  it("takes the behaviour of the mocker's options, and then that of Mock.options", () => {
    const options = { behavior: "strict" as "strict" | "deep" };
    const mocker = new AutoMocker(options);
    options.behavior = "deep";
    Mock.options = { behavior: "default" };

    expect(() => mocker.get(Database).update({})).toThrow(UnexpectedInteractionError);
    expect(() => mocker.get<Database>("database").update({})).toThrow(UnexpectedInteractionError);
    expect(new AutoMocker().get<Database>("database").update).toBeUndefined();
  });
});

describe("verifying a mocker", () => {
  it("reports the failures of all its mocks in one error", () => {
    const mocker = new AutoMocker();
    mocker
      .mock(Validator)
      .setup((x) => x.accepts("key"))
      .returns(true);
    mocker
      .mock<Database>("rows")
      .setup((x) => It.AnyCall(x.update))
      .expected(Times.Once());

    expect(() => mocker.verifyAll()).toThrow(/Validator\.accepts\("key"\)[^]*rows\.update/);
    mocker.create(Controller, [Validator, "rows"]).update("key", {});
    mocker.verifyAll();
  });

  it("reports the calls that no verification covers, and takes the options for that", () => {
    const mocker = new AutoMocker();
    mocker
      .mock(Validator)
      .setup((x) => x.accepts("key"))
      .returns(true);
    mocker.create(Controller).update("key", {});

    expect(() => mocker.verifyNoOtherCalls()).toThrow(/Validator\.accepts[^]*Database\.update/);
    mocker.mock(Database).verify((x) => It.AnyCall(x.update));
    mocker.verifyNoOtherCalls({ ignoreStubbed: true });
  });

  it("is left to Mock.verifyAll where the test forgets it", () => {
    new AutoMocker()
      .mock(Database)
      .setup((x) => x.update({}))
      .expected(Times.Once());

    expect(() => Mock.verifyAll()).toThrow(VerifyError);
  });

  it("counts as one assertion each time", () => {
    const listener = jest.fn();
    onVerification(listener);
    new AutoMocker().verifyAll();
    new AutoMocker().verifyNoOtherCalls();

    expect(listener).toHaveBeenCalledTimes(2);
  });

  it("starts anew after reset, with the same objects and values", () => {
    const mocker = new AutoMocker().use("port", 80);
    mocker
      .mock(Validator)
      .setup((x) => x.accepts("key"))
      .returns(true);
    const controller = mocker.create(Controller);
    controller.update("key", {});
    mocker.reset();

    mocker.verifyNoOtherCalls();
    expect([controller.validator.accepts("key"), mocker.get("port")]).toEqual([undefined, 80]);
    expect(mocker.get(Validator)).toBe(controller.validator);
  });
});

describe("bad input", () => {
  const NEEDED = "needs a class, an InjectionToken, a string or a symbol, but got";

  it.each([
    [undefined, "undefined"],
    [null, "null"],
    [7, "7"],
    [{ forwardRef: 1 }, "{ forwardRef: 1 }"],
    [{ toString: 1 }, "{ toString: 1 }"],
  ])("refuses the token %p", (token: any, text) => {
    expect(refusal(() => new AutoMocker().mock(token))).toBe(`mock ${NEEDED} ${text}.`);
    expect(refusal(() => new AutoMocker().get(token))).toBe(`get ${NEEDED} ${text}.`);
    expect(refusal(() => new AutoMocker().use(token, 1))).toBe(`use ${NEEDED} ${text}.`);
  });

  it("refuses a mocked object as a token, and does not touch it", () => {
    const mock = new Mock<any>({ behavior: "strict-access", name: "clock" });

    expect(refusal(() => new AutoMocker().mock(mock.object()))).toMatch(`mock ${NEEDED}`);
    expect(mock.tracker.get()).toEqual([]);
  });

  it.each([Object, Function, Array, Promise, String, Number, Boolean, Symbol, BigInt])(
    "refuses %p as a token, which would merge unrelated dependencies",
    (type) => {
      expect(refusal(() => new AutoMocker().get(type as any)).split(". ")[1]).toBe(
        `The metadata says ${type.name} for many types that have no class: give the parameter a token with @Inject.`,
      );
    },
  );

  it.each(["create", "isolate", "real"])("refuses what is no class in %s", (method) => {
    expect(refusal(() => new AutoMocker()[method]("Controller"))).toBe(
      `${method} needs a class, but got "Controller".`,
    );
    expect(refusal(() => new AutoMocker()[method](() => 1))).toMatch(`${method} needs a class`);
    expect(refusal(() => new AutoMocker()[method](Object))).toMatch(`${method} needs a class`);
  });

  it("refuses bad options at once", () => {
    expect(refusal(() => new AutoMocker({ behavior: "lax" as never }))).toMatch(/^The option behavior needs/);
  });
});
