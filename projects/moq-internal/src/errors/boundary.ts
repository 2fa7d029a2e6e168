import { shared } from "../identity/shared-state";
import { blameCaller, type EntryPoint } from "./errors";

/** Runs the work of a public function, whose errors then point at its caller. */
export function enter<T>(entry: EntryPoint, work: () => T): T;
/** The same without a closure, for the path that every interaction takes. */
export function enter<T, A, B>(entry: EntryPoint, work: (a: A, b: B) => T, a: A, b: B): T;
export function enter<T>(entry: EntryPoint, work: (...args: unknown[]) => T, a?: unknown, b?: unknown): T {
  const outer = shared.inLibrary;
  shared.inLibrary = true;
  try {
    return work(a, b);
  } catch (error) {
    throw blameCaller(error, entry);
  } finally {
    shared.inLibrary = outer;
  }
}

/** Runs the user's code from within the library. */
export function leave<T>(work: () => T): T;
/** The same without a closure, as code that calls itself through a mock pays for each frame here on every level. */
export function leave<T, A>(work: (a: A) => T, a: A): T;
export function leave<T>(work: (a?: unknown) => T, a?: unknown): T {
  const outer = shared.inLibrary;
  shared.inLibrary = false;
  try {
    return work(a);
  } finally {
    shared.inLibrary = outer;
  }
}

/** Runs work as the library's own, and leaves its errors to the public function that is further out. */
export function inside<T>(work: () => T): T {
  const outer = shared.inLibrary;
  shared.inLibrary = true;
  try {
    return work();
  } finally {
    shared.inLibrary = outer;
  }
}

/** Whether the library's own code is running, which a patched built-in stays out of. */
export function isInside(): boolean {
  return shared.inLibrary;
}
