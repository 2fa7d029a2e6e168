import type { IMock } from "../../moq-internal/src/index";
import { badInput, enter, MockCore } from "../../moq-internal/src/private-export";

declare const console: { log(line: string): void };

/**
 * Prints all that a mock's tracker holds, to the console unless another `writer` is given.
 *
 * @example
 * ```ts
 * const log = new Mock<(line: string) => void>({ name: "log" });
 * log.object()("ready");
 * const lines: string[] = [];
 * dump(log, { log: (line) => lines.push(line) });
 * expect(lines).toEqual(["log has had 1 interaction:", '  log("ready")']);
 * ```
 */
export function dump<T>(mock: IMock<T>, writer: { log(line: string): unknown } = console): void {
  const lines = enter(dump, () => {
    const core = MockCore.of(mock, "dump");
    if (typeof writer?.log !== "function")
      throw badInput("dump", "a writer with a log method, such as console", writer);
    return core.dump();
  });
  for (const line of lines) writer.log(line);
}
