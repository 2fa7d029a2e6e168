import { It, prettyPrint } from "../../../moq/src/index";
import { fail } from "../../testing/values.testing";
import { differences, equal, refusal, similarity } from "../../testing/matching.testing";

const throwing = (error: unknown) => () => {
  throw error;
};
const ADVICE = "as a call is matched at once.";

describe("It.Is", () => {
  it("matches where its predicate returns true or nothing", () => {
    const answers = [true, undefined, false, null, 0, 1];
    const verdicts = answers.map((answer) => It.Is(() => answer as boolean).test(1));
    expect(verdicts).toEqual([true, true, false, false, false, false]);
  });

  it("is an It that keeps its predicate", () => {
    expect(It.Is(fail)).toBeInstanceOf(It);
    expect(It.Is(fail).predicate).toBe(fail);
    expect(It.IsString()).toBeInstanceOf(It);
  });

  it("is described by the start of its source", () => {
    expect(
      differences(
        1,
        It.Is((n: number) => n > 1),
      ),
    ).toEqual(["expected It.Is((n) => n > 1), received 1"]);
    expect(prettyPrint(It.Is(eval(`() =>\n  "${"a".repeat(80)}"`)))).toBe(`It.Is(() => "${"a".repeat(52)}…)`);
    expect(prettyPrint(new It(1 as any))).toBe("It.Is(1)");
  });

  it("says so when its predicate returned something that is only truthy", () => {
    expect(
      differences(
        1,
        It.Is((n: any) => n),
      ),
    ).toEqual(["expected It.Is((n) => n), received 1; the predicate returned 1 instead of true"]);
  });

  it("refuses a promise, and handles its rejection", () => {
    const matcher = It.Is((): any => Promise.reject(new Error("late")));
    expect(refusal(() => equal(1, matcher)).message).toContain(ADVICE);
  });

  it.each<[string, unknown, string]>([
    ["an error", new TypeError("not\n  so"), "TypeError: not so"],
    ["a coloured assertion", new Error("\x1b[1;31mred\x1b[0m"), "Error: red"],
    ["a string", "oops", '"oops"'],
    ["an object", { name: "a", message: "b" }, '{ name: "a", message: "b" }'],
    ["an error with an odd message", Object.assign(new Error(), { message: 1 }), "new Error(1)"],
    ["an error with an odd name", Object.assign(new Error(), { name: 1 }), 'Object.assign(new Error(""), { name: 1 })'],
  ])("misses where its predicate throws %s, and shows it", (_name, error, shown) => {
    expect(differences(1, It.Is(throwing(error)))).toEqual([`received 1, and the predicate threw ${shown}`]);
  });

  it("may be subclassed with a test of its own", () => {
    class Odd extends It<number> {
      override test(value = 0) {
        return value % 2 === 1;
      }
    }
    for (const byIdentity of [true, false]) {
      expect(differences(1, new Odd(() => true), { byIdentity })).toEqual([]);
      expect(differences(2, new Odd(() => true), { byIdentity })).toEqual(["expected It.Is(() => true), received 2"]);
    }
  });
});

describe("It.Matches", () => {
  it("matches on true alone", () => {
    const matcher = It.Matches((n: any) => n);
    expect(differences(true, matcher)).toEqual([]);
    expect(differences(false, matcher)).toEqual(["expected It.Matches((n) => n), received false"]);
    expect(differences(1, matcher)).toEqual(["received 1, and the predicate returned 1, not true"]);
    expect(equal(undefined, matcher)).toBe(false);
  });

  it("misses where its predicate throws", () => {
    expect(differences(1, It.Matches(fail))).toEqual(["received 1, and the predicate threw Error: boom"]);
  });

  it("is described as it says, on one line", () => {
    const matcher = It.Matches(() => false, { describe: () => " an even\n number " });
    expect(differences(1, matcher)).toEqual(["expected an even number, received 1"]);
  });

  it("gives the reason that it is given", () => {
    const matcher = It.Matches(() => false, { explain: (n) => `${n} is\nodd` });
    expect(differences([1], [matcher])).toEqual(["[0]: 1 is odd"]);
  });

  it("shows the differences of the pair that it is given", () => {
    const matcher = It.Matches(() => false, {
      explain: (text: string) => ({ expected: { a: 1 }, actual: JSON.parse(text) }),
    });
    expect(differences('{"a":2}', matcher)).toEqual([".a: expected 1, received 2"]);
    expect(differences('{"a":1}', matcher)).toEqual(['expected It.Matches(() => false), received "{\\"a\\":1}"']);
  });

  it("survives hooks that throw", () => {
    const matcher = It.Matches(() => false, { describe: fail, explain: fail });
    expect(prettyPrint(matcher)).toBe("[Unprintable]");
    expect(differences(1, matcher)).toEqual(["received 1, and explain threw Error: boom"]);
  });

  it("calls no hook for a hit", () => {
    const hook = jest.fn();
    expect(
      equal(
        1,
        It.Matches(() => true, { describe: hook, explain: hook }),
      ),
    ).toBe(true);
    expect(hook).not.toHaveBeenCalled();
  });

  it("refuses an asynchronous predicate, and handles its rejection", () => {
    const then = jest.fn();
    expect(
      refusal(() =>
        equal(
          1,
          It.Matches((): any => ({ then })),
        ),
      ).message,
    ).toBe(
      `It.Matches cannot wait for a predicate that returns a promise, ${ADVICE} ` +
        "Take the argument with It.Capture, and check it afterwards.",
    );
    expect(then).toHaveBeenCalledWith(undefined, expect.any(Function));
  });
});

describe("It.Conforms", () => {
  const schema = (validate: (value: unknown) => unknown) => ({ "~standard": { vendor: "mine", validate } });
  const ASYNCHRONOUS =
    `It.Conforms cannot wait for an asynchronous schema, ${ADVICE} ` +
    "Use a synchronous schema, or take the argument with It.Capture and validate it afterwards.";

  it("matches what has no issues, and gives each issue at its path", () => {
    const issues = [{ message: "too\nshort", path: ["a", 0, { key: "b" }] }, { message: "wrong" }];
    const matcher = It.Conforms(schema((value) => (value === 1 ? { value } : { issues })));
    expect(prettyPrint(matcher)).toBe("It.Conforms(mine schema)");
    expect(differences(1, matcher)).toEqual([]);
    expect(differences(2, matcher)).toEqual([".a[0].b: too short", "wrong"]);
    expect(similarity(2, matcher)).toBe(0.25);
  });

  it("misses where the schema fails without a reason, or throws", () => {
    expect(differences([1], [It.Conforms(schema(() => ({ issues: [] })))])).toEqual([
      "[0]: expected It.Conforms(mine schema), received 1",
    ]);
    expect(differences(1, It.Conforms(schema(fail)))).toEqual(["received 1, and the schema threw Error: boom"]);
  });

  it("refuses an asynchronous schema as soon as that shows", () => {
    expect(refusal(() => It.Conforms({ ...schema(fail), async: true } as any)).message).toBe(ASYNCHRONOUS);
    expect(refusal(() => equal(1, It.Conforms(schema(async () => fail())))).message).toBe(ASYNCHRONOUS);
  });
});
