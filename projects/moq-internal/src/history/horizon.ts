/** What a step gave. Only the interactions after `since` can have come through that step. */
export interface Given<T> {
  readonly result: T;
  readonly since: number;
}

/** How far back a search looks. */
export interface Horizon {
  /** The interactions up to this one are left out. */
  readonly after: number;
  /** Each result of a step on one mock once, with the first time that it was given. */
  earliest<T>(step: object, mock: object, results: readonly Given<T>[]): Map<T, number>;
}

function addEarliest<T>(firsts: Map<T, number>, results: readonly Given<T>[]): Map<T, number> {
  for (const { result, since } of results) firsts.set(result, Math.min(since, firsts.get(result) ?? since));
  return firsts;
}

export const WHOLE_HISTORY: Horizon = {
  after: 0,
  earliest: (_step, _mock, results) => addEarliest(new Map(), results),
};

/** For a search that is repeated. It remembers what the steps gave, as the code under test may still hold that. */
export class MovingHorizon implements Horizon {
  after = 0;
  private readonly known = new Map<object, Map<object, Map<unknown, number>>>();

  earliest<T>(step: object, mock: object, results: readonly Given<T>[]): Map<T, number> {
    if (!this.known.has(step)) this.known.set(step, new Map());
    const byMock = this.known.get(step)!;
    if (!byMock.has(mock)) byMock.set(mock, new Map());
    return addEarliest(byMock.get(mock) as Map<T, number>, results);
  }
}
