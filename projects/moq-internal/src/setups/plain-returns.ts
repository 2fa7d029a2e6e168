import { control } from "../errors/boundary";
import { ANY_ARGUMENTS } from "../expressions/expression";
import { isObject } from "../identity/brands";
import { isIt } from "../matching/matcher-detection";
import { anything } from "../matching/matcher-protocols";
import { isSameList } from "../values/lists";
import { Returns } from "./answers";
import type { Preset } from "./preset";
import type { Member } from "./presets";

/** Whether a call matches under the built-in comparers; `undefined` where it takes more than a glance to tell. */
function matchesAtAGlance(actual: readonly unknown[], expected: readonly unknown[]): boolean | undefined {
  if (actual.length !== expected.length) return expected === ANY_ARGUMENTS || undefined;
  for (let index = 0; index < expected.length; index++) {
    const value = actual[index];
    const wanted = expected[index];
    if (value === wanted) continue;
    if (!isObject(wanted)) return isObject(value) || Object.is(value, wanted) ? undefined : false;
    if (!isIt(wanted) || wanted.predicate !== anything || isIt(value)) return undefined;
  }
  return true;
}

/** The setup that answers a call of a method, where that is a `returns` and can be told at a glance. */
export function plainReturnFor(member: Member, args: readonly unknown[]): Preset | undefined {
  const only = member.method!.only;
  // The usual case calls no built-in, and so needs no guard against a patched one.
  if (only !== undefined && isSameList(args, only.expression.args!))
    return only.answer instanceof Returns ? only : undefined;
  return search(member, args);
}

function search(member: Member, args: readonly unknown[]): Preset | undefined {
  const outer = control.inLibrary;
  control.inLibrary = true;
  try {
    const candidates = member.method!.candidates(args);
    for (let index = candidates.length - 1; index >= 0; index--) {
      const preset = candidates[index];
      const matches = matchesAtAGlance(args, preset.expression.args!);
      if (matches !== false) return matches && preset.answer instanceof Returns ? preset : undefined;
    }
    return undefined;
  } finally {
    control.inLibrary = outer;
  }
}
