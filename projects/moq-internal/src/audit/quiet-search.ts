import { withoutCapturing } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import type { Chain, Pattern } from "../expressions/steps";
import type { Found, History } from "../history/history";
import { type Search, search } from "../history/search";
import type { Preset } from "../setups/preset";
import { ANSWERER_BIT } from "../tracking/invocation";

/** What a step is to see of an interaction; `undefined` for a miss. */
type View = (actual: Expression, step: Pattern) => Expression | undefined;

/** A search from which no capture takes anything; `undefined` where the calls cannot be looked at. */
export function quietSearch(history: History, { links, pattern }: Chain, view?: View): Search | undefined {
  const quiet = (step: Pattern): Expression =>
    Object.assign(Object.create(step), {
      matches(actual: Expression, matcher: ArgumentsMatcher) {
        const seen = view === undefined ? actual : view(actual, step);
        return seen !== undefined && withoutCapturing(() => step.matches(seen, matcher));
      },
    });
  try {
    const quietLinks = links.map((link) => ({ ...link, expression: quiet(link.expression) }));
    const found = search(history, { links: quietLinks, pattern: quiet(pattern) });
    // Matching is lazy, and may throw too.
    void found.matches;
    return found;
  } catch {
    return undefined;
  }
}

/** The expectation that answered an interaction. */
export function expectationBehind({ history, interaction }: Found): Preset | undefined {
  const answerer = interaction.flags >>> ANSWERER_BIT;
  return history.peer.setups
    .candidates(interaction.expression)
    .find(({ order, expected }) => order === answerer && expected !== undefined);
}
