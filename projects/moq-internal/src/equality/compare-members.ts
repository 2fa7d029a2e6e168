import { isSameList } from "../identity/lists";
import { EFFORT, spend } from "./effort";
import type { Judge } from "./judge";
import { publicKeys, readMember } from "./members";

type Keys = readonly PropertyKey[];

// In Jest's sandbox each read of a global is slow.
const { max, min } = Math;

const NO_KEYS: ReadonlySet<PropertyKey> = new Set();

/** What a subclass, or its user, has added to a map, a set or a date counts beside the content. */
export function withAddedFields(content: number, actual: object, expected: object, judge: Judge): number {
  if (content < 1 && !judge.findings) return 0;
  return min(content, compareMembers(actual, publicKeys(actual), expected, publicKeys(expected), false, judge, []));
}

/** Unless `strict`, an absent key is one that is `undefined`. Each of the `otherScores` weighs as much as a member. */
export function compareMembers(
  actual: object,
  actualKeys: Keys,
  expected: object,
  keys: Keys,
  strict: boolean,
  judge: Judge,
  otherScores: readonly number[],
): number {
  spend(EFFORT.member * max(keys.length, actualKeys.length));
  const absent = keysOnlyIn(keys, actualKeys);
  const extraCount = actualKeys.length - (keys.length - absent.size);
  const unexpected = extraCount === 0 ? NO_KEYS : unexpectedKeys(actual, actualKeys, keys, strict);
  if (!judge.findings && (unexpected.size > 0 || (strict && absent.size > 0))) return 0;

  let count = otherScores.length + keys.length + extraCount;
  let score = otherScores.reduce(add, extraCount - unexpected.size);
  for (let index = 0; index < keys.length; index++) {
    const key = keys[index];
    let similarity: number;
    if (absent.size === 0 || !absent.has(key)) {
      similarity = judge.part(key, readMember(actual, key), readMember(expected, key));
    } else {
      const wanted = readMember(expected, key);
      if (!strict && judge.comparison.equals(undefined, wanted)) {
        count--;
        continue;
      }
      similarity = judge.fault("missing", undefined, wanted, key);
    }
    if (similarity < 1 && !judge.findings) return 0;
    score += similarity;
  }
  if (unexpected.size > 0) reportUnexpected(actual, unexpected, judge);
  return count === 0 ? 1 : score / count;
}

function reportUnexpected(actual: object, keys: Iterable<PropertyKey>, judge: Judge): void {
  for (const key of keys) judge.fault("unexpected", readMember(actual, key), undefined, key);
}

function add(a: number, b: number): number {
  return a + b;
}

function keysOnlyIn(keys: Keys, others: Keys): ReadonlySet<PropertyKey> {
  if (isSameList(keys, others)) return NO_KEYS;
  const only = new Set(keys);
  for (const key of others) only.delete(key);
  return only;
}

function unexpectedKeys(actual: object, actualKeys: Keys, keys: Keys, strict: boolean): ReadonlySet<PropertyKey> {
  const extra = keysOnlyIn(actualKeys, keys);
  return strict ? extra : new Set([...extra].filter((key) => readMember(actual, key) !== undefined));
}
