/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import { MockUsageError } from "../errors/errors";
import { shared } from "../identity/shared-state";
import { InjectionToken } from "./injection-token";
import { Plan } from "./plan";
import { planFor } from "./planning";
import type { AbstractType, StaticProvider, Type } from "./providers";
import { type Dependency, derivedRecipe, type Recipe, tokenText } from "./recipes";
import { declareSeam, keyOf, seamOf } from "./seam";

/** Where `Injector.get` looks, and what it does if it finds nothing. */
export enum InjectFlags {
  Default = 0,
  /** Has no effect: there is no element tree here. */
  Host = 1,
  Self = 2,
  SkipSelf = 4,
  Optional = 8,
}

/**
 * The token under which every injector provides itself, as it does under `Injector`.
 *
 * @example
 * ```ts
 * const injector = Injector.create({ providers: [] });
 * expect(injector.get(INJECTOR)).toBe(injector);
 * ```
 */
export const INJECTOR = new InjectionToken<Injector>("INJECTOR");

const THROW_IF_NOT_FOUND = {};
const BEING_MADE = {};
const NOT_FOUND = {};

/** A recipe that is being followed, and the one that needs it, which may be another injector's. */
interface Underway {
  readonly recipe: Recipe;
  readonly outer: Underway | undefined;
}

function pathTo(token: unknown): string {
  const tokens: unknown[] = [];
  for (let step = shared.resolving as Underway | undefined; step !== undefined; step = step.outer) {
    // A list and its item share their token, as do a wrapper and what it wraps.
    if (step.recipe.token !== tokens[0]) tokens.unshift(step.recipe.token);
  }
  return [...tokens, token].map(tokenText).join(" -> ");
}

function cycleAt({ token }: Recipe): MockUsageError {
  const wayOut = seamOf(token)?.fit ? ` To wrap a unit, depend on [new SkipSelf(), ${seamOf(token)!.name}].` : "";
  return new MockUsageError(
    `Providers depend on each other in a cycle: ${pathTo(token)}. Remove one of these "deps".${wayOut}`,
  );
}

/**
 * The injector at the top of every chain of parents, which has nothing.
 *
 * @example
 * ```ts
 * expect(new NullInjector().get("port", 80)).toBe(80);
 * ```
 */
export class NullInjector implements Injector {
  get(token: any, notFoundValue: any = THROW_IF_NOT_FOUND): any {
    if (notFoundValue !== THROW_IF_NOT_FOUND) return notFoundValue;
    const path = shared.resolving === undefined ? "" : ` (${pathTo(token)})`;
    const error = new MockUsageError(`No provider for ${tokenText(token)}${path}. Add one, or ask for it as optional.`);
    throw Object.assign(error, { name: "NullInjectorError" });
  }
}

/**
 * Makes the value of each token from its provider, once, when it is first asked for.
 *
 * @example
 * ```ts
 * class Clock {}
 * const injector = Injector.create({ providers: [{ provide: Clock, deps: [] }] });
 * expect(injector.get(Clock)).toBe(injector.get(Clock));
 * ```
 */
export abstract class Injector {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- moq.ts signature
  static THROW_IF_NOT_FOUND: {} = THROW_IF_NOT_FOUND;
  static NULL: Injector = new NullInjector();

  static create(options: { providers: StaticProvider[]; parent?: Injector; name?: string }): Injector {
    return new PlannedInjector(planFor(options?.providers, ROOT_PLAN), options.parent ?? Injector.NULL);
  }

  /** Without `notFoundValue`, an unknown token is an error. */
  abstract get<T>(token: Type<T> | InjectionToken<T> | AbstractType<T>, notFoundValue?: T, flags?: InjectFlags): T;
}

const ITSELF = derivedRecipe(Injector, () => undefined, []);
const ROOT_PLAN = new Plan();
for (const [name, token] of Object.entries({ Injector, INJECTOR })) {
  declareSeam(token, name);
  ROOT_PLAN.set(token, ITSELF);
}

class PlannedInjector extends Injector {
  private readonly values = new Map<Recipe, unknown>().set(ITSELF, this);

  constructor(
    private readonly plan: Plan,
    private readonly parent: Injector,
  ) {
    super();
  }

  get<T>(token: Type<T> | InjectionToken<T> | AbstractType<T>, notFoundValue?: T, flags = InjectFlags.Default): T {
    const recipe = flags & InjectFlags.SkipSelf ? undefined : this.plan.find(keyOf(token));
    if (recipe !== undefined) return this.valueFor(recipe) as T;
    const fallback = notFoundValue === undefined && flags & InjectFlags.Optional ? null : notFoundValue;
    return (flags & InjectFlags.Self ? Injector.NULL : this.parent).get(token, fallback as T);
  }

  private valueFor(recipe: Recipe): unknown {
    if (this.plan.canShare(recipe)) return (recipe.shared ??= this.make(recipe));
    const value = this.values.get(recipe);
    if (value === BEING_MADE) throw cycleAt(recipe);
    if (value !== undefined || this.values.has(recipe)) return value;
    this.values.set(recipe, BEING_MADE);
    try {
      const made = this.make(recipe);
      this.values.set(recipe, made);
      return made;
    } catch (error) {
      this.values.delete(recipe);
      throw error;
    }
  }

  private make(recipe: Recipe): unknown {
    const { make, deps } = recipe;
    const outer = shared.resolving as Underway | undefined;
    shared.resolving = { recipe, outer };
    try {
      return make(...(deps.map((each) => (each.lazy ? () => this.inject(each) : this.inject(each))) as never[]));
    } finally {
      shared.resolving = outer;
    }
  }

  private inject({ token, key, optional, asksSelf, asksParent, fallback }: Dependency): unknown {
    const recipe = asksSelf ? this.plan.find(key) : undefined;
    if (recipe !== undefined) return this.valueFor(recipe);
    const above = asksParent ? this.parent : Injector.NULL;
    if (fallback === undefined) return above.get(token as InjectionToken<unknown>, optional ? null : undefined);
    const value = above.get(token as InjectionToken<unknown>, NOT_FOUND);
    return value === NOT_FOUND ? this.valueFor(fallback) : value;
  }
}
