import { Mock } from "../index";
import { setUpJest } from "./jest-setup";

/** Connects Jest's real spies, and gives the counts of a stand-in for its `expect`. */
function connectJest(): object {
  const counts = { assertionCalls: 3, numPassingAsserts: 2 };
  setUpJest({
    jest: jest as never,
    expect: {
      getState: () => ({ ...counts }),
      setState: (state) => void Object.assign(counts, state),
      addSnapshotSerializer: () => undefined,
    },
    afterEach: () => undefined,
    afterAll: () => undefined,
  });
  return counts;
}

describe("once Jest is connected", () => {
  it("a verification makes one assertion, which holds", () => {
    const counts = connectJest();
    new Mock().verifyAll();
    expect(counts).toEqual({ assertionCalls: 4, numPassingAsserts: 3 });
  });

  it("a function mock takes Jest's answers and matchers, and hides from its search for global spies", () => {
    connectJest();
    const notify = new Mock<any>().object();
    notify.mockReturnValue("sent");

    expect([notify("ready"), "_isMockFunction" in notify]).toEqual(["sent", false]);
    expect(notify).toHaveBeenCalledWith("ready");
  });
});
