import { Injector, planFor, PlannedInjector } from "../injector/injector";
import type { Plan } from "../injector/plan";
import type { StaticProvider } from "../injector/providers";
import type { IMock } from "../mock/mock";
import { type Lineage, LINEAGE, MOCK, MOCK_CONSTRUCTOR } from "../mock/tokens";
import { type IInjectorConfig, type IMockOptions, MOCK_OPTIONS } from "../options/mock-options";

/** The key of the method through which a built-in config offers its providers in compiled form. */
export const COMPILE: unique symbol = Symbol.for("moq.ts/compile");

export interface Compilable {
  /** `undefined` where a subclass lists the providers in its own way. */
  [COMPILE]?(): CompiledConfig | undefined;
}

export function compile(config: IInjectorConfig): CompiledConfig | undefined {
  return (config as Compilable)[COMPILE]?.();
}

/** Makes the injector of one mock, from the values that are that mock's own. */
export interface InjectorMaker {
  create(options: IMockOptions<unknown>, mock: IMock<unknown>, construct: unknown, lineage?: Lineage): Injector;
}

/** Providers, compiled once for any number of mocks. */
export class MockPlan implements InjectorMaker {
  private readonly plan: Plan;

  constructor(providers: readonly StaticProvider[]) {
    this.plan = planFor(providers, [MOCK_OPTIONS, MOCK, MOCK_CONSTRUCTOR, LINEAGE]);
  }

  create(options: IMockOptions<unknown>, mock: IMock<unknown>, construct: unknown, lineage?: Lineage): PlannedInjector {
    const injector = new PlannedInjector(this.plan, Injector.NULL);
    injector.setInput(0, options);
    injector.setInput(1, mock);
    injector.setInput(2, construct);
    injector.setInput(3, lineage);
    return injector;
  }
}

/** What a config makes its mocks' injectors with. */
export class CompiledConfig {
  constructor(
    private readonly maker: InjectorMaker,
    private readonly lineage?: Lineage,
  ) {}

  forChildren(lineage: Lineage): CompiledConfig {
    return new CompiledConfig(this.maker, lineage);
  }

  createInjector(options: IMockOptions<unknown>, mock: IMock<unknown>, construct: unknown): Injector {
    return this.maker.create(options, mock, construct, this.lineage);
  }
}
