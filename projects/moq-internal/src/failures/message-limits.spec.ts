import fc from "fast-check";
import {
  EqualMatchingInjectorConfig,
  It,
  MockSequence,
  Times,
  UnexpectedInteractionError,
  VerifyError,
} from "../../../moq/src/index";
import { errorOf, failure, loose, misuse } from "../../testing/verification.testing";

const range = (length: number) => Array.from({ length }, (_, index) => index);
const byValue = { injectorConfig: new EqualMatchingInjectorConfig() };

describe("a message", () => {
  it("lists 20 calls with its subject, and counts the rest", () => {
    const [mock, log] = loose("log");
    range(19).forEach((item) => log(item));
    const verify = () => mock.verify((x) => x(It.IsAny()));
    expect(failure(verify).slice(4)).toEqual(range(19).map((item) => `  log(${item})`));
    log(19);
    expect(failure(verify).slice(-2)).toEqual(["  log(18)", "  … and 1 more"]);
  });

  it("counts the calls of a section that it has no room for", () => {
    const [mock, log] = loose("log");
    range(30).forEach((item) => log(item));
    expect(failure(() => mock.verify((x) => x(0), Times.Exactly(2))).slice(-2)).toEqual([
      "  … and 10 more",
      "(1 related call or setup left out)",
    ]);
  });

  it("finds the closest of 5,000 large calls, and stays short", () => {
    const [mock, orders] = loose("orders", byValue);
    const lines = range(30).map((count) => ({ sku: "A".repeat(50), count }));
    for (const id of range(5000)) orders.save({ id, paid: false, lines });
    const { message } = errorOf(VerifyError, () => mock.verify((x) => x.save({ id: 4321, paid: true, lines })));
    expect(message.length).toBeLessThan(10_000);
    expect(message).toContain("Closest of 5000 calls to orders.save:\n  orders.save({\n    id: 4321,");
    expect(message).toContain("\n    argument 1, at .paid: expected true, received false\nThen:");
    expect(message).toMatch(/\n {2}… and 499\d more$/);
  });

  it("says when it ranked only the latest calls", () => {
    const [mock, log] = loose("log");
    range(10_001).forEach((item) => log(item));
    const lines = failure(() => mock.verify((x) => x(-1)));
    expect([lines[3], lines[4], lines.at(-1)]).toEqual([
      "Closest of 10001 calls to log, among the last 10000:",
      "  log(1)",
      "  … and 9982 more",
    ]);
  });

  it("shows 20 of thousands of failures", () => {
    const [mock, log] = loose("log");
    for (const item of range(3000)) mock.setup((x) => x(item)).returns(item);
    log(-1);
    log(-2);
    const lines = failure(() => mock.verifyAll());
    expect([lines[0], ...lines.slice(-6)]).toEqual([
      "3000 checks failed.",
      "20) log(19)",
      "      was set up, but never answered.",
      "",
      "    (2 related calls or setups left out)",
      "",
      "… and 2980 more failures.",
    ]);
  });

  it("gives the calls that there is room for to the first failures", () => {
    const [mock, log] = loose("log");
    for (const item of range(18)) mock.setup((x) => x(item)).returns(item);
    log(-1);
    const evidence = failure(() => mock.verifyAll()).filter((line) => /log\(-1\)|left out/.test(line));
    expect(evidence.map((line) => line.includes("log"))).toEqual(range(18).map((index) => index < 2));
  });

  it("says how much of a huge name it leaves out", () => {
    const [mock] = loose("n".repeat(20_000), { tracking: false });
    expect(misuse(() => mock.calls())).toMatch(/^n{469}… \(19531 more characters\) has the option tracking: false/);
  });

  it("keeps to its limits and says what it left out, whatever it is given", () => {
    const size = fc.constantFrom(1, 3, 19, 21, 120);
    const text = fc
      .tuple(fc.constantFrom("x", "x\n", "\0", "😀"), fc.constantFrom(1, 200, 20_000))
      .map(([unit, count]) => unit.repeat(count));
    const scene = fc.record({ name: text, payload: text, calls: size, setups: size, width: fc.constantFrom(1, 25) });
    const property = fc.property(scene, fc.boolean(), ({ name, payload, calls, setups, width }, trace) => {
      const [mock, log] = loose(name, { trace });
      const [strict, refusing] = loose(name, { trace, behavior: "strict" });
      // Every printed call or setup starts with this mark, unless its name has used up the room.
      const args = (id: number) => ["§", ...Array(width).fill({ id, payload })];
      const sequence = new MockSequence();
      for (const id of range(calls)) log(...args(id));
      for (const id of range(setups)) {
        for (const each of [mock, strict]) each.setup((x) => x(...args(-id))).expected(Times.Once());
        sequence.add(mock, (x) => (id < calls ? It.AnyCall(x) : x(...args(id))));
      }
      const messages = [
        errorOf(VerifyError, () => mock.verify((x) => x(...args(-1)))),
        errorOf(VerifyError, () => mock.verify((x) => It.AnyCall(x), Times.Never())),
        errorOf(VerifyError, () => mock.verifyNoOtherCalls()),
        errorOf(UnexpectedInteractionError, () => refusing(...args(1))),
        errorOf(VerifyError, () => strict.verifyAll()),
        errorOf(VerifyError, () => sequence.verify(Times.Exactly(500))),
      ].map(({ message }) => message);
      for (const message of messages) {
        expect(message.length).toBeLessThan(10_000);
        expect(message.split("§").length - 1).toBeLessThanOrEqual(20);
      }
      const omission = /… and \d+ more|left out\)/;
      if (calls >= 20) for (const message of messages.slice(0, 3)) expect(message).toMatch(omission);
      if (setups >= 20) for (const message of messages.slice(3, 5)) expect(message).toMatch(omission);
    });
    fc.assert(property, { seed: 3, numRuns: 15 });
  });
});
