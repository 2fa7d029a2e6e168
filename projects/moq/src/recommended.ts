import type { IInjectorConfig, IMockOptions, StaticProvider } from "../../moq-internal/src/index";
import { badInput, DEFAULT_TARGET, RECOMMENDED_UNITS } from "../../moq-internal/src/private-export";
import { EqualMatchingInjectorConfig } from "./injector-configs";
import { defaultOptions } from "./mock-defaults";
import { OBJECT_TARGET } from "./stubs/partials";

type Options = IMockOptions<unknown>;

/** The options of `Mock.strict`, `Mock.loose` and `Mock.deep`. */
export interface RecommendedOptions<T> extends Omit<IMockOptions<T>, "behavior"> {
  /** Makes the mocked object a function. The compiler asks for it where `T` can be called or constructed. */
  callable?: boolean;
}

/** The parameters of `Mock.strict`, `Mock.loose` and `Mock.deep` for a `T`. */
export type RecommendedArguments<T> = 0 extends 1 & T
  ? [nameOrOptions?: string | RecommendedOptions<T>]
  : // eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no signature fits a private constructor
    [Extract<T, Function>] extends [never]
    ? [nameOrOptions?: string | RecommendedOptions<T>]
    : [options: RecommendedOptions<T> & { callable: boolean }];

/**
 * The config of `Mock.strict`, `Mock.loose` and `Mock.deep`. It compares by value, snapshots arguments, takes an omitted
 * trailing argument for `undefined`, allows matchers at any step of a chain, and audits. An option that you give wins.
 *
 * @example
 * ```ts
 * const mocks = new MockRepository({ injectorConfig: new RecommendedInjectorConfig() });
 * const send = mocks.create<(batch: number[], urgent?: boolean) => void>();
 * const batch = [1, 2];
 * send.object()(batch, undefined);
 * batch.length = 0;
 * send.verify((x) => x([1, 2]));
 * ```
 */
export class RecommendedInjectorConfig extends EqualMatchingInjectorConfig {
  /** @internal The config whose providers apply as well. */
  base: IInjectorConfig | undefined = undefined;

  override get(options: IMockOptions<unknown>, providers: StaticProvider[]): StaticProvider[] {
    const full = { ...options, snapshotArguments: options.snapshotArguments ?? true, audit: options.audit ?? true };
    // Of two built-in units for a token the later serves, and a user's provider beats both wherever it stands.
    return (this.base?.get(full, providers) ?? super.get(full, providers)).concat(RECOMMENDED_UNITS);
  }
}

/** The options of a mock with one of the recommended behaviours. */
export function recommendedOptions(behavior: "strict" | "loose" | "deep", nameOrOptions: unknown = {}): Options {
  const subject = `Mock.${behavior}`;
  const given = typeof nameOrOptions === "string" ? { name: nameOrOptions } : nameOrOptions;
  if (typeof given !== "object" || given === null) {
    const wayOut = typeof given === "function" ? `The type goes in angle brackets: ${subject}<Users>().` : undefined;
    throw badInput(subject, 'a name, or options such as { name: "orders" }', given, wayOut);
  }
  const { callable, ...options } = given as Options & { callable?: unknown };
  if ((options.behavior ?? behavior) !== behavior) {
    const wayOut = "For another, write new Mock({ behavior, injectorConfig: new RecommendedInjectorConfig() }).";
    throw badInput(subject, "no behavior but its own", options.behavior, wayOut);
  }
  if (callable !== undefined && typeof callable !== "boolean") {
    throw badInput("The option callable", "true or false", callable);
  }
  const target = options.target ?? (callable ? DEFAULT_TARGET : OBJECT_TARGET);
  if (callable === (typeof target !== "function")) {
    throw badInput(`callable: ${callable}`, "a target that agrees with it", target, "Remove the option target.");
  }
  return { ...options, behavior, target, injectorConfig: options.injectorConfig ?? overDefaultConfig() };
}

function overDefaultConfig(): IInjectorConfig {
  const base = defaultOptions().injectorConfig;
  return base instanceof RecommendedInjectorConfig ? base : Object.assign(new RecommendedInjectorConfig(), { base });
}
