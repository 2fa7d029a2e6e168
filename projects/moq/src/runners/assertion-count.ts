interface AssertionCounts {
  assertionCalls: number;
  /** Jest's alone, for its reports. */
  numPassingAsserts?: number;
}

/** The `expect` of Jest or Vitest. */
export interface CountingExpect {
  getState(): AssertionCounts;
  setState(state: AssertionCounts): void;
}

/** Counts as `expect(true).toBe(true)` would, which builds every matcher and costs more than a verification. */
export function countAssertion(expect: CountingExpect): void {
  const { assertionCalls, numPassingAsserts } = expect.getState();
  const counts: AssertionCounts = { assertionCalls: assertionCalls + 1 };
  if (numPassingAsserts !== undefined) counts.numPassingAsserts = numPassingAsserts + 1;
  expect.setState(counts);
}
