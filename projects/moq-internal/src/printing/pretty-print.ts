import { misuse } from "../errors/errors";
import { MAX_DEPTH } from "../values/limits";
import { layOut } from "./layout";
import type { IObjectFormatter } from "./object-formatter";
import { Printer } from "./printer";

export interface PrettyPrintOptions {
  /** The length that lines keep to where they can. 80 by default. */
  readonly width?: number;
  /** The most entries on one line, nested ones included. By default, as many as fit. */
  readonly compact?: number;
  /** How many levels to open; deeper ones print as `{…}`. 1,000 by default. */
  readonly depth?: number;
  /** Renderers that are asked first, for every value at any depth. */
  readonly formatters?: readonly IObjectFormatter[];
}

/** Far more than anybody reads, and far less than the longest string that an engine can hold. */
const MAX_LENGTH = 20_000_000;

/**
 * Prints a value as JavaScript. It runs no getter and touches no mock, and no value makes it throw.
 *
 * @example
 * ```ts
 * expect(prettyPrint({ id: 7, tags: new Set(["new"]) })).toBe('{ id: 7, tags: new Set(["new"]) }');
 * expect(prettyPrint({ id: 7, owner: { name: "Ann" } }, { depth: 1 })).toBe("{ id: 7, owner: {…} }");
 * ```
 */
export function prettyPrint(value: unknown, options?: PrettyPrintOptions): string {
  if (typeof (options ?? {}) !== "object") {
    throw misuse(`prettyPrint needs options such as { width: 40 }, but got ${prettyPrint(options)}.`, prettyPrint);
  }
  const { width = 80, compact = Infinity, depth = MAX_DEPTH, formatters = [] } = options ?? {};
  requireAtLeast("width", width, 1);
  requireAtLeast("compact", compact, 1);
  requireAtLeast("depth", depth, 0);
  if (!Array.isArray(formatters) || formatters.some((formatter) => typeof formatter?.format !== "function")) {
    throw misuse("prettyPrint needs formatters to be an array of objects with a format(value) method.", prettyPrint);
  }
  const limits = { depth: Math.min(depth, MAX_DEPTH), length: MAX_LENGTH, stringLength: MAX_LENGTH / 10 };
  return layOut(new Printer(formatters, limits).print(value), { width, compact });
}

function requireAtLeast(option: string, value: unknown, least: number): void {
  if (typeof value === "number" && value >= least) return;
  const message = `prettyPrint needs ${option} to be a number of at least ${least}, but got ${prettyPrint(value)}.`;
  throw misuse(message, prettyPrint);
}
