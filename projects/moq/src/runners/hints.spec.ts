import { It, Mock, Times, Tracker, DefaultInjectorConfig } from "../index";
import { standInForJasmine } from "../../testing/jasmine.testing";
import { setUpJasmine } from "./jasmine-setup";
import { setUpJest } from "./jest-setup";
import { setUpVitest } from "./vitest-setup";

// The runners are stand-ins here. The matrix runs the real ones.
const HINT = "users.find(2) gave undefined\n    closest setup: users.find(1)";
const counting = { getState: () => ({ assertionCalls: 0 }), setState() {}, addSnapshotSerializer() {} };
const finding = (options = {}) => new Mock<any>({ name: "users", ...options }).setup((x) => x.find(1)).returns("Ann");
const miss = () => void finding().object().find(2);
const connectJest = (host) => setUpJest({ jest: jest as never, expect: counting, afterEach() {}, afterAll() {} }, host);

function thrownBy(work): unknown[] {
  try {
    work();
    return [];
  } catch (error) {
    return [error];
  }
}

beforeEach(() => Mock.resetAll());

describe("in Jest 30", () => {
  const handlers: any[] = [];
  const send = (name, test) => handlers[0]({ name, test });
  beforeAll(() => connectJest({ [Symbol.for("EVENT_HANDLERS")]: handlers }));

  /** Runs a test that fails with what it throws, and then with these. */
  function run(body, ...entries): any[] {
    const test = { errors: [] as unknown[] };
    send("test_started", test);
    test.errors.push(...thrownBy(body), ...entries);
    send("test_fn_failure", test);
    send("test_done", test);
    return test.errors;
  }
  const hintsFor = (body) => run(body, new Error("late"))[0].message.split("No setup answered these:")[1];

  it("a copy of the error has the hints above its frames, and all else that it had", () => {
    const error = Object.freeze(Object.assign(new TypeError("broken", { cause: 1 }), { code: 2 }));
    const [copy] = run(miss, [error, new Error()]);
    expect(copy).toMatchObject({ name: "TypeError", cause: 1, code: 2, message: expect.stringContaining(HINT) });
    expect(copy.stack).toBe(error.stack!.replace("broken", copy.message));
  });

  it.each(
    [
      [["late", new Error('thrown: "late"')], 'thrown: "late"'],
      [[undefined, new Error("stale")], "thrown: undefined"],
      [Object.create(null), "thrown: an object"],
      [new Mock().object(), "thrown: an object"],
      [new Proxy({}, { get: () => JSON.parse("{") }), "thrown: an object"],
      [{ message: "plain\n    at a.js:1:2" }, "plain"],
    ].map((row) => () => row),
  )("what is no error gets them too: %#", (row) => {
    const [entry, words] = row();
    expect(run(miss, entry)[0].message).toContain(`${words}\n\nNo setup answered these:\n  ${HINT}`);
  });

  it("a passing test is left alone, and out of later ones", () => {
    const mock = finding();
    expect(run(() => mock.object().find(2))).toEqual([]);
    expect(hintsFor(() => expect(mock.explain()).toBe(""))).toBeUndefined();
  });

  it.each(["reset", "resetCalls", "resetAll"])("%s takes none away", (name) => {
    const mock = finding();
    const hints = hintsFor(() => {
      mock.object().find(2);
      (name === "resetAll" ? Mock : mock)[name]();
      mock.object().size;
    });
    expect(hints).toMatch(/^\n {2}users.find\(2\).*\n.*closest setup.*\n.*argument 1.*\n {2}users.size was read/);
  });

  it("a logger with many methods does not bury another mock", () => {
    const logger = new Mock<any>({ behavior: "loose" }).object();
    const hints = hintsFor(() => {
      new Mock<any>({ name: "mailer" }).object().deliver;
      for (const level of "abcdefg") logger[level]("line");
    });
    expect(hints).toMatch(/mailer.deliver was read.*\n {2}… and 3 more$/);
  });

  it.each<[string, (mock: any) => unknown, boolean]>([
    ["a failed check of that call", (mock) => mock.verify((x) => x.find(1)), false],
    ["a failed check that names no setup", (mock) => mock.verify((x) => x.find(It.IsAny()), Times.Never()), true],
    ["a failed check of another member", (mock) => mock.verify((x) => x.save()), true],
  ])("after %s, a hint is added only if it says more", (_, check, isAdded) => {
    const mock = finding();
    expect(hintsFor(() => (mock.object().find(2), check(mock))) !== undefined).toBe(isAdded);
  });

  it("a tracker that throws costs only the hints of its mock", () => {
    const useValue = { add() {}, get: () => JSON.parse("{") };
    const broken = new Mock<any>({ injectorConfig: new DefaultInjectorConfig([{ provide: Tracker, useValue }]) });
    expect(hintsFor(() => (broken.object().size, miss()))).toContain(HINT);
  });
});

describe("in Jest 29", () => {
  it("a test ends after the other handlers, or at the next if it was skipped, and concurrent ones say so", async () => {
    const [skipped, concurrent, plain] = [false, true, false].map((concurrent) => ({
      concurrent,
      errors: [] as Error[],
    }));
    const state: any = { rootDescribeBlock: { children: [skipped, { children: [concurrent] }, plain] } };
    connectJest({ [Symbol("other")]: 1, [Symbol("JEST_STATE_SYMBOL")]: state });
    expect(state.currentlyRunningTest).toBeNull();
    miss();
    state.currentlyRunningTest = skipped;
    for (const test of [concurrent, plain]) {
      state.currentlyRunningTest = test;
      expect(state.currentlyRunningTest).toBe(test);
      state.currentlyRunningTest = null;
      test.errors.push(new Error("late"));
      await new Promise((resolve) => setTimeout(resolve));
    }
    expect(concurrent.errors[0].message).toMatch(/users.find\(2\)[^]*Tests ran at the same time/);
    expect(plain.errors[0].message).toBe("late");
  });
});

describe("in Vitest", () => {
  function run(task, body): any[] {
    let start, finish;
    const vi = { fn: jest.fn, spyOn: jest.spyOn } as any;
    setUpVitest({ vi, expect: counting, beforeEach: (hook) => (start = hook), afterAll() {} });
    Object.assign(task, { context: {}, result: task.result ?? {} });
    start({ task, onTestFinished: (hook) => (finish = hook) });
    miss();
    for (const error of body()) (task.result.errors ??= []).push(error);
    const own = thrownBy(finish);
    return [...(task.result.errors ?? []), ...own];
  }
  const hinted = expect.objectContaining({ message: expect.stringContaining(HINT) });

  it("the first error of this attempt gets the hints", () => {
    const errors = run({ result: { errors: [{ message: "earlier" }] } }, () => [
      { message: "first" },
      { message: "last" },
    ]);
    expect(errors).toEqual([{ message: "earlier" }, hinted, { message: "last" }]);
  });

  it("the entry's own failure gets them, in the first of its parts", () => {
    const [{ errors }] = run({}, () => {
      const dice = { roll: () => 4 };
      Mock.patch(dice, "roll");
      Object.freeze(dice);
      new Mock<any>().setup((x) => x.save()).expected();
      return [];
    });
    expect(errors[0]).toEqual(hinted);
  });

  it("the condition of a retry does not see them", () => {
    expect(run({ retry: { condition: /users/ } }, () => [{ message: "late" }])).toEqual([hinted, { message: "late" }]);
  });

  it("an object without a message stays as it is", () => {
    expect(run({}, () => [{ code: 1 }])).toEqual([hinted, { code: 1 }]);
  });

  it("an expected failure gets none", () => {
    expect(run({ fails: true }, () => [{ message: "late" }])).toEqual([{ message: "late" }]);
  });
});

describe("in Jasmine", () => {
  function logOf(body): { message: string }[] {
    const runner = standInForJasmine();
    const log: { message: string }[] = [];
    Object.assign(runner.jasmine, { debugLog: (message) => log.push({ message }) });
    setUpJasmine(runner);
    runner.startSpec();
    thrownBy(body);
    thrownBy(runner.endSpec);
    return log;
  }

  it("the hints are written only when the debug log is read, and once", () => {
    const { push } = Array.prototype;
    const predicate = jest.fn(() => false);
    const [entry] = logOf(() =>
      new Mock<any>()
        .setup((x) => x(It.Is(predicate)))
        .returns(1)
        .object()(2),
    );
    expect(predicate).toHaveBeenCalledTimes(1);
    expect(entry.message).toContain("instance(2) gave undefined");
    predicate.mockClear();
    expect(entry.message).toContain("instance(2) gave undefined");
    expect(predicate).not.toHaveBeenCalled();
    expect(Array.prototype.push).toBe(push);
  });

  it("a spec without a miss logs nothing", () => {
    expect(logOf(() => finding().object().find(1))).toEqual([]);
  });

  it("a refusal that the entry reports is not repeated", () => {
    expect(logOf(() => finding({ behavior: "strict" }).object().find(2))[0].message).toBe(
      "The mocks have nothing to add.",
    );
  });
});
