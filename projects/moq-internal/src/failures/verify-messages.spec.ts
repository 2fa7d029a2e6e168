import { EqualMatchingInjectorConfig, It, Range, Times, VerifyError } from "../../../moq/src/index";
import { ArgumentsMatcher } from "../index";
import { errorOf, failure, here, loose, mockOf, topFrame } from "../../testing/verification.testing";

const byValue = { injectorConfig: new EqualMatchingInjectorConfig() };

describe("the message for too few calls", () => {
  it("ranks the near misses, and says where the closest differs", () => {
    const [mock, orders] = loose("orders", byValue);
    orders.save({ id: 8, lines: [] });
    orders.save({ id: 7, lines: [{ sku: "A", count: 3 }] });
    const error = errorOf(VerifyError, () => mock.verify((x) => x.save({ id: 7, lines: [{ sku: "A", count: 2 }] })));
    expect(topFrame(error)).toContain(here(-1));
    expect(String(error).split("\n")).toEqual([
      'VerifyError: orders.save({ id: 7, lines: [{ sku: "A", count: 2 }] })',
      "  was expected once, but happened 0 times.",
      "",
      "Closest of 2 calls to orders.save:",
      '  orders.save({ id: 7, lines: [{ sku: "A", count: 3 }] })',
      "    argument 1, at .lines[0].count: expected 2, received 3",
      "Then:",
      "  orders.save({ id: 8, lines: [] })",
    ]);
    expect([error.expected, error.actual]).toEqual([
      'orders.save({ id: 7, lines: [{ sku: "A", count: 2 }] })',
      'orders.save({ id: 7, lines: [{ sku: "A", count: 3 }] })',
    ]);
  });

  it("ranks by the share of arguments that fit, and keeps equally close calls in order", () => {
    const [mock, log] = loose("log");
    [[], [0, 0], [1, 2, 3, 4, 5], [1, 0], [0, 2], [1, 2, 3]].forEach((args) => log(...args));
    expect(failure(() => mock.verify((x) => x(1, 2))).slice(3)).toEqual([
      "Closest of 6 calls to log:",
      "  log(1, 2, 3)",
      "    expected 2 arguments, received 3",
      "Then:",
      ...["1, 0", "0, 2", "1, 2, 3, 4, 5", "0, 0", ""].map((args) => `  log(${args})`),
    ]);
  });

  it("does not count extra arguments against a call under ignoreExtraArguments", () => {
    const [mock, log] = loose("log", { ignoreExtraArguments: true });
    log(0, 0);
    log(1, 0, ...Array(10).fill(9));
    expect(failure(() => mock.verify((x) => x(1, 2)))[5]).toBe("    argument 2: expected 2, received 0");
  });

  it("lists the matches after the near misses", () => {
    const [mock, list] = loose("list");
    list.add(1);
    list.add(2);
    expect(failure(() => mock.verify((x) => x.add(1), Times.AtLeast(2))).slice(1)).toEqual([
      "  was expected at least 2 times, but happened once.",
      "",
      "The only other call to list.add:",
      "  list.add(2)",
      "    argument 1: expected 1, received 2",
      "Matching calls:",
      "  list.add(1)",
    ]);
    expect(failure(() => mock.verify((x) => x.add, Times.AtLeast(3))).slice(3)).toEqual([
      "Matching reads:",
      "  list.add",
      "  list.add",
    ]);
  });

  it("says when values differ only in identity", () => {
    const [mock, orders] = loose("orders");
    orders.save({ id: 7 });
    expect(failure(() => mock.verify((x) => x.save({ id: 7 })))[5]).toBe(
      "    argument 1: equal by value, but not the same object; to compare by value, use It.IsEqual or EqualMatchingInjectorConfig",
    );
  });

  it("shows what an argument's predicate threw", () => {
    const [mock, orders] = loose("orders");
    orders.save(7);
    const fussy = It.Is(() => {
      throw new RangeError("too low");
    });
    expect(failure(() => mock.verify((x) => x.save(fussy))).at(-1)).toBe(
      "    argument 1: received 7, and the predicate threw RangeError: too low",
    );
  });

  it("counts the arguments whose differences it has no room for", () => {
    const [mock, log] = loose("log");
    log(...Array(13).fill(0));
    expect(failure(() => mock.verify((x) => x(...Array(12).fill(1), 0))).slice(-2)).toEqual([
      "    argument 10: expected 1, received 0",
      "    … and differences in 2 more arguments",
    ]);
  });

  it("shows a call that only a replaced ArgumentsMatcher refuses, with no difference", () => {
    const matcher = { matches: () => false, acceptsCount: () => true };
    const injectorConfig = new EqualMatchingInjectorConfig([], [{ provide: ArgumentsMatcher, useValue: matcher }]);
    const [mock, log] = loose("log", { injectorConfig });
    log(1);
    expect(failure(() => mock.verify((x) => x(1))).slice(3)).toEqual(["The only call to log:", "  log(1)"]);
  });

  it("compares the values of writes", () => {
    const [mock, user] = loose("user", byValue);
    user.address = { city: "Oslo" };
    expect(failure(() => mock.verify((x) => (x.address = { city: "Rome" })))).toEqual([
      'user.address = { city: "Rome" }',
      "  was expected once, but happened 0 times.",
      "",
      "The only write to user.address:",
      '  user.address = { city: "Oslo" }',
      '    value, at .city: expected "Rome", received "Oslo"',
    ]);
  });

  it("shows what happened instead, without noise, and has no diff then", async () => {
    const [mock, list] = loose("list");
    await list;
    const verify = () => mock.verify((x) => x.add(1));
    expect(failure(verify).slice(2)).toEqual(["", "Nothing happened to list."]);
    list.clear();
    list.size = 0;
    expect(failure(verify).slice(3)).toEqual(["What happened to list instead:", "  list.clear()", "  list.size = 0"]);
    expect(errorOf(VerifyError, verify)).not.toHaveProperty("expected");
  });

  it("says when the method was undefined", () => {
    const mock = mockOf("list");
    void [mock.object().size, mock.object().add?.(1)];
    expect(failure(() => mock.verify((x) => x.add(1))).slice(4)).toEqual([
      "  list.size",
      "  list.add",
      '    was undefined, so it could not be called: set up the call, or use behavior: "loose"',
    ]);
    expect(failure(() => mock.verify((x) => (x.add = 1))).at(-1)).toBe("  list.add");
  });
});

describe("the message for too many calls", () => {
  it("lists the matches and no near misses", () => {
    const [mock, list] = loose("list");
    [1, 5, 2].forEach((item) => list.add(item));
    const verify = () => mock.verify((x) => x.add(It.IsLessThan(3)), Times.Never());
    expect(failure(verify)).toEqual([
      "list.add(It.IsLessThan(3))",
      "  was not expected, but happened 2 times.",
      "",
      "Matching calls:",
      "  list.add(1)",
      "  list.add(2)",
    ]);
    expect(errorOf(VerifyError, verify)).not.toHaveProperty("actual");
  });

  it.each<[Times, string, string]>([
    [Times.AtMostOnce(), "at most once", "Matching"],
    [Times.Between(3, 4, Range.Inclusive), "from 3 to 4 times", "The only"],
    [new Times((count) => count < 2, "rarely"), "rarely", "Matching"],
    [new Times((count) => count === 3, "Should be called thrice"), 'to meet "Should be called thrice"', "The only"],
    [{ test: (count) => count > 100 } as Times, "to meet its Times", "The only"],
  ])("words the count %#, and tells too many from too few", (times, wanted, title) => {
    const [mock, log] = loose("log");
    [1, 1, 2].forEach((item) => log(item));
    const lines = failure(() => mock.verify((x) => x(1), times));
    expect([lines[1], lines[3].slice(0, 8)]).toEqual([`  was expected ${wanted}, but happened 2 times.`, title]);
  });
});

describe("the message for a predicate", () => {
  it("lists what it refused, with what it threw or returned in place of true", async () => {
    const [mock, log] = loose("log");
    await log;
    const thrown = [new TypeError("\x1b[31mno\x1b[39m\n  way"), "text"];
    [0, 1, 2, 3, 4].forEach((item) => log(item));
    const predicate = ({ args }): any => {
      if (args?.[0] < 2) throw thrown[args[0]];
      return args?.[0] === 2 ? 1 : false;
    };
    const lines = failure(() => mock.verify(() => It.Is(predicate)));
    expect(lines[0]).toMatch(/^an interaction with log that matches It\.Is\(/);
    expect(lines.slice(lines.indexOf("") + 1)).toEqual([
      "The predicate refused:",
      "  log(0)",
      "    the predicate threw TypeError: no way",
      "  log(1)",
      '    the predicate threw "text"',
      "  log(2)",
      "    the predicate returned 1 instead of true",
      "  log(3)",
      "  log(4)",
    ]);
  });

  it("says that an async one gave a promise", () => {
    const [mock, log] = loose("log");
    log();
    expect(() => mock.verify(() => It.Is((async () => true) as never))).toThrow("a predicate that returns a promise");
  });
});

describe("the option trace", () => {
  it("adds the line of each call", () => {
    const [mock, list] = loose("list", { trace: true });
    list.add(2);
    const { message } = errorOf(VerifyError, () => mock.verify((x) => x.add(1)));
    expect(message).toContain(`\n    argument 1: expected 1, received 2\n    happened at ${here(-2)}`);
  });
});
