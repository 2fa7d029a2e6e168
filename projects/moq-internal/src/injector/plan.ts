import { MockUsageError } from "../errors/errors";
import { type Dependency, derivedRecipe, parseProvider, pinned, type Recipe, tokenText } from "./recipes";
import { fittedKeyOf, keyOf, seamOf } from "./seam";
import { completeWiring } from "./wiring";

/** Recipes by the key of their token, over those of the plan beneath. */
export class Plan {
  private readonly recipes = new Map<unknown, Recipe>();
  /** Whether it has built-in units, as that of a mock does. */
  private hasUnits: boolean;

  constructor(private readonly beneath?: Plan) {
    this.hasUnits = beneath?.hasUnits === true;
  }

  find(key: unknown): Recipe | undefined {
    return this.recipes.get(key) ?? this.beneath?.find(key);
  }

  /** Whether the value that another injector made from the recipe will do. */
  canShare({ kind, deps }: Recipe): boolean {
    if (kind !== "stateless" && kind !== "list") return false;
    return deps.every(({ key }) => {
      const recipe = this.find(key);
      return recipe !== undefined && this.canShare(recipe);
    });
  }

  set(token: unknown, recipe: Recipe, fitted = recipe): void {
    const seam = seamOf(token);
    this.recipes.set(seam?.key ?? token, recipe);
    if (seam !== undefined) this.recipes.set(seam.fittedKey, fitted);
  }

  addBuiltIn(provider: unknown): void {
    const recipe = parseProvider(provider);
    this.set(recipe.token, recipe);
    this.hasUnits = true;
  }

  /** Takes all of the user's providers for one token. The last wins, and can wrap the one before it. */
  addUsers(group: readonly Recipe[]): void {
    const { token } = group[0];
    const builtIn = this.find(keyOf(token));
    const items = group.filter((recipe) => recipe.multi);
    const others = group.filter((recipe) => !recipe.multi);
    if (items.length > 0) {
      this.checkList(token, builtIn, others);
      const listOf = (...values: unknown[]): unknown => (builtIn === undefined ? values : Object.freeze(values));
      this.replace(derivedRecipe(token, listOf, items.map(pinned)), builtIn);
    }
    for (const recipe of others) {
      const wrapped = this.hasUnits ? this.find(fittedKeyOf(token)) : undefined;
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
    const original = { ...pinned(builtIn ?? derivedRecipe(token, () => undefined, [])), lazy: true };
    const given = derivedRecipe(token, completeWiring, [pinned(recipe), original]);
    const fit = (value: unknown, unit: () => unknown): unknown => seam.fit!(value, unit, seam.name);
    this.set(token, given, derivedRecipe(token, fit, [pinned(given), original]));
  }
}

/** The dependencies `[new SkipSelf(), token]` of a provider for `token`. */
function selfReferencesOf({ token, deps }: Recipe): Dependency[] {
  return deps.filter(({ key, asksSelf, asksParent }) => !asksSelf && asksParent && key === keyOf(token));
}

/** A provider without `multi` takes the place of all that a built-in list holds. */
function wholeList(recipe: Recipe): Recipe {
  const { token } = recipe;
  const checked = (list: unknown): unknown => {
    if (Array.isArray(list)) return list;
    throw new MockUsageError(`${tokenText(token)} is a list. To add an item, give its provider "multi: true".`);
  };
  return derivedRecipe(token, checked, [pinned(recipe)]);
}
