import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { type Chain, chainOf, type Pattern, type Step } from "../expressions/steps";
import type { History } from "../history/history";
import { prettyPrint } from "../printing/pretty-print";
import { makingOf } from "../tracking/making";
import { accepts, type Times } from "../tracking/times";
import { ownValue } from "../values/built-ins";
import { roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { holdsMatcher, matcherParts } from "./matcher-parts";
import { expectationBehind, quietSearch } from "./quiet-search";

/** Matchers of a whole type, and those of a part of one. If both matched a value, the first is the broader. */
const OF_A_TYPE = /^Is(Defined|Number|String|Object|Array)$/;
const OF_A_PART = /^(Is(GreaterThan|LessThan|InRange|CloseTo|String|Uuid|Like|Array)|StartsWith|EndsWith)$/;

/** Ends the way round a cycle. */
const DEEPEST = 10;

/** Finds the forbidden calls that went uncounted, as a broader expectation answered them. */
export function broaderExpectation(chain: Chain, history: History, times: Times, since: number): string | undefined {
  const taken = (quietSearch(history, chain)?.matches ?? []).filter((found) => {
    const other = found.interaction.id > since ? expectationBehind(found) : undefined;
    return other !== undefined && isBroader(other.expression, chain);
  });
  if (taken.length === 0 || accepts(times, taken.length)) return undefined;
  const { voice } = taken[0].history;
  return (
    `${voice.print(taken[0].interaction.expression)} did happen, but the broader expectation ` +
    `${voice.print(expectationBehind(taken[0])!.expression)} answered it, and so took it out of this count.\n` +
    "To forbid it, narrow that expectation, as with It.Not(…), or use verify, which counts every call.\n" +
    "To allow it, remove this expectation."
  );
}

const hasMembers = (value: unknown): boolean =>
  roleOf(value) === "data" && /plain|instance|array/.test(typeOf(value as object).kind);

function isBroader(other: Pattern, { links, pattern }: Chain): boolean {
  if (other.predicate !== undefined) {
    return (
      matcherParts(other.predicate)[0] === "IsAny" || (pattern.args !== ANY_ARGUMENTS && !holdsMatcher(pattern.args))
    );
  }
  const otherLinks = chainOf(makingOf(other)?.steps ?? [other as Expression]).links;
  // Two chains that end at one mock line up from their ends.
  const steps = otherLinks.map((link, index) => [links.at(index - otherLinks.length)?.expression, link.expression]);
  return [...steps, [pattern, other]].reduce((sum, [from, to]) => sum + (from ? stepWidening(from, to!) : 0), 0) > 0;
}

function stepWidening({ args: from = [] }: Step, { args: to = [] }: Step): number {
  if (to === ANY_ARGUMENTS) return Number(from !== ANY_ARGUMENTS);
  return from === ANY_ARGUMENTS ? NaN : membersWidening(from, to, 0);
}

/** For two patterns that one value matched: positive if `to` is broader, 0 if they are alike, else `NaN`. */
function widening(from: unknown, to: unknown, depth: number): number {
  const [[fromName, fromArgs], [toName, toArgs]] = [matcherParts(from), matcherParts(to)];
  const wraps = (name: string, args: readonly unknown[]): boolean =>
    /^(IsEqual|IsSame|Capture)$/.test(name) && 0 in args;
  if (wraps(fromName, fromArgs)) return widening(fromArgs[0], to, depth);
  if (wraps(toName, toArgs)) return widening(from, toArgs[0], depth);

  const isAny = (name: string): boolean => name === "IsAny" || name === "Capture";
  if (isAny(toName)) return Number(!isAny(fromName));
  if (!holdsMatcher(from)) return Number(holdsMatcher(to));
  if (
    OF_A_TYPE.test(toName) &&
    toArgs.length === 0 &&
    OF_A_PART.test(fromName) &&
    (fromArgs.length > 0 || fromName === "IsUuid")
  )
    return 1;
  if (toName === "IsLike") return membersWidening(fromName === toName ? fromArgs[0] : from, toArgs[0], depth);
  if (!hasMembers(from) || !hasMembers(to)) return prettyPrint(from) === prettyPrint(to) ? 0 : NaN;
  return membersWidening(from, to, depth);
}

/** A member or an argument that a pattern leaves out can be anything. */
function membersWidening(from: unknown, to: unknown, depth: number): number {
  if (depth > DEEPEST || !hasMembers(from) || !hasMembers(to)) return NaN;
  let sum = 0;
  for (const key of new Set([from, to].flatMap((each) => Object.keys(Object(each))))) {
    const [left, right] = [ownValue(Object(from), key), ownValue(Object(to), key)];
    if (left === right) continue;
    sum += !(key in Object(to)) ? 1 : key in Object(from) ? widening(left, right, depth + 1) : NaN;
  }
  return sum;
}
