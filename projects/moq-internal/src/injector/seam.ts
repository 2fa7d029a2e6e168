import { shared } from "../identity/shared-state";
import type { InjectionToken } from "./injection-token";
import type { TokenFor } from "./units";

/** Makes a user's value ready to stand in for a built-in unit. That unit is made only if it is asked for. */
export type Fitter = (value: unknown, builtIn: () => unknown, name: string) => unknown;

/** What an injector knows of one of the library's own tokens. */
export interface Seam {
  readonly token: unknown;
  readonly name: string;
  /** Its place in a plan. That goes by its name, as another copy of this package may ask for it. */
  readonly slot: number;
  /** The token of the value as the library uses it: a built-in unit, or what `fit` made of the user's. */
  readonly fitted: Seam | undefined;
  readonly fit: Fitter | undefined;
  readonly [SEAM]?: Seam;
}

const SEAM: unique symbol = Symbol.for("moq.ts/seam");

/** The name is spelt out, so that it survives a minifier. */
export function declareSeam(token: object, name: string, fit?: Fitter): void {
  const { seamSlots } = shared;
  if (!seamSlots.has(name)) seamSlots.set(name, 2 * seamSlots.size);
  const slot = seamSlots.get(name)!;
  const fitted = { token, name, slot: slot + 1, fitted: undefined, fit };
  // It is its own token.
  Object.assign(fitted, { token: fitted, [SEAM]: fitted });
  Object.defineProperty(token, SEAM, { value: { token, name, slot, fitted, fit } });
}

export function seamOf(token: unknown): Seam | undefined {
  const seam = (token as { [SEAM]?: Seam } | undefined)?.[SEAM];
  // A subclass inherits the property, but is a token of its own.
  return seam !== undefined && seam.token === token ? seam : undefined;
}

/** The token under which an injector gives a unit in the form that the library uses. */
export function fitted<T>(token: TokenFor<T>): InjectionToken<T> {
  return (seamOf(token)?.fitted ?? token) as InjectionToken<T>;
}

/** The same for the tokens that are one, as those of one name in two copies of this package are. */
export function keyOf(token: unknown): unknown {
  const seam = seamOf(token);
  return seam === undefined ? token : Symbol.for(`moq.ts/${seam.name}`);
}
