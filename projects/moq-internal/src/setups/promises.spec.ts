import { It, Mock, MockUsageError, RejectedPromiseFactory, ResolvedPromiseFactory } from "../../../moq/src/index";
import { A, B, CASES, CONFIGS, thrownBy } from "../../testing/shapes.testing";

/** Gives what has become of a promise so far. */
function watch(promise: Promise<unknown>): () => unknown {
  let state: unknown = "pending";
  promise.then(
    (value) => (state = { value }),
    (reason) => (state = { reason }),
  );
  return () => state;
}

class Task<T> extends Promise<T> {}

const TASKS = [
  { provide: ResolvedPromiseFactory, useValue: (value: unknown) => Task.resolve(value) },
  { provide: RejectedPromiseFactory, useValue: (reason: unknown) => Task.reject(reason) },
];

beforeEach(() => void jest.useFakeTimers());
afterEach(() => void jest.useRealTimers());

describe.each(CASES)("the promises of $title", ({ create }) => {
  it("resolve, each a new one, with no timer", async () => {
    const { setup, act } = create();
    setup().returnsAsync(A, {});
    const [first, second] = [act(), act()];
    expect(first).not.toBe(second);
    expect(jest.getTimerCount()).toBe(0);
    await expect(first).resolves.toBe(A);
  });

  it("reject, each a new one, with no timer", async () => {
    const { setup, act } = create();
    setup().throwsAsync(A);
    const [first, second] = [act(), act()];
    expect(first).not.toBe(second);
    expect(jest.getTimerCount()).toBe(0);
    await expect(Promise.allSettled([first, second])).resolves.toEqual(
      Array(2).fill({ status: "rejected", reason: A }),
    );
  });

  it.each([
    ["returnsAsync", { value: A }],
    ["throwsAsync", { reason: A }],
  ] as const)("of %s wait for their delay from each call, and leave no timer", async (method, outcome) => {
    const { setup, act } = create();
    setup()[method](A, { delay: 100 });
    expect(jest.getTimerCount()).toBe(0);
    await jest.advanceTimersByTimeAsync(500);
    const first = watch(act());
    await jest.advanceTimersByTimeAsync(99);
    const second = watch(act());
    expect([first(), jest.getTimerCount()]).toEqual(["pending", 2]);
    await jest.advanceTimersByTimeAsync(1);
    expect([first(), second()]).toEqual([outcome, "pending"]);
    await jest.advanceTimersByTimeAsync(99);
    expect([second(), jest.getTimerCount()]).toEqual([outcome, 0]);
  });

  it("come from the user's factories, which run at the call", async () => {
    const [resolve, reject] = [jest.fn(() => A), jest.fn(() => B)];
    const { setup, act } = create({}, [
      { provide: ResolvedPromiseFactory, useValue: resolve },
      { provide: RejectedPromiseFactory, useValue: reject },
    ]);
    setup().returnsAsync("value");
    expect(resolve).not.toHaveBeenCalled();
    expect(act()).toBe(A);
    setup().throwsAsync("reason");
    expect(reject).not.toHaveBeenCalled();
    expect(act()).toBe(B);
    expect([resolve.mock.calls, reject.mock.calls]).toEqual([[["value"]], [["reason"]]]);
  });

  it("are of the user's library when delayed too", async () => {
    const { setup, act } = create({}, TASKS);
    setup().returnsAsync(A, { delay: 5 });
    const resolving = act();
    setup().throwsAsync(B, { delay: 5 });
    const rejecting = act();
    const states = [watch(resolving), watch(rejecting)];
    await jest.advanceTimersByTimeAsync(5);
    expect([resolving instanceof Task, rejecting instanceof Task]).toEqual([true, true]);
    expect(states.map((state) => state())).toEqual([{ value: A }, { reason: B }]);
  });
});

describe("a delay", () => {
  const delayed = (delay: number) =>
    new Mock<() => Promise<string>>().setup((x) => x()).returnsAsync("done", { delay });

  it("of 0 waits for the timers all the same", async () => {
    const state = watch(delayed(0).object()());
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
    expect(state()).toBe("pending");
    await jest.advanceTimersByTimeAsync(0);
    expect(state()).toEqual({ value: "done" });
  });

  it("uses the timers that are in place at the call", async () => {
    const load = delayed(1);
    jest.useRealTimers();
    await expect(load.object()()).resolves.toBe("done");
  });

  it("runs on after a reset, so that nothing that waits for it hangs", async () => {
    const load = delayed(10);
    const state = watch(load.object()());
    load.reset();
    await jest.advanceTimersByTimeAsync(10);
    expect(state()).toEqual({ value: "done" });
  });

  it("does not keep verification from following the promised mock", async () => {
    const connection = new Mock<{ close(): void }>({ behavior: "loose" });
    const pool = new Mock<{ open(): Promise<{ close(): void }> }>();
    pool.setup((x) => x.open()).returnsAsync(connection.object(), { delay: 10 });
    const opening = pool.object().open();
    await jest.advanceTimersByTimeAsync(10);
    (await opening).close();
    pool.verify((x) => It.Awaited(x.open()).close());
  });
});

describe("a promise factory", () => {
  it("is a function that a mock gives out", async () => {
    const mock = new Mock();
    await expect(mock.resolve(ResolvedPromiseFactory)(A)).resolves.toBe(A);
    await expect(mock.resolve(RejectedPromiseFactory)(B)).rejects.toBe(B);
  });

  it("may give what is no object", () => {
    const injectorConfig = CONFIGS.identity([{ provide: ResolvedPromiseFactory, useValue: (value: unknown) => value }]);
    const load = new Mock<() => Promise<number>>({ injectorConfig }).setup((x) => x()).returnsAsync(1);
    expect(load.object()()).toBe(1);
  });

  it.each([ResolvedPromiseFactory, RejectedPromiseFactory])("must be a function, as %p says", (provide) => {
    const mock = new Mock<() => void>({ injectorConfig: CONFIGS.identity([{ provide, useValue: 1 }]) });
    const error = thrownBy(() => mock.setup((x) => x()));
    expect(error).toBeInstanceOf(MockUsageError);
    expect(error.message).toBe(`${provide.name} needs a function that makes a promise of a value, but got 1.`);
  });
});
