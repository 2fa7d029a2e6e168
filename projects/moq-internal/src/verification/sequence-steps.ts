import { countMatchers, isIt } from "../equality/matcher-detection";
import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { type Chain, isSameStep } from "../expressions/steps";
import type { History } from "../history/history";
import { Search } from "../history/search";
import { Trail } from "../history/trail";

export interface SequenceStep {
  readonly history: History;
  readonly chain: Chain;
}

/** How many of a member's earlier steps a new one is compared with. */
const RECENT = 8;

/** Steps that are alike share their trail or their whole search, as each would otherwise hold every call anew. */
export function searchesFor(steps: readonly SequenceStep[]): Search[] {
  const recent = new Map<History, Map<PropertyKey | undefined, Search[]>>();
  return steps.map(({ history, chain }) => {
    const { links, pattern } = chain;
    if (!recent.has(history)) recent.set(history, new Map());
    const earlier = recent.get(history)!.get(pattern.name) ?? [];
    const sameWay = earlier.filter(
      ({ trail: { chain: other } }) =>
        other.pattern.kind === pattern.kind &&
        other.links.length === links.length &&
        other.links.every(
          ({ expression, awaited }, index) =>
            awaited === links[index].awaited && meanTheSame(expression, links[index].expression, history),
        ),
    );
    const same = sameWay.find((each) => each.pattern.kind !== "predicate" && isSameStep(each.pattern, pattern));
    if (same !== undefined && (same.pattern.args === ANY_ARGUMENTS) === (pattern.args === ANY_ARGUMENTS)) return same;
    const found = new Search(sameWay[0]?.trail ?? new Trail(history, chain), pattern);
    recent.get(history)!.set(pattern.name, [found, ...earlier.slice(0, RECENT)]);
    return found;
  });
}

/** Whether two steps match the same interactions, as far as that shows. */
function meanTheSame(a: Expression, b: Expression, { matcher }: History): boolean {
  if (a.kind !== b.kind || a.name !== b.name || a.args?.length !== b.args?.length) return false;
  if (a.args === b.args) return true;
  if (a.args === ANY_ARGUMENTS || b.args === ANY_ARGUMENTS) return false;
  const isSameMatcher = (left: unknown, right: unknown): boolean =>
    isIt(left) && isIt(right) && left.predicate === right.predicate;
  if (a.args.every((arg, index) => Object.is(arg, b.args[index]) || isSameMatcher(arg, b.args[index]))) return true;
  return countMatchers([a.args, b.args]) === 0 && a.matches(b, matcher) && b.matches(a, matcher);
}
