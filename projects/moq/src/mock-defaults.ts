import {
  type IMock,
  type IMockOptions,
  type Injector,
  MOCK,
  MOCK_CONSTRUCTOR,
  MockUsageError,
} from "../../moq-internal/src/index";
import {
  badInput,
  checkMockOptions,
  compile,
  DEFAULT_TARGET,
  MOCK_CORE,
  type MockCore,
  shared,
} from "../../moq-internal/src/private-export";
import { DefaultInjectorConfig, injectorFactory } from "./injector-configs";

type Options = IMockOptions<unknown>;

/** Only what the user gave is shared between copies of this package, so that each keeps its own built-in config. */
const given = shared as { mockOptions: Options; injectionFactory: typeof injectorFactory | undefined };

const BUILT_IN: Options = { target: DEFAULT_TARGET, injectorConfig: new DefaultInjectorConfig() };

let defaults: Options;
let defaultsFrom: Options | undefined;

/** An option that is `undefined` counts as left out, but for the name, which a mock can do without. */
export function mergeOptions(base: Options, options: Options): Options {
  checkMockOptions(options);
  const merged: Record<string, unknown> = { ...base, ...options };
  for (const key in merged) {
    if (merged[key] === undefined && key !== "name") merged[key] = base[key as keyof Options];
  }
  return merged;
}

export function defaultOptions(): Options {
  if (defaultsFrom !== given.mockOptions) {
    defaults = mergeOptions(BUILT_IN, given.mockOptions);
    defaultsFrom = given.mockOptions;
  }
  return defaults;
}

export function setDefaultOptions(options: Options | undefined): void {
  if (options != null) checkMockOptions(options);
  given.mockOptions = { ...options };
  // Spreading `Mock.options` brings the built-in config along.
  if (options?.injectorConfig === BUILT_IN.injectorConfig) delete given.mockOptions.injectorConfig;
}

function withDefaults(options: Options | undefined): Options {
  // `new Mock<Clock>(Clock)` compiles, as a class has a name, and gives no option.
  if (options == null || typeof options === "function") return { ...defaultOptions() };
  return mergeOptions(defaultOptions(), options);
}

export function currentInjectionFactory(): typeof injectorFactory {
  return given.injectionFactory ?? injectorFactory;
}

export function setInjectionFactory(factory: typeof injectorFactory | undefined): void {
  if (factory != null && typeof factory !== "function")
    throw badInput("Mock.injectionFactory", "a function like injectorFactory", factory);
  given.injectionFactory = factory === injectorFactory ? undefined : (factory ?? undefined);
}

function injectorFromFactory(mock: IMock<unknown>, options: Options, construct: unknown): Injector {
  const injector = currentInjectionFactory()(
    options,
    { provide: MOCK, useValue: mock },
    { provide: MOCK_CONSTRUCTOR, useValue: construct },
  );
  if (typeof injector?.get === "function") return injector;
  throw badInput("Mock.injectionFactory", "to return an injector", injector);
}

export function createCore(
  mock: IMock<unknown>,
  ownOptions: Options | undefined,
  construct: (options: Options) => IMock<unknown>,
): MockCore {
  const options = withDefaults(ownOptions);
  const compiled = given.injectionFactory === undefined ? compile(options.injectorConfig!) : undefined;
  const injector = compiled?.createInjector(options, mock, construct) ?? injectorFromFactory(mock, options, construct);
  const core = injector.get(MOCK_CORE, null as never);
  if (core !== null) return core;
  throw new MockUsageError(
    "The injectorConfig lacks the built-in providers. Start its list with new DefaultInjectorConfig().get(options, providers).",
  );
}
