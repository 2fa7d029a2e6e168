/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import { InjectionToken } from "./injection-token";
import { Plan, UNMADE } from "./plan";
import type { AbstractType, StaticProvider, Type } from "./providers";
import { type Dependency, type Maker, nameOf, type Recipe } from "./recipes";
import type { TokenFor } from "./units";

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

/** The recipes that are being followed, outermost first, across injectors. */
const underway: (Recipe | undefined)[] = [];
let depth = 0;

function pathTo(token: unknown): string {
  // A list and its item share their token.
  const tokens = underway.slice(0, depth).map((recipe) => recipe!.token);
  return [...tokens.filter((each, index) => each !== tokens[index - 1]), token].map(nameOf).join(" -> ");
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
    const path = depth === 0 ? "" : ` (${pathTo(token)})`;
    const error = new Error(`No provider for ${nameOf(token)}${path}. Add one, or ask for it as optional.`);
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
    return new PlannedInjector(planFor(options?.providers, []), options.parent ?? Injector.NULL);
  }

  /** Without `notFoundValue`, an unknown token is an error. */
  abstract get<T>(token: Type<T> | InjectionToken<T> | AbstractType<T>, notFoundValue?: T, flags?: InjectFlags): T;
}

/** Stands for the injector itself in every copy of this package, as one copy may run the providers of another. */
export const ANY_INJECTOR = Symbol.for("moq.ts/injector");

const OWN_TOKENS = [Injector, INJECTOR, ANY_INJECTOR];

/** Compiles providers. Each injector of the plan is given its values for `inputs` by {@link PlannedInjector.setInput}. */
export function planFor(providers: readonly StaticProvider[], inputs: readonly unknown[]): Plan {
  return new Plan(providers, [...OWN_TOKENS, ...inputs]);
}

export class PlannedInjector extends Injector {
  private readonly values: unknown[];

  constructor(
    private readonly plan: Plan,
    private readonly parent: Injector,
  ) {
    super();
    this.values = plan.template.slice();
    this.values[0] = this.values[1] = this.values[2] = this;
  }

  setInput(index: number, value: unknown): void {
    this.values[OWN_TOKENS.length + index] = value;
  }

  /** Takes a value that was made elsewhere as that of a token, in place of making one. */
  adopt<T>(token: TokenFor<T>, value: T): void {
    this.values[this.plan.recipes.get(token)!.slot] = value;
  }

  get<T>(token: Type<T> | InjectionToken<T> | AbstractType<T>, notFoundValue?: T, flags = InjectFlags.Default): T {
    if ((flags & InjectFlags.SkipSelf) === 0) {
      const recipe = this.plan.recipes.get(token);
      if (recipe !== undefined) return this.valueFor(recipe) as T;
    }
    const fallback = notFoundValue === undefined && flags & InjectFlags.Optional ? null : notFoundValue;
    return (flags & InjectFlags.Self ? Injector.NULL : this.parent).get(token, fallback as T);
  }

  private valueFor(recipe: Recipe): unknown {
    const value = this.values[recipe.slot];
    if (value === UNMADE) return (this.values[recipe.slot] = recipe.shared ? this.share(recipe) : this.make(recipe));
    if (value !== BEING_MADE) return value;
    throw new Error(`Providers depend on each other in a cycle: ${pathTo(recipe.token)}. Remove one of these "deps".`);
  }

  private share(recipe: Recipe): unknown {
    const { template } = this.plan;
    if (template[recipe.slot] === UNMADE) template[recipe.slot] = this.make(recipe);
    return template[recipe.slot];
  }

  /** Without the book-keeping and the spread of {@link make}, which would be a tenth of a test that reads a property. */
  private makeTrusted({ deps, how, source }: Recipe): unknown {
    const { length } = deps;
    const a = length > 0 ? this.inject(deps[0]) : undefined;
    const b = length > 1 ? this.inject(deps[1]) : undefined;
    const c = length > 2 ? this.inject(deps[2]) : undefined;
    const d = length > 3 ? this.inject(deps[3]) : undefined;
    const e = length > 4 ? this.inject(deps[4]) : undefined;
    const f = length > 5 ? this.inject(deps[5]) : undefined;
    const g = length > 6 ? this.inject(deps[6]) : undefined;
    const h = length > 7 ? this.inject(deps[7]) : undefined;
    const maker = source as Maker;
    return how === "construct" ? new maker(a, b, c, d, e, f, g, h) : maker(a, b, c, d, e, f, g, h);
  }

  private make(recipe: Recipe): unknown {
    if (recipe.trusted) return this.makeTrusted(recipe);
    this.values[recipe.slot] = BEING_MADE;
    underway[depth++] = recipe;
    try {
      const { deps } = recipe;
      const args = new Array<unknown>(deps.length);
      for (let index = 0; index < deps.length; index++) args[index] = this.inject(deps[index]);
      const maker = recipe.source as Maker;
      return recipe.how === "construct" ? new maker(...args) : maker(...args);
    } finally {
      underway[--depth] = undefined;
      this.values[recipe.slot] = UNMADE;
    }
  }

  private inject(dependency: Dependency): unknown {
    const { recipe } = dependency;
    if (recipe === undefined || dependency.lazy) return this.injectIndirectly(dependency);
    const value = this.values[recipe.slot];
    return value === UNMADE || value === BEING_MADE ? this.valueFor(recipe) : value;
  }

  private injectIndirectly(dependency: Dependency): unknown {
    const { recipe } = dependency;
    if (recipe !== undefined) return () => this.valueFor(recipe);
    const source = dependency.asksParent ? this.parent : Injector.NULL;
    return source.get(dependency.token as InjectionToken<unknown>, dependency.optional ? null : undefined);
  }
}
