import { capturesSince, dropCaptures, markCaptures, noteCaptures, type PendingCapture } from "./captures";
import { EFFORT, spend } from "./effort";
import type { Findings } from "./findings";
import type { IComparison } from "./judge";
import { LookAlikes } from "./look-alikes";

/** What found no partner on the other side. */
export interface Leftovers {
  readonly missing: readonly unknown[];
  readonly unexpected: readonly unknown[];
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
/** Until the search has missed this often for each item, an index would cost more than it saves. */
const MISSES_WORTH_AN_INDEX = 4;

/**
 * Gives each expected item an actual one of its own, in any order. First come, first served would not do: a broad
 * matcher may hold the one item that a narrow one needs, and must then move on to another.
 */
export class Pairing {
  private readonly claims: (Claim | undefined)[];
  /** Falling, so that those which are taken in order can be popped. */
  private readonly indexes: number[];
  private lookAlikes: LookAlikes | undefined;
  private misses = 0;

  constructor(
    private readonly actual: readonly unknown[],
    private readonly expected: readonly unknown[],
    private readonly comparison: IComparison,
    private readonly areMapEntries = false,
  ) {
    this.claims = actual.map(() => undefined);
    this.indexes = [...actual.keys()].reverse();
  }

  /** Without `findings` to keep them, it stops at the first item that is missing. */
  leftovers(findings?: Findings): Leftovers {
    const missing: unknown[] = [];
    for (let wanted = 0; wanted < this.expected.length; wanted++) {
      // Straight to a free item where there is one, as each frame here is paid for on every level of nested sets.
      if (this.takeFree({ wanted }) || this.makeRoom(wanted)) continue;
      missing.push(this.expected[wanted]);
      if (findings && missing.length < MOST_MISSING) continue;
      if (findings) findings.isPartial = true;
      return { missing, unexpected: [] };
    }
    return { missing, unexpected: this.close() };
  }

  /** Makes the pairs final, and returns the items that are still free. */
  private close(): unknown[] {
    for (const claim of this.claims) if (claim !== undefined) noteCaptures(claim.captures);
    return this.actual.filter((_, index) => this.claims[index] === undefined);
  }

  private takeFree(step: Displacement): boolean {
    const free = this.candidates(step.wanted);
    for (let index = free.next().value; index !== undefined; index = free.next().value) {
      const claim = this.claim(index, step.wanted);
      if (claim !== undefined) return this.settle(step, index, claim);
    }
    return false;
  }

  /** Every free item once, the likely ones first. */
  private *candidates(wanted: number): Generator<number, undefined> {
    if (this.misses > MISSES_WORTH_AN_INDEX * this.actual.length) this.lookAlikes ??= new LookAlikes(this.actual);
    const likely = this.lookAlikes?.of(this.expected[wanted]) ?? [];
    yield* this.freeAmong(likely);
    const tried = new Set(likely);
    for (const index of this.freeAmong(this.indexes)) if (!tried.has(index)) yield index;
  }

  private *freeAmong(indexes: number[]): Iterable<number> {
    // An item that is taken may change hands, but is never free again.
    while (indexes.length > 0 && this.claims[indexes.at(-1)!] !== undefined) indexes.pop();
    for (let at = indexes.length - 1; at >= 0; at--) if (this.claims[indexes[at]] === undefined) yield indexes[at];
  }

  private makeRoom(wanted: number): boolean {
    const steps: Displacement[] = [{ wanted }];
    let uncontested = [...this.claims.keys()].filter((index) => this.claims[index] !== undefined);
    for (const step of steps) {
      if (step.parent !== undefined && this.takeFree(step)) return true;
      uncontested = uncontested.filter((index) => {
        const claim = this.claim(index, step.wanted);
        if (claim) steps.push({ wanted: this.claims[index]!.wanted, parent: { step, frees: index, claim } });
        return !claim;
      });
    }
    return false;
  }

  private settle(last: Displacement, index: number, claim: Claim): true {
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
    spend(EFFORT.member);
    if (!isEqual) this.misses++;
    return claim;
  }
}
