import { VerifyError } from "../errors/errors";
import { counted } from "../printing/text";
import { type Failure, MOST_CALLS, type PendingFailure } from "./failure";
import { shorten } from "./shortening";

/** Leaves room, within 10,000 characters, for what stands around the failures. */
const LENGTH = 9500;
/** Enough for a line that counts what is left out. */
const COUNT_LINE = 50;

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
    // Each failure's subject is one of the calls that the message lists.
    const left = { calls: MOST_CALLS - failures.length, length: LENGTH };
    const texts = failures.map((failure, index) => {
      const remaining = failures.length - index;
      const label = total === 1 ? "" : `${index + 1}) `;
      const share = { calls: Math.ceil(left.calls / remaining), length: Math.floor(left.length / remaining) };
      const { text, calls } = write(failure, " ".repeat(label.length), share);
      left.calls -= calls;
      left.length -= text.length;
      return label + text.slice(label.length);
    });
    if (total === 1) return texts[0];
    if (total > failures.length) texts.push(`… and ${counted(total - failures.length, "more failure")}.`);
    return [`${total} checks failed.`, ...texts].join("\n\n");
  }
}

/** What one failure may take of a message. */
interface Share {
  readonly calls: number;
  readonly length: number;
}

function write({ subject, verdict, sections }: Failure, margin: string, share: Share): { text: string; calls: number } {
  const block = (lines: readonly string[], depth: number, part: number): string =>
    shorten(indent(lines.join("\n"), margin + "  ".repeat(depth)), Math.floor(share.length * part));
  const head = `${block([subject], 0, 0.3)}\n${block(verdict, 1, 0.5)}`;
  const body: string[] = [];
  let room = share.length - head.length - COUNT_LINE;
  let calls = 0;
  let unlisted = 0;
  for (const { title, items, total } of sections) {
    const lines = [block([title], 0, 0.3)];
    room -= lines[0].length + COUNT_LINE;
    for (const { text, notes } of items.slice(0, share.calls - calls)) {
      const item = block([text], 1, 0.3) + (notes.length === 0 ? "" : `\n${block(notes, 2, 0.3)}`);
      room -= item.length + 1;
      if (room < 0) break;
      lines.push(item);
    }
    const shown = lines.length - 1;
    calls += shown;
    if (shown > 0 && shown < total) lines.push(`${margin}  … and ${total - shown} more`);
    if (shown > 0 || (total === 0 && room >= 0)) body.push(...lines);
    else unlisted += total;
  }
  if (unlisted > 0) {
    body.push(`${margin}(${unlisted} related ${unlisted === 1 ? "call or setup" : "calls or setups"} left out)`);
  }
  return { text: body.length === 0 ? head : `${head}\n\n${body.join("\n")}`, calls };
}

export function errorFor(pending: readonly PendingFailure[], formatter: FailureFormatter): VerifyError {
  const failures = pending.slice(0, MOST_CALLS).map((describe) => describe());
  return new VerifyError(formatter.format(failures, pending.length), failures.find((each) => each.diff)?.diff);
}
