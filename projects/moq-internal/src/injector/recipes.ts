import { annotationOf, isForwardRef, resolveForwardRef } from "./annotations";
import { BUILT_IN, LAZY, type UnitOptions } from "./units";

export interface Dependency {
  readonly token: unknown;
  readonly optional: boolean;
  readonly asksSelf: boolean;
  readonly asksParent: boolean;
  readonly lazy: boolean;
  /** What serves it in the injector itself. The plan fills this in. */
  recipe: Recipe | undefined;
}

export type Maker = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => unknown);

/** A provider in the one form that an injector runs. */
export class Recipe {
  /** Its place in an injector's values. */
  slot = 0;
  /** Whether one value serves all injectors of the plan. */
  shared = false;
  /** Whether it takes at most eight values, in a plan of the library's own providers alone, which has no cycle. */
  trusted = false;

  constructor(
    readonly token: unknown,
    readonly how: "value" | "call" | "construct",
    readonly source: unknown,
    readonly deps: readonly Dependency[],
    readonly stateless: boolean,
  ) {}
}

export interface ParsedProvider {
  readonly recipe: Recipe;
  readonly multi: boolean;
  readonly builtIn: UnitOptions | undefined;
}

export function nameOf(token: unknown): string {
  if (typeof token === "function") return token.name || "an anonymous class";
  if (typeof token === "string") return JSON.stringify(token);
  try {
    return String(token);
  } catch {
    return "an object";
  }
}

export function dependencyOn(token: unknown, recipe?: Recipe): Dependency {
  const lazy = Object.hasOwn(token as object, LAZY);
  const wanted = lazy ? (token as { [LAZY]: unknown })[LAZY] : token;
  return { token: wanted, optional: false, asksSelf: true, asksParent: true, lazy, recipe };
}

const same = (value: unknown): unknown => value;

export function parseProvider(given: unknown): ParsedProvider {
  if (typeof given === "function") {
    const name = nameOf(given);
    throw new Error(`A class alone is not a provider. In place of ${name}, write { provide: ${name}, deps: [] }.`);
  }
  if (typeof given !== "object") {
    throw new Error(`A provider is an object such as { provide, useValue }, but got ${nameOf(given)}.`);
  }
  const provider = given as Record<PropertyKey, unknown>;
  const token = resolveForwardRef(provider.provide);
  if (token == null) {
    throw new Error(`A provider's "provide" is ${token}. Name a token; if it is defined later, wrap it in forwardRef.`);
  }
  const builtIn = provider[BUILT_IN] as UnitOptions | undefined;
  return { recipe: recipeFor(token, provider, builtIn?.stateless === true), multi: Boolean(provider.multi), builtIn };
}

const WAYS = ["useFactory", "useExisting", "useClass"];

function recipeFor(token: unknown, provider: Record<PropertyKey, unknown>, stateless: boolean): Recipe {
  if ("useValue" in provider) return new Recipe(token, "value", provider.useValue, [], true);
  // A key that is undefined counts only where no other says how to make the value.
  const key = WAYS.find((way) => provider[way] !== undefined) ?? WAYS.find((way) => way in provider);
  if (key === "useExisting") {
    return new Recipe(token, "call", same, [parseDependency(token, provider.useExisting, undefined)], true);
  }
  const maker = key === undefined ? token : resolveForwardRef(provider[key]);
  if (typeof maker !== "function") {
    throw malformed(
      token,
      key === undefined
        ? "it has none of useValue, useClass, useFactory and useExisting"
        : `its "${key}" must be a function, but is ${nameOf(maker)}`,
    );
  }
  const deps = provider.deps ?? (maker.length === 0 ? [] : undefined);
  if (!Array.isArray(deps)) throw malformed(token, 'its "deps" must be an array with a token for each parameter');
  const dependencies = deps.map((dep, index) => parseDependency(token, dep, index));
  return new Recipe(token, key === "useFactory" ? "call" : "construct", maker, dependencies, stateless);
}

/** `index` is its place in `deps`, or `undefined` for `useExisting`. */
function parseDependency(owner: unknown, given: unknown, index: number | undefined): Dependency {
  // Nearly all are a bare token, and every process compiles over a hundred before its first mock.
  if (given != null && !Array.isArray(given) && !isForwardRef(given) && !annotationOf(given))
    return dependencyOn(given);
  const parts: unknown[] = Array.isArray(given) ? given : [given];
  const marks = parts.map(annotationOf);
  const tokens = parts.filter((_, place) => marks[place] === undefined);
  const token = resolveForwardRef(tokens.at(-1));
  if (token == null) {
    const place = index === undefined ? '"useExisting"' : `dependency ${index + 1}`;
    throw malformed(owner, `its ${place} names no token; if that is defined later, use forwardRef`);
  }
  return {
    ...dependencyOn(token),
    optional: marks.includes("Optional"),
    asksSelf: !marks.includes("SkipSelf"),
    asksParent: !marks.includes("Self"),
  };
}

function malformed(token: unknown, fault: string): Error {
  return new Error(`The provider for ${nameOf(token)} is malformed: ${fault}.`);
}
