import { Mock, Times, VerifyError } from "../index";
import { setUpVitest } from "./vitest-setup";

/** An `expect` that counts. */
function counting() {
  const expect = {
    count: 0,
    getState: () => ({ assertionCalls: expect.count }),
    setState: ({ assertionCalls }) => void (expect.count = assertionCalls),
    addSnapshotSerializer: jest.fn(),
  };
  return expect;
}

/** Stands in for Vitest, with Jest's spies. The matrix runs the real one. */
function vitestWith(more = {}) {
  const hooks = { beforeEach: [] as any[], afterAll: [] as any[] };
  const vitest = {
    vi: { fn: jest.fn, spyOn: jest.spyOn } as any,
    expect: counting(),
    beforeEach: (hook) => void hooks.beforeEach.push(hook),
    afterAll: (hook) => void hooks.afterAll.push(hook),
    ...more,
  };
  setUpVitest(vitest);
  function startTest(_local = false) {
    const test = { expect: counting(), _local, finish: () => {} };
    hooks.beforeEach[0]({ task: { context: test }, onTestFinished: (hook) => (test.finish = hook) });
    return test;
  }
  return { vitest, hooks, startTest };
}

const expectSave = () => new Mock<any>().setup((x) => x.save()).expected(Times.Once());

beforeEach(() => Mock.resetAll());

describe("with the Vitest entry", () => {
  it("an unmet expectation is reported when the last running test has finished", () => {
    const { startTest } = vitestWith();
    const [quick, slow] = [startTest(), startTest()];
    expectSave();
    expect(quick.finish).not.toThrow();
    expect(slow.finish).toThrow(VerifyError);
  });

  it("what is left is reported at the end of the file", () => {
    const { hooks } = vitestWith();
    expectSave();
    expect(hooks.afterAll[0]).toThrow(VerifyError);
  });

  it.each([
    ["outside a test", [], []],
    ["in a test", [false], [0]],
    ["in a test that has its own expect", [true], [1]],
    ["in concurrent tests", [true, true], [0, 0]],
  ])("a verification %s counts for the right expect", (_, locals, counts) => {
    const { vitest, startTest } = vitestWith();
    const tests = locals.map((local) => startTest(local));
    new Mock().verifyAll();
    expect([vitest.expect.count, tests.map((test) => test.expect.count)]).toEqual([1, counts]);
  });

  it("a second load adds hooks for its file, and nothing else", () => {
    const { vitest, hooks } = vitestWith();
    setUpVitest(vitest);
    expect(hooks.beforeEach).toHaveLength(2);
    expect(vitest.expect.addSnapshotSerializer).toHaveBeenCalledTimes(1);
  });

  it("a later test file gets hooks without a second load", () => {
    class TestRunner {
      importFile(...args) {
        return [this, ...args];
      }
    }
    const { hooks } = vitestWith({ TestRunner });
    const runner = new TestRunner();
    expect(runner.importFile("setup.ts", "setup")).toEqual([runner, "setup.ts", "setup"]);
    expect(hooks.beforeEach).toHaveLength(1);
    runner.importFile("a.spec.ts", "collect");
    expect(hooks.beforeEach).toHaveLength(2);
  });

  it("vi.spyOn gives a mock's own function, and leaves all else to Vitest", () => {
    const spyOn = jest.fn(() => "Vitest's");
    const { vi } = vitestWith({ vi: { fn: jest.fn, spyOn } }).vitest;
    const stub = Mock.of<any>({ now: () => 1, zone: "UTC" });
    expect(vi.spyOn(stub, "now")).toBe(stub.now);
    const others = [
      [stub, "now", "get"],
      [stub, "zone", undefined],
      [stub, "none", undefined],
      [{ now: stub.now }, "now", undefined],
    ];
    for (const args of others) expect(vi.spyOn(...args)).toBe("Vitest's");
    expect(spyOn.mock.calls).toEqual(others);
  });

  it("a function mock is a spy to `in` too", () => {
    vitestWith();
    expect("_isMockFunction" in new Mock<object>().object()).toBe(true);
  });
});

describe("the settled results of a call", () => {
  beforeAll(() => vitestWith());
  const error = new Error("gone");
  const loading = () => new Mock<any>().setup((x) => x());

  it("are at once those of a call that gives no promise", () => {
    const promiseLike = Mock.forClass(Promise).object();
    const load = Mock.of<any>((work) => work());
    load(() => 1);
    load(() => promiseLike);
    load(() => expect(load.mock.settledResults[2]).toEqual({ type: "incomplete", value: undefined }));
    const thrown = Promise.resolve();
    expect(() =>
      load(() => {
        throw thrown;
      }),
    ).toThrow();
    expect(load.mock.settledResults).toEqual([
      { type: "fulfilled", value: 1 },
      { type: "fulfilled", value: promiseLike },
      { type: "fulfilled", value: undefined },
      { type: "rejected", value: thrown },
    ]);
  });

  it.each([
    ["fulfilled", () => loading().returnsAsync(1), 1],
    ["rejected", () => loading().callback(() => Promise.reject(error)), error],
  ])("become %s when its promise does", async (type, create, value) => {
    const [load, early] = [create().object(), create().object()];
    const promises = [load(), early()];
    expect(early.mock.settledResults).toEqual([{ type: "incomplete", value: undefined }]);
    await Promise.allSettled(promises);
    expect(load.mock.settledResults).toEqual([{ type, value }]);
  });

  it("are rejected for throwsAsync, whose promise is not watched", async () => {
    const load = loading().throwsAsync(error).object();
    await expect(load()).rejects.toBe(error);
    expect(load.mock.settledResults).toEqual([{ type: "rejected", value: undefined }]);
  });
});
