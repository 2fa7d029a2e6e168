// Brands are registered symbols, because `jest.resetModules()` loads a second copy of this package, whose classes
// fail `instanceof` against the first.

/** The key under which a mocked object gives its {@link MockIdentity}. Reading it is not an interaction. */
export const MOCK_BRAND: unique symbol = Symbol.for("moq.ts/mock");

/** The key under which the stand-in that a lambda is given exposes its {@link LambdaStep}. */
export const LAMBDA_BRAND: unique symbol = Symbol.for("moq.ts/lambda");

export interface MockIdentity {
  readonly brand: typeof MOCK_BRAND;
  /** What messages call the mock, such as `orders` or `instance.a.b(1)`. */
  readonly displayName: string;
}

/** What `It.AnyCall` and `It.Awaited` can do to the chain that a lambda is recording. Each returns the next stand-in. */
export interface LambdaStep {
  readonly brand: typeof LAMBDA_BRAND;
  anyCall(): unknown;
  awaited(): unknown;
}

export function isObject(value: unknown): value is object {
  return typeof value === "object" ? value !== null : typeof value === "function";
}

function branded<T extends { readonly brand: symbol }>(value: unknown, brand: symbol): T | undefined {
  if (!isObject(value)) return undefined;
  try {
    // The brand is checked twice, as another library's proxy may answer any key with a value of its own.
    const found = (value as Record<symbol, T | undefined>)[brand];
    return found?.brand === brand ? found : undefined;
  } catch {
    // A revoked proxy, or another library's strict mock, throws on every read.
    return undefined;
  }
}

/** The identity of a mocked object; `undefined` for any other value. */
export function mockIdentityOf(value: unknown): MockIdentity | undefined {
  return branded(value, MOCK_BRAND);
}

/** The recording behind a lambda's stand-in; `undefined` for any other value. */
export function lambdaStepOf(value: unknown): LambdaStep | undefined {
  return branded(value, LAMBDA_BRAND);
}
