import { shared } from "../identity/shared-state";
import { blameCaller, type EntryPoint } from "./errors";

/** Runs the work of a public function, whose errors then point at its caller. */
export function enter<T>(entry: EntryPoint, work: () => T): T {
  const outer = runAsLibrary(true);
  try {
    return work();
  } catch (error) {
    throw blameCaller(error, entry);
  } finally {
    runAsLibrary(outer);
  }
}

/** Runs work as the library's own, and leaves its errors to the public function that is further out. */
export function inside<T>(work: () => T): T {
  const outer = runAsLibrary(true);
  try {
    return work();
  } finally {
    runAsLibrary(outer);
  }
}

/** Runs the user's code from within the library. */
export function leave<T>(work: () => T): T {
  const outer = runAsLibrary(false);
  try {
    return work();
  } finally {
    runAsLibrary(outer);
  }
}

/** Whether the library's own code is running, which a patched built-in stays out of. */
export function isInside(): boolean {
  return shared.inLibrary;
}

/** Says whose code runs from here on, and gives what to say again afterwards. */
export function runAsLibrary(inLibrary: boolean): boolean {
  const outer = shared.inLibrary;
  shared.inLibrary = inLibrary;
  return outer;
}
