import { leave } from "../errors/boundary";
import type { Peer } from "../history/peer";
import type { IInteractionHandler } from "../tracking/handler";
import { INCIDENTAL, type Invocation, PASS } from "../tracking/invocation";

export type Original = ((...args: unknown[]) => unknown) & (new (...args: unknown[]) => object);

/** Gives a patch's mock the function that it replaced, for whatever no setup answers. */
export class CallThrough implements IInteractionHandler {
  original: Original | undefined = undefined;

  constructor(private readonly peer: Peer) {}

  handle(invocation: Invocation): unknown {
    const { original } = this;
    if (original === undefined) return PASS;
    const { expression, receiver } = invocation;
    const { kind, args } = expression;
    if (kind === "function") return leave(() => apply(original, receiver, args));
    if (kind === "new") {
      const newTarget = receiver === this.peer.mock.object() ? original : (receiver as Original);
      return leave(() => construct(original, args, newTarget));
    }
    // A function's `name`, `length` and statics are not what a patch is about.
    invocation.flags |= INCIDENTAL;
    return leave(() => expression.replay(original));
  }
}

// Taken now, as these may be the very functions that are patched.
const { apply, construct } = Reflect;
