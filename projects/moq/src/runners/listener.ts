// What every runner reports to. A `test` is any value that is the same at its start and its end.
import { inside, shared, TestWatch } from "../../../moq-internal/src/private-export";

const watch = (): TestWatch => shared.testWatch as TestWatch;

/** Only for a runner that will report the end of each test, as mocks are held until then. */
export function listen(): void {
  shared.testWatch ??= new TestWatch();
}

export function testStarted(test: unknown): void {
  inside(() => watch().start(test));
}

/** Takes the text of each failure, and gives the hints that go with them, or `""`. */
export function testEnded(test: unknown, failures: readonly string[]): string {
  return inside(() => watch().end(test, failures.length === 0)?.(failures.join("\n")) ?? "");
}

/** For a runner that does not tell whether the test has failed. Gives the way to its hints, if there may be any. */
export function testEndedUntold(test: unknown, knownFailures: readonly string[]): (() => string) | undefined {
  const hintsFor = inside(() => watch().end(test, false));
  return hintsFor && (() => hintsFor(knownFailures.join("\n")));
}

/** Without isolation, the next file must not get what this one's last hooks have left. */
export function fileEnded(): void {
  inside(() => (shared.testWatch as TestWatch | undefined)?.close());
}
