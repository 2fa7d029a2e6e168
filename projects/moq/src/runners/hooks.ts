import type { ISpyAdapter } from "../../../moq-internal/src/index";
import { enter, onVerification, shared, verifyWatchedMocks } from "../../../moq-internal/src/private-export";
import { restoreAllPatches } from "../patches/patch";
import { fileEnded } from "./listener";

/** Gives every new mock a runner's adapter, and has each verification counted. */
export function connect(adapter: ISpyAdapter, countAssertion: () => void): void {
  shared.spyAdapter = adapter;
  // As the library's own work, which a patched built-in does not record.
  onVerification(() => enter(countAssertion, countAssertion));
}

/** Checks what the last hooks of a file have left. */
export function endFile(): void {
  fileEnded();
  endTest();
}

/** The work of `Mock.restoreAll` and `Mock.verifyAll`, each whatever the other throws. It counts as no assertion. */
export function endTest(): void {
  enter(endTest, () => {
    const errors = [restoreAllPatches, verifyWatchedMocks].flatMap(errorsOf);
    if (errors.length > 1) throw new AggregateError(errors, errors.join("\n\n"));
    if (errors.length > 0) throw errors[0];
  });
}

/** What some work throws, if anything. */
export function errorsOf(work: () => void): unknown[] {
  try {
    work();
    return [];
  } catch (error) {
    return [error];
  }
}
