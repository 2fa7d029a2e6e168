import { isIt, isMatcher } from "../equality/matcher-detection";
import { partsOf } from "../equality/members";
import { type Describable, DESCRIBE, roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";

/** An argument may lead to a whole application, and what a lambda spells out lies near the top. */
const MOST_PARTS = 2000;

/** The name and the arguments of a built-in matcher, such as `["IsEqual", [7]]`. Any other value has neither. */
export function matcherParts(value: unknown): readonly [name: string, args: readonly unknown[]] {
  const description = isIt(value) ? (value as unknown as Describable)[DESCRIBE]() : "";
  if (description === "It.IsAny()") return ["IsAny", []];
  return typeof description === "string" ? ["", []] : [description.callee.slice("It.".length), description.args];
}

export function holdsMatcher(value: unknown): boolean {
  return [...partsWithin([value])].some(isMatcher);
}

/** Some values, and what their objects and matchers hold, nearest first. It runs no getter. */
export function partsWithin(values: readonly unknown[]): Set<unknown> {
  const all = new Set(values);
  for (const value of all) {
    for (const arg of matcherParts(value)[1]) all.add(arg);
    if (typeof value !== "object" || roleOf(value) !== "data") continue;
    const type = typeOf(value!);
    if (type.kind === "binary" || type.kind === "opaque") continue;
    for (const [, part] of partsOf(value!, type)) if (all.add(part).size > MOST_PARTS) return all;
  }
  return all;
}
