import { Mock } from "../index";
import { setUpJest } from "./jest-setup";

/** Connects Jest's real spies, and gives the pairs of values that are then asserted to be the same. */
function connectJest(): unknown[][] {
  const asserted: unknown[][] = [];
  setUpJest({
    jest: jest as never,
    expect: Object.assign((value) => ({ toBe: (expected) => void asserted.push([value, expected]) }), {
      addSnapshotSerializer: () => undefined,
    }),
    afterEach: () => undefined,
    afterAll: () => undefined,
  });
  return asserted;
}

describe("once Jest is connected", () => {
  it("a verification makes one assertion, which holds", () => {
    const asserted = connectJest();
    new Mock().verifyAll();
    expect(asserted.map(([value, expected]) => value === expected)).toEqual([true]);
  });

  it("a function mock takes Jest's answers and matchers, and hides from its search for global spies", () => {
    connectJest();
    const notify = new Mock<any>().object();
    notify.mockReturnValue("sent");

    expect([notify("ready"), "_isMockFunction" in notify]).toEqual(["sent", false]);
    expect(notify).toHaveBeenCalledWith("ready");
  });
});
