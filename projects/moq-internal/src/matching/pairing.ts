import { isObject } from "../identity/brands";
import { capturesSince, dropCaptures, markCaptures, noteCaptures, type PendingCapture } from "./captures";
import type { Comparison } from "./comparison";
import { itemsOf } from "./members";

/** What found no partner on the other side. */
export interface Leftovers<T = unknown> {
  readonly missing: readonly T[];
  readonly unexpected: readonly T[];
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
  ) {
    this.claims = actual.map(() => undefined);
    this.free = new Set(actual.keys());
  }

  /** Unless `thorough`, it stops at the first item that is missing. */
  leftovers(thorough: boolean): Leftovers {
    const missing: unknown[] = [];
    for (let wanted = 0; wanted < this.expected.length; wanted++) {
      if (this.place(wanted)) continue;
      if (missing.push(this.expected[wanted]) >= (thorough ? MOST_MISSING : 1)) return { missing, unexpected: [] };
    }
    for (const claim of this.claims) if (claim !== undefined) noteCaptures(claim.captures);
    return { missing, unexpected: Array.from(this.free, (index) => this.actual[index]) };
  }

  private place(wanted: number): boolean {
    const steps: Displacement[] = [{ wanted }];
    const contested = new Set<number>();
    for (const step of steps) {
      for (const index of this.free) {
        const claim = this.claim(index, step.wanted);
        if (claim !== undefined) return this.settle(step, index, claim);
      }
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
    const isEqual = this.comparison.equals(this.actual[index], this.expected[wanted]);
    const claim = isEqual ? { wanted, captures: capturesSince(mark) } : undefined;
    dropCaptures(mark);
    return claim;
  }
}

/** Pairs the members of two sets, or the entries of two maps. */
export function pairCollections(
  actual: object,
  expected: object,
  kind: "map" | "set",
  comparison: Comparison,
  thorough: boolean,
): Leftovers {
  const isMap = kind === "map";
  const unpaired = new Map(itemsOf((actual as Map<unknown, unknown>).entries()));
  const searched: MapEntry[] = [];
  const missing: unknown[] = [];
  const unexpected: unknown[] = [];
  comparison.spend(unpaired.size);
  // A primitive key has one possible partner, which needs no search.
  for (const [key, value] of itemsOf((expected as Map<unknown, unknown>).entries())) {
    if (isObject(key) || !unpaired.has(key)) {
      searched.push([key, value]);
      continue;
    }
    if (isMap && !comparison.equals(unpaired.get(key), value)) {
      missing.push([key, value]);
      unexpected.push([key, unpaired.get(key)]);
      if (!thorough) return { missing, unexpected };
    }
    unpaired.delete(key);
  }
  const itemOf = (entry: MapEntry): unknown => (isMap ? entry : entry[0]);
  const rest = new Pairing(sharedFirst(unpaired, searched).map(itemOf), searched.map(itemOf), comparison);
  const leftovers = rest.leftovers(thorough);
  return { missing: [...missing, ...leftovers.missing], unexpected: [...unexpected, ...leftovers.unexpected] };
}

/** Puts the keys that both sides hold in the expected order, so that each is the first candidate for itself. */
function sharedFirst(actual: Map<unknown, unknown>, expected: readonly MapEntry[]): MapEntry[] {
  const shared = expected.filter(([key]) => actual.has(key)).map(([key]): MapEntry => [key, actual.get(key)]);
  return [...new Map([...shared, ...actual])];
}
