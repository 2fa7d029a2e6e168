import { It } from "../../../moq/src/index";
import { nest } from "../../testing/values.testing";
import { differences, equal, refusal } from "../../testing/matching.testing";

const range = (length: number, from = 0) => Array.from({ length }, (_, index) => from + index);

describe("a report of many differences", () => {
  it("counts those past the tenth", () => {
    expect(differences(range(12), range(12, 1)).slice(10)).toEqual(["and 2 more differences"]);
  });

  it("gives a lower bound where it stops looking", () => {
    const record = (from: number) => ({ ...range(2500, from) });
    expect(differences(range(2500), range(2500, 1)).at(-1)).toBe("and at least 2189 more differences");
    expect(differences(record(0), record(1)).at(-1)).toBe("and at least 2189 more differences");
    const set = (from: number) => new Set(range(25, from).map((id) => ({ id })));
    expect(differences(set(0), set(100)).at(-1)).toBe("and at least 10 more differences");
  });

  it("leaves out the middle of a path of more than 160 characters", () => {
    const at = (key: string) => differences({ [key]: 1 }, { [key]: 2 });
    expect(at("k".repeat(159))).toEqual([`.${"k".repeat(159)}: expected 2, received 1`]);
    expect(at("k".repeat(160))).toEqual([`.${"k".repeat(59)}…${"k".repeat(60)}: expected 2, received 1`]);
  });

  it("tells of a shared pair of objects once, and of other pairs each time", () => {
    const [actual, expected] = [{ id: 1 }, { id: 2 }];
    expect(differences([actual, actual], [expected, expected])).toEqual(["[0].id: expected 2, received 1"]);
    expect(differences([1, 1], [expected, expected])).toHaveLength(2);
    const text = It.IsString();
    expect(differences([actual, actual], [text, text])).toHaveLength(2);
  });

  it("does not look into a primitive", () => {
    expect(differences([1, {}], [{}, 1])).toEqual(["[0]: expected {}, received 1", "[1]: expected 1, received {}"]);
    expect(differences("ab", It.IsLike({ length: 3 }))).toEqual(['expected { length: 3 }, received "ab"']);
  });
});

describe("the largest values that can be compared", () => {
  it("have 1,000,000 items", () => {
    const list = (length: number, first: number) => Object.assign(new Array(length), { 0: first });
    expect(equal(list(1_000_000, 1), list(1_000_000, 2))).toBe(false);
    expect(refusal(() => equal(list(1_000_001, 1), list(1_000_001, 2))).message).toContain("1,000,000 items");
  });

  it("have 1,000 levels, and a little room for what wraps them", () => {
    class Box {
      constructor(readonly content: unknown) {}
    }
    const boxes = (levels: number) => nest(levels, (inner) => new Box(inner));
    expect(equal(boxes(1000), boxes(1000))).toBe(true);
    expect(refusal(() => equal(boxes(1025), boxes(1025))).message).toContain("1,000 levels");
  });
});
