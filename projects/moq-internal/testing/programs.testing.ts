import fc from "fast-check";
import {
  EqualMatchingInjectorConfig,
  DefaultInjectorConfig,
  It,
  Mock,
  MockSequence,
  PlayTimes,
  RecommendedInjectorConfig,
  Times,
} from "../../moq/src/index";

const same = { id: 1 };
const VALUES: Record<string, () => unknown> = {
  one: () => 1,
  two: () => 2,
  nan: () => NaN,
  nothing: () => undefined,
  same: () => same,
  equal: () => ({ id: 1 }),
  other: () => ({ id: 2 }),
};
const MATCHERS: Record<string, () => unknown> = {
  any: () => It.IsAny(),
  like: () => It.IsEqual({ id: 1 }),
};

type Lambda = (x: any) => unknown;

const SHAPES: Record<string, (name: string, args: unknown[]) => Lambda> = {
  method: (name, args) => (x) => x[name](...args),
  chain: (name, args) => (x) => x.db[name](...args),
  callChain: (name, args) => (x) => x.table(args[0])[name](),
  read: (name) => (x) => x[name],
  write: (name, args) => (x) => (x[name] = args[0]),
  call: (_name, args) => (x) => x(...args),
};

type Action = (mock: Mock<any>, lambda: Lambda, step: number) => unknown;

const use: Action = (mock, lambda) => lambda(mock.object());

const ACTIONS: Record<string, Action> = {
  use,
  useTwice: (mock, lambda, step) => [use(mock, lambda, step), use(mock, lambda, step)],
  returns: (mock, lambda, step) => mock.setup(lambda).returns(step).name,
  returnsAsync: (mock, lambda, step) => mock.setup(lambda).returnsAsync(step as never).name,
  throwsAsync: (mock, lambda, step) => mock.setup(lambda).throwsAsync(step).name,
  throws: (mock, lambda) => mock.setup(lambda).throws(new RangeError("down")).name,
  once: (mock, lambda, step) => mock.setup(lambda).play(PlayTimes.Once()).returns(step).name,
  expected: (mock, lambda) => void mock.setup(lambda).expected(),
  forbidden: (mock, lambda) => void mock.setup(lambda).expected(Times.Never()),
  verify: (mock, lambda) => void mock.verify(lambda),
  never: (mock, lambda) => void mock.verify(lambda, Times.Never()),
  sequence: (mock, lambda) =>
    new MockSequence()
      .add(mock, (x) => It.AnyCall(x.f))
      .add(mock, lambda)
      .verify(),
  calls: (mock, lambda) => mock.calls(lambda).map(({ args, returned }) => [args, returned]),
  forget: (mock, lambda) => void mock.resetCalls(lambda),
  forgetAll: (mock) => void mock.resetCalls(),
  reset: (mock) => void mock.reset(),
  resetAll: () => Mock.resetAll(),
  afterTest: () => Mock.verifyAll(),
};

const keyOf = (table: object) => fc.constantFrom(...Object.keys(table));
const mostly = (usual: string[], table: object) =>
  fc.oneof({ weight: 2, arbitrary: fc.constantFrom(...usual) }, keyOf(table));

const CONFIGS = {
  identity: (providers: any[]) => new DefaultInjectorConfig(providers),
  value: (providers: any[]) => new EqualMatchingInjectorConfig([], providers),
  recommended: (providers: any[]) => new RecommendedInjectorConfig([], providers),
};

/** A mock's options, and what is done with it. */
export const programs = fc.record({
  config: fc.constantFrom(...(Object.keys(CONFIGS) as (keyof typeof CONFIGS)[])),
  options: fc.record({
    behavior: fc.constantFrom("default", "loose", "deep", "strict", "strict-access"),
    precedence: fc.constantFrom("latest", "first", "most-specific"),
    ignoreExtraArguments: fc.boolean(),
    snapshotArguments: fc.boolean(),
  }),
  steps: fc.array(
    fc.record({
      action: fc.oneof(mostly(["use", "returns", "useTwice"], ACTIONS), keyOf(ACTIONS)),
      shape: mostly(["method", "chain"], SHAPES),
      name: fc.constantFrom("f", "f", "g"),
      args: fc.array(mostly(["one", "equal"], { ...VALUES, ...MATCHERS }), { maxLength: 2 }),
    }),
    { minLength: 8, maxLength: 20 },
  ),
});

export type Program = typeof programs extends fc.Arbitrary<infer T> ? T : never;

/** What can be compared between two runs. */
function shown(value: any): unknown {
  if (Array.isArray(value)) return value.map(shown);
  if (typeof value === "function") return "a function";
  if (!(value instanceof Promise)) return value instanceof It ? String(value) : value;
  value.catch(() => undefined);
  return "a promise";
}

function outcomeOf(work: () => unknown): unknown {
  try {
    return shown(work());
  } catch (error) {
    return String(error).replace(/(set up|happened) at .*/g, "");
  }
}

/** All that a program can see, on a mock with these providers. */
export function run({ config, options, steps }: Program, providers: any[]): unknown[] {
  Mock.resetAll();
  const injectorConfig = CONFIGS[config](providers);
  const mock = new Mock<any>({ ...(options as object), injectorConfig });
  const outcomes = steps.map(({ action, shape, name, args }, step) => {
    const values = args.map((key) => (VALUES[key] ?? MATCHERS[key])());
    return outcomeOf(() => ACTIONS[action](mock, SHAPES[shape](name, values), step));
  });
  const endings = [
    () => mock.tracker.interactions().map(({ name, args }) => [name, args]),
    () => mock.calls().map(({ returned }) => returned),
    () => mock.explain(),
    () => void mock.verifyNoOtherCalls({ reads: true }),
    () => Mock.verifyAll(),
    () => void mock.verifyAll().verifyNoOtherCalls(),
  ];
  return [...outcomes, ...endings.map(outcomeOf)];
}
