import { MockUsageError } from "../errors/errors";
import { annotationOf, resolveForwardRef } from "./annotations";
import { InjectionToken } from "./injection-token";
import type { Type } from "./providers";
import { seamOf } from "./seam";
import { BUILT_IN, LAZY, type UnitKind } from "./units";

export interface Dependency {
  readonly token: unknown;
  /** Its place in a plan, for one of the library's own tokens. */
  readonly slot: number | undefined;
  readonly optional: boolean;
  readonly asksSelf: boolean;
  readonly asksParent: boolean;
  /** It is given as a function that resolves it. */
  readonly lazy: boolean;
  /** What serves it where no injector that it asks does. */
  fallback: Recipe | undefined;
}

/** Stands for a value that nobody has asked for yet. */
export const UNMADE = {};

/** A provider in the one form that an injector runs. */
export class Recipe {
  /** Where each injector keeps its own value, for a recipe that many run. */
  slot: number | undefined = undefined;
  /** The value, for a recipe that one injector runs, or whose value they all share. */
  value: unknown = UNMADE;

  constructor(
    readonly token: unknown,
    readonly make: (...args: never[]) => unknown,
    readonly deps: readonly Dependency[],
    readonly multi = false,
    /** `undefined` for a user's. */
    readonly kind?: UnitKind,
  ) {}
}

export function tokenText(token: unknown): string {
  const seam = seamOf(token);
  if (seam !== undefined && !(token instanceof InjectionToken)) return seam.name;
  if (typeof token === "function") return token.name || "an anonymous class";
  if (typeof token === "string") return JSON.stringify(token);
  try {
    return String(token);
  } catch {
    return "an object";
  }
}

/** A dependency on one recipe, whichever serves its token. */
export function pinned(fallback: Recipe): Dependency {
  const { token } = fallback;
  return { token, slot: undefined, optional: false, asksSelf: false, asksParent: false, lazy: false, fallback };
}

export function parseProvider(given: unknown): Recipe {
  if (typeof given === "function") {
    const name = tokenText(given);
    throw new MockUsageError(
      `A class alone is not a provider. In place of ${name}, write { provide: ${name}, deps: [] }.`,
    );
  }
  if (typeof given !== "object") {
    throw new MockUsageError(`A provider is an object such as { provide, useValue }, but got ${tokenText(given)}.`);
  }
  const provider = given as Record<PropertyKey, unknown>;
  const token = resolveForwardRef(provider.provide);
  if (token == null) {
    throw new MockUsageError(
      `A provider's "provide" is ${token}. Name a token; if it is defined later, wrap it in forwardRef.`,
    );
  }
  const kind = provider[BUILT_IN] as UnitKind | undefined;
  const multi = Boolean(provider.multi);
  if (!("useValue" in provider)) return new Recipe(token, ...wayOf(token, provider, kind !== undefined), multi, kind);
  const { useValue } = provider;
  return new Recipe(token, () => useValue, NO_DEPENDENCIES, multi, kind);
}

const NO_DEPENDENCIES: readonly Dependency[] = [];
const WAYS = ["useFactory", "useExisting", "useClass"];

function wayOf(
  token: unknown,
  provider: Record<PropertyKey, unknown>,
  builtIn: boolean,
): [Recipe["make"], Dependency[]] {
  // A key that is undefined counts only where no other says how to make the value.
  const key = WAYS.find((way) => provider[way] !== undefined) ?? WAYS.find((way) => way in provider);
  if (key === "useExisting") {
    return [(value) => value, [parseDependency(token, provider.useExisting, undefined)]];
  }
  const maker = key === undefined ? token : resolveForwardRef(provider[key]);
  if (typeof maker !== "function") {
    throw malformed(
      token,
      key === undefined
        ? "it has none of useValue, useClass, useFactory and useExisting"
        : `its "${key}" must be a function, but is ${tokenText(maker)}`,
    );
  }
  const deps = provider.deps ?? (maker.length === 0 ? [] : undefined);
  if (!Array.isArray(deps)) throw malformed(token, 'its "deps" must be an array with a token for each parameter');
  return [
    key === "useFactory" ? (maker as Recipe["make"]) : (...args) => new (maker as Type<unknown>)(...args),
    builtIn ? deps.map(builtInDependency) : deps.map((dep, index) => parseDependency(token, dep, index)),
  ];
}

/** The library's own units get the user's values in their fitted form. */
function builtInDependency(given: { [LAZY]?: unknown }): Dependency {
  const token = given[LAZY] ?? given;
  const slot = seamOf(token)?.fitted!.slot;
  return { token, slot, optional: false, asksSelf: true, asksParent: true, lazy: token !== given, fallback: undefined };
}

/** `index` is its place in `deps`, or `undefined` for `useExisting`. */
function parseDependency(owner: unknown, given: unknown, index: number | undefined): Dependency {
  const parts: unknown[] = Array.isArray(given) ? given : [given];
  const marks = parts.map(annotationOf);
  const tokens = parts.filter((_, place) => marks[place] === undefined);
  const token = resolveForwardRef(tokens.at(-1));
  if (token == null) {
    const place = index === undefined ? '"useExisting"' : `dependency ${index + 1}`;
    throw malformed(owner, `its ${place} names no token; if that is defined later, use forwardRef`);
  }
  return {
    token,
    slot: seamOf(token)?.slot,
    optional: marks.includes("Optional"),
    asksSelf: !marks.includes("SkipSelf"),
    asksParent: !marks.includes("Self"),
    lazy: false,
    fallback: undefined,
  };
}

function malformed(token: unknown, fault: string): MockUsageError {
  return new MockUsageError(`The provider for ${tokenText(token)} is malformed: ${fault}.`);
}
