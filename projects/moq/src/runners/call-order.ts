import { shared } from "../../../moq-internal/src/private-export";

/** A stretch of calls of mocks, with none of the runner's own spies between them. */
interface Stretch {
  /** The last interaction before it. */
  readonly after: number;
  /** The runner's number for its first call. */
  readonly number: number;
}

/** Small enough to keep a stretch below the runner's next number, and large enough to tell its calls apart. */
const STEP = 2 ** -28;

/**
 * Numbers the calls of mocks on a runner's own scale. With two scales, `toHaveBeenCalledBefore` between a mock and one of
 * the runner's spies would pass or fail by chance. Nothing is kept for each call.
 */
export class CallOrder {
  private readonly stretches: Stretch[] = [];
  private latest = NaN;

  /** `takeNumber` calls a spy of the runner, and gives the number of that call. */
  constructor(private readonly takeNumber: () => number) {}

  /** Comes before each call. */
  note(): void {
    const number = this.takeNumber();
    if (number !== this.latest + 1) this.stretches.push({ after: shared.interactions, number });
    this.latest = number;
  }

  numberOf(interaction: number): number {
    let place = this.stretches.length - 1;
    while (place >= 0 && this.stretches[place].after >= interaction) place--;
    const { after, number } = this.stretches[place] ?? { after: 0, number: -1 };
    return number + (interaction - after) * STEP;
  }
}
