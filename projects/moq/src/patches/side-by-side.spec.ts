import { Mock } from "../index";

afterEach(() => Mock.restoreAll());

/** What a setup's lambda gets from `read`. */
function seenByLambda(read: () => unknown): unknown {
  let seen: unknown;
  new Mock<any>().setup((x) => x((seen = read()))).returns(1);
  return seen;
}

describe("a patch beside that of a built-in", () => {
  it("is seen by lambdas if it is of the user's function, on the same owner or under the same key", () => {
    const maths = { max: Math.max, twice: (n: number) => n * 2 };
    const limits = { max: () => 1 };
    Mock.patch(maths, "max", () => -1);
    Mock.patch(maths, "twice", () => -2);
    Mock.patch(limits, "max", () => -3);
    expect(seenByLambda(() => [maths.max(1, 2), maths.twice(1), limits.max()])).toEqual([2, -2, -3]);
  });

  it("leaves the real built-in to the library if it lies on top", () => {
    const maths = { max: Math.max };
    const lower = Mock.patch(maths, "max", () => -1);
    Mock.patch(maths, "max", () => -2);
    expect([seenByLambda(() => maths.max(1, 2)), maths.max(1, 2)]).toEqual([2, -2]);
    expect(lower.tracker.get()).toEqual([]);
  });
});

it.each(["Date", "setTimeout", "clearTimeout"])("a patch of a native %s is seen by lambdas", (key) => {
  // A bound function is native code, as a browser's timers are.
  const host = { [key]: (() => "real").bind(null) };
  Mock.patch(host, key, () => "patched");
  expect(seenByLambda(() => host[key]())).toBe("patched");
});

it("a lambda builds a subclass of a patched built-in, and reads its statics, without a record", () => {
  const host = { Number };
  const patch = Mock.patch(host, "Number");
  class Amount extends host.Number {}
  patch.resetCalls();
  expect(seenByLambda(() => [new Amount(1) instanceof Amount, host.Number.EPSILON])).toEqual([true, Number.EPSILON]);
  expect(patch.tracker.get()).toEqual([]);
});

it("patches of an index as a number and as a string are of one member", () => {
  const real = () => "real";
  const steps = { 0: real };
  const lower = Mock.patch(steps, 0, () => "lower");
  const upper = Mock.patch(steps as Record<string, () => string>, "0", () => "upper");
  lower.restore();
  expect(steps[0]()).toBe("upper");
  upper.restore();
  expect(steps[0]).toBe(real);
});
