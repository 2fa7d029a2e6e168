import { It, Mock, MockSequence, Times } from "../../../moq/src/index";
import { audited, CHECKS, verdictOf } from "../../testing/audit.testing";
import { misuse } from "../../testing/verification.testing";

describe.each(CHECKS)("the lambda of %s", (name, check) => {
  async function runs(times: Times, audit: boolean): Promise<number> {
    const lambda = jest.fn((x) => x.save(1));
    await verdictOf(check, { lambda, times, options: { audit }, act: (m) => m.save(times.test(0) ? 2 : 1) });
    return lambda.mock.calls.length;
  }

  it("runs twice only under the audit, and only if no call would do", async () => {
    expect(await runs(Times.Never(), true)).toBe(2);
    expect(await runs(Times.Once(), true)).toBe(1);
    expect(await runs(Times.Never(), false)).toBe(1);
  });

  it("records and spends nothing on another mock the second time", async () => {
    const ids = new Mock<any>().setup((x) => x.next()).returnsInOrder({ id: 1 }, { id: 2 });
    const lambda = (x: any) => x.save({ id: ids.object().next().id });
    const after: typeof check = async (...args) => {
      try {
        await check(...args);
      } finally {
        expect(ids.tracker.interactions()).toHaveLength(2);
        expect(ids.object().next()).toEqual({ id: 2 });
      }
    };
    expect(await verdictOf(after, { lambda })).toContain("can match no call");
  });

  it("is given what another mock gave the first time", async () => {
    const users = new Mock<any>().setup((x) => x.create()).callback(() => ({}));
    expect(await verdictOf(check, { lambda: (x) => x.save(users.object().create()) })).toBe("passes");
  });

  it("is not refused if it throws the second time, or takes another way", async () => {
    const other = new Mock<any>().object();
    for (const second of [() => JSON.parse("{"), () => other.id]) {
      let count = 0;
      const lambda = (x: any) => x.save({ id: count++ === 0 ? 1 : second() });
      expect(await verdictOf(check, { lambda })).toBe("passes");
    }
  });

  if (name.endsWith("verifyAll")) {
    it("may name a variable that is given another object before the check", async () => {
      let user = { id: 1 };
      expect(await verdictOf(check, { lambda: (x) => x.save(user), act: () => (user = { id: 1 }) })).toBe("passes");
    });
  }
});

it("a wait and a sequence may name a variable that is given another object meanwhile", async () => {
  const mock = audited();
  let user = { id: 1 };
  const waiting = mock.verifyEventually((x) => x.save(user), Times.Never(), { timeout: 1 });
  const sequence = new MockSequence().add(mock, (x) => x.save(user));
  user = { id: 1 };
  sequence.verify(Times.Never());
  await waiting;
});

it("a verify that had a matching call runs its lambda once", () => {
  const mock = audited();
  const lambda = jest.fn((x) => x.save(1));
  mock.object().save(1);
  mock.verify(lambda, Times.AtMostOnce());
  expect(lambda).toHaveBeenCalledTimes(1);
});

it("a predicate is not asked again about a call that it has refused", () => {
  const mock = audited();
  const predicate = jest.fn(() => false);
  mock.object().save(1);
  mock.verify((x) => x.save(It.Is(predicate)), Times.Never());
  expect(predicate).toHaveBeenCalledTimes(1);
});

it("mocks work as before after a lambda has thrown", () => {
  const mock = audited();
  misuse(() => mock.verify(() => undefined, Times.Never()));
  mock.object().save();
  mock.verify((x) => x.save());
});
