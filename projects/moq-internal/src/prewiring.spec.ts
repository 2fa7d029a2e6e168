import { DefaultInjectorConfig, EqualMatchingInjectorConfig, Mock, SPY_ADAPTER, Times } from "../../moq/src/index";
import { MockPlan } from "./auto-mocking/compiled-config";
import { ConstantEqualityComparer, Verifier } from "./index";
import { spyDefaults } from "./interception/spy-adapter";
import { Lifecycle } from "./mock/lifecycle";
import { TUNING } from "./options/mock-options";
import { ENGINE_PROVIDERS } from "./providers";

const PROVIDED = new Set(ENGINE_PROVIDERS.map((provider) => (provider as { provide: any }).provide));
// The one token that the two kinds of plan provide in different ways.
const TOKENS = [...PROVIDED].filter((token) => token !== TUNING);
const labelOf = (token: any) => token.name ?? String(token);

// Any provider of the user's leaves all wiring to the plan.
const BYSTANDER = [{ provide: "unused", useValue: 1 }];

const STEPS: Record<string, (mock: Mock<any>) => unknown> = {
  lifecycle: (mock) => mock.resolve(Lifecycle),
  setup: (mock) => mock.setup((x) => x.find(1)).returns(2),
  object: (mock) => mock.object(),
  verify: (mock) => mock.verify((x) => x.find(1), Times.Never()),
};

function ordersOf(steps: string[]): string[][] {
  return [
    [],
    ...steps.flatMap((step) => ordersOf(steps.filter((each) => each !== step)).map((rest) => [step, ...rest])),
  ];
}

/** Each unit's class, and which unit each of its fields holds. */
function wiringOf(mock: Mock<any>) {
  const units = TOKENS.map((token) => mock.resolve<any, any>(token));
  const describe = (value: any) => {
    if (Object(value) !== value) return value;
    if (Array.isArray(value)) return `${value.length} items`;
    if (units.includes(value)) return `the value of ${labelOf(TOKENS[units.indexOf(value)])}`;
    return typeof value.get === "function" && value.get(Lifecycle) === mock.resolve(Lifecycle)
      ? "the injector"
      : value.constructor.name;
  };
  const fieldsOf = (unit: any) => Reflect.ownKeys(unit).map((key) => [key, describe(unit[key])]);
  return units.map((unit, index) => [
    labelOf(TOKENS[index]),
    typeof unit === "object" ? [unit.constructor.name, fieldsOf(unit)] : typeof unit,
  ]);
}

afterEach(() => jest.restoreAllMocks());

describe("a mock of built-in units alone", () => {
  it.each<[string, (providers: any[]) => object]>([
    ["by identity", (providers) => ({ injectorConfig: new DefaultInjectorConfig(providers) })],
    ["by value", (providers) => ({ injectorConfig: new EqualMatchingInjectorConfig([], providers) })],
  ])("is wired as its providers say, in whatever order it is used, %s", (_how, optionsWith) => {
    for (const order of ordersOf(Object.keys(STEPS))) {
      const [prewired, planned] = [[], BYSTANDER].map((providers) => {
        const mock = new Mock<any>(optionsWith(providers));
        for (const step of order) STEPS[step](mock);
        return wiringOf(mock);
      });

      expect([order, prewired]).toEqual([order, planned]);
    }
  });

  // The plan can stand in for any prewired unit, so the comparison above would also hold if nothing were prewired.
  it("gets through a typical test without the plan, unless it has a provider or a tuning option", () => {
    const create = jest.spyOn(MockPlan.prototype, "create");
    const plansUsedWith = (options: object) => {
      // A config's first mock takes the shared units from the plan.
      new Mock<any>(options).object();
      create.mockClear();
      const mock = new Mock<any>(options);
      for (const step of Object.values(STEPS)) step(mock);
      mock.object().find(1);
      mock.verify((x) => x.find(1));
      return create.mock.calls.length;
    };

    expect(plansUsedWith({})).toBe(0);
    expect(plansUsedWith({ injectorConfig: new EqualMatchingInjectorConfig() })).toBe(0);
    expect(plansUsedWith({ injectorConfig: new DefaultInjectorConfig(BYSTANDER) })).toBe(1);
    expect(plansUsedWith({ precedence: "first" })).toBe(1);
  });

  it("resolves a unit to the same value before and after any other", () => {
    const mock = new Mock<any>();
    const [verifier, object] = [mock.resolve(Verifier), mock.object()];

    expect(mock.resolve(Verifier)).toBe(verifier);
    expect(mock.resolve(class Unknown {})).toBeNull();
    expect(mock.resolve(Verifier)).toBe(verifier);
    expect(Mock.get(object).object()).toBe(object);
  });

  it("keeps the setups and calls that it had before another unit was needed", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.find(1)).returns(2);
    const { find } = mock.object();
    find(1);
    mock.verify((x) => x.find(1));

    mock.object().size = 1;
    mock.verify((x) => (x.size = 1));
    expect(mock.object().find).toBe(find);
    expect(mock.calls((x) => x.find(1)).map((call) => call.returned)).toEqual([2]);
    mock.verifyNoOtherCalls();
  });

  it("is reset by Mock.resetAll before another unit was needed", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.find(1)).returns(2);
    mock.object().find(1);
    Mock.resetAll();

    mock.verify((x) => x.find(1), Times.Never());
    expect(mock.object().find).toBeUndefined();
  });

  it("tells a tracker that is spied on after the first setup", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.find(1)).returns(2);
    const add = jest.spyOn(mock.tracker, "add");
    mock.object().find(1);

    expect(add).toHaveBeenCalledTimes(2);
  });

  it("keeps one log, though its tracker is spied on after its object was made", () => {
    const mock = new Mock<any>();
    mock.setup((x) => x.find(1)).returns(2);
    mock.object().find(1);
    jest.spyOn(mock.tracker, "get");

    expect(mock.calls().map((call) => call.returned)).toEqual([2]);
  });

  it("asks a comparer that is patched between its construction and its first setup", () => {
    const mock = new Mock<any>();
    jest.spyOn(ConstantEqualityComparer.prototype, "equals").mockReturnValue(true);
    mock.setup((x) => x.find(1)).returns(2);

    expect(mock.object().find(7)).toBe(2);
  });

  it("keeps the spy adapter that there was when its object was made", () => {
    const mock = new Mock<any>();
    const adapter = { adapt: (invoke: any) => invoke };
    jest.replaceProperty(spyDefaults, "adapter", adapter);
    mock.object();
    jest.restoreAllMocks();

    expect(mock.resolve(SPY_ADAPTER)).toBe(adapter);
  });
});
