import { familyOf, type Peer } from "../history/peer";
import { shared } from "../identity/shared-state";
import { listHints } from "./hint-list";
import { type Miss, missesOf } from "./misses";

const OVERLAP = "\n  (Tests ran at the same time, so some of these may be another's.)";

interface RunningTest {
  /** The last interaction that is not its own. */
  readonly since: number;
  overlaps: boolean;
}

/** Knows which mocks have had a miss in the tests that are running. Only a runner's entry makes one. */
export class TestWatch {
  /** The last interaction before the latest test. */
  since = 0;
  /** The last interaction of the test that ended last. What comes after it, as in `beforeAll`, goes to the next. */
  private ended = 0;
  private readonly running = new Map<unknown, RunningTest>();
  /** Each with the misses that a reset has taken from it. */
  private readonly mocks = new Map<Peer, readonly Miss[] | undefined>();

  get isInTest(): boolean {
    return this.running.size > 0;
  }

  noteMiss(peer: Peer): void {
    if (!this.mocks.has(peer)) this.mocks.set(peer, undefined);
  }

  /** An after-hook may reset a mock before the runner says that the test has failed. */
  beforeReset(peer: Peer): void {
    if (this.mocks.has(peer)) this.mocks.set(peer, this.missesOf(peer));
  }

  start(test: unknown): void {
    if (this.running.has(test)) return;
    if (this.running.size === 0) {
      this.since = this.ended;
      // A `resetCalls` in an after-hook tidies up, and leaves nothing owed by what comes next.
      shared.rearmed.clear();
    }
    for (const other of this.running.values()) other.overlaps = true;
    this.running.set(test, { since: this.ended, overlaps: this.running.size > 0 });
  }

  /** Gives the way to the test's hints, which takes the text of its failure, unless it `passed` or has none. */
  end(test: unknown, passed: boolean): ((failure: string) => string) | undefined {
    const { since = this.ended, overlaps = false } = this.running.get(test) ?? {};
    const misses: Miss[] = [];
    for (const peer of passed ? [] : this.mocks.keys()) {
      for (const miss of this.missesOf(peer)) if (miss.interaction.id > since) misses.push(miss);
    }
    this.running.delete(test);
    this.ended = shared.interactions;
    if (this.running.size === 0) this.mocks.clear();
    if (misses.length === 0) return undefined;
    return (failure) => {
      const hints = listHints(() => misses, failure);
      return hints && overlaps ? hints + OVERLAP : hints;
    };
  }

  /** Drops what has happened since the last test. */
  close(): void {
    this.end(undefined, true);
    shared.rearmed.clear();
  }

  private missesOf(peer: Peer): readonly Miss[] {
    try {
      // It may be due for `Mock.resetAll`, and so come by `beforeReset`.
      peer.lifecycle.sync();
      const kept = this.mocks.get(peer) ?? [];
      return kept.concat(missesOf(peer, kept.at(-1)?.interaction.id ?? this.since));
    } catch {
      // A user's tracker has thrown, which must change no verdict.
      return [];
    }
  }
}

/** The work of `explain`. */
export function explain(root: Peer): string {
  return listHints(() => familyOf([root]).flatMap((peer) => missesOf(peer, shared.testWatch?.since ?? 0)));
}
