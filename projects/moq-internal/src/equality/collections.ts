import { isObject } from "../identity/brands";
import type { Comparison } from "./comparison";
import { itemsOf } from "./members";
import { type MapEntry, Pairing } from "./pairing";

/** Two sets or two maps, taken apart. */
export interface CollectionParts {
  /** The values under each primitive key that two maps share. Such a key has one possible partner. */
  readonly keyed: readonly { readonly key: unknown; readonly actual: unknown; readonly expected: unknown }[];
  /** The members, or entries, whose partners must be searched for. */
  readonly rest: Pairing;
}

export function splitCollections(
  actual: object,
  expected: object,
  kind: "map" | "set",
  comparison: Comparison,
): CollectionParts {
  const isMap = kind === "map";
  const unpaired = new Map(entriesOf(actual));
  const keyed: CollectionParts["keyed"][number][] = [];
  const searched: MapEntry[] = [];
  comparison.spend(unpaired.size);
  for (const [key, value] of entriesOf(expected)) {
    if (isObject(key) || !unpaired.has(key)) {
      searched.push([key, value]);
    } else {
      if (isMap) keyed.push({ key, actual: unpaired.get(key), expected: value });
      unpaired.delete(key);
    }
  }
  const itemOf = (entry: MapEntry): unknown => (isMap ? entry : entry[0]);
  const candidates = sharedFirst(unpaired, searched).map(itemOf);
  return { keyed, rest: new Pairing(candidates, searched.map(itemOf), comparison, isMap) };
}

function entriesOf(collection: object): MapEntry[] {
  return itemsOf((collection as Map<unknown, unknown>).entries());
}

/** Puts the keys that both sides hold in the expected order, so that each is the first candidate for itself. */
function sharedFirst(actual: Map<unknown, unknown>, expected: readonly MapEntry[]): MapEntry[] {
  const shared = expected.filter(([key]) => actual.has(key)).map(([key]): MapEntry => [key, actual.get(key)]);
  return [...new Map([...shared, ...actual])];
}
