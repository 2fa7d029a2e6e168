import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { type Chain, isCall, type Pattern } from "../expressions/steps";
import { memberOf } from "../failures/wording";
import type { Found, History } from "../history/history";
import type { Peer } from "../history/peer";
import type { Stage } from "../history/trail";
import { INCIDENTAL, RETURNED } from "../tracking/invocation";
import { expectationBehind, quietSearch } from "./quiet-search";

const AS_WRITTEN = "If the check is meant as written, say so with Times.Exactly(0).";

/** Finds what the code did that a check was probably meant to catch. `expectedAfter` is that of an expectation. */
export function overlookedCall(chain: Chain, history: History, expectedAfter: number | undefined): string | undefined {
  const withoutFurther = (actual: Expression, { args }: Pattern): Expression | undefined => {
    if (args !== undefined && args !== ANY_ARGUMENTS && actual.args?.length > args.length) {
      return actual.with(actual.name, actual.args.slice(0, args.length));
    }
    // A single step is known to miss the others, and its predicates need not run again.
    return chain.links.length > 0 ? actual : undefined;
  };
  const lenient = quietSearch(history, chain, withoutFurther);
  if (lenient === undefined) return undefined;
  const after = expectedAfter ?? 0;
  // An expectation leaves to another what that answers, as in "never, except this one call".
  const counts = (found: Found): boolean =>
    found.interaction.id > after && (expectedAfter === undefined || expectationBehind(found) === undefined);
  let reason = withFurtherArguments(lenient.matches.find(counts), chain);
  for (const stage of [...lenient.trail.stages, lenient]) {
    reason ??= undefinedMethod(stage, after) ?? behindOtherCalls(stage, chain, counts);
  }
  return reason && `${reason}\n${AS_WRITTEN}`;
}

function print({ history, interaction }: Found): string {
  return history.voice.print(interaction.expression);
}

function withFurtherArguments(found: Found | undefined, { links, pattern }: Chain): string | undefined {
  return (
    found &&
    `${print(found)} did happen, and matches but for ${links.length > 0 ? "the further arguments of a step" : "its further arguments"}.\n` +
      `For a call with any arguments, write It.AnyCall(${memberOf(pattern, links.length > 0 ? "…" : "x")}).\n` +
      "For one that starts with these, add It.IsAny() for each further argument, or use the option ignoreExtraArguments."
  );
}

function undefinedMethod({ pattern, owners }: Stage, after: number): string | undefined {
  if (pattern.kind !== "method") return undefined;
  for (const { history, since } of owners) {
    const read = history
      .about(pattern.name, false, Math.max(since, after))
      .find(
        (each) =>
          each.expression.kind === "get" && each.is(RETURNED) && !each.is(INCIDENTAL) && each.result === undefined,
      );
    if (read === undefined) continue;
    const other = history.probes.isProbe(read.expression)
      ? "Other code probes for this name, so no behaviour supplies it."
      : 'Or use behavior: "loose" or "strict".';
    return (
      `${history.voice.print(read.expression)} was read and gave undefined, so no call could be seen: ` +
      "the code may have called it with ?.(), or swallowed the TypeError.\n" +
      `To see its calls, set it up first: setup(x => It.AnyCall(${memberOf(pattern, "x")})).expected(Times.Never()). ${other}`
    );
  }
  return undefined;
}

/** A fluent API gives itself back, where a deep mock gives a new child. */
function behindOtherCalls(
  { depth, owners }: Stage,
  chain: Chain,
  counts: (found: Found) => boolean,
): string | undefined {
  if (!isCall(chain.pattern)) return undefined;
  const rest = { links: chain.links.slice(depth), pattern: chain.pattern };
  const reached = new Set<Peer>(owners.map(({ history }) => history.peer));
  for (const peer of reached) {
    if (peer.options.behavior !== "deep") continue;
    for (const child of peer.children.all) {
      if (child.origin === undefined || !isCall(child.origin.step) || reached.has(child)) continue;
      reached.add(child);
      const found = quietSearch(child.history, rest)?.matches.find(counts);
      if (found === undefined) continue;
      return (
        `${print(found)} did happen, on the child mock that another call gave.\n` +
        "To forbid it there, write that whole chain in the lambda.\n" +
        "For calls that give their own object back, set them up with returns(mock.object())."
      );
    }
  }
  return undefined;
}
