import { Injector, PlannedInjector, planFor } from "../injector/injector";
import type { Plan } from "../injector/plan";
import type { StaticProvider } from "../injector/providers";
import { constant } from "../injector/units";
import type { IMock } from "../mock/mock";
import { LINEAGE, type Lineage, MOCK, MOCK_CONSTRUCTOR } from "../mock/tokens";
import { type IInjectorConfig, type IMockOptions, isTuned, MOCK_OPTIONS, TUNING } from "../options/mock-options";

/** The key of the method through which a built-in config offers its providers in compiled form. */
export const COMPILE: unique symbol = Symbol.for("moq.ts/compile");

export interface Compilable {
  /** `undefined` where a subclass lists the providers in its own way. */
  [COMPILE]?(): CompiledConfig | undefined;
}

export function compile(config: IInjectorConfig): CompiledConfig | undefined {
  return (config as Compilable)[COMPILE]?.();
}

const INPUTS = [MOCK_OPTIONS, MOCK, MOCK_CONSTRUCTOR, LINEAGE];

/** A config's providers, compiled once for all of its mocks. */
export class CompiledConfig {
  private constructor(
    private readonly planFor: (options: IMockOptions<unknown>) => Plan,
    private readonly lineage: Lineage | undefined,
  ) {}

  static of(providers: readonly StaticProvider[]): CompiledConfig {
    const plan = planFor(providers, INPUTS);
    return new CompiledConfig(() => plan, undefined);
  }

  /** For built-in providers alone, which nearly all mocks have, a second plan shares more among untuned mocks. */
  static ofBuiltIn(providers: readonly StaticProvider[]): CompiledConfig {
    let tuned: Plan | undefined;
    const untuned = planFor([...providers, constant(TUNING, {})], INPUTS);
    return new CompiledConfig(
      (options) => (isTuned(options) ? (tuned ??= planFor(providers, INPUTS)) : untuned),
      undefined,
    );
  }

  forChildren(lineage: Lineage): CompiledConfig {
    return new CompiledConfig(this.planFor, lineage);
  }

  createInjector(options: IMockOptions<unknown>, mock: IMock<unknown>, construct: unknown): Injector {
    const injector = new PlannedInjector(this.planFor(options), Injector.NULL);
    injector.setInput(0, options);
    injector.setInput(1, mock);
    injector.setInput(2, construct);
    injector.setInput(3, this.lineage);
    return injector;
  }
}
