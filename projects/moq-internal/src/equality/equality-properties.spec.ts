import fc from "fast-check";
import { isDeepStrictEqual, types } from "node:util";
import { It, prettyPrint } from "../../../moq/src/index";
import { data, inOtherRealm, SEEDED } from "../../testing/values.testing";
import { differences, equal, similarity } from "../../testing/matching.testing";

/** A copy in which one part, found by following `route`, is replaced. */
function replacing(value: any, [turn, ...route]: number[], replace: (part: unknown) => unknown): unknown {
  const inList = (items: unknown[], change = (item) => replacing(item, route, replace)) =>
    items.with(turn % items.length, change(items[turn % items.length]));
  const inEntries = (entries: unknown[]): any =>
    inList(entries, ([key, item]) => [key, replacing(item, route, replace)]);
  if (turn === undefined) return replace(value);
  if (Array.isArray(value) && value.length > 0) return inList(value);
  if (types.isSet(value) && value.size > 0) return new Set(inList([...value]));
  if (types.isMap(value) && value.size > 0) return new Map(inEntries([...value]));
  const isRecord = Object.prototype.toString.call(value) === "[object Object]" && Object.keys(value).length > 0;
  return isRecord ? Object.fromEntries(inEntries(Object.entries(value))) : replace(value);
}

/** The least change that keeps the type, where there is one. */
function nudge(part: any): unknown {
  if (typeof part === "string") return `${part} changed`;
  if (Array.isArray(part)) return [...part, undefined];
  if (types.isDate(part)) return new Date(part.getTime() === 0 ? 1 : 0);
  if (types.isUint8Array(part)) return Uint8Array.of(...part, 0);
  if (types.isNativeError(part)) return Object.assign(structuredClone(part), { code: 1 });
  return "something else";
}

const route = fc.array(fc.nat(), { maxLength: 5 });

describe("for any data", () => {
  it("a value equals its structured clone, and its copy in another realm", () => {
    fc.assert(
      fc.property(data, fc.boolean(), (value, strict) => {
        for (const copy of [structuredClone(value), inOtherRealm(prettyPrint(value))]) {
          expect(differences(value, copy, { strict })).toEqual([]);
          expect(differences(copy, value, { strict })).toEqual([]);
          expect(equal([copy], It.IsLike([value]))).toBe(true);
        }
      }),
      SEEDED,
    );
  });

  it("a value differs from a mutation of it, in any realm", () => {
    fc.assert(
      fc.property(data, route, fc.boolean(), (value, path, strict) => {
        const mutation = replacing(structuredClone(value), path, nudge);
        for (const other of [mutation, inOtherRealm(prettyPrint(mutation))]) {
          expect(differences(value, other, { strict })).not.toEqual([]);
          expect(differences(other, value, { strict })).not.toEqual([]);
        }
      }),
      SEEDED,
    );
  });

  it("a matcher in the place of any part decides the whole", () => {
    fc.assert(
      fc.property(data, route, (value, path) => {
        const withMatcher = (make: (part: unknown) => unknown) => replacing(structuredClone(value), path, make);
        expect(differences(value, withMatcher(It.IsEqual))).toEqual([]);
        expect(differences(value, withMatcher(It.IsAny))).toEqual([]);
        expect(
          differences(
            value,
            withMatcher(() => It.Not(It.IsAny())),
          ),
        ).not.toEqual([]);
      }),
      SEEDED,
    );
  });

  it("the fast comparison and the explaining one agree", () => {
    const terms = fc.record({ strict: fc.boolean(), byIdentity: fc.boolean() });
    const wrap = fc.constantFrom<(part: any) => unknown>(
      (part) => part,
      It.IsEqual,
      It.Not,
      It.IsSame,
      It.AnyOf,
      (part) => It.IsLike([part]),
      (part) => It.IsArray([part]),
    );
    fc.assert(
      fc.property(data, data, route, wrap, terms, (value, part, path, matcher, how) => {
        const expected = replacing(structuredClone(value), path, () => matcher(part));
        const lines = differences(value, expected, how);
        const score = similarity(value, expected, how);
        expect(lines.filter((line) => line.includes("could not be compared"))).toEqual([]);
        expect(lines.length === 0 ? score === 1 : score >= 0 && score < 1).toBe(true);
      }),
      { ...SEEDED, numRuns: 1000 },
    );
  });

  it("the verdict on small values, which often coincide, is that of Node's isDeepStrictEqual", () => {
    const { small } = fc.letrec((tie) => {
      const items = fc.array(tie("small"), { maxLength: 2 });
      const entries = fc.array(fc.tuple(fc.constantFrom("a", "b"), tie("small")), { maxLength: 2 });
      const holders = [
        items,
        items.map((list) => new Set(list)),
        entries.map((list) => new Map(list)),
        entries.map(Object.fromEntries),
      ];
      return { small: fc.oneof({ maxDepth: 2 }, fc.constantFrom(1, undefined), ...holders) };
    });
    fc.assert(
      fc.property(fc.array(small, { minLength: 12, maxLength: 12 }), (values) =>
        values.every((left) => values.every((right) => equal(left, right) === isDeepStrictEqual(left, right))),
      ),
      { ...SEEDED, numRuns: 100 },
    );
  });
});
