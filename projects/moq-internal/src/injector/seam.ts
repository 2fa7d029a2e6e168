/** Makes a user's value ready to stand in for a built-in unit. That unit is made only if it is asked for. */
export type Fitter = (value: unknown, builtIn: () => unknown, name: string) => unknown;

/** What an injector knows of one of the library's own tokens. */
export interface Seam {
  readonly token: unknown;
  readonly name: string;
  /** The key of the value as its provider gave it. A registered symbol, as another copy of this package may ask. */
  readonly key: symbol;
  /** The key of the value as the library uses it: a built-in unit, or what `fit` made of the user's. */
  readonly fittedKey: symbol;
  readonly fit: Fitter | undefined;
}

const SEAM = Symbol.for("moq.ts/seam");

/** The name is spelt out, so that it survives a minifier. */
export function declareSeam(token: object, name: string, fit?: Fitter): void {
  const seam: Seam = { token, name, key: Symbol.for(`moq.ts/${name}`), fittedKey: Symbol.for(`moq.ts ${name}`), fit };
  Object.defineProperty(token, SEAM, { value: seam });
}

export function seamOf(token: unknown): Seam | undefined {
  const seam = (token as { [SEAM]?: Seam } | undefined)?.[SEAM];
  // A subclass inherits the property, but is a token of its own.
  return seam?.token === token ? seam : undefined;
}

export function keyOf(token: unknown): unknown {
  return seamOf(token)?.key ?? token;
}

export function fittedKeyOf(token: unknown): unknown {
  return seamOf(token)?.fittedKey ?? token;
}
