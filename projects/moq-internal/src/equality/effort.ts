import { shared } from "../identity/shared-state";

/** Roughly what each costs to compare. Unlike a clock, a count gives the same message on every run. */
export const EFFORT = { item: 1, member: 4, object: 8, difference: 2, differingObject: 32 } as const;

export function spend(effort: number): void {
  shared.comparingEffort += effort;
}

/** Only the difference of two readings means anything. */
export function effortSpent(): number {
  return shared.comparingEffort;
}
