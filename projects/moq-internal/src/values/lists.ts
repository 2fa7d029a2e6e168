/** Whether two lists hold the same items. It calls no built-in, so a patched one cannot reach it. */
export function isSameList(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/**
 * A list with one more item, which may be the same list. Most lists of a test stay very short, and the first `push`
 * onto one makes room for seventeen.
 */
export function appended<T>(list: readonly T[], item: T): T[] {
  if (list.length === 0) return [item];
  if (list.length === 1) return [list[0], item];
  if (list.length === 2) return [list[0], list[1], item];
  (list as T[]).push(item);
  return list as T[];
}
