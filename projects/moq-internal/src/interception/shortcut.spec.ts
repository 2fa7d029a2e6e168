import fc from "fast-check";
import { DefaultInjectorConfig, EqualMatchingInjectorConfig, It, Mock, PlayTimes, Times } from "../../../moq/src/index";
import { INTERACTION_HANDLERS, PASS } from "../index";

// A handler of the user's, even one that does nothing, sends every interaction along the whole route.
const BYSTANDER = [{ provide: INTERACTION_HANDLERS, useValue: { handle: () => PASS }, multi: true }];

const shared = { id: 1 };
const VALUES: Record<string, () => unknown> = {
  zero: () => 0,
  negativeZero: () => -0,
  one: () => 1,
  text: () => "1",
  nan: () => NaN,
  nothing: () => undefined,
  shared: () => shared,
  equal: () => ({ id: 1 }),
  any: () => It.IsAny(),
  positive: () => It.Is<number>((value) => value > 0),
};

const name = fc.oneof({ weight: 8, arbitrary: fc.constant("f") }, fc.constantFrom("g", "call", "toString", "name"));
const args = fc.array(fc.constantFrom(...Object.keys(VALUES)), { maxLength: 2 });
const valuesOf = (keys: string[]) => keys.map((key) => VALUES[key]());

type Action = (mock: Mock<any>, member: string, values: unknown[], step: number) => unknown;

const USUAL: Record<string, Action> = {
  returns: (mock, member, values, step) => void mock.setup((x) => x[member](...values)).returns(step),
  call: (mock, member, values) => mock.object()[member]?.(...values),
  callTwice: (mock, member, values) => [1, 2].map(() => mock.object()[member]?.(...values)),
};

const UNUSUAL: Record<string, Action> = {
  anyCall: (mock, member, _values, step) => void mock.setup((x) => It.AnyCall(x[member])).returns(step),
  optional: (mock, member, values, step) =>
    void mock
      .setup((x) => x[member](...values))
      .optional()
      .returns(step),
  callback: (mock, member, values) => void mock.setup((x) => x[member](...values)).callback(({ args }) => args.length),
  once: (mock, member, values, step) =>
    void mock
      .setup((x) => x[member](...values))
      .play(PlayTimes.Once())
      .returns(step),
  expected: (mock, member, values) => void mock.setup((x) => x[member](...values)).expected(Times.Once()),
  property: (mock, member) => void mock.setup((x) => x[member]).returns(undefined),
  tapRead: (mock, member) => void mock.setup((x) => x[member]).tap(() => undefined),
  setUpWrite: (mock, member) => void mock.setup((x) => (x[member] = true)).returns(true),
  catchAll: (mock) => void mock.setup(() => It.IsAny()).returns(undefined),
  mimic: (mock, member) => void mock.setup((x) => x.other).mimics({ [member]: undefined }),
  read: (mock, member) => typeof mock.object()[member],
  write: (mock, member) => Reflect.set(mock.object(), member, undefined),
  define: (mock, member) => Reflect.defineProperty(mock.object(), member, { value: undefined, configurable: true }),
  remove: (mock, member) => Reflect.deleteProperty(mock.object(), member),
  prototype: (mock, member) => void mock.prototypeof({ [member]: 1 }),
  reset: (mock) => void mock.reset(),
  resetAll: () => Mock.resetAll(),
  forget: (mock, member, values) => void mock.resetCalls((x) => x[member](...values)),
};

const ACTIONS = { ...USUAL, ...UNUSUAL };
const action = fc.oneof(
  { weight: 6, arbitrary: fc.constantFrom(...Object.keys(USUAL)) },
  fc.constantFrom(...Object.keys(UNUSUAL)),
);
const program = fc.array(fc.tuple(action, name, args), { minLength: 4, maxLength: 25 });

function outcomeOf(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return (error as Error).message.replace(/set up at .*/g, "");
  }
}

function run(steps: [string, string, string[]][], options: object) {
  const mock = new Mock<any>(options);
  const results = steps.map(([kind, member, keys], step) =>
    outcomeOf(() => ACTIONS[kind](mock, member, valuesOf(keys), step)),
  );
  return {
    results,
    tracked: mock.tracker
      .interactions()
      .map((each) => [each.constructor.name, each.name, each.args?.map((arg) => typeof arg)]),
    calls: mock.calls().map((call) => [call.returned, call.thisArg === mock.object()]),
    stubbed: outcomeOf(() => void mock.verifyNoOtherCalls({ ignoreStubbed: true, reads: true })),
    all: outcomeOf(() => void mock.verifyAll().verifyNoOtherCalls()),
  };
}

afterAll(() => Mock.resetAll());

describe("the short cut for plain methods", () => {
  it.each<[string, (providers: any[]) => object]>([
    ["by identity", (providers) => ({ injectorConfig: new DefaultInjectorConfig(providers) })],
    [
      "by value",
      (providers) => ({ injectorConfig: new EqualMatchingInjectorConfig([], providers), ignoreExtraArguments: true }),
    ],
  ])("changes no result and no record, %s", (_how, optionsWith) => {
    const [quick, careful] = [optionsWith([]), optionsWith(BYSTANDER)];
    const property = fc.property(program, (steps) => {
      expect(run(steps, quick)).toEqual(run(steps, careful));
    });

    fc.assert(property, { seed: 11, numRuns: 300 });
  });

  it("sees a member that is added to the user's target", () => {
    const target: Record<string, unknown> = {};
    const users = new Mock<any>({ target })
      .setup((x) => x.find())
      .returns(1)
      .object();
    expect(users.find()).toBe(1);

    target.find = 2;
    expect(users.find).toBeUndefined();
  });

  it("wakes verifyEventually", async () => {
    const mock = new Mock<any>().setup((x) => x.find(1)).returns(2);
    const called = mock.verifyEventually((x) => x.find(1), undefined, { timeout: 2 ** 30 });
    mock.object().find(1);

    expect((await called).returned).toBe(2);
  });
});
