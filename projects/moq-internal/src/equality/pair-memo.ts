import type { PendingCapture } from "./captures";

/** `false` for a pair that differs; for an equal one, what its comparison captured. */
export type Verdict = false | readonly PendingCapture[];

/** The verdicts on pairs that were met before, which end cycles and spare shared parts a second comparison. */
export class PairMemo {
  private readonly verdictsByMode: Map<unknown, Map<unknown, Verdict>>[] = [];
  private readonly equalPairs: [verdicts: Map<unknown, Verdict>, actual: unknown][] = [];

  /** A point for {@link retract}. */
  get position(): number {
    return this.equalPairs.length;
  }

  get(mode: number, actual: unknown, expected: unknown): Verdict | undefined {
    return this.verdictsByMode[mode]?.get(expected)?.get(actual);
  }

  set(mode: number, actual: unknown, expected: unknown, verdict: Verdict): void {
    const byExpected = (this.verdictsByMode[mode] ??= new Map());
    let verdicts = byExpected.get(expected);
    if (verdicts === undefined) byExpected.set(expected, (verdicts = new Map()));
    verdicts.set(actual, verdict);
    if (verdict !== false) this.equalPairs.push([verdicts, actual]);
  }

  /** Forgets the pairs found equal since `position`, as they may rest on an assumption that has proved false. */
  retract(position: number): void {
    for (const [verdicts, actual] of this.equalPairs.splice(position)) verdicts.delete(actual);
  }
}
