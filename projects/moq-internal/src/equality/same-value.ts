/** Identity as a `Map` sees it: `NaN` is `NaN`, and `0` is `-0`. */
export function sameValueZero(actual: unknown, expected: unknown): boolean {
  return actual === expected || (actual !== actual && expected !== expected);
}
