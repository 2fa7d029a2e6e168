import type { IMock, IMockOptions } from "../../moq-internal/src/index";
import { badInput, checkMockOptions, DEFAULT_TARGET, MockCore, shared } from "../../moq-internal/src/private-export";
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

export function createCore(
  mock: IMock<unknown>,
  ownOptions: Options | undefined,
  construct: (options: Options) => IMock<unknown>,
): MockCore {
  const options = withDefaults(ownOptions);
  return MockCore.create(mock, construct, (...providers) => {
    const injector = currentInjectionFactory()(options, ...providers);
    if (typeof injector?.get === "function") return injector;
    throw badInput("Mock.injectionFactory", "to return an injector", injector);
  });
}
