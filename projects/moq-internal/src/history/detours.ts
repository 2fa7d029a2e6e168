import { type ArgumentsMatcher, isIndexable } from "../expressions/arguments-matcher";
import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { isSameStep, type Link, type Pattern } from "../expressions/steps";
import { isObject } from "../identity/brands";
import { EVERY_MEMBER } from "../tracking/interaction";
import { RELAYED } from "../tracking/invocation";
import type { History } from "./history";
import { type Peer, peerBehind } from "./peer";
import { type Search, search } from "./search";
import { settledValueOf } from "./step-results";

/** The members of a mock that gave something by which the code under test could go past its setups. */
interface Exits {
  /** Those whose read gave something that may have taken their calls. */
  readonly takers: Set<PropertyKey>;
  /** Those that gave an object other than the child mock of that very step. */
  readonly strangers: Set<PropertyKey>;
  /** Those that gave a child mock, which other arguments may have led to. */
  readonly forks: Set<PropertyKey>;
  /** Those that gave a promise, which a chain awaits. */
  readonly promises: Set<PropertyKey>;
}

/** Finds the calls that never reached a setup, as a step before them gave another object. It serves one `verifyAll`. */
export class Detours {
  private readonly exits = new Map<History, Exits>();

  /** The search from the root mock, if the log shows that a detour was open. It throws where that is no mock. */
  find(history: History, pattern: Pattern, always = false): Search | undefined {
    let isOpen = always || (pattern.kind === "method" && this.exitsOf(history).takers.has(pattern.name!));
    let root = history;
    const links: Link[] = [];
    while (root.peer.origin !== undefined) {
      const { parent, step: expression } = root.peer.origin;
      root = parent.history;
      const { strangers, forks, promises } = this.exitsOf(root);
      isOpen ||=
        strangers.has(expression.name) ||
        root.hasForgotten ||
        (forks.has(expression.name) && !isExact(expression, root.matcher));
      links.unshift({ expression, awaited: promises.has(expression.name) });
    }
    return isOpen ? search(root, { links, pattern }) : undefined;
  }

  private exitsOf(history: History): Exits {
    let exits = this.exits.get(history);
    if (exits !== undefined) return exits;
    this.exits.set(
      history,
      (exits = { takers: new Set(), strangers: new Set(), forks: new Set(), promises: new Set() }),
    );
    const children = new Map<Peer, PropertyKey>();
    for (const { expression, returned } of history.about(EVERY_MEMBER, false)) {
      const value = settledValueOf(returned);
      if (value !== returned) exits.promises.add(expression.name);
      if (!isObject(value)) continue;
      const peer = peerBehind(value);
      if (peer?.origin?.parent !== history.peer || peer.origin.step.name !== expression.name) {
        exits.strangers.add(expression.name);
        if (expression.kind === "get") exits.takers.add(expression.name);
      } else if (expression.kind === "get") {
        children.set(peer, expression.name);
      } else {
        (isSameStep(peer.origin.step, expression) ? exits.forks : exits.strangers).add(expression.name);
      }
    }
    // A deep mock's child passes its calls on, unless a setup of its own answers them.
    for (const [child, name] of children) {
      const calls = child.history.about(undefined, false);
      if (calls.some((call) => !call.is(RELAYED))) exits.takers.add(name);
    }
    return exits;
  }
}

/** Whether a step matches no call but one with its very arguments. */
function isExact({ args = [] }: Expression, matcher: ArgumentsMatcher): boolean {
  const isPlain = args !== ANY_ARGUMENTS && !args.some(isObject);
  return isPlain && isIndexable(matcher) && !matcher.acceptsCount(args.length + 1, args.length);
}
