import * as first from "../../../moq/src/index";
import { nextLine, thrownBy, topOf } from "../../testing/errors.testing";

jest.resetModules();
const second: typeof first = require("../../../moq/src/index");

afterEach(() => {
  first.Mock.options = undefined;
  first.Mock.injectionFactory = undefined;
  first.Mock.resetAll();
});

describe("after jest.resetModules, a second copy of the package", () => {
  it("has classes of its own, and adds no enumerable global", () => {
    expect(second.Mock).not.toBe(first.Mock);
    expect(Object.getOwnPropertySymbols({ ...globalThis }).map(String)).not.toContain("Symbol(moq.ts/state)");
  });

  it("verifies and resets the mocks of the first", () => {
    const mock = new first.Mock<any>().setup((x) => x.a).returns(1);
    mock.setup((x) => x.f()).expected(first.Times.Once());
    expect(() => second.Mock.verifyAll()).toThrow("instance.f()");
    second.Mock.resetAll();
    expect(mock.object().a).toBeUndefined();
  });

  it("restores its patches", () => {
    const owner = { f: () => "real" };
    first.Mock.patch(owner, "f", () => "patched");
    second.Mock.restoreAll();
    expect(owner.f()).toBe("real");
  });

  it("knows its mocks", () => {
    const mock = new first.Mock<any>({ name: "clock" });
    expect(second.Mock.get(mock.object())).toBe(mock);
    expect(mock.object()[second.MoqAPI]).toBe(mock);
    expect(mock.resolve(second.MOCK)).toBe(mock);
    expect(mock.resolve(second.MOCK_OPTIONS)).toBe(mock.options);
    expect(second.prettyPrint(mock.object())).toContain("clock");
  });

  it("takes its matchers and counts", () => {
    const mock = new second.Mock<any>().setup((x) => x.f(first.It.IsString())).returns(1);
    expect([mock.object().f("a"), mock.object().f(1)]).toEqual([1, undefined]);
    mock.verify((x) => first.It.AnyCall(x.f), first.Times.Exactly(2));
  });

  it("verifies chains and order through them", () => {
    const child = new first.Mock<any>();
    for (let id = 0; id < 20; id++) child.setup((x) => x.user(id).save()).returns(id);
    const parent = new second.Mock<any>().setup((x) => x.users).returns(child.object());
    const user = parent.object().users.user(7);
    child.resetCalls();
    user.save();
    parent.verify((x) => (second.It.AnyCall(x.users.user) as any).save());
    const [early, late] = [(x) => x.users, (x) => x.save()];
    new second.MockSequence().add(parent, early).add(first.Mock.get(user), late).verify();
    expect(() => new second.MockSequence().add(first.Mock.get(user), late).add(parent, early).verify()).toThrow(
      /order/,
    );
  });

  it("has its Mock.options, with the built-in units of its own", () => {
    first.Mock.options = { ...first.Mock.options, name: "shared" };
    const mock = new second.Mock();
    expect(mock.name).toBe("shared");
    expect(mock.tracker).toBeInstanceOf(second.Tracker);
  });

  it("has its Mock.injectionFactory, unless that is the built-in one", () => {
    const factory = jest.fn(first.injectorFactory);
    first.Mock.injectionFactory = factory;
    const mock = new second.Mock<any>().setup((x) => x.a.f()).returns(1);
    expect(mock.object().a.f()).toBe(1);
    expect(factory).toHaveBeenCalledTimes(2);
    expect(mock.reset().object().a).toBeUndefined();
    first.Mock.injectionFactory = first.injectorFactory;
    expect(second.Mock.injectionFactory).toBe(second.injectorFactory);
  });

  const byValue = new first.EqualMatchingInjectorConfig();
  it.each([byValue, { get: (options, providers) => byValue.get(options, providers) }])(
    "makes mocks from its config in Mock.options (%#)",
    async (injectorConfig) => {
      first.Mock.options = { injectorConfig };
      const mock = new second.Mock<any>().setup((x) => x.a.f({ id: 1 })).returns(1);
      expect(mock.object().a.f({ id: 1 })).toBe(1);
      mock.verify((x) => x.a.f({ id: 1 })).reset();
      const line = nextLine();
      const error = thrownBy(() => mock.verify((x) => x.f()));
      expect([error.name, topOf(error)]).toEqual(["VerifyError", line]);
    },
  );

  it("takes its providers, with their annotations", () => {
    const providers = [
      { provide: first.forwardRef(() => "a"), useFactory: (b) => [b], deps: [[new first.Optional(), "b"]] },
    ];
    expect(second.Injector.create({ providers }).get("a" as any)).toEqual([null]);
  });
});

it("takes no other library's proxy for a mock", () => {
  const { proxy: revoked, revoke } = Proxy.revocable(() => undefined, {});
  revoke();
  const agreeable = new Proxy(() => undefined, { get: () => ({ mock: new first.Mock() }) });
  expect(thrownBy(() => first.Mock.get(agreeable)).name).toBe("MockUsageError");
  for (const stranger of [revoked, agreeable]) {
    const mock = new first.Mock<any>().setup((x) => x(stranger)).returns(1);
    expect(mock.object()(stranger)).toBe(1);
  }
});
