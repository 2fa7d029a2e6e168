import { VerifyError } from "../errors/errors";
import { cut } from "../printing/text";
import { type Failure, type FailureItem, MOST_CALLS, type PendingFailure } from "./failure";

// Leaves room, within 10,000 characters, for titles and for the lines that say what is left out.
const LENGTH = 8000;

function indent(text: string, margin: string): string {
  return margin + text.replace(/\n(?=.)/g, `\n${margin}`);
}

/**
 * Writes the message of a `VerifyError` or an `UnexpectedInteractionError`.
 *
 * @example
 * ```ts
 * class Terse extends FailureFormatter {
 *   override format([first]: readonly Failure[]): string {
 *     return `${first.subject} ${first.verdict[0]}`;
 *   }
 * }
 * const injectorConfig = new DefaultInjectorConfig([{ provide: FailureFormatter, useClass: Terse, deps: [] }]);
 * const ping = new Mock<() => void>({ name: "ping", injectorConfig });
 * expect(() => ping.verify((x) => x())).toThrow("ping() was expected once");
 * ```
 */
export class FailureFormatter {
  /** `failures` are the first of `total`. */
  format(failures: readonly Failure[], total: number): string {
    const calls = Math.floor(MOST_CALLS / failures.length) - 1;
    const texts = failures.map((failure) => write(failure, calls, Math.floor(LENGTH / failures.length)));
    if (total === 1) return texts[0];
    const numbered = texts.map((text, index) => `${index + 1}) ${indent(text, "   ").trimStart()}`);
    if (total > failures.length) numbered.push(`… and ${total - failures.length} more.`);
    return [`${total} checks failed.`, ...numbered].join("\n\n");
  }
}

function write({ subject, verdict, sections }: Failure, calls: number, length: number): string {
  const head = `${cut(subject, Math.floor(length / 3))}\n${indent(verdict.map((line) => cut(line, 300)).join("\n"), "  ")}`;
  const lines: string[] = [];
  let room = length - weightOf(head);
  for (const { title, items, total } of sections) {
    if (calls === 0 || room < 100) {
      if (total > 0) lines.push(`(${total} more not shown)`);
      continue;
    }
    lines.push(cut(title, 200));
    let shown = 0;
    for (const item of items.slice(0, calls)) {
      const text = writeItem(item, length);
      if (shown > 0 && weightOf(text) > room) break;
      lines.push(cut(text, room));
      room -= weightOf(text);
      shown++;
    }
    calls -= shown;
    if (total > shown) lines.push(`  … and ${total - shown} more`);
  }
  return lines.length === 0 ? head : `${head}\n\n${lines.join("\n")}`;
}

function writeItem({ text, notes }: FailureItem, length: number): string {
  return [indent(cut(text, Math.floor(length / 3)), "  "), ...notes.map((note) => `    ${note}`)].join("\n");
}

/** A text's length once it has been indented as one of several failures. */
function weightOf(text: string): number {
  return text.length + 4 * text.split("\n").length;
}

export function errorFor(pending: readonly PendingFailure[], formatter: FailureFormatter): VerifyError {
  const failures = pending.slice(0, MOST_CALLS).map((describe) => describe());
  return new VerifyError(formatter.format(failures, pending.length), failures.find((each) => each.diff)?.diff);
}
