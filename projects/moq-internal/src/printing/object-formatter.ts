import { InjectionToken } from "../injector/injection-token";
import { WIRING } from "../injector/wiring";
import { type Doc, flatten, group, layOut, type Page } from "./layout";
import { Printer } from "./printer";
import { cut } from "./text";

/** Prints the values that it knows. */
export interface IObjectFormatter {
  /** The text for a value, at any depth; `undefined` leaves it to the next formatter. */
  format(value: unknown): string | undefined;
}

/**
 * Holds the renderers that a mock's messages ask before the built-in printer.
 *
 * @example
 * ```ts
 * const dates: IObjectFormatter = { format: (value) => (value instanceof Date ? value.toDateString() : undefined) };
 * const injectorConfig = new DefaultInjectorConfig([{ provide: OBJECT_FORMATTERS, useValue: dates, multi: true }]);
 * const log = new Mock<(at: Date) => void>({ injectorConfig });
 * expect(() => log.verify((x) => x(new Date(2020, 0, 1)))).toThrow("Wed Jan 01 2020");
 * ```
 */
export const OBJECT_FORMATTERS = new InjectionToken<IObjectFormatter[]>("OBJECT_FORMATTERS");

const PAGE: Page = { width: 80, compact: Infinity };
const LENGTH = 2000;
const MOST_ARGUMENTS = 20;

/**
 * Prints the values in a mock's messages. Its texts are bounded and say what they leave out, and it never throws. An
 * override of `format` is asked for the values of the other two methods too.
 *
 * @example
 * ```ts
 * expect(new Mock().resolve(ObjectFormatter).format({ id: 7 })).toBe("{ id: 7 }");
 * ```
 */
export class ObjectFormatter {
  /** @internal */
  readonly [WIRING]: { formatters: readonly IObjectFormatter[] | undefined; isAskingFormat: boolean };

  constructor(formatters?: readonly IObjectFormatter[]) {
    this[WIRING] = { formatters, isAskingFormat: false };
  }

  format(value: unknown): string {
    return bounded(print(this, value, LENGTH));
  }

  /** A call, such as `orders.save({ id: 7 })`. */
  formatCall(callee: string, args: readonly unknown[]): string {
    const shown = args.slice(0, MOST_ARGUMENTS);
    // A share each, so that a large argument does not crowd out the next.
    const docs = shown.map((arg) => overriddenText(this, arg) ?? print(this, arg, Math.floor(LENGTH / shown.length)));
    if (args.length > shown.length) docs.push(`… ${args.length - shown.length} more`);
    return bounded(group(`${callee}(`, docs, ")", "call"));
  }

  /** One short line. */
  formatInline(value: unknown): string {
    const text = overriddenText(this, value) ?? flatten(print(this, value, 400));
    return cut(text.replace(/\s*\n\s*/g, " "), PAGE.width);
  }
}

/** Has a formatter write each value as one short line. */
export function inlineOnly(formatter: ObjectFormatter): ObjectFormatter {
  const brief: Pick<ObjectFormatter, "format" | "formatCall" | "formatInline"> = {
    format: (value) => formatter.formatInline(value),
    formatInline: (value) => formatter.formatInline(value),
    formatCall: (callee, args) => `${callee}(${args.map((arg) => formatter.formatInline(arg)).join(", ")})`,
  };
  return brief as ObjectFormatter;
}

const builtInFormat = ObjectFormatter.prototype.format;

function print({ [WIRING]: { formatters = [] } }: ObjectFormatter, value: unknown, length: number): Doc {
  return new Printer(formatters, { depth: Infinity, length, stringLength: Math.floor(length / 2) }).print(value);
}

/** What an override of `format` makes of a value; `undefined` where it changes nothing, so the layout stays ours. */
function overriddenText(formatter: ObjectFormatter, value: unknown): string | undefined {
  const wiring = formatter[WIRING];
  // The override may itself be built on the method that is asking.
  if (formatter.format === builtInFormat || wiring.isAskingFormat) return undefined;
  wiring.isAskingFormat = true;
  try {
    const text: unknown = formatter.format(value);
    return typeof text === "string" && text !== builtInFormat.call(formatter, value) ? text : undefined;
  } finally {
    wiring.isAskingFormat = false;
  }
}

/** The printer's budget is an estimate, which escapes and long keys can overrun. */
function bounded(doc: Doc): string {
  const text = layOut(doc, PAGE);
  if (text.length <= LENGTH * 1.2) return text;
  return `${cut(text, LENGTH)} (the rest is left out)`;
}
