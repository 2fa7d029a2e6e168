import { cut } from "../printing/text";

/** Enough for the words that say how much is left out. */
const NOTICE = 30;
const BRIEF = 500;

/** Keeps a text within `length` characters, and says how much it leaves out. */
export function shorten(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = cut(text, length - NOTICE);
  return `${start} (${text.length - start.length + 1} more characters)`;
}

/** For a name or an expression that stands within a sentence. */
export function brief(text: string): string {
  return shorten(text, BRIEF);
}
