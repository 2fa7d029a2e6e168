import type { Expression } from "../expressions/expression";
import { chainOf, type Expressions } from "../expressions/steps";
import type { StaticProvider } from "../injector/providers";
import { constant } from "../injector/units";
import type { IMock } from "../mock/mock";
import { type Lineage, LINEAGE } from "../mock/tokens";
import { displayNameOf, type IInjectorConfig, type IMockOptions } from "../options/mock-options";
import type { ObjectFormatter } from "../printing/object-formatter";
import { COMPILE, compile, type CompiledConfig } from "./compiled-config";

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
  private readonly inherited: IInjectorConfig;
  private readonly lineage: Lineage;

  constructor(options: IMockOptions<unknown>, mock: IMock<unknown>, root: IMock<unknown>) {
    const config = options.injectorConfig!;
    this.inherited = config.get === builtInGet ? (config as AutoMockInjectorConfig).inherited : config;
    this.lineage = { parent: mock, root };
  }

  get(options: IMockOptions<unknown>, providers: StaticProvider[]): StaticProvider[] {
    return [...this.inherited.get(options, providers), constant(LINEAGE, this.lineage)];
  }

  /** @internal */
  [COMPILE](): CompiledConfig | undefined {
    return this.get === builtInGet ? compile(this.inherited)?.forChildren(this.lineage) : undefined;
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
  constructor(
    private readonly options: IMockOptions<unknown>,
    private readonly formatter: ObjectFormatter,
    private readonly injectorConfig: AutoMockInjectorConfig,
  ) {}

  create<T>(expression: Expressions<T>): IMockOptions<T> {
    const { formatter } = this;
    // A name is one short line, however large the arguments.
    const brief: Pick<ObjectFormatter, "format" | "formatCall" | "formatInline"> = {
      format: (value) => formatter.formatInline(value),
      formatInline: (value) => formatter.formatInline(value),
      formatCall: (callee, args) => `${callee}(${args.map((arg) => formatter.formatInline(arg)).join(", ")})`,
    };
    const name = chainOf([expression as Expression]).pattern.print(
      displayNameOf(this.options),
      brief as ObjectFormatter,
    );
    return { ...(this.options as IMockOptions<T>), name, injectorConfig: this.injectorConfig };
  }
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
  constructor(
    private readonly construct: (options: IMockOptions<unknown>) => IMock<unknown>,
    private readonly optionsBuilder: AutoMockOptionsBuilder,
  ) {}

  /** `target` takes the place of the inherited one, for a child that must be a function, or must not. */
  create<T>(expression: Expressions<T>, target?: object): IMock<unknown> {
    const options: IMockOptions<unknown> = this.optionsBuilder.create(expression);
    return this.construct(target === undefined ? options : { ...options, target });
  }
}
