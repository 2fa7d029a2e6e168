import type { Chain } from "../expressions/steps";
import type { History } from "../history/history";
import { MovingHorizon } from "../history/horizon";
import { search } from "../history/search";
import { shared } from "../identity/shared-state";

/** How many of the latest interactions are matched again at each look, as an argument may change after its call. */
const OPEN_INTERACTIONS = 64;

/** Counts the matches of a chain again and again, each time at the cost of the latest interactions alone. */
export class RunningCount {
  private horizon = new MovingHorizon();
  /** The matches up to the horizon. */
  private settled = 0;
  private forgettings = shared.forgettings;

  constructor(
    private readonly history: History,
    private readonly chain: Chain,
  ) {}

  /** The count, unless an earlier interaction has changed since. */
  estimate(): number {
    if (this.forgettings !== shared.forgettings) this.restart();
    const { matches } = search(this.history, this.chain, this.horizon);
    const count = this.settled + matches.length;
    const after = Math.max(this.horizon.after, shared.interactions - OPEN_INTERACTIONS);
    this.settled += matches.filter(({ interaction }) => interaction.id <= after).length;
    this.horizon.after = after;
    return count;
  }

  restart(): void {
    this.horizon = new MovingHorizon();
    this.settled = 0;
    this.forgettings = shared.forgettings;
  }
}
