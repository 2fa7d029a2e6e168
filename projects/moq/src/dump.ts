import type { IMock } from "../../moq-internal/src/index";
import { badInput, counted, enter, historyOf } from "../../moq-internal/src/private-export";
import { checkedMock } from "./checked-mock";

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
    const { name, formatter, isTracked } = historyOf(checkedMock("dump", mock));
    if (typeof writer?.log !== "function")
      throw badInput("dump", "a writer with a log method, such as console", writer);
    if (!isTracked) return [`${name} has the option tracking: false, so it records no interactions.`];
    const interactions = mock.tracker.interactions();
    const texts = interactions.map((expression) => expression.print(name, formatter).replace(/^/gm, "  "));
    return [`${name} has had ${counted(interactions.length, "interaction")}${texts.length > 0 ? ":" : "."}`, ...texts];
  });
  for (const line of lines) writer.log(line);
}
