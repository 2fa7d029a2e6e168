import type { Peer } from "../history/peer";
import { shared } from "../identity/shared-state";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS, UNANSWERED } from "../tracking/invocation";

/** Notes, for hints, that an interaction has got past all that the user has set up. */
export class MissMarker implements IInteractionHandler {
  constructor(private readonly peer: Peer) {}

  handle(invocation: Invocation): unknown {
    invocation.flags |= UNANSWERED;
    shared.testWatch?.noteMiss(this.peer);
    return PASS;
  }
}
