import { DefaultInjectorConfig, Injector, It, Mock, SPY_ADAPTER } from "../../../moq/src/index";
import { thrownBy } from "../../testing/errors.testing";
import { BEHAVIOR, INTERACTION_HANDLERS, PRECEDENCE } from "../index";

const counting = {
  adapt: (invoke, source) =>
    Object.defineProperty((...args) => invoke(...args), "count", { get: () => source.calls().length }),
  members: ["count"],
};
const injectorConfig = new DefaultInjectorConfig([{ provide: SPY_ADAPTER, useValue: counting }]);

describe("a function mock with a spy adapter", () => {
  it("has the adapter's members, falsy ones too", () => {
    const notify = new Mock<any>({ injectorConfig }).object();
    expect([notify.count, "count" in notify]).toEqual([0, true]);
  });

  it("hides one that a setup or a mimicked object shows to be the type's own", () => {
    const written = new Mock<any>({ injectorConfig }).setup((x) => (x.count = It.IsAny())).returns(true);
    const mimicking = new Mock<any>({ injectorConfig }).setup((x) => x.other).mimics({ count: 1 });
    expect([written.object().count, mimicking.object().count]).toEqual([undefined, undefined]);
  });

  it("counts its own calls when it is the child of another", () => {
    const { log } = new Mock<any>({ injectorConfig })
      .setup((x) => x.log.level)
      .returns(1)
      .object();
    log("ready");
    expect(log.count).toBe(1);
  });

  it("blames the user's line, for a direct call and then for a bound one", () => {
    const mock = new Mock<any>({ injectorConfig, behavior: "strict" }).setup((x) => x(1)).returns(1);
    const notify = mock.object();
    const bound = notify.bind(null);
    const topFrameOf = (action) => /^ +at .*/m.exec(thrownBy(action).stack!)?.[0];
    const callDirectly = () => notify(2);
    const callBound = () => bound(2);

    expect(topFrameOf(callDirectly)).toContain("callDirectly");
    expect(topFrameOf(callBound)).toContain("callBound");
  });
});

it("a behaviour of the user's is not asked whether a probed name is in the mock", () => {
  const providers = [{ provide: BEHAVIOR, useValue: { handle: () => true } }];
  const object = new Mock<any>({ injectorConfig: new DefaultInjectorConfig(providers) }).object();
  expect(["size" in object, "then" in object]).toEqual([true, false]);
});

it.each(Object.entries<any>({ BEHAVIOR, INTERACTION_HANDLERS, PRECEDENCE, SPY_ADAPTER }))(
  "an injector that lacks %s names it",
  (name, token) => {
    expect(() => Injector.create({ providers: [] }).get(token)).toThrow(name);
  },
);
