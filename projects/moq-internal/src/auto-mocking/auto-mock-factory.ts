import type { Expression } from "../expressions/expression";
import { chainOf, type Expressions } from "../expressions/steps";
import type { StaticProvider } from "../injector/providers";
import { Input } from "../injector/units";
import { wired, WIRING } from "../injector/wiring";
import type { IMock } from "../mock/mock";
import { RootMockProvider } from "../mock/tokens";
import { displayNameOf, type IInjectorConfig, type IMockOptions } from "../options/mock-options";
import { inlineOnly, type ObjectFormatter } from "../printing/object-formatter";

/**
 * The config of child mocks: their parent's, with the way back to the root.
 *
 * @example
 * ```ts
 * const app = new Mock<{ db: object }>({ behavior: "deep" });
 * expect(Mock.get(app.object().db).options.injectorConfig).toBeInstanceOf(AutoMockInjectorConfig);
 * ```
 */
export class AutoMockInjectorConfig implements IInjectorConfig {
  /** @internal */
  readonly [WIRING]: { inherited: IInjectorConfig | undefined; root: IMock<unknown> | undefined };

  constructor(options?: IMockOptions<unknown>, mock?: IMock<unknown>, root?: IMock<unknown>) {
    const config = options?.injectorConfig;
    // However deep a child is, one config lies beneath its own.
    const inherited = config?.get === builtInGet ? (config as AutoMockInjectorConfig)[WIRING].inherited : config;
    this[WIRING] = { inherited, root: root ?? mock };
  }

  get(options: IMockOptions<unknown>, providers: StaticProvider[]): StaticProvider[] {
    const { inherited, root } = this[WIRING];
    return [
      ...wired(inherited, "AutoMockInjectorConfig").get(options, providers),
      new Input<unknown>(RootMockProvider, root),
    ];
  }
}

const builtInGet: unknown = AutoMockInjectorConfig.prototype.get;

/**
 * Gives the options of a child mock: its parent's, with its path as its name.
 *
 * @example
 * ```ts
 * const builder = new Mock({ name: "app" }).resolve(AutoMockOptionsBuilder);
 * expect(builder.create(new MethodExpression("user", [7])).name).toBe("app.user(7)");
 * ```
 */
export class AutoMockOptionsBuilder {
  /** @internal */
  readonly [WIRING]: { parent: Parentage | undefined } = { parent: undefined };

  create<T>(expression: Expressions<T>): IMockOptions<T> {
    const { options, formatter, injectorConfig } = wired(this[WIRING].parent, "AutoMockOptionsBuilder");
    // A name is one short line, however large the arguments.
    const name = chainOf([expression as Expression]).pattern.print(displayNameOf(options), inlineOnly(formatter));
    return { ...(options as IMockOptions<T>), name, injectorConfig };
  }
}

/** What a child's options are made from. */
interface Parentage {
  readonly options: IMockOptions<unknown>;
  readonly formatter: ObjectFormatter;
  readonly injectorConfig: IInjectorConfig;
}

/** @internal */
export function optionsBuilderFor(
  options: IMockOptions<unknown>,
  formatter: ObjectFormatter,
  injectorConfig: AutoMockInjectorConfig,
): AutoMockOptionsBuilder {
  const builder = new AutoMockOptionsBuilder();
  builder[WIRING].parent = { options, formatter, injectorConfig };
  return builder;
}

/**
 * Makes child mocks.
 *
 * @example
 * ```ts
 * const child = new Mock({ name: "app" }).resolve(AutoMockFactory).create(new GetPropertyExpression("db"));
 * expect(child.name).toBe("app.db");
 * ```
 */
export class AutoMockFactory {
  /** @internal */
  readonly [WIRING]: {
    construct: ((options: IMockOptions<unknown>) => IMock<unknown>) | undefined;
    optionsBuilder: AutoMockOptionsBuilder | undefined;
  };

  constructor(construct?: (options: IMockOptions<unknown>) => IMock<unknown>, optionsBuilder?: AutoMockOptionsBuilder) {
    this[WIRING] = { construct, optionsBuilder };
  }

  /** `target` takes the place of the inherited one, for a child that must be a function, or must not. */
  create<T>(expression: Expressions<T>, target?: object): IMock<unknown> {
    const { construct, optionsBuilder } = this[WIRING];
    const options: IMockOptions<unknown> = wired(optionsBuilder, "AutoMockFactory").create(expression);
    return wired(construct, "AutoMockFactory")(target === undefined ? options : { ...options, target });
  }
}
