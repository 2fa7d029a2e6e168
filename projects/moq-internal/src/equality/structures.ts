import { elementsOf } from "../values/built-ins";
import { isAlive, keepsSecrets } from "../values/hidden-state";
import { MAX_ITEMS } from "../values/limits";
import { scalarOf, typeOf } from "../values/value-type";
import { compareCollections } from "./collections";
import { compareMembers, withAddedFields } from "./compare-members";
import { EFFORT, spend } from "./effort";
import type { EqualityRules, Fault, Judge } from "./judge";
import { areComparable, isIterable, isOneShot, itemsOf, memberKeys, publicKeys, refuseLongList } from "./members";
import { sameValueZero } from "./same-value";
import { cannotWait, requireSynchronous } from "./user-code";

type Rule = (actual: object, expected: object, judge: Judge) => number;

const ASYNCHRONOUS_RULE = cannotWait("Cannot wait for an item of OBJECT_MATCHERS");

// In Jest's sandbox each read of a global is slow.
const { isArray } = Array;
const { max, min } = Math;

/**
 * The rule by which two objects are equal. What they hold goes back to the judge. The caller applies it, as one more
 * frame on each of 1,000 levels would overflow the stack.
 */
export function ruleFor(actual: object, expected: object, isMock: boolean, { comparison }: Judge): Rule {
  const verdict = isMock ? undefined : askObjectMatchers(actual, expected, comparison.rules);
  if (verdict !== undefined) return verdict ? () => 1 : failing("objectMatcher");
  const type = typeOf(expected);
  if (comparison.partial && type.kind === "plain" && !isIterable(expected)) return comparePattern;
  // A mock equals only itself, though a pattern can ask it for properties.
  if (isMock) return failing("value");
  if (comparison.rules.mindsIdentity && (equalsOnlyItself(expected) || equalsOnlyItself(actual))) {
    return failing(typeOf(actual).classKey === type.classKey ? "hiddenContent" : "value");
  }
  if (type.kind === "plain" || type.kind === "instance" || type.kind === "error") return compareRecords;
  if (!areComparable(typeOf(actual), type, comparison.strict)) return failing("value");
  switch (type.kind) {
    case "array":
      return compareLists as Rule;
    case "binary":
      return (received, wanted, judge) => compareLists(elementsOf(received), elementsOf(wanted), judge);
    case "map":
    case "set":
      return compareCollections;
    case "scalar":
      return compareScalars;
    case "opaque":
      return failing("hiddenContent");
  }
}

function equalsOnlyItself(value: object): boolean {
  const { kind } = typeOf(value);
  return (kind === "instance" || kind === "error") && (isAlive(value) || keepsSecrets(value));
}

function failing(fault: Fault): Rule {
  return (actual, expected, judge) => judge.fault(fault, actual, expected);
}

function askObjectMatchers(actual: object, expected: object, { objectMatchers }: EqualityRules): boolean | undefined {
  if (objectMatchers.length === 0 || typeof actual !== "object" || typeof expected !== "object") return undefined;
  for (const matcher of objectMatchers) {
    const verdict = matcher.matched(actual, expected);
    if (verdict === undefined) continue;
    requireSynchronous(verdict, ASYNCHRONOUS_RULE);
    return Boolean(verdict);
  }
  return undefined;
}

function comparePattern(actual: object, pattern: object, judge: Judge): number {
  const keys = memberKeys(pattern, typeOf(pattern), actual, true);
  return compareMembers(actual, keys, pattern, keys, true, judge, []);
}

function compareScalars(actual: object, expected: object, judge: Judge): number {
  return sameValueZero(scalarOf(actual, typeOf(actual)), scalarOf(expected, typeOf(expected)))
    ? withAddedFields(1, actual, expected, judge)
    : judge.fault("value", actual, expected);
}

function compareRecords(actual: object, expected: object, judge: Judge): number {
  const { strict } = judge.comparison;
  const actualType = typeOf(actual);
  const type = typeOf(expected);
  const isSameClass = areComparable(actualType, type, strict);
  // The members of another class are still worth explaining.
  if (!isSameClass && !(judge.findings && areComparable(actualType, type, false))) {
    return judge.fault("value", actual, expected);
  }
  const scores: number[] = [];
  const hasItems = isIterable(actual);
  if (hasItems !== isIterable(expected)) return judge.fault("value", actual, expected);
  if (hasItems) {
    if (isOneShot(actual) || isOneShot(expected as Iterable<unknown>))
      return judge.fault("hiddenContent", actual, expected);
    scores.push(compareLists(itemsOf(actual), itemsOf(expected as Iterable<unknown>), judge));
    if (scores[0] < 1 && !judge.findings) return 0;
  }
  if (!isSameClass) scores.push(judge.fault("class", actual, expected));
  // Collections with the same items may differ in their insides.
  const actualKeys = hasItems ? publicKeys(actual) : memberKeys(actual, actualType, expected, strict && isSameClass);
  const keys = hasItems ? publicKeys(expected) : memberKeys(expected, type, actual, strict && isSameClass);
  return compareMembers(actual, actualKeys, expected, keys, strict, judge, scores);
}

function compareLists(actual: ArrayLike<unknown>, expected: ArrayLike<unknown>, judge: Judge): number {
  const { findings } = judge;
  const common = min(actual.length, expected.length);
  const longest = max(actual.length, expected.length);
  // An array can be all holes, and of any length; binary data is as long as it is large.
  const most = !isArray(expected) ? Infinity : MAX_ITEMS * (judge.comparison.rules.mindsIdentity ? 100 : 1);
  if (common < longest) {
    judge.fault("length", actual.length, expected.length);
    if (!findings) return 0;
  } else if (common > most) {
    refuseLongList(common);
  }
  const end = min(common, most);
  let score = 0;
  let index = 0;
  for (; index < end && (findings ? !findings.isExhausted : score === index); index++) {
    const item = actual[index];
    const wanted = expected[index];
    score += item === wanted ? 1 : judge.part(index, item, wanted);
  }
  spend(EFFORT.item * index);
  if (actual.length > common) judge.fault("unexpected", actual[common], undefined, common);
  if (expected.length > common) judge.fault("missing", undefined, expected[common], common);
  return longest === 0 ? 1 : score / longest;
}
