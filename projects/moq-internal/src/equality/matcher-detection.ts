import type { Kind } from "../values/built-ins";
import { hasMatcherBrand, roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import type { Matcher } from "./matcher-rule";
import { partsOf } from "./members";

const LITERALS: readonly Kind[] = ["plain", "array", "map", "set"];

export function isIt(value: unknown): value is Matcher {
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
    const type = typeOf(literal);
    if (!LITERALS.includes(type.kind)) continue;
    for (const [, part] of partsOf(literal, type)) {
      if (test(part)) count++;
      else if (roleOf(part) === "data") literals.add(part as object);
    }
  }
  return count;
}
