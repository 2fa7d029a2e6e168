/** Entries between two brackets, which go on one line where they fit. */
interface Group {
  readonly open: string;
  readonly entries: readonly Doc[];
  readonly close: string;
  readonly style: GroupStyle;
  /** Its length on one line; `NaN`, which fits no width, where it has a line break of its own. */
  readonly length: number;
  /** How many entries that line would have, nested ones included. */
  readonly weight: number;
}

/** A record has spaces inside its braces, a list fills its lines with short entries, a call hugs a sole argument. */
export type GroupStyle = "record" | "list" | "call";

/** Text that is not yet broken into lines. */
export type Doc = string | Group;

export interface Page {
  readonly width: number;
  readonly compact: number;
}

const INDENT = "  ";
const SHORT_ENTRY = 8;

export function group(open: string, entries: readonly Doc[], close: string, style: GroupStyle): Doc {
  if (entries.length === 0) return open + close;
  if (style === "call" && entries.length === 1 && typeof entries[0] !== "string") {
    return surround(open, entries[0], close);
  }
  let length = open.length + close.length + (style === "record" ? 0 : -2);
  let weight = entries.length;
  for (const entry of entries) {
    if (typeof entry === "string") {
      length += entry.includes("\n") ? NaN : entry.length + 2;
    } else {
      length += entry.length + 2;
      weight += entry.weight;
    }
  }
  return { open, entries, close, style, length, weight };
}

export function surround(before: string, doc: Doc, after = ""): Doc {
  if (typeof doc === "string") return before + doc + after;
  const length = before.length + doc.length + after.length;
  return { ...doc, open: before + doc.open, close: doc.close + after, length };
}

export function flatten(doc: Doc): string {
  if (typeof doc === "string") return doc;
  const padding = doc.style === "record" ? " " : "";
  return doc.open + padding + doc.entries.map(flatten).join(", ") + padding + doc.close;
}

export function layOut(doc: Doc, page: Page): string {
  const lines: string[] = [];
  write(doc, "", "", page, lines);
  return lines.join("\n");
}

function write(doc: Doc, indent: string, comma: string, page: Page, lines: string[]): void {
  if (typeof doc === "string") {
    lines.push(indent + doc.replaceAll("\n", `\n${indent}`) + comma);
  } else if (indent.length + doc.length + comma.length <= page.width && doc.weight + comma.length <= page.compact) {
    // A comma means that the group is itself an entry.
    lines.push(indent + flatten(doc) + comma);
  } else {
    lines.push(indent + doc.open);
    if (doc.style === "list" && doc.entries.every(isShort)) fill(doc.entries, indent + INDENT, page, lines);
    else for (const entry of doc.entries) write(entry, indent + INDENT, ",", page, lines);
    lines.push(indent + doc.close + comma);
  }
}

function isShort(entry: Doc): entry is string {
  if (typeof entry !== "string" || entry.includes("\n")) return false;
  return entry.length <= SHORT_ENTRY || /^(-?\d[\w.+-]*|… \d+ more)$/.test(entry);
}

function fill(entries: readonly string[], indent: string, page: Page, lines: string[]): void {
  let line = `${indent}${entries[0]},`;
  let count = 1;
  for (const entry of entries.slice(1)) {
    if (count < page.compact && line.length + entry.length + 2 <= page.width) {
      line += ` ${entry},`;
      count++;
    } else {
      lines.push(line);
      line = `${indent}${entry},`;
      count = 1;
    }
  }
  lines.push(line);
}
