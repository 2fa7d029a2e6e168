import type { MatcherRule } from "../equality/matcher-rule";
import { itemsOf } from "../equality/members";
import { Pairing } from "../equality/pairing";
import { isObject } from "../identity/brands";
import { escapeControls } from "../printing/text";
import { type Kind, nameOf, nativeClassName } from "../values/built-ins";
import { prototypeChain, roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { optional, requireArgument, rule } from "./rule-helpers";

function isOfKind(value: unknown, kind: Kind): boolean {
  return roleOf(value) === "data" && typeOf(value as object).kind === kind;
}

export function isBoolean(): MatcherRule {
  return rule("IsBoolean", [], (actual) => typeof actual === "boolean");
}

export function isFunction(): MatcherRule {
  return rule("IsFunction", [], (actual) => typeof actual === "function");
}

export function isAnObject(): MatcherRule {
  // The mock of an interface is a function to `typeof`, unless it has a target.
  return rule("IsObject", [], (actual) => (typeof actual === "object" ? actual !== null : roleOf(actual) === "mock"));
}

export function isPlainObject(): MatcherRule {
  return rule("IsPlainObject", [], (actual) => isOfKind(actual, "plain"));
}

export function isMap(): MatcherRule {
  return rule("IsMap", [], (actual) => isOfKind(actual, "map"));
}

export function isDefined(): MatcherRule {
  return rule("IsDefined", [], (actual) => actual !== undefined && actual !== null);
}

export function isArray(containing: readonly unknown[] | undefined): MatcherRule {
  const isValid = containing === undefined || isOfKind(containing, "array");
  requireArgument(isValid, "IsArray", "an array of the items to look for, or nothing", containing);
  const wanted = itemsOf(containing ?? []);
  return rule(
    "IsArray",
    optional(containing),
    (actual, comparison) =>
      isOfKind(actual, "array") &&
      (wanted.length === 0 ||
        new Pairing(itemsOf(actual as unknown[]), wanted, comparison).leftovers().missing.length === 0),
    (actual, explanation) => {
      if (!isOfKind(actual, "array")) return undefined;
      const { comparison, findings } = explanation;
      const { missing } = new Pairing(itemsOf(actual as unknown[]), wanted, comparison).leftovers(findings);
      for (const item of missing) {
        explanation.report(() => `found no item for ${explanation.show(item)} in ${explanation.show(actual)}`);
      }
      return 1 - missing.length / wanted.length;
    },
  );
}

export function isInstanceOf(type: unknown): MatcherRule {
  const prototype = typeof type === "function" ? type.prototype : undefined;
  requireArgument(isObject(prototype), "IsInstanceOf", "a class", type);
  // In Jest, what Node's own modules make is no instance of the test's `Error` or `Uint8Array`.
  const name = nativeClassName(prototype);
  const isOfOtherRealm = (actual: unknown): boolean =>
    name !== undefined &&
    isObject(actual) &&
    prototypeChain(Object.getPrototypeOf(actual)).some((link) => nativeClassName(link) === name);
  return {
    describe: () => `It.IsInstanceOf(${escapeControls(nameOf(type as object)) || "an anonymous class"})`,
    matches: (actual) => actual instanceof (type as new () => unknown) || isOfOtherRealm(actual),
  };
}
