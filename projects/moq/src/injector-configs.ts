import {
  type IInjectorConfig,
  type IMockOptions,
  Injector,
  MOCK_OPTIONS,
  type StaticProvider,
} from "../../moq-internal/src/index";
import {
  alias,
  ANY_INJECTOR,
  badInput,
  BuiltInInjectors,
  COMPILE,
  CompiledConfig,
  constant,
  ENGINE_PROVIDERS,
  enter,
  flatten,
  isSameList,
  LINEAGE,
  MockPlan,
  VALUE_MATCHING_PROVIDERS,
} from "../../moq-internal/src/private-export";

/** A config's providers and their compiled form, which holds as long as nobody changes the user's. */
class ProviderLists {
  private alone: CompiledConfig | undefined = undefined;
  private compiled: CompiledConfig | undefined = undefined;
  private compiledFrom: unknown[] = [];

  constructor(
    readonly builtIn: readonly StaticProvider[],
    readonly users: StaticProvider[][],
  ) {}

  compile(): CompiledConfig {
    return this.users.every(isEmpty) ? (this.alone ??= compiledAlone(this.builtIn)) : this.compileWithUsers();
  }

  private compileWithUsers(): CompiledConfig {
    const parts = partsOf(this.users);
    if (this.compiled === undefined || !isSameList(parts, this.compiledFrom)) {
      this.compiled = new CompiledConfig(new MockPlan([...this.builtIn, ...this.users]));
      this.compiledFrom = parts;
    }
    return this.compiled;
  }
}

const isEmpty = (list: readonly unknown[]): boolean => list.length === 0;

/** All that goes into the compiled form. A suite may keep one provider and give it a new value for each test. */
function partsOf(providers: readonly StaticProvider[]): unknown[] {
  const parts: unknown[] = [];
  for (const provider of flatten(providers) as Record<string, unknown>[]) {
    const { provide, useValue, useFactory, useExisting, useClass, deps, multi } = provider;
    parts.push(provide, useValue, useFactory, useExisting, useClass, deps, multi);
  }
  return parts;
}

/** Suites make a new config for each mock, mostly without providers. */
const plainConfigs = new Map<readonly StaticProvider[], CompiledConfig>();

function compiledAlone(builtIn: readonly StaticProvider[]): CompiledConfig {
  let compiled = plainConfigs.get(builtIn);
  if (compiled === undefined) plainConfigs.set(builtIn, (compiled = new CompiledConfig(new BuiltInInjectors(builtIn))));
  return compiled;
}

function checkProviders(config: typeof DefaultInjectorConfig, providers: StaticProvider[]): void {
  enter(config, () => {
    if (Array.isArray(providers)) return;
    throw badInput("A config", "an array of providers, such as [{ provide, useValue }]", providers);
  });
}

/**
 * The built-in units, with arguments compared by identity. Each of `providers` beats the built-in one for its token,
 * and is instantiated once for each mock.
 *
 * @example
 * ```ts
 * const NOW = new InjectionToken<number>("now");
 * const mock = new Mock({ injectorConfig: new DefaultInjectorConfig([{ provide: NOW, useValue: 42 }]) });
 * expect(mock.resolve(NOW)).toBe(42);
 * ```
 */
export class DefaultInjectorConfig implements IInjectorConfig {
  /** @internal */
  protected providerLists: ProviderLists;

  constructor(providers: StaticProvider[] = []) {
    checkProviders(new.target, providers);
    this.providerLists = new ProviderLists(ENGINE_PROVIDERS, [providers]);
  }

  get(options: IMockOptions<unknown>, providers: StaticProvider[]): StaticProvider[] {
    const { builtIn, users } = this.providerLists;
    return [
      ...builtIn,
      alias(Injector, ANY_INJECTOR as never),
      constant(MOCK_OPTIONS, options),
      constant(LINEAGE, undefined),
      ...(providers ?? []),
      ...users.flat(),
    ];
  }

  /** @internal */
  [COMPILE](): CompiledConfig | undefined {
    return this.get === builtInGet ? this.providerLists.compile() : undefined;
  }
}

const builtInGet = DefaultInjectorConfig.prototype.get;
const BY_VALUE = [...ENGINE_PROVIDERS, ...VALUE_MATCHING_PROVIDERS];

/**
 * The built-in units, with arguments compared by value and matchers at any depth. `matchers` are providers for
 * `OBJECT_MATCHERS`.
 *
 * @example
 * ```ts
 * const save = new Mock<(user: { id: number; name: string }) => void>({ injectorConfig: new EqualMatchingInjectorConfig() });
 * save.object()({ id: 7, name: "Ann" });
 * save.verify((x) => x({ id: 7, name: It.IsString() }));
 * ```
 */
export class EqualMatchingInjectorConfig extends DefaultInjectorConfig {
  constructor(matchers: StaticProvider[] = [], providers: StaticProvider[] = []) {
    super(providers);
    checkProviders(new.target, matchers);
    this.providerLists = new ProviderLists(BY_VALUE, [providers, matchers]);
  }
}

/**
 * Makes the injector of a mock from its config. It is the default of `Mock.injectionFactory`.
 *
 * @example
 * ```ts
 * const names: unknown[] = [];
 * Mock.injectionFactory = (options, ...providers) => (names.push(options.name), injectorFactory(options, ...providers));
 * new Mock({ name: "clock" });
 * Mock.injectionFactory = injectorFactory;
 * expect(names).toEqual(["clock"]);
 * ```
 */
export function injectorFactory<T>(options: IMockOptions<T>, ...providers: StaticProvider[]): Injector {
  const config = options.injectorConfig ?? new DefaultInjectorConfig();
  return Injector.create({ providers: config.get(options, providers) });
}
