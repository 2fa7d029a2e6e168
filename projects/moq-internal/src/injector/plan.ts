import { resolveForwardRef } from "./annotations";
import type { StaticProvider } from "./providers";
import { dependencyOn, nameOf, type ParsedProvider, parseProvider, Recipe } from "./recipes";

/** Fills the slot of a value that nobody has asked for yet. */
export const UNMADE = {};

const listOf = (...items: unknown[]): unknown[] => items;

// A built-in list may be shared, so that a change to it would reach every other injector of the plan.
const frozenListOf = (...items: unknown[]): readonly unknown[] => Object.freeze(items);

/** Providers, checked and linked once, for any number of injectors. */
export class Plan {
  readonly recipes = new Map<unknown, Recipe>();
  /** What each injector's values start as: the fixed ones, and the shared ones made so far. */
  readonly template: unknown[] = [];
  private readonly all: Recipe[] = [];

  /** Each injector has its own value for each of `inputs`, in the slot of the same index, unless a provider has one. */
  constructor(providers: readonly StaticProvider[], inputs: readonly unknown[]) {
    for (const token of inputs) this.recipes.set(token, this.place(new Recipe(token, "value", undefined, [], false)));
    const groups = groupByToken(providers);
    for (const [token, group] of groups) this.recipes.set(token, this.place(this.choose(token, group)));
    for (const { deps } of this.all) {
      for (const dep of deps) if (dep.asksSelf) dep.recipe ??= this.recipes.get(dep.token);
    }
    this.findShared();
    const given = [...groups.values()].flat();
    if (given.every(({ builtIn }) => builtIn !== undefined)) {
      for (const { recipe } of given) recipe.trusted = recipe.deps.length <= 8;
    }
  }

  private place(recipe: Recipe): Recipe {
    recipe.slot = this.all.push(recipe) - 1;
    this.template.push(recipe.how === "value" ? recipe.source : UNMADE);
    return recipe;
  }

  /** The last of the user's providers wins, then the last built-in one. In a list, the user's items come first. */
  private choose(token: unknown, group: readonly ParsedProvider[]): Recipe {
    if (group.length === 1 && !group[0].multi) return group[0].recipe;
    const users = group.filter((provider) => provider.builtIn === undefined);
    const builtIns = group.filter((provider) => provider.builtIn !== undefined);
    const last = users.at(-1) ?? builtIns.at(-1)!;
    if (last.multi && builtIns[0]?.multi === false) {
      throw new Error(`${nameOf(token)} is not a list. Remove "multi" from its provider.`);
    }
    if (users.some((provider) => provider.multi !== last.multi)) {
      throw new Error(`${nameOf(token)} has providers with and without "multi". Set it on all of them, or on none.`);
    }
    if (!last.multi) return builtIns[0]?.multi ? this.wholeList(last.recipe) : last.recipe;
    const items = [...users, ...builtIns].filter((provider) => !provider.builtIn?.empty);
    const deps = items.map(({ recipe }) => dependencyOn(token, this.place(recipe)));
    return new Recipe(token, "call", builtIns.length === 0 ? listOf : frozenListOf, deps, true);
  }

  /** A provider without `multi` takes the place of all that a built-in list holds. */
  private wholeList(recipe: Recipe): Recipe {
    const { token } = recipe;
    const checked = (list: unknown): unknown => {
      if (Array.isArray(list)) return list;
      throw new Error(`${nameOf(token)} is a list. To add an item, give its provider "multi: true".`);
    };
    return new Recipe(token, "call", checked, [dependencyOn(token, this.place(recipe))], true);
  }

  private findShared(): void {
    for (let found = true; found;) {
      found = false;
      for (const recipe of this.all) {
        if (recipe.shared || !recipe.stateless || !recipe.deps.every((dep) => dep.recipe?.shared)) continue;
        recipe.shared = found = true;
      }
    }
  }
}

/** Drops the gaps too, which let a list hold `condition && provider`. */
export function flatten(providers: readonly unknown[], flat: unknown[] = []): unknown[] {
  for (const each of providers) {
    const given = resolveForwardRef(each);
    if (Array.isArray(given)) flatten(given, flat);
    else if (given) flat.push(given);
  }
  return flat;
}

function groupByToken(providers: readonly StaticProvider[]): Map<unknown, ParsedProvider[]> {
  if (!Array.isArray(providers)) throw new Error(`Providers come in an array, but got ${nameOf(providers)}.`);
  const groups = new Map<unknown, ParsedProvider[]>();
  for (const given of flatten(providers)) {
    const provider = parseProvider(given);
    const group = groups.get(provider.recipe.token);
    if (group === undefined) groups.set(provider.recipe.token, [provider]);
    else group.push(provider);
  }
  return groups;
}
