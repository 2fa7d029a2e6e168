import { runInNewContext } from "node:vm";
import {
  type Behavior,
  It,
  Mock,
  MockUsageError,
  PlayTimes,
  Times,
  UnexpectedInteractionError,
} from "../../../moq/src/index";
import { BEHAVIOR, PASS } from "../index";
import { A, CALLS, CASES, CONFIGS, failureOf, READS, thrownBy, WRITES } from "../../testing/shapes.testing";

const BEHAVIORS: Behavior[] = ["default", "loose", "deep", "strict", "strict-access"];

class Account {
  get balance(): number {
    throw new Error("The getter ran.");
  }

  close(): void {}
}

const objectOf = (behavior: Behavior, target?: object) => new Mock<any>({ name: "it", behavior, target }).object();

describe.each(CASES)("$title", ({ create }) => {
  it.each(BEHAVIORS)("gets the answer of its setup when %s", (behavior) => {
    const { mock, setup, act } = create({ behavior });
    setup().returns(A);
    expect(act()).toBe(A);
    mock.verifyAll();
  });

  it("is one child mock for one path when deep, once its setup is spent", () => {
    const { setup, answers } = create({ behavior: "deep" });
    setup().returnsInOrder(A);
    const [first, second, third] = answers(3);
    expect(first).toBe(A);
    expect(third).toBe(second);
    expect(Mock.get(second).options.behavior).toBe("deep");
  });
});

describe.each(CALLS)("an unanswered call of $title", ({ create, text, title }) => {
  it.each(["default", "loose"] as const)("gives nothing when %s, and is recorded", (behavior) => {
    const { mock, lambda, setup, act } = create({ behavior });
    setup(2).returns(A);
    expect(act()).toEqual(behavior === "loose" && title.startsWith("a constructor") ? {} : undefined);
    mock.verify(lambda());
  });

  it("gives a child named by its path when deep, with no setup at all", () => {
    const { mock, lambda, act } = create({ behavior: "deep" });
    expect([Mock.get(act(1)).name, act(1) === act(1), act(1) === act(2)]).toEqual([text, true, false]);
    mock.verify(lambda(2));
    expect(act({ id: 1 }) === act({ id: 1 })).toBe(title.endsWith("by value"));
  });

  it.each(["strict", "strict-access"] as const)("throws when %s, showing the closest setup", (behavior) => {
    const { mock, lambda, setup, act } = create({ behavior });
    setup(2).returns(A);
    const error = thrownBy(act);
    expect(error).toBeInstanceOf(UnexpectedInteractionError);
    expect([error.actual, error.expected]).toEqual([text, text.replace("(1)", "(2)")]);
    expect(error.stack).toMatch(/^(?:(?!\n {4}at )[^])*\n {4}at .*shapes\.testing\.ts/);
    mock.verify(lambda());
  });
});

describe.each(READS)("an unanswered read of $title", ({ create, text }) => {
  it.each(["default", "loose", "strict"] as const)("is undefined when %s", (behavior) => {
    const { mock, setup, act } = create({ behavior });
    setup().optional().play(PlayTimes.Never()).returns(A);
    expect(act()).toBeUndefined();
    mock.verifyAll();
  });

  it("throws when strict-access", () => {
    const { setup, act } = create({ behavior: "strict-access" });
    setup().play(PlayTimes.Never()).returns(A);
    expect(thrownBy(act).message).toContain(`${text}\n  was not expected`);
  });
});

describe.each(WRITES)("$title that no setup answers", ({ create, text }) => {
  const read = (object: any) => (text.includes("db") ? object.db : object).size;

  it.each(["default", "loose", "deep", "strict"] as const)("is kept when %s", (behavior) => {
    const { mock, setup, act } = create({ behavior });
    setup(2).optional().returns(false);
    act(1);
    expect(read(mock.object())).toBe(1);
    mock.verifyAll();
  });

  it("throws when strict-access, and is not kept as one that a setup accepts is", () => {
    const { mock, setup, act } = create({ behavior: "strict-access" });
    setup(2).returns(true);
    act(2);
    expect(thrownBy(act)).toBeInstanceOf(UnexpectedInteractionError);
    expect(read(mock.object())).toBe(2);
  });
});

describe.each([
  ["function", undefined],
  ["object", {}],
])("an unknown member of a mock that is typeof %s", (_, target) => {
  it("is undefined by default", () => {
    expect(objectOf("default", target).find).toBeUndefined();
  });

  it("is one recording function when loose", () => {
    const object = objectOf("loose", target);
    expect([object.find === object.find, object.find === object.save, object.find(1)]).toEqual([
      true,
      false,
      undefined,
    ]);
    Mock.get<any>(object)
      .verify((x) => x.find(1))
      .verify((x) => x.save, Times.AtLeastOnce())
      .verifyNoOtherCalls({ reads: true });
  });

  it("may be read and destructured when strict, but not called", () => {
    const object = objectOf("strict", target);
    const { find } = object;
    Mock.get(object).verifyAll();
    expect(() => find(1)).toThrow(UnexpectedInteractionError);
  });

  it("may not be read when strict-access", () => {
    expect(() => objectOf("strict-access", target).find).toThrow(UnexpectedInteractionError);
  });

  it("is a child when deep, which may be called, constructed or read on", () => {
    const object = objectOf("deep", target);
    const paths = [object.a.b, object.a.b(1).c, new object.a.Type(1), object.a.b(1)(2)].map(String);
    expect(paths).toEqual(["it.a.b", "it.a.b(1).c", "new it.a.Type(1)", "it.a.b(1)(2)"]);
  });

  it("counts as one call of its owner when deep, and gets the setups that come after its read", () => {
    const mock = Mock.get<any>(objectOf("deep", target));
    const { find } = mock.object();
    mock.setup((x) => x.find(1)).returns(A);
    expect(find(1)).toBe(A);
    mock.verify((x) => x.find(1), Times.Once()).verifyNoOtherCalls();
  });

  it.each(BEHAVIORS)("is not there for in or Object.keys when %s", (behavior) => {
    const object = objectOf(behavior, target);
    expect(["find" in object, Object.keys(object)]).toEqual([false, []]);
    Mock.get(object).verifyAll();
  });
});

describe("the members of a mocked class", () => {
  const accountOf = (behavior: Behavior) => Mock.forClass(Account, { behavior }).object();

  it.each(["default", "loose", "strict"] as const)("stay properties when %s", (behavior) => {
    expect(accountOf(behavior).balance).toBeUndefined();
  });

  it("are seen by in, and a method may be read, when strict-access", () => {
    const account = accountOf("strict-access");
    expect(["balance" in account, typeof account.close]).toEqual([true, "function"]);
    expect(() => account.close()).toThrow(UnexpectedInteractionError);
    expect(() => account.balance).toThrow(UnexpectedInteractionError);
  });

  it("give children when deep", () => {
    const account = accountOf("deep");
    expect([account.balance, account.close()].map(String)).toEqual(["Account.balance", "Account.close()"]);
  });
});

describe("strict-access", () => {
  const from = (filename: string, code: string, object: unknown) => runInNewContext(code, { object }, { filename });

  it.each([
    "/app/node_modules/pretty-format/build/index.js",
    "/app/node_modules/jest-matcher-utils/build/index.js",
    "C:\\app\\node_modules\\@vitest\\utils\\index.js",
    "node:internal/util/comparisons",
  ])("lets %s read, which no verification sees, but not write", (filename) => {
    const object = objectOf("strict-access");
    expect(from(filename, "object.size", object)).toBeUndefined();
    Mock.get(object).verifyNoOtherCalls({ reads: true }).verifyAll();
    expect(() => from(filename, "object.size = 1", object)).toThrow(UnexpectedInteractionError);
  });

  it.each(["/app/node_modules/lodash/get.js", "/app/node_modules/expectant/index.js", "/app/chai/index.js"])(
    "does not let %s read",
    (filename) => {
      expect(() => from(filename, "object.size", objectOf("strict-access"))).toThrow(UnexpectedInteractionError);
    },
  );

  it("refuses a read where the runtime keeps no stacks", () => {
    const object = objectOf("strict-access");
    const { stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      expect(() => object.size).toThrow(UnexpectedInteractionError);
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  });
});

describe("a behaviour", () => {
  it("must be one that exists", () => {
    const error = thrownBy(() => new Mock({ behavior: "lax" as never }));
    expect([error instanceof MockUsageError, error.message]).toEqual([
      true,
      'The option behavior needs "default", "loose", "deep", "strict" or "strict-access", but got "lax".',
    ]);
  });

  it("may be the user's, after setups and probes, and in children too", () => {
    const zero = { handle: ({ expression }) => (expression.name === "other" ? PASS : 0) };
    const injectorConfig = CONFIGS.identity([{ provide: BEHAVIOR, useValue: zero }]);
    const { db } = new Mock<any>({ injectorConfig })
      .setup((x) => x.db.id)
      .returns(1)
      .object();
    expect([db.id, db.size, db.then, db.other]).toEqual([1, 0, undefined, undefined]);
  });

  it("that is strict reports the construction of an unknown member", () => {
    const object = objectOf("strict");
    thrownBy(() => new object.Client(1));
    expect(failureOf(() => Mock.get(object).verifyAll())).toContain("new it.Client(1) was not expected");
  });

  it("that is strict refuses a call that an expectation forbids", () => {
    const mock = new Mock<any>({ behavior: "strict" });
    mock.setup((x) => x.drop(It.IsAny())).expected(Times.Never());
    expect(() => mock.object().drop(1)).toThrow(UnexpectedInteractionError);
  });
});
