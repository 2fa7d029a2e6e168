import { MockUsageError } from "../errors/errors";
import { isSameList } from "../identity/lists";
import { isForwardRef } from "./annotations";
import { Plan } from "./plan";
import type { StaticProvider } from "./providers";
import { parseProvider, type Recipe, tokenText } from "./recipes";
import { keyOf } from "./seam";
import { BUILT_IN, type UnitKind } from "./units";

/** Providers by who gave them, each in their order. */
interface Sorted {
  readonly units: object[];
  readonly inputs: object[];
  readonly users: Recipe[];
}

/** The plan of each list of built-in units, under its last provider. */
const compiled = new WeakMap<object, { readonly units: readonly object[]; readonly plan: Plan }>();

/** The built-in units are compiled once. Only what is given besides them is read for each injector. */
export function planFor(providers: readonly StaticProvider[], root: Plan): Plan {
  if (!Array.isArray(providers))
    throw new MockUsageError(`Providers come in an array, but got ${tokenText(providers)}.`);
  const { units, inputs, users } = sort(providers, { units: [], inputs: [], users: [] });
  const plan = new Plan(units.length === 0 ? root : planOfUnits(units, root));
  for (const provider of inputs) plan.addBuiltIn(provider);
  if (users.length > 0) for (const group of groupByToken(users)) plan.addUsers(group);
  return plan;
}

/** Drops the gaps too, which let a list hold `condition && provider`. */
function sort(providers: readonly unknown[], sorted: Sorted): Sorted {
  for (let index = 0; index < providers.length; index++) {
    const given = providers[index] as { [BUILT_IN]?: UnitKind } | undefined;
    const kind = given?.[BUILT_IN];
    if (kind !== undefined) (kind === "input" ? sorted.inputs : sorted.units).push(given!);
    else if (Array.isArray(given)) sort(given, sorted);
    else if (isForwardRef(given)) sort([given()], sorted);
    else if (given) sorted.users.push(parseProvider(given));
  }
  return sorted;
}

function groupByToken(recipes: readonly Recipe[]): Iterable<Recipe[]> {
  const groups = new Map<unknown, Recipe[]>();
  for (const recipe of recipes) {
    const key = keyOf(recipe.token);
    if (groups.has(key)) groups.get(key)!.push(recipe);
    else groups.set(key, [recipe]);
  }
  return groups.values();
}

function planOfUnits(units: readonly object[], root: Plan): Plan {
  const last = units[units.length - 1];
  const known = compiled.get(last);
  if (known !== undefined && isSameList(known.units, units)) return known.plan;
  const plan = new Plan(root);
  for (const provider of units) plan.addBuiltIn(provider);
  compiled.set(last, { units, plan });
  return plan;
}
