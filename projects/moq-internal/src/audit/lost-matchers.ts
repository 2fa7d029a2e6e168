import type { Chain } from "../expressions/steps";
import { shared } from "../identity/shared-state";
import { It } from "../matchers/it";
import { makingOf } from "../tracking/making";
import { nameOf, ownValue } from "../values/built-ins";
import { roleOf } from "../values/roles";
import { partsWithin } from "./matcher-parts";

/** Finds a matcher that became text, or was not called. */
export function lostMatcher(chain: Chain): string | undefined {
  const making = makingOf(chain.pattern);
  // One that became text before the lambda ran is known by its wording alone, unless the lambda quotes that string.
  const earlier = [...shared.matcherTexts].filter((text) => text.startsWith("It."));
  const textIn = (part: string): string | undefined =>
    [...(making?.matcherTexts ?? [])].find((text) => part.includes(text)) ??
    earlier.find((text) => part.includes(text) && !String(making?.lambda).includes(part));
  const steps = [...chain.links.map((link) => link.expression), chain.pattern];
  for (const part of partsWithin(steps.flatMap(({ name, args = [] }) => [name, ...args]))) {
    const text = typeof part === "string" && textIn(part);
    if (text) {
      return (
        `The matcher ${text} became text, so only a string that spells it out would match.\n` +
        "To match a part of a string, write It.StartsWith, It.EndsWith or It.IsString(/…/) in place of the whole string."
      );
    }
    const name = typeof part === "function" && roleOf(part) === "data" && matcherName(part);
    if (name) {
      return `${name} was not called, so only that very function would match.\nFor the matcher, write ${name}(${part.length > 0 ? "…" : ""}).`;
    }
  }
  return undefined;
}

function matcherName(callable: object): string | undefined {
  const name = nameOf(callable);
  if (ownValue(It, name) === callable) return `It.${name}`;
  const runner = ["expect", "jasmine"].find((each) => Object(Reflect.get(globalThis, each)).anything === callable);
  return runner && `${runner}.anything`;
}
