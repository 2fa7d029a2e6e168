import { mockIdentityOf } from "../identity/brands";
import { roleOf } from "../values/roles";
import { type Doc, flatten, group, surround } from "./layout";
import { asymmetricOutline, itOutline } from "./matcher-outline";
import type { IObjectFormatter } from "./object-formatter";
import { type Outline, outlineOf } from "./outline";
import { counted, cut, escapeControls, printPrimitive, quote } from "./text";

export interface PrintLimits {
  readonly depth: number;
  /** Roughly how many characters to print, after which entries are only counted. */
  readonly length: number;
  /** The most characters of one string. */
  readonly stringLength: number;
}

/** Shared objects are printed in full each time, until that has cost this many characters. */
const REPETITION_ALLOWANCE = 100_000;

/** Turns one value into a {@link Doc}. It never throws. */
export class Printer {
  private spent = 0;
  private spentOnRepeats = 0;
  private readonly ancestors = new Map<unknown, string>();
  private readonly printed = new Map<unknown, string>();

  constructor(
    private readonly formatters: readonly IObjectFormatter[],
    private readonly limits: PrintLimits,
  ) {}

  print(value: unknown, path = "$", depth = 0): Doc {
    try {
      const outline = this.reference(value) ?? this.outline(value, path, depth);
      if (typeof outline === "string") return this.text(outline, depth);
      const isRepeat = this.printed.has(value);
      const before = this.spent;
      if (!isRepeat) this.printed.set(value, path);
      this.ancestors.set(value, path);
      try {
        return this.expand(outline, path, depth, 1);
      } finally {
        this.ancestors.delete(value);
        if (isRepeat) this.spentOnRepeats += this.spent - before;
      }
    } catch {
      // A proxy's trap or a matcher's description threw.
      return this.text("[Unprintable]", depth);
    }
  }

  private reference(value: unknown): string | undefined {
    if (this.ancestors.has(value)) return `[Circular: ${this.ancestors.get(value)}]`;
    const isTooRepetitive = this.spentOnRepeats > REPETITION_ALLOWANCE && this.printed.has(value);
    return isTooRepetitive ? `[Same as ${this.printed.get(value)}]` : undefined;
  }

  private outline(value: unknown, path: string, depth: number): Outline | string {
    const role = roleOf(value);
    if (role === "mock") return escapeControls(mockIdentityOf(value)!.displayName);
    const custom = this.custom(value);
    if (custom !== undefined) return custom;
    if (role === "primitive") return typeof value === "string" ? this.string(value) : printPrimitive(value);
    if (role === "it") return itOutline(value as object);
    if (role === "data") return outlineOf(value as object);
    return asymmetricOutline(value as object, (sample) => flatten(this.print(sample, path, depth + 1)));
  }

  private custom(value: unknown): string | undefined {
    for (const formatter of this.formatters) {
      try {
        const text = formatter.format(value);
        if (typeof text === "string") return text;
      } catch {
        // A renderer that fails must not hide the failure that is being reported.
      }
    }
    return undefined;
  }

  private string(value: string): string {
    const { stringLength } = this.limits;
    if (value.length <= stringLength) return quote(value);
    return `${quote(value.slice(0, stringLength))} … ${counted(value.length - stringLength, "more character")}`;
  }

  private text(text: string, depth: number): string {
    const shown = cut(text, this.limits.length);
    this.spent += shown.length + 2 * depth + 2;
    return shown;
  }

  /** `descent` is 0 for a part of a value, such as one entry of a map, which is no level of its own. */
  private expand(outline: Outline, path: string, depth: number, descent: 0 | 1): Doc {
    const { open, close, size } = outline;
    if (size > 0 && descent === 1 && depth >= this.limits.depth) return this.text(`${open}…${close}`, depth);
    // Each bracket may get a line, and so may the count of what is left out.
    this.spent += open.length + close.length + 6 * depth;
    const entries: Doc[] = [];
    while (entries.length < size && this.spent < this.limits.length) {
      const entry = outline.entry(entries.length);
      let doc: Doc;
      if ("value" in entry) doc = this.print(entry.value, path + entry.step, depth + descent);
      else if (typeof entry.part === "string") doc = this.text(entry.part, depth);
      else doc = this.expand(entry.part, path + entry.step, depth + descent, 0);
      entries.push(entry.label === undefined ? doc : surround(`${this.text(entry.label, 0)}: `, doc));
    }
    if (entries.length < size) entries.push(`… ${size - entries.length} more`);
    return group(open, entries, close, outline.style);
  }
}
