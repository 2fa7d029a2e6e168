import { MockUsageError } from "../errors/errors";

/**
 * The key under which an exported unit keeps what it was constructed with. A symbol, so that no field of a user's
 * subclass takes its place.
 */
export const WIRING: unique symbol = Symbol.for("moq.ts/wiring");

/** The names of the dependencies that a unit was constructed without. */
const LEFT_OUT = Symbol.for("moq.ts/left-out");

export type Wiring = Record<string, unknown> & { [LEFT_OUT]?: readonly string[] };

export function wiringOf(unit: unknown): Wiring | undefined {
  return (unit as { [WIRING]?: Wiring } | undefined)?.[WIRING];
}

/** Of what the built-in unit was constructed with, the part that `unit` was not; `undefined` if it lacks nothing. */
export function loanFor(unit: unknown, builtIn: () => unknown): Wiring | undefined {
  const wiring = wiringOf(unit);
  if (wiring === undefined) return undefined;
  const names = (wiring[LEFT_OUT] ??= Object.keys(wiring).filter((name) => wiring[name] === undefined));
  const source = names.length === 0 ? undefined : wiringOf(builtIn());
  return source && Object.fromEntries(names.map((name) => [name, source[name]]));
}

/**
 * The one exception to constructor injection. A user's instance of an exported class knows only some of what its base
 * needs, or none of it, and gets the rest from the built-in unit. So it keeps the mock's config and options.
 */
export function completeWiring(unit: unknown, builtIn: () => unknown): unknown {
  const loan = loanFor(unit, builtIn);
  if (loan !== undefined) Object.assign(wiringOf(unit)!, loan);
  return unit;
}

/** Runs a method of a unit with the loan of the mock that calls it, as one instance may serve many. */
export function withLoan<T>(unit: unknown, loan: Wiring | undefined, work: () => T): T {
  if (loan === undefined) return work();
  const wiring = wiringOf(unit)!;
  const outer = { ...wiring };
  Object.assign(wiring, loan);
  try {
    return work();
  } finally {
    Object.assign(wiring, outer);
  }
}

/** Whether `unit` is `original`, or its fitted form, which inherits from it. */
export function standsFor(unit: unknown, original: unknown): boolean {
  return unit === original || (unit != null && Object.getPrototypeOf(unit) === original);
}

/** A dependency that only a mock can give. */
export function wired<T>(dependency: T | undefined, token: string): T {
  if (dependency !== undefined) return dependency;
  throw new MockUsageError(
    `This ${token} serves no mock. Provide it under the token ${token}, or wrap the mock's own with deps: [[new SkipSelf(), ${token}]].`,
  );
}
