import { type IInjectorConfig, type IMockOptions, Injector, type StaticProvider } from "../../moq-internal/src/index";
import { badInput, builtInProviders, enter } from "../../moq-internal/src/private-export";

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
  protected providerLists: { readonly byValue: boolean; readonly users: readonly StaticProvider[][] };

  constructor(providers: StaticProvider[] = []) {
    checkProviders(new.target, providers);
    this.providerLists = { byValue: false, users: [providers] };
  }

  get(options: IMockOptions<unknown>, providers: StaticProvider[]): StaticProvider[] {
    const { byValue, users } = this.providerLists;
    return builtInProviders(options, byValue).concat(providers ?? [], ...users);
  }
}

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
    this.providerLists = { byValue: true, users: [providers, matchers] };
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
