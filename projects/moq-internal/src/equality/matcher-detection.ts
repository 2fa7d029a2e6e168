import type { It } from "../matchers/it";
import { ownValue } from "../values/built-ins";
import { hasMatcherBrand, roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";

export function isIt(value: unknown): value is It<unknown> {
  return hasMatcherBrand(value);
}

/** Whether a value is an `It`, or a runner's asymmetric matcher. */
export function isMatcher(value: unknown): boolean {
  const role = roleOf(value);
  return role === "it" || role === "asymmetric";
}

/** How many matchers stand in a value, at any depth of its literals. */
export function countMatchers(value: unknown): number {
  return countWithin(value, isMatcher);
}

/** How many of a value and its parts, at any depth of its literals, pass a test. A shared literal is searched once. */
export function countWithin(value: unknown, test: (part: unknown) => boolean): number {
  let count = 0;
  const literals = new Set<object>([[value]]);
  for (const literal of literals) {
    for (const part of partsOf(literal)) {
      if (test(part)) count++;
      else if (roleOf(part) === "data") literals.add(part as object);
    }
  }
  return count;
}

function partsOf(literal: object): Iterable<unknown> {
  const { kind } = typeOf(literal);
  if (kind === "map") return [...(literal as Map<unknown, unknown>)].flat();
  if (kind === "set") return literal as Set<unknown>;
  if (kind !== "plain" && kind !== "array") return [];
  try {
    return Reflect.ownKeys(literal).map((key) => ownValue(literal, key));
  } catch {
    // Another library's strict mock.
    return [];
  }
}
