import { It, Mock, MockSequence, Times } from "../../../moq/src/index";
import { audited, CHECKS, type Scene, verdictOf, VERIFICATIONS } from "../../testing/audit.testing";
import { misuse } from "../../testing/verification.testing";

const DEEP = { behavior: "deep" } as const;
const PLAIN = { behavior: "default" } as const;

function swallowing(work: () => unknown): void {
  try {
    work();
  } catch {
    // As the code under test does.
  }
}

type Case = [string, Scene["lambda"], Scene["act"], Scene["options"]?];

const FURTHER: Case[] = [
  ["one further argument", (x) => x.error(It.IsAny()), (m) => m.error("cause", "down")],
  ["an argument where it names none", (x) => x.next(), (m) => m.next("error")],
  ["the call of a function", (x) => x(1), (m) => m(1, 2)],
  ["new", (x) => new x(1), (m) => new m(1, 2)],
  ["the end of a chain", (x) => x.log.error(1), (m) => m.log.error(1, 2), DEEP],
  ["an earlier step", (x) => x.table("a").drop(), (m) => m.table("a", 1).drop(), DEEP],
];

const UNDEFINED: Case[] = [
  ["an optional call", (x) => x.refund(1), (m) => m.refund?.(1), PLAIN],
  ["a swallowed TypeError", (x) => It.AnyCall(x.refund), (m) => swallowing(() => m.refund(1)), PLAIN],
  ["a probed name", (x) => x.schedule(1), (m) => m.schedule?.(1), { behavior: "strict" }],
  ["an earlier step", (x) => x.table("a").drop(), (m) => m.table?.("a").drop(), PLAIN],
];

const BEHIND: Case[] = [
  ["one call", (x) => It.AnyCall(x.json), (m) => m.status(200).json({}), DEEP],
  ["several calls", (x) => x.json(1), (m) => m.status(200).type("a").json(1), DEEP],
  ["a call within a chain", (x) => x.res.json(1), (m) => m.res.status(200).json(1), DEEP],
  ["a call before a chain", (x) => x.status(500).json(), (m) => m.type("a").status(500).json(), DEEP],
];

const KEPT: Case[] = [
  ["a method that nobody touched", (x) => x.refund(1), (m) => m.pay, PLAIN],
  ["a method that was read and not called", (x) => x.refund(1), (m) => m.refund],
  ["a property that gave undefined", (x) => x.db.drop(), (m) => m.db?.open, PLAIN],
  ["a call with fewer arguments", (x) => x.next(It.IsAny()), (m) => m.next()],
  ["further arguments after other ones", (x) => x.error("a"), (m) => m.error("b", "down")],
  ["a call behind a property", (x) => It.AnyCall(x.remove), (m) => m.users.remove(), DEEP],
  ["a call behind a call and a property", (x) => x.remove(), (m) => m.open().users.remove(), DEEP],
  ["a call with other arguments behind a call", (x) => x.json(1), (m) => m.status(200).json(2), DEEP],
  ["a call behind another step", (x) => x.table("a").drop(), (m) => m.table("b").drop(), DEEP],
  ["a read behind a call", (x) => x.size, (m) => m.list().size, DEEP],
];

describe.each([
  ["further argument", FURTHER, CHECKS],
  // An expectation makes its method known.
  ["was read and gave undefined", UNDEFINED, VERIFICATIONS],
  ["on the child mock that another call gave", BEHIND, CHECKS],
])("%s", (words, cases, checks) => {
  describe.each(checks)("under %s", (_, check) => {
    it.each(cases)("is refused for %s, unless it is meant as written", async (...[, lambda, act, options]) => {
      const scene = { lambda, act, options };
      for (const times of [Times.Never(), Times.AtMostOnce(), new Times((count) => count === 0, "never")]) {
        expect(await verdictOf(check, { ...scene, times })).toMatch(new RegExp(`${words}[^]*Times.Exactly\\(0\\)`));
      }
      expect(await verdictOf(check, { ...scene, times: Times.Exactly(0) })).toBe("passes");
      expect(await verdictOf(check, { ...scene, times: Times.AtLeast(0) })).toBe("passes");
      expect(await verdictOf(check, { ...scene, options: { ...options, audit: false } })).toBe("passes");
    });
  });
});

describe.each(CHECKS)("%s under the audit", (_, check) => {
  it.each(KEPT)("keeps %s", async (...[, lambda, act, options]) => {
    expect(await verdictOf(check, { lambda, act, options })).toBe("passes");
  });

  it("keeps a check that had a matching call", async () => {
    const act = (m: any) => (m.error(1), m.error(1, 2));
    expect(await verdictOf(check, { lambda: (x) => x.error(1), act, times: Times.AtMostOnce() })).toBe("passes");
  });
});

describe("an expectation", () => {
  it("is not refused for what came before it, or what another one allows", () => {
    const mock = audited(PLAIN);
    mock.object().error?.(1);
    mock.setup((x) => x.error(It.IsAny(), "allowed")).expected();
    mock.object().error(1, "early");
    mock.setup((x) => x.error(It.IsAny())).expected(Times.Never());
    mock.object().error(1, "allowed");
    mock.verifyAll();
  });

  it("is refused for a lambda even where nothing is tracked", () => {
    Mock.resetAll();
    const mock = audited({ tracking: false });
    mock.setup((x) => x.save(1)).expected(Times.Never());
    Mock.verifyAll();
    mock.setup((x) => x.save({})).expected(Times.Never());
    expect(misuse(() => Mock.verifyAll())).toContain("can match no call");
  });
});

it("what resetCalls forgot causes no refusal", () => {
  const mock = audited(DEEP);
  mock.object().error(1, 2);
  mock.object().status(200).error(1);
  mock.resetCalls().verify((x) => x.error(1), Times.Never());
});

it("a sequence is refused for any step that had no matching call, and for no other", () => {
  const mock = audited();
  mock.object().close(1);
  mock.object().close();
  mock.object().write("a", 1);
  const closed = () => new MockSequence().add(mock, (x) => x.close());
  closed()
    .add(mock, (x) => x.open())
    .verify(Times.Never());
  const sequence = closed().add(mock, (x) => x.write("a"));
  expect(misuse(() => sequence.verify(Times.Never()))).toMatch(/^m.write\("a"\)/);
});

it("a capture takes nothing from a call that the audit looks at", () => {
  const mock = audited(DEEP);
  const cause = It.Capture();
  mock.object().error(1, 2);
  mock.object().child().warn(1);
  misuse(() => mock.verify((x) => x.error(cause), Times.Never()));
  misuse(() => mock.verify((x) => x.warn(cause), Times.Never()));
  expect(cause.values).toEqual([]);
});
