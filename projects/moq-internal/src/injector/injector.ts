/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import { MockUsageError } from "../errors/errors";
import { shared } from "../identity/shared-state";
import { InjectionToken } from "./injection-token";
import { Plan } from "./plan";
import { planFor } from "./planning";
import type { AbstractType, StaticProvider, Type } from "./providers";
import { type Dependency, Recipe, tokenText, UNMADE } from "./recipes";
import { declareSeam, seamOf } from "./seam";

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
const NOTHING = {};

/** A recipe that is being followed, and the one that needs it, which may be another injector's. */
interface Underway {
  readonly recipe: Recipe;
  readonly injector: Injector;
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

const ITSELF = new Recipe(Injector, () => undefined, []);
const ROOT_PLAN = new Plan();
for (const [name, token] of Object.entries({ Injector, INJECTOR })) {
  declareSeam(token, name);
  ROOT_PLAN.set(token, ITSELF);
}

class PlannedInjector extends Injector {
  /** Its own values of the recipes that many injectors run. */
  private readonly values = new Array<unknown>(2 * shared.seamSlots.size);

  constructor(
    private readonly plan: Plan,
    private readonly parent: Injector,
  ) {
    super();
  }

  get<T>(token: Type<T> | InjectionToken<T> | AbstractType<T>, notFoundValue?: T, flags = InjectFlags.Default): T {
    const recipe = flags & InjectFlags.SkipSelf ? undefined : this.plan.find(token);
    if (recipe !== undefined) return this.valueFor(recipe) as T;
    const fallback = notFoundValue === undefined && flags & InjectFlags.Optional ? null : notFoundValue;
    return (flags & InjectFlags.Self ? Injector.NULL : this.parent).get(token, fallback as T);
  }

  private valueFor(recipe: Recipe): unknown {
    if (recipe === ITSELF) return this;
    const { slot } = recipe;
    if (slot === undefined || this.plan.canShare(recipe)) {
      if (recipe.value === UNMADE) recipe.value = this.make(recipe);
      return recipe.value;
    }
    const value = (this.values[slot] ??= this.make(recipe) ?? NOTHING);
    return value === NOTHING ? undefined : value;
  }

  private make(recipe: Recipe): unknown {
    const { make, deps } = recipe;
    const outer = shared.resolving as Underway | undefined;
    for (let step = outer; step !== undefined; step = step.outer) {
      if (step.recipe === recipe && step.injector === this) throw cycleAt(recipe);
    }
    shared.resolving = { recipe, injector: this, outer };
    try {
      const args = new Array<unknown>(deps.length);
      for (let index = 0; index < deps.length; index++) {
        const dependency = deps[index];
        args[index] = dependency.lazy ? () => this.inject(dependency) : this.inject(dependency);
      }
      return make(...(args as never[]));
    } finally {
      shared.resolving = outer;
    }
  }

  private inject({ token, slot, optional, asksSelf, asksParent, fallback }: Dependency): unknown {
    const recipe = asksSelf ? this.plan.find(token, slot) : undefined;
    if (recipe !== undefined) return this.valueFor(recipe);
    const above = asksParent ? this.parent : Injector.NULL;
    if (fallback === undefined) return above.get(token as InjectionToken<unknown>, optional ? null : undefined);
    const value = above.get(token as InjectionToken<unknown>, NOTHING);
    return value === NOTHING ? this.valueFor(fallback) : value;
  }
}
