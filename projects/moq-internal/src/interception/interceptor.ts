import { isRefusal } from "../failures/violations";
import type { Peer } from "../history/peer";
import { shared } from "../identity/shared-state";
import type { PresetPlayer } from "../setups/preset-player";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS, RETURNED, THREW } from "../tracking/invocation";
import type { Journal } from "../tracking/journal";

/** What an interaction passes through. */
export interface Interceptor {
  readonly peer: Peer;
  readonly journal: Journal;
  readonly route: IInteractionHandler;
  readonly player: PresetPlayer;
}

/** Records an interaction, sends it along the route, and records what came of it. */
export function intercept({ peer, journal, route, player }: Interceptor, invocation: Invocation): unknown {
  try {
    peer.lifecycle.touch();
    journal.begin(invocation);
    const given = route.handle(invocation);
    const answer = given === PASS ? undefined : given;
    player.observe(invocation);
    journal.settle(invocation, RETURNED, answer);
    return answer;
  } catch (error) {
    journal.settle(invocation, THREW, error);
    if (isRefusal(error)) peer.violations.note(error, invocation);
    throw error;
  } finally {
    if (shared.waiting.length > 0) for (const wake of shared.waiting) wake();
  }
}
