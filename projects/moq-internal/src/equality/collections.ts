import { isObject } from "../identity/brands";
import { typeOf } from "../values/value-type";
import { withAddedFields } from "./compare-members";
import { EFFORT, spend } from "./effort";
import type { Judge } from "./judge";
import { itemsOf } from "./members";
import { type Leftovers, type MapEntry, Pairing } from "./pairing";

/** A set's entries are its members, each under itself. */
type Collection = ReadonlyMap<unknown, unknown>;

/** The rules for two sets or two maps. */
export function compareCollections(actual: object, expected: object, judge: Judge): number {
  const isMap = typeOf(expected).kind === "map";
  if ((actual as Collection).size !== (expected as Collection).size && !judge.findings) return 0;
  const unpaired = new Map(itemsOf((actual as Collection).entries()));
  const wanted = itemsOf((expected as Collection).entries());
  const size = Math.max(unpaired.size, wanted.length);
  const searched: MapEntry[] = [];
  let score = 0;
  spend(EFFORT.member * size);
  for (let index = 0; index < wanted.length; index++) {
    const key = wanted[index][0];
    if (isObject(key) || !unpaired.has(key)) {
      searched.push(wanted[index]);
      continue;
    }
    // A primitive key has one possible partner.
    const similarity = isMap ? judge.part({ mapKey: key }, unpaired.get(key), wanted[index][1]) : 1;
    if (similarity < 1 && !judge.findings) return 0;
    score += similarity;
    unpaired.delete(key);
  }
  const leftovers = pairingOf(unpaired, searched, isMap, judge).leftovers(judge.findings);
  score += searched.length - leftovers.missing.length + judgeLeftovers(leftovers, isMap, judge);
  return withAddedFields(size === 0 ? 1 : score / size, actual, expected, judge);
}

function pairingOf(actual: Collection, expected: readonly MapEntry[], isMap: boolean, judge: Judge): Pairing {
  // The keys that both sides hold go in the expected order, so that each is the first candidate for itself.
  const shared = expected.filter(([key]) => actual.has(key)).map(([key]): MapEntry => [key, actual.get(key)]);
  const itemOf = (entry: MapEntry): unknown => (isMap ? entry : entry[0]);
  return new Pairing([...new Map([...shared, ...actual])].map(itemOf), expected.map(itemOf), judge.comparison, isMap);
}

/** Two entries that are left over under one key are alike in part. */
function judgeLeftovers({ missing, unexpected }: Leftovers, isMap: boolean, judge: Judge): number {
  const entryOf = (item: unknown): MapEntry => (isMap ? (item as MapEntry) : [item, item]);
  const received = new Map(unexpected.map(entryOf));
  let score = 0;
  for (const [mapKey, wanted] of missing.map(entryOf)) {
    const place = isMap ? { mapKey } : undefined;
    if (place && received.has(mapKey)) score += judge.part(place, received.get(mapKey), wanted);
    else judge.fault("missing", undefined, wanted, place);
    received.delete(mapKey);
  }
  for (const [mapKey, value] of received) judge.fault("unexpected", value, undefined, isMap ? { mapKey } : undefined);
  return score;
}
