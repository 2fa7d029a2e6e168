import { MockUsageError } from "../errors/errors";
import type { InjectionToken } from "./injection-token";
import { type Dependency, parseProvider, pinned, Recipe, tokenText } from "./recipes";
import { fitted, keyOf, seamOf } from "./seam";
import { completeWiring } from "./wiring";

/** Recipes by their token. It starts with those of the library's own tokens in the plan beneath. */
export class Plan {
  private readonly bySlot: (Recipe | undefined)[];
  private byToken: Map<unknown, Recipe> | undefined = undefined;
  /** Whether it has built-in units, as that of a mock does. */
  private hasUnits: boolean;

  constructor(beneath?: Plan) {
    this.bySlot = beneath?.bySlot.slice() ?? [];
    this.hasUnits = beneath?.hasUnits === true;
  }

  find(token: unknown, slot = seamOf(token)?.slot): Recipe | undefined {
    return slot === undefined ? this.byToken?.get(token) : this.bySlot[slot];
  }

  /** Whether the value that another injector made from the recipe will do. */
  canShare({ kind, deps }: Recipe): boolean {
    if (kind !== "stateless" && kind !== "list") return false;
    for (let index = 0; index < deps.length; index++) {
      const recipe = this.bySlot[deps[index].slot!];
      if (recipe === undefined || !this.canShare(recipe)) return false;
    }
    return true;
  }

  set(token: unknown, recipe: Recipe, fittedRecipe = recipe): void {
    const seam = seamOf(token);
    if (seam === undefined) {
      (this.byToken ??= new Map()).set(token, recipe);
    } else {
      this.bySlot[seam.slot] = recipe;
      this.bySlot[seam.fitted!.slot] = fittedRecipe;
    }
  }

  addBuiltIn(provider: unknown): void {
    const recipe = parseProvider(provider);
    if (recipe.kind !== "input") recipe.slot = seamOf(recipe.token)!.slot;
    this.set(recipe.token, recipe);
    this.hasUnits = true;
  }

  /** Takes all of the user's providers for one token. The last wins, and can wrap the one before it. */
  addUsers(group: readonly Recipe[]): void {
    const { token } = group[0];
    const builtIn = this.find(token);
    const items = group.filter((recipe) => recipe.multi);
    const others = group.filter((recipe) => !recipe.multi);
    if (items.length > 0) {
      this.checkList(token, builtIn, others);
      const listOf = (...values: unknown[]): unknown => (builtIn === undefined ? values : Object.freeze(values));
      this.replace(new Recipe(token, listOf, items.map(pinned)), builtIn);
    }
    for (const recipe of others) {
      const wrapped = this.hasUnits ? this.find(fitted(token as InjectionToken<unknown>)) : undefined;
      for (const dependency of selfReferencesOf(recipe)) dependency.fallback = wrapped;
      this.replace(builtIn?.kind === "list" ? wholeList(recipe) : recipe, builtIn);
    }
  }

  private checkList(token: unknown, builtIn: Recipe | undefined, others: readonly Recipe[]): void {
    if (builtIn?.kind !== undefined && builtIn.kind !== "list") {
      throw new MockUsageError(`${tokenText(token)} is not a list. Remove "multi" from its provider.`);
    }
    if (others.some((recipe) => !this.hasUnits || selfReferencesOf(recipe).length === 0)) {
      throw new MockUsageError(
        `${tokenText(token)} has providers with and without "multi". Set it on all of them, or on none.`,
      );
    }
  }

  private replace(recipe: Recipe, builtIn: Recipe | undefined): void {
    const { token } = recipe;
    const seam = this.hasUnits ? seamOf(token) : undefined;
    if (seam?.fit === undefined) return this.set(token, recipe);
    const original = { ...pinned(builtIn ?? new Recipe(token, () => undefined, [])), lazy: true };
    const given = new Recipe(token, completeWiring, [pinned(recipe), original]);
    const fit = (value: unknown, unit: () => unknown): unknown => seam.fit!(value, unit, seam.name);
    this.set(token, given, new Recipe(token, fit, [pinned(given), original]));
  }
}

/** The dependencies `[new SkipSelf(), token]` of a provider for `token`. */
function selfReferencesOf({ token, deps }: Recipe): Dependency[] {
  return deps.filter((each) => !each.asksSelf && each.asksParent && keyOf(each.token) === keyOf(token));
}

/** A provider without `multi` takes the place of all that a built-in list holds. */
function wholeList(recipe: Recipe): Recipe {
  const { token } = recipe;
  const checked = (list: unknown): unknown => {
    if (Array.isArray(list)) return list;
    throw new MockUsageError(`${tokenText(token)} is a list. To add an item, give its provider "multi: true".`);
  };
  return new Recipe(token, checked, [pinned(recipe)]);
}
