import fc from "fast-check";
import { errorOf, failure, here, loose, misuse, topFrame } from "../../moq-internal/testing/verification.testing";
import { It, Mock, MockSequence, MockUsageError, Times, VerifyError } from "./index";

/** A sequence of the calls `log(step)`, after the calls `log(call)`. Each character is one. */
function sequenceOf(steps: Iterable<unknown>, calls: Iterable<unknown>): MockSequence {
  const [mock, log] = loose("log");
  for (const call of calls) log(call);
  return [...steps].reduce((sequence: MockSequence, step) => sequence.add(mock, (x) => x(step)), new MockSequence());
}

describe("MockSequence", () => {
  it("checks the order across mocks, chains and kinds of interaction, with others between", () => {
    const [[dbMock, db], [uiMock, ui]] = [loose("db", { behavior: "deep" }), loose("ui")];
    const sequence = new MockSequence().add(uiMock, (x) => (x.busy = true));
    expect(dbMock.insequence(sequence, (x) => x.table(It.IsAny()).drop())).toBe(dbMock);
    db.table("a").drop();
    ui.busy = true;
    expect(() => sequence.verify()).toThrow(VerifyError);
    ui.draw();
    db.table("b").drop();
    sequence.verify();
  });

  it("counts complete passes, in which no call serves twice", () => {
    const letters = (minLength: number) => fc.array(fc.constantFrom("a", "b", "c"), { minLength, maxLength: 12 });
    const property = fc.property(letters(1), letters(0), (allSteps, calls) => {
      const steps = allSteps.slice(0, 3);
      const passes = calls.join("").match(new RegExp(steps.join(".*?"), "g"))?.length ?? 0;
      const sequence = sequenceOf(steps, calls);
      sequence.verify(Times.Exactly(passes));
      expect(() => sequence.verify(Times.Exactly(passes + 1))).toThrow(VerifyError);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("refuses to be empty, and refuses what is no mock, no expression or no count", () => {
    const [mock, log] = loose("log");
    const sequence = new MockSequence();
    expect(misuse(() => sequence.add(log, (x) => x))).toContain("MockSequence.add needs a mock, but got log.");
    expect(misuse(() => sequence.add(mock, () => 1))).toContain("does nothing with its parameter");
    expect(misuse(() => sequence.verify(Times.Never()))).toBe(
      "The sequence is empty, so it checks nothing. Add its steps with add or insequence.",
    );
    expect(misuse(() => sequence.add(mock, (x) => x()).verify(1 as never))).toContain("MockSequence.verify needs a");
  });

  it("refuses a mock that tracks nothing", () => {
    const sequence = new MockSequence().add(new Mock<any>({ tracking: false }), (x) => x());
    expect(misuse(() => sequence.verify(Times.Never()))).toContain("tracking: false");
  });

  it("points at the user's line", () => {
    const [mock] = loose("log");
    expect(topFrame(errorOf(VerifyError, () => sequenceOf("a", "").verify()))).toContain(here());
    expect(topFrame(errorOf(MockUsageError, () => new MockSequence().add(mock, () => 1)))).toContain(here());
    expect(topFrame(errorOf(MockUsageError, () => mock.insequence(new MockSequence(), () => 1)))).toContain(here());
  });
});

describe("the message of a sequence", () => {
  it("shows the order in which its steps happened", () => {
    expect(failure(() => sequenceOf("ab", "bca").verify())).toEqual([
      "The sequence of 2 steps",
      "  was expected once, but happened 0 times.",
      "  Step 2 happened once, but not after step 1.",
      "",
      "Steps:",
      '  1. log("a")',
      '  2. log("b")',
      "What happened, in order:",
      '  log("b")',
      '  log("a")',
    ]);
  });

  it("shows the near misses of a step that never happened", () => {
    const verify = () => sequenceOf([1, 2], [1]).verify();
    expect(errorOf(VerifyError, verify)).toMatchObject({ expected: "log(2)", actual: "log(1)" });
    expect(failure(verify).slice(2)).toEqual([
      "  Step 2 never happened.",
      "",
      "Steps:",
      "  1. log(1)",
      "  2. log(2)",
      "The only call to log:",
      "  log(1)",
      "    argument 1: expected 2, received 1",
    ]);
  });

  it.each([
    ["ab", Times.Exactly(2), "  Step 1 happened once, but not after pass 1."],
    ["aba", Times.Exactly(2), "  Step 2 happened once, but not after step 1 of pass 2."],
    ["abab", Times.Once(), ""],
    ["abab", new Times((count) => count === 1, "once"), ""],
  ])("says where a pass stopped after the calls %s, unless there were too many", (calls, times, line) => {
    expect(failure(() => sequenceOf("ab", calls).verify(times))[2]).toBe(line);
  });

  it("keeps the lines of a large step under its number", () => {
    const lines = failure(() => sequenceOf([["a".repeat(80)]], []).verify());
    expect(lines.slice(5, 8)).toEqual(["  1. log([", `       "${"a".repeat(80)}",`, "     ])"]);
  });

  it("shows the steps of a long sequence that lead up to the trouble", () => {
    const steps = Array.from({ length: 50 }, (_, index) => index + 1);
    const lines = failure(() => sequenceOf(steps, [30, ...steps.slice(0, 29)]).verify());
    expect(lines.slice(2, 6)).toEqual([
      "  Step 30 happened once, but not after step 29.",
      "",
      "Steps 23 to 30:",
      "  23. log(23)",
    ]);
    expect([lines[12], lines.at(-1)]).toEqual(["  30. log(30)", "  … and 19 more"]);
  });
});

it("types a step by its mock", () => {
  const file = new Mock<{ open(): void }>();
  // @ts-expect-error -- the type has no such member
  const sequence = new MockSequence().add(file, (x) => x.close());

  expect(() => sequence.verify()).toThrow("Step 1 never happened.");
});
