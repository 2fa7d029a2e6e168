import { Injector, PlannedInjector, planFor } from "../injector/injector";
import type { Plan } from "../injector/plan";
import type { StaticProvider } from "../injector/providers";
import type { IMock } from "../mock/mock";
import { LINEAGE, type Lineage, MOCK, MOCK_CONSTRUCTOR } from "../mock/tokens";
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

/** A config's providers, compiled once for all of its mocks. */
export class CompiledConfig {
  private constructor(
    private readonly plan: Plan,
    private readonly lineage: Lineage | undefined,
  ) {}

  static of(providers: readonly StaticProvider[]): CompiledConfig {
    return new CompiledConfig(planFor(providers, [MOCK_OPTIONS, MOCK, MOCK_CONSTRUCTOR, LINEAGE]), undefined);
  }

  forChildren(lineage: Lineage): CompiledConfig {
    return new CompiledConfig(this.plan, lineage);
  }

  createInjector(options: IMockOptions<unknown>, mock: IMock<unknown>, construct: unknown): Injector {
    const injector = new PlannedInjector(this.plan, Injector.NULL);
    injector.setInput(0, options);
    injector.setInput(1, mock);
    injector.setInput(2, construct);
    injector.setInput(3, this.lineage);
    return injector;
  }
}
