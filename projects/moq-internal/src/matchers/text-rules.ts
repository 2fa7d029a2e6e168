import type { MatcherRule } from "../equality/matcher-rule";
import { roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { optional, requireArgument, rule } from "./rule-helpers";

const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

function textRule(name: string, args: unknown[], accepts: (text: string) => boolean): MatcherRule {
  return rule(name, args, (actual) => typeof actual === "string" && accepts(actual));
}

export function isString(part: string | RegExp | undefined): MatcherRule {
  if (part === undefined || typeof part === "string") {
    return textRule("IsString", optional(part), (text) => text.includes(part ?? ""));
  }
  const isRegExp = roleOf(part) === "data" && typeOf(part).builtIn === "RegExp";
  requireArgument(isRegExp, "IsString", "a substring, a regular expression or nothing", part);
  // Unlike `test`, `search` neither reads nor moves the position of a global expression.
  return textRule("IsString", [part], (text) => text.search(part) >= 0);
}

export function startsWith(prefix: string): MatcherRule {
  requireArgument(typeof prefix === "string", "StartsWith", "a string", prefix);
  return textRule("StartsWith", [prefix], (text) => text.startsWith(prefix));
}

export function endsWith(suffix: string): MatcherRule {
  requireArgument(typeof suffix === "string", "EndsWith", "a string", suffix);
  return textRule("EndsWith", [suffix], (text) => text.endsWith(suffix));
}

export function isUuid(): MatcherRule {
  return textRule("IsUuid", [], (text) => UUID.test(text));
}
