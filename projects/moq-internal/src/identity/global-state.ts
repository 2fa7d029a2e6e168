const GLOBAL_STATE = Symbol.for("moq.ts/state");

/**
 * State that all copies of this package in one realm share, so that it survives `jest.resetModules()`.
 * Keep it to plain data: another copy's classes are not ours.
 */
export function globalState<T extends object>(name: string, create: () => T): T {
  const host = globalThis as { [GLOBAL_STATE]?: Record<string, object | undefined> };
  // Not enumerable, so that a runner's check for leaked globals passes.
  if (host[GLOBAL_STATE] === undefined) Object.defineProperty(host, GLOBAL_STATE, { value: {}, configurable: true });
  return (host[GLOBAL_STATE]![name] ??= create()) as T;
}
