import { globalState } from "../identity/global-state";
import { blameCaller, type EntryPoint } from "./errors";

/** Whose code is running. A patched built-in looks here, to stay out of the library's own work. */
export const control = globalState("control", () => ({ inLibrary: false }));

/** Runs the work of a public function, whose errors then point at its caller. */
export function enter<T>(entry: EntryPoint, work: () => T): T;
/** The same without a closure, for the paths that every test takes. */
export function enter<T, A, B, C>(entry: EntryPoint, work: (a: A, b: B, c: C) => T, a: A, b: B, c: C): T;
export function enter<T>(entry: EntryPoint, work: (...args: unknown[]) => T, a?: unknown, b?: unknown, c?: unknown): T {
  const outer = control.inLibrary;
  control.inLibrary = true;
  try {
    return work(a, b, c);
  } catch (error) {
    throw blameCaller(error, entry);
  } finally {
    control.inLibrary = outer;
  }
}

/** Runs the user's code from within the library. */
export function leave<T>(work: () => T): T {
  const outer = control.inLibrary;
  control.inLibrary = false;
  try {
    return work();
  } finally {
    control.inLibrary = outer;
  }
}
