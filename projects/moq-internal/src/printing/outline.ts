import { elementsOf, enumerableKeys, nameOf, ownValue } from "../values/built-ins";
import { inheritedValue } from "../values/roles";
import { scalarOf, typeOf, type ValueType } from "../values/value-type";
import type { GroupStyle } from "./layout";
import { memberPath } from "./member-path";
import { escapeControls, printKey, printPrimitive, quote } from "./text";

/** One level of a value: its brackets, and its entries, which are only made when they are printed. */
export interface Outline {
  readonly open: string;
  readonly close: string;
  readonly style: GroupStyle;
  readonly size: number;
  entry(index: number): Entry;
}

/** `step` leads from the owner to the entry in a path. An entry holds a value, or else a part of its owner. */
export type Entry = { readonly label?: string; readonly step: string } & (
  { readonly value: unknown } | { readonly part: Outline | string }
);

export function callOutline(callee: string, args: readonly unknown[]): Outline {
  return fixedOutline(
    `${callee}(`,
    args.map((value) => ({ step: "", value })),
    ")",
    "call",
  );
}

/** How to print an object that is neither a mock nor a matcher. Runs none of the user's getters or iterators. */
export function outlineOf(value: object): Outline | string {
  if (typeof value === "function") return `[Function ${escapeControls(nameOf(value)) || "(anonymous)"}]`;
  const type = typeOf(value);
  const name = escapeControls(type.name);
  switch (type.kind) {
    case "plain":
    case "instance":
      if (type.classKey === "Headers" || type.classKey === "FormData") return platformOutline(value, type.classKey);
      return recordOutline(name === "" ? "{" : `${name} {`, value, enumerableKeys(value));
    case "array":
      return listOutline("[", "]", (value as unknown[]).length, (index) => propertyEntry(value, index));
    case "map":
    case "set":
      return collectionOutline(value, type.kind, name || type.builtIn);
    case "error":
      if (type.classKey !== "DOMException") return errorOutline(value, name || type.builtIn);
      // Its getters are the platform's, not the user's.
      return callOutline("new DOMException", [(value as Error).message, (value as Error).name]);
    case "binary":
      return binaryOutline(value, type);
    case "scalar":
      return printScalar(scalarOf(value, type), type.builtIn);
    case "opaque":
      return `[${name || "Unprintable"}]`;
  }
}

function fixedOutline(open: string, entries: readonly Entry[], close: string, style: GroupStyle): Outline {
  return { open, close, style, size: entries.length, entry: (index) => entries[index] };
}

function listOutline(open: string, close: string, size: number, entry: (index: number) => Entry): Outline {
  return { open, close, style: "list", size, entry };
}

function recordOutline(open: string, owner: object, keys: readonly (string | symbol)[]): Outline {
  const entry = (index: number): Entry => ({ ...propertyEntry(owner, keys[index]), label: printKey(keys[index]) });
  return { open, close: "}", style: "record", size: keys.length, entry };
}

function propertyEntry(owner: object, key: PropertyKey): Entry {
  const step = memberPath(key);
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  if (descriptor?.get !== undefined) return { step, part: "[Getter]" };
  return descriptor?.set === undefined ? { step, value: descriptor?.value } : { step, part: "[Setter]" };
}

function collectionOutline(collection: object, kind: "map" | "set", name: string): Outline | string {
  const prototype: Map<unknown, unknown> | Set<unknown> = kind === "map" ? Map.prototype : Set.prototype;
  const size: number = Reflect.get(prototype, "size", collection);
  if (size === 0) return `new ${name}()`;
  // Entries are asked for in order, and a long collection only for its first few.
  const entries = prototype.entries.call(collection);
  return listOutline(`new ${name}([`, "])", size, (index) => {
    const [key, value] = entries.next().value!;
    if (kind === "set") return { step: `[${index}]`, value };
    const pair = [
      { step: "[0]", value: key },
      { step: "[1]", value },
    ];
    return { step: `[${index}]`, part: fixedOutline("[", pair, "]", "list") };
  });
}

/** These keep their entries out of sight, and only their own iterator gives them. */
function platformOutline(collection: object, name: "Headers" | "FormData"): Outline {
  const entries = [...(collection as Iterable<unknown>)];
  const [open, close] = name === "Headers" ? ["new Headers([", "])"] : ["FormData [", "]"];
  return listOutline(open, close, entries.length, (index) => ({ step: `[${index}]`, value: entries[index] }));
}

function errorOutline(error: object, name: string): Outline {
  const fields = enumerableKeys(error).filter((key) => key !== "stack" && key !== "message");
  const isHidden = (key: string): boolean => Object.hasOwn(error, key) && !fields.includes(key);
  const args: Entry[] = [{ step: ".message", value: inheritedValue(error, "message") }];
  if (isHidden("errors")) args.unshift({ step: ".errors", value: ownValue(error, "errors") });
  if (isHidden("cause")) args.push({ step: "", part: recordOutline("{", error, ["cause"]) });
  const creation = fixedOutline(`new ${name}(`, args, ")", "call");
  if (fields.length === 0) return creation;
  const parts = [creation, recordOutline("{", error, fields)].map((part) => ({ step: "", part }));
  return fixedOutline("Object.assign(", parts, ")", "call");
}

function binaryOutline(binary: object, { name, builtIn }: ValueType): Outline {
  const elements = elementsOf(binary);
  const [open, close] = binaryBrackets(name === "Buffer" ? name : builtIn);
  return listOutline(open, close, elements.length, (index) => ({ step: "", part: printPrimitive(elements[index]) }));
}

function binaryBrackets(name: string): [string, string] {
  if (name === "Buffer") return ["Buffer.from([", "])"];
  if (name === "ArrayBuffer") return ["new Uint8Array([", "]).buffer"];
  if (name === "DataView") return ["new DataView(new Uint8Array([", "]).buffer)"];
  return name === "SharedArrayBuffer" ? ["SharedArrayBuffer [", "]"] : [`new ${name}([`, "])"];
}

function printScalar(content: unknown, builtIn: string): string {
  if (builtIn === "RegExp") return escapeControls(content as string);
  if (builtIn === "Date") {
    return `new Date(${Number.isNaN(content) ? "NaN" : quote(new Date(content as number).toISOString())})`;
  }
  if (builtIn.startsWith("Temporal.")) return `${builtIn}.from(${printPrimitive(content)})`;
  return `${/^(URL|Intl)/.test(builtIn) ? `new ${builtIn}` : "Object"}(${printPrimitive(content)})`;
}
