import { Mock, Range, Times, VerifyError } from "../../../moq/src/index";
import { misuseBy } from "../../testing/errors.testing";

const COUNTS = [0, 1, 2, 3, 4];

function passes(times: Times | undefined, count: number): boolean {
  const tick = new Mock<() => void>();
  for (let call = 0; call < count; call++) tick.object()();
  try {
    tick.verify((x) => x(), times);
    return true;
  } catch (error) {
    expect(error).toBeInstanceOf(VerifyError);
    return false;
  }
}

it.each([
  ["0 times", Times.Never(), [0]],
  ["once", Times.Once(), [1]],
  ["at most once", Times.AtMostOnce(), [0, 1]],
  ["at least once", Times.AtLeastOnce(), [1, 2, 3, 4]],
  ["0 times", Times.Exactly(0), [0]],
  ["once", Times.Exactly(1), [1]],
  ["3 times", Times.Exactly(3), [3]],
  ["at least 2 times", Times.AtLeast(2), [2, 3, 4]],
  ["at most 2 times", Times.AtMost(2), [0, 1, 2]],
  ["from 1 to 3 times", Times.Between(1, 3, Range.Inclusive), [1, 2, 3]],
  ["from 2 to 2 times", Times.Between(2, 2), [2]],
  ["from 3 to Infinity times", Times.Between(3, Infinity), [3, 4]],
  ["more than 1 and fewer than 4 times", Times.Between(1, 4, Range.Exclusive), [2, 3]],
  ["an odd number of times", new Times((count) => count % 2 === 1, "an odd number of times"), [1, 3]],
])("a verification of %p passes for those counts alone", (message, times, accepted) => {
  expect(times.message).toBe(message);
  expect(COUNTS.filter((count) => times.test(count))).toEqual(accepted);
  expect(COUNTS.filter((count) => passes(times, count))).toEqual(accepted);
});

it("verifies once by default", () => {
  expect(COUNTS.filter((count) => passes(undefined, count))).toEqual([1]);
});

it("takes any object with a test, and its answer for true or false", () => {
  const own = { test: (count: number) => [null, 0, 1, "yes", undefined][count], message: "as I like" };
  expect(COUNTS.filter((count) => passes(own as any, count))).toEqual([2, 3]);
});

it("keeps the numbers of Range", () => {
  expect([Range.Exclusive, Range.Inclusive]).toEqual([0, 1]);
});

describe("bad input", () => {
  const verifying = (times: any) => () => new Mock<() => void>().verify((x) => x(), times);
  const given = (value: unknown) => value as any;

  it.each<[() => unknown, string]>([
    [() => Times.Exactly(-1), "Times.Exactly needs a whole number, 0 or more, but got -1."],
    [() => Times.AtLeast(1.5), "Times.AtLeast needs a whole number, 0 or more, but got 1.5."],
    [() => Times.AtMost(NaN), "Times.AtMost needs a whole number, 0 or more, but got NaN."],
    [() => Times.Between(given("1"), 2), 'Times.Between needs a whole number, 0 or more, but got "1".'],
    [() => Times.Between(1, given(undefined)), "Times.Between needs a whole number, 0 or more, but got undefined."],
    [() => Times.Between(3, 1), "Times.Between(3, 1) is reversed. Put the lower count first."],
    [() => Times.Between(1, 3, given(2)), "Times.Between needs Range.Inclusive or Range.Exclusive, but got 2."],
    [
      () => new Times(given(2), "twice"),
      "new Times needs a function that takes the count, but got 2. For a fixed count, use Times.Exactly.",
    ],
    [verifying(0), "verify needs a Times, such as Times.Exactly(2), but got 0."],
    [verifying(null), "verify needs a Times, such as Times.Exactly(2), but got null."],
    [
      verifying(Times.Never),
      "verify needs a Times, such as Times.Exactly(2), but got [Function Never]. Call it, as in Times.Once().",
    ],
  ])("%s is refused", (work, message) => {
    expect(misuseBy(work)).toBe(message);
  });

  it("an async rule is refused, as its promise would pass for true", () => {
    const times = new Times(
      given(async () => false),
      "never right",
    );
    expect(misuseBy(verifying(times))).toMatch(
      /^A Times needs its function to return a boolean, but got .*Promise.*\.$/,
    );
  });
});
