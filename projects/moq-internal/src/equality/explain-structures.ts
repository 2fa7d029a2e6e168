import { memberPath } from "../printing/member-path";
import { counted } from "../printing/text";
import { elementsOf } from "../values/built-ins";
import { MAX_ITEMS } from "../values/limits";
import { roleOf } from "../values/roles";
import { typeOf, type ValueType } from "../values/value-type";
import { splitCollections } from "./collections";
import type { Explanation } from "./explanation";
import {
  addedFields,
  areComparable,
  isIterable,
  isOneShot,
  isPattern,
  itemsOf,
  memberKeys,
  readMember,
} from "./members";
import type { Leftovers, MapEntry } from "./pairing";

const ONLY_ITSELF = "; a function, promise, iterator or other value whose content is hidden equals only itself";

/** Explains two unequal objects by their parts, and returns their similarity; `undefined` where it has no parts. */
export function explainStructures(actual: object, expected: object, explanation: Explanation): number | undefined {
  const { comparison } = explanation;
  const isMock = roleOf(actual) === "mock";
  if (!isMock && comparison.customVerdict(actual, expected) === false) {
    return explanation.mismatch(actual, expected, "; one of the OBJECT_MATCHERS finds them different");
  }
  const type = typeOf(expected);
  if (comparison.partial && isPattern(expected, type)) return explainPattern(actual, expected, explanation);
  if (isMock) return undefined;
  const actualType = typeOf(actual);
  if (!areComparable(actualType, type, false)) return undefined;
  switch (type.kind) {
    case "plain":
    case "instance":
    case "error":
      return explainRecords(actual, actualType, expected, type, explanation);
    case "array":
      return explainLists(actual as unknown[], expected as unknown[], explanation);
    case "binary":
      return explainLists(elementsOf(actual), elementsOf(expected), explanation);
    case "map":
    case "set": {
      const similarity = explainCollections(actual as Set<unknown>, expected as Set<unknown>, type.kind, explanation);
      return Math.min(similarity || 0, explanation.compare(addedFields(actual), addedFields(expected)));
    }
    case "opaque":
      return explanation.mismatch(actual, expected, ONLY_ITSELF);
    case "scalar":
      return undefined;
  }
}

function explainPattern(actual: object, pattern: object, explanation: Explanation): number {
  const keys = memberKeys(pattern, typeOf(pattern), actual, true);
  let score = 0;
  for (const key of keys) {
    score += explanation.at(memberPath(key)).compare(readMember(actual, key), readMember(pattern, key));
  }
  return score / keys.size;
}

function explainRecords(
  actual: object,
  actualType: ValueType,
  expected: object,
  type: ValueType,
  explanation: Explanation,
): number | undefined {
  const scores: number[] = [];
  if (isIterable(actual) && isIterable(expected)) {
    if (isOneShot(actual) || isOneShot(expected)) return explanation.mismatch(actual, expected, ONLY_ITSELF);
    scores.push(explainLists(itemsOf(actual), itemsOf(expected), explanation));
  } else if (isIterable(actual) || isIterable(expected)) {
    return undefined;
  }
  const { strict } = explanation.comparison;
  const isSameClass = areComparable(actualType, type, strict);
  if (!isSameClass) scores.push(explanation.report(() => classReason(actualType, type)));
  const actualKeys = memberKeys(actual, actualType, expected, strict && isSameClass);
  const keys = memberKeys(expected, type, actual, strict && isSameClass);
  for (const key of new Set([...keys, ...actualKeys])) {
    const member = explanation.at(memberPath(key));
    const received = actualKeys.has(key) ? readMember(actual, key) : undefined;
    const wanted = keys.has(key) ? readMember(expected, key) : undefined;
    if (!keys.has(key) && (strict || received !== undefined)) scores.push(unexpected(received, member));
    else if (actualKeys.has(key)) scores.push(member.compare(received, wanted));
    else if (strict || !member.comparison.equals(undefined, wanted)) scores.push(missing(wanted, member));
  }
  return scores.reduce((sum, score) => sum + score, 0) / scores.length;
}

function classReason(actual: ValueType, expected: ValueType): string {
  const [wanted, received] = [expected, actual].map(({ kind, name }) =>
    kind === "plain" ? "a plain object" : `an instance of ${name || "an anonymous class"}`,
  );
  return `expected ${wanted}, received ${wanted === received ? "one of another class of that name" : received}`;
}

function missing(wanted: unknown, explanation: Explanation): number {
  return explanation.report(() => `expected ${explanation.show(wanted)}, but it is missing`);
}

function unexpected(received: unknown, explanation: Explanation): number {
  return explanation.report(() => `received ${explanation.show(received)}, which was not expected`);
}

function explainLists(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, explanation: Explanation): number {
  const common = Math.min(actual.length, expected.length);
  const longest = Math.max(actual.length, expected.length);
  if (common < longest) {
    explanation.report(() => `expected ${counted(expected.length, "item")}, received ${actual.length}`);
  }
  let score = 0;
  // An array can be all holes, and of any length; binary data is as long as it is large.
  const end = Array.isArray(expected) ? Math.min(common, MAX_ITEMS) : common;
  for (let index = 0; index < end && !explanation.findings.isExhausted; index++) {
    score +=
      actual[index] === expected[index] ? 1 : explanation.at(`[${index}]`).compare(actual[index], expected[index]);
  }
  if (actual.length > common) unexpected(actual[common], explanation.at(`[${common}]`));
  if (expected.length > common) missing(expected[common], explanation.at(`[${common}]`));
  return longest === 0 ? 1 : score / longest;
}

function explainCollections(
  actual: Set<unknown>,
  expected: Set<unknown>,
  kind: "map" | "set",
  explanation: Explanation,
): number {
  const { keyed, rest } = splitCollections(actual, expected, kind, explanation.comparison);
  const leftovers = rest.leftovers(true);
  if (leftovers.isPartial) explanation.findings.isPartial = true;
  let score = expected.size - keyed.length - leftovers.missing.length;
  for (const entry of keyed) {
    // Printing a key for the path costs more than comparing the values.
    const isEqual = explanation.comparison.equals(entry.actual, entry.expected);
    score += isEqual ? 1 : atKey(entry.key, explanation).compare(entry.actual, entry.expected);
  }
  if (kind === "map") {
    score += explainEntries(leftovers as Leftovers<MapEntry>, explanation);
  } else {
    for (const item of leftovers.missing) missing(item, explanation);
    for (const item of leftovers.unexpected) unexpected(item, explanation);
  }
  return score / Math.max(actual.size, expected.size);
}

function atKey(key: unknown, explanation: Explanation): Explanation {
  return explanation.at(`.get(${explanation.show(key)})`);
}

function explainEntries(leftovers: Leftovers<MapEntry>, explanation: Explanation): number {
  const received = new Map(leftovers.unexpected);
  const at = (key: unknown): Explanation => atKey(key, explanation);
  let score = 0;
  for (const [key, wanted] of leftovers.missing) {
    score += received.has(key) ? at(key).compare(received.get(key), wanted) : missing(wanted, at(key));
    received.delete(key);
  }
  for (const [key, value] of received) unexpected(value, at(key));
  return score;
}
