import { textOf, withHints } from "./hinted-errors";
import { testEnded, testStarted } from "./listener";

/** A test, as Vitest shows it to its hooks. */
export interface Task {
  readonly fails?: boolean;
  readonly retry?: number | { readonly condition?: unknown };
  /** Its errors are Vitest's own copies of what was thrown, from all attempts so far. */
  readonly result?: { errors?: unknown[] };
}

/** Reports the start of an attempt. What it gives reports the end, and takes what the entry is about to throw. */
export function reportVitestTest(task: Task): (ownErrors: readonly unknown[]) => void {
  testStarted(task);
  const earlier = task.result?.errors?.length ?? 0;
  return (ownErrors) => {
    // Vitest shows the parts of an AggregateError in its place.
    const own = ownErrors.flatMap((error): unknown => (error instanceof AggregateError ? error.errors : error));
    const errors = task.fails ? [] : [...(task.result?.errors?.slice(earlier) ?? []), ...own];
    const texts = errors.map((error) => textOf(error) ?? { message: "" });
    const hints = testEnded(
      task,
      texts.map(({ message }) => message),
    );
    if (hints === "") return;
    // Vitest prints an object only if it has no message, and the condition of a retry must not find the hints in one.
    if (texts[0].message !== "" && Object(task.retry).condition === undefined) {
      for (const [key, text] of Object.entries(withHints(texts[0], hints))) Reflect.set(Object(errors[0]), key, text);
    } else if (task.result !== undefined) {
      (task.result.errors ??= []).splice(earlier, 0, { name: "Hints", message: hints });
    }
  };
}
