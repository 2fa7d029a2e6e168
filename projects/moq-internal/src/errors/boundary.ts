import { shared } from "../identity/shared-state";
import { blameCaller, type EntryPoint } from "./errors";

/** Runs the work of a public function, whose errors then point at its caller. */
export function enter<T>(entry: EntryPoint, work: () => T): T;
/** The same without a closure, for the paths that every test takes. */
export function enter<T, A, B, C>(entry: EntryPoint, work: (a: A, b: B, c: C) => T, a: A, b: B, c: C): T;
export function enter<T>(entry: EntryPoint, work: (...args: unknown[]) => T, a?: unknown, b?: unknown, c?: unknown): T {
  const outer = shared.inLibrary;
  shared.inLibrary = true;
  try {
    return work(a, b, c);
  } catch (error) {
    throw blameCaller(error, entry);
  } finally {
    shared.inLibrary = outer;
  }
}

/** Runs the user's code from within the library. */
export function leave<T>(work: () => T): T {
  const outer = shared.inLibrary;
  shared.inLibrary = false;
  try {
    return work();
  } finally {
    shared.inLibrary = outer;
  }
}
