import { sourceOf } from "../../../moq-internal/src/private-export";
import { type Constructor, isClass } from "./tokens";

/** What a class's constructor takes, be it the class's own or inherited. */
export interface Signature {
  /** The class, then its ancestors up to the one that declares the parameters. */
  readonly lineage: readonly Constructor[];
  /** How many parameters come before the first default or rest parameter. */
  readonly length: number;
  /** The name of each parameter that has one. */
  readonly names: readonly (string | undefined)[];
}

const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const TEXT = /"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`(?:\\[^]|[^`\\])*`/;
const PATTERN = /(?<=(?:[=(,:[!&|?>]|return)\s*)\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n])+\//;
const NOT_CODE = new RegExp(`${COMMENT.source}|${TEXT.source}|${PATTERN.source}`, "g");

/** Blanks what lies within more than `limit` brackets, and keeps every position. */
function outline(code: string, limit: number): string {
  let depth = 0;
  return code.replace(/[^]/g, (character) => {
    if (")]}".includes(character)) depth--;
    const shown = depth > limit ? " " : character;
    if ("([{".includes(character)) depth++;
    return shown;
  });
}

/**
 * A class's own parameters; `undefined` if it only passes its arguments to its parent. The source alone can tell:
 * `length` is 0 for an inherited constructor, and also for one that takes nothing or has defaults.
 */
function ownParameters(type: Constructor): string[] | undefined {
  const source = sourceOf(type).replace(NOT_CODE, " ");
  const start = source.startsWith("class") ? outline(source, 1).search(/(?<![.\w$#])constructor\s*\(/) : 0;
  if (start < 0) return undefined;
  const code = source.slice(start);
  const shape = outline(code, 0);
  const list = code.slice(shape.indexOf("(") + 1, shape.indexOf(")")).trim();
  const body = code.slice(shape.indexOf("{"), shape.indexOf("}"));
  // Compilers write such constructors for a subclass that has fields, and so do mixins.
  const passesOn = list === "" ? /\barguments\)/.test(body) : list.startsWith("...") && body.includes(`super(${list})`);
  return passesOn ? undefined : outline(list, 0).split(",");
}

export function signatureOf(type: Constructor): Signature {
  const parameters = ownParameters(type);
  const parent: unknown = Object.getPrototypeOf(type);
  if (parameters === undefined && isClass(parent)) {
    const inherited = signatureOf(parent);
    return { ...inherited, lineage: [type, ...inherited.lineage] };
  }
  const names = Array.from(parameters ?? [], (parameter) => /^\s*([\p{ID_Continue}$]+)/u.exec(parameter)?.[1]);
  return { lineage: [type], length: type.length, names };
}
