import { runAsLibrary } from "../errors/boundary";
import { blameCaller } from "../errors/errors";
import { isRefusal } from "../failures/violations";
import type { Peer } from "../history/peer";
import { shared } from "../identity/shared-state";
import type { PresetPlayer } from "../setups/preset-player";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS, RETURNED, THREW } from "../tracking/invocation";
import type { Journal } from "../tracking/journal";
import type { Bypass } from "../tracking/making";

/** Records an interaction, sends it along the route, and records what came of it. */
export class Interceptor {
  constructor(
    private readonly peer: Peer,
    readonly journal: Journal,
    private readonly route: IInteractionHandler,
    private readonly player: PresetPlayer,
  ) {}

  intercept(invocation: Invocation): unknown {
    if (shared.bypass !== undefined) return (shared.bypass as Bypass)(this, invocation);
    // Not through `enter`, as code that calls itself through a mock pays for each frame on every level.
    const outer = runAsLibrary(true);
    try {
      this.peer.lifecycle.touch();
      this.journal.begin(invocation);
      const given = this.route.handle(invocation);
      const answer = given === PASS ? undefined : given;
      this.player.observe(invocation);
      this.journal.settle(invocation, RETURNED, answer);
      return answer;
    } catch (error) {
      this.journal.settle(invocation, THREW, error);
      if (isRefusal(error)) this.peer.violations.note(error, invocation);
      throw blameCaller(error, invocation.entry);
    } finally {
      if (shared.waiting.length > 0) wakeWaiting();
      runAsLibrary(outer);
    }
  }
}

function wakeWaiting(): void {
  for (const wake of shared.waiting) wake();
}
