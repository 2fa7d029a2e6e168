import type { Peer } from "../history/peer";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS } from "../tracking/invocation";

/**
 * Gives an object mock a `Symbol.toStringTag` of its own. Every runner's `toEqual` compares that, and unlike a key it
 * stays out of `Object.keys` and of a spread. Functions are compared by identity anyway.
 */
export class DistinctTag implements IInteractionHandler {
  private tag: string | undefined = undefined;

  constructor(private readonly peer: Peer) {}

  handle({ expression: { kind, name }, id }: Invocation): unknown {
    if (name !== toStringTag || kind !== "get") return PASS;
    const { options, setups } = this.peer;
    return typeof options.target === "function" || setups.members.has(name) ? PASS : (this.tag ??= `Mock ${id}`);
  }
}

// In Jest's sandbox each read of a global is slow.
const { toStringTag } = Symbol;
