import { capturesSince, dropCaptures, markCaptures, noteCaptures, type PendingCapture } from "./captures";
import type { Comparison } from "./comparison";

/** What found no partner on the other side. */
export interface Leftovers<T = unknown> {
  readonly missing: readonly T[];
  readonly unexpected: readonly T[];
  /** Whether the search stopped early, so that more may be left over. */
  readonly isPartial?: boolean;
}

interface Claim {
  readonly wanted: number;
  readonly captures: readonly PendingCapture[];
}

/** One step in the search for a partner: `wanted` must move, so that `parent` can have the item `frees`. */
interface Displacement {
  readonly wanted: number;
  readonly parent?: { readonly step: Displacement; readonly frees: number; readonly claim: Claim };
}

export type MapEntry = readonly [key: unknown, value: unknown];

/** An explanation shows only a few, and each costs a search through all the items. */
const MOST_MISSING = 20;

/**
 * Gives each expected item an actual one of its own, in any order. First come, first served would not do: a broad
 * matcher may hold the one item that a narrow one needs, and must then move on to another.
 */
export class Pairing {
  private readonly claims: (Claim | undefined)[];
  private readonly free: Set<number>;

  constructor(
    private readonly actual: readonly unknown[],
    private readonly expected: readonly unknown[],
    private readonly comparison: Comparison,
    private readonly areMapEntries = false,
  ) {
    this.claims = actual.map(() => undefined);
    this.free = new Set(actual.keys());
  }

  /** Unless `thorough`, it stops at the first item that is missing. */
  leftovers(thorough: boolean): Leftovers {
    const missing: unknown[] = [];
    for (let wanted = 0; wanted < this.expected.length; wanted++) {
      // Straight to a free item where there is one, as each frame here is paid for on every level of nested sets.
      if (this.takeFree({ wanted }) || this.makeRoom(wanted)) continue;
      missing.push(this.expected[wanted]);
      if (!thorough || missing.length === MOST_MISSING) return { missing, unexpected: [], isPartial: true };
    }
    return { missing, unexpected: this.close() };
  }

  /** Makes the pairs final, and returns the items that are still free. */
  private close(): unknown[] {
    for (const claim of this.claims) if (claim !== undefined) noteCaptures(claim.captures);
    return Array.from(this.free, (index) => this.actual[index]);
  }

  private takeFree(step: Displacement): boolean {
    const free = this.free.values();
    for (let index = free.next().value; index !== undefined; index = free.next().value) {
      const claim = this.claim(index, step.wanted);
      if (claim !== undefined) return this.settle(step, index, claim);
    }
    return false;
  }

  private makeRoom(wanted: number): boolean {
    const steps: Displacement[] = [{ wanted }];
    const contested = new Set<number>();
    for (const step of steps) {
      if (step.parent !== undefined && this.takeFree(step)) return true;
      this.displace(step, contested, steps);
    }
    return false;
  }

  private displace(step: Displacement, contested: Set<number>, steps: Displacement[]): void {
    this.claims.forEach((holder, index) => {
      if (holder === undefined || contested.has(index)) return;
      const claim = this.claim(index, step.wanted);
      if (claim === undefined) return;
      contested.add(index);
      steps.push({ wanted: holder.wanted, parent: { step, frees: index, claim } });
    });
  }

  private settle(last: Displacement, index: number, claim: Claim): true {
    this.free.delete(index);
    this.claims[index] = claim;
    for (let link = last.parent; link !== undefined; link = link.step.parent) this.claims[link.frees] = link.claim;
    return true;
  }

  /** Captures are held back until the pairs are final. */
  private claim(index: number, wanted: number): Claim | undefined {
    const mark = markCaptures();
    const actual = this.actual[index] as MapEntry;
    const expected = this.expected[wanted] as MapEntry;
    const isEqual = this.areMapEntries
      ? this.comparison.equals(actual[0], expected[0]) && this.comparison.equals(actual[1], expected[1])
      : this.comparison.equals(actual, expected);
    const claim = isEqual ? { wanted, captures: capturesSince(mark) } : undefined;
    dropCaptures(mark);
    return claim;
  }
}
