import { isIt } from "../equality/matcher-detection";
import { sameValueZero } from "../equality/same-value";
import { enter } from "../errors/boundary";
import { ANY_ARGUMENTS } from "../expressions/expression";
import type { Bucket } from "../expressions/expression-index";
import { isObject } from "../identity/brands";
import { anything } from "../matchers/matcher-protocols";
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
    if (!isObject(wanted)) return isObject(value) || sameValueZero(value, wanted) ? undefined : false;
    if (!isIt(wanted) || wanted.predicate !== anything || isIt(value)) return undefined;
  }
  return true;
}

/** The setup that answers a call of a method, where that is a `returns` and can be told at a glance. */
export function plainReturnFor(member: Member, args: readonly unknown[]): Preset | undefined {
  const bucket = member.method!;
  const candidates = bucket.few ?? enter(plainReturnFor, candidatesIn, bucket, args, undefined);
  for (let index = candidates.length - 1; index >= 0; index--) {
    const preset = candidates[index];
    const matches = matchesAtAGlance(args, preset.expression.args!);
    if (matches !== false) return matches && preset.answer instanceof Returns ? preset : undefined;
  }
  return undefined;
}

function candidatesIn(bucket: Bucket<Preset>, args: readonly unknown[]): readonly Preset[] {
  return bucket.candidates(args);
}
