import { globalState } from "../identity/global-state";
import { blameCaller, type EntryPoint } from "./errors";

/** Whose code is running. A patched built-in looks here, to stay out of the library's own work. */
export const control = globalState("control", () => ({ inLibrary: false }));

/** Runs the work of a public function, whose errors then point at its caller. */
export function enter<T>(entry: EntryPoint, work: () => T): T {
  const outer = control.inLibrary;
  control.inLibrary = true;
  try {
    return work();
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
