import { ownValue } from "../values/built-ins";

// Controls, line separators, and the marks that are invisible or reorder the text around them. Neither expression
// names a Unicode property, as merely parsing one adds a millisecond to loading.
// eslint-disable-next-line no-control-regex
const UNPRINTABLE = /[\x00-\x1f\x7f-\x9f\u2028\u2029\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069\ufeff]/g;
const IDENTIFIER = /^[a-z$_][\w$]*$/i;

export function escapeControls(text: string): string {
  return text.replace(UNPRINTABLE, (control) =>
    control === "\n" ? "\\n" : `\\u${control.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function quote(text: string): string {
  return escapeControls(JSON.stringify(text));
}

export function isIdentifier(text: string): boolean {
  return IDENTIFIER.test(text);
}

export function isIndex(text: string): boolean {
  return /^(0|[1-9]\d{0,14})$/.test(text);
}

/** Shortens a text to `length` characters, the last of which then says so. */
export function cut(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

export function oneLine(text: string): string {
  return escapeControls(text.replace(/\s+/g, " ").trim());
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

function printSymbol(symbol: symbol): string {
  const { description } = symbol;
  if (description === undefined) return "Symbol()";
  if (Symbol.keyFor(symbol) !== undefined) return `Symbol.for(${quote(description)})`;
  const isWellKnown = ownValue(Symbol, description.replace("Symbol.", "")) === symbol;
  return isWellKnown ? description : `Symbol(${quote(description)})`;
}

export function printPrimitive(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (typeof value === "symbol") return printSymbol(value);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : String(value);
}

/** A key as it stands in an object literal. */
export function printKey(key: string | symbol): string {
  if (typeof key === "symbol") return `[${printSymbol(key)}]`;
  // Written any other way, this key sets the prototype.
  if (key === "__proto__") return `["__proto__"]`;
  return isIdentifier(key) || isIndex(key) ? key : quote(key);
}
