import { It, Mock, MockUsageError, Times, VerifyError } from "../../../moq/src/index";
import { shared } from "../identity/shared-state";
import { here, linesOf, loose, topFrame } from "../../testing/verification.testing";

const rejection = (promise: Promise<unknown>): Promise<Error> =>
  promise.then(
    () => Promise.reject(new Error("It resolved.")),
    (error) => error,
  );

/** Whether a promise has settled once the pending promise callbacks have run. */
async function isSettled(promise: Promise<unknown>): Promise<boolean> {
  let settled = false;
  const note = () => (settled = true);
  promise.then(note, note);
  for (let turn = 0; turn < 20; turn++) await null;
  return settled;
}

describe("verifyEventually with real timers", () => {
  it("gives the call once it has happened, and covers it", async () => {
    const [mock, mail] = loose("mail");
    setTimeout(() => mail.send("hi"), 1);
    expect((await mock.verifyEventually((x) => x.send(It.IsString()), undefined, { timeout: 60_000 })).args).toEqual([
      "hi",
    ]);
    mock.verifyNoOtherCalls();
  });

  it("rejects with a VerifyError that points at the line which asked", async () => {
    const [mock, mail] = loose("mail");
    mail.send(2);
    const line = here(1);
    const error = await rejection(mock.verifyEventually((x) => x.send(1), Times.Once(), { timeout: 1 }));
    expect(error).toBeInstanceOf(VerifyError);
    expect(error).toMatchObject({ expected: "mail.send(1)", actual: "mail.send(2)" });
    expect(topFrame(error)).toContain(line);
    expect(linesOf(error)).toEqual([
      "mail.send(1)",
      "  was expected once, but happened 0 times within 1 ms.",
      "",
      "The only call to mail.send:",
      "  mail.send(2)",
      "    argument 1: expected 1, received 2",
    ]);
  });
});

describe("verifyEventually with fake timers", () => {
  beforeEach(() => jest.useFakeTimers());
  afterEach(() => {
    const left = jest.getTimerCount();
    jest.useRealTimers();
    expect([left, shared.waiting]).toEqual([0, []]);
  });

  it("resolves with the last match without any time passing", async () => {
    const [mock, mail] = loose("mail");
    mail.send(1);
    const waiting = mock.verifyEventually((x) => x.send(It.IsAny()), Times.AtLeast(2));
    expect(await isSettled(waiting)).toBe(false);
    mail.send(2);
    expect((await waiting)!.args).toEqual([2]);
    expect((await mock.verifyEventually((x) => x.send(1))).args).toEqual([1]);
  });

  it("waits 1,000 ms by default", async () => {
    const waiting = rejection(loose("mail")[0].verifyEventually((x) => x.send()));
    jest.advanceTimersByTime(999);
    expect(await isSettled(waiting)).toBe(false);
    jest.advanceTimersByTime(1);
    expect(linesOf(await waiting)[1]).toBe("  was expected once, but happened 0 times within 1000 ms.");
  });

  it("waits out the timeout for a count that holds from the start", async () => {
    const [mock, mail] = loose("mail");
    const never = mock.verifyEventually((x) => x.drop(), Times.Never(), { timeout: 50 });
    const atMostOnce = mock.verifyEventually((x) => x.send(It.IsAny()), Times.AtMostOnce(), { timeout: 50 });
    mail.send(1);
    expect([await isSettled(never), await isSettled(atMostOnce)]).toEqual([false, false]);
    jest.advanceTimersByTime(50);
    expect([await never, (await atMostOnce)!.args]).toEqual([undefined, [1]]);
  });

  it("rejects at once when one turn makes too many calls", async () => {
    const [mock, mail] = loose("mail");
    const waiting = rejection(mock.verifyEventually((x) => x.send()));
    mail.send();
    mail.send();
    expect(linesOf(await waiting)[1]).toBe("  was expected once, but happened 2 times.");
  });

  it("keeps waiting under a user's own Times, whose bound it cannot know", async () => {
    const [mock, mail] = loose("mail");
    const waiting = mock.verifyEventually((x) => x.send(), new Times((count) => count === 2, "twice"));
    mail.send();
    expect(await isSettled(waiting)).toBe(false);
    mail.send();
    jest.advanceTimersByTime(1000);
    expect(await waiting).toMatchObject({ expression: { name: "send" } });
  });

  it("follows a chain into a mock that a step gives later", async () => {
    const [mock, app] = loose("app");
    const waiting = mock.verifyEventually((x) => x.db.open());
    app.db = loose("db")[1];
    app.db.open();
    expect(await isSettled(waiting)).toBe(true);
  });

  it("looks once for each turn, and no more when it has settled", async () => {
    const [mock, mail] = loose("mail");
    const test = jest.fn((count: number) => count === 3);
    const waiting = mock.verifyEventually((x) => x.send(), new Times(test, "3 times"));
    [1, 2, 3].forEach(() => mail.send());
    await waiting;
    mail.send();
    await isSettled(waiting);
    expect(test.mock.calls.flat().filter((count) => count > 0)).toEqual([3]);
  });

  it("does not keep itself or another awake with a matcher that reads a mock", async () => {
    const [mock, mail] = loose("mail");
    let looks = 0;
    // Gives up reading in the end, so that a fault fails this test and does not hang it.
    const urgent = It.Is((letter: any) => ++looks < 100 && letter.urgent === true);
    mail.send(new Mock().object());
    const waiting = [1, 2].map(() => mock.verifyEventually((x) => x.send(urgent), Times.Never()));
    await isSettled(waiting[0]);
    expect(looks).toBe(2);
    jest.advanceTimersByTime(1000);
    await Promise.all(waiting);
  });

  it("rejects for misuse that shows only later, at the line which asked", async () => {
    const [mock, app] = loose("app");
    const line = here(1);
    const waiting = rejection(mock.verifyEventually((x) => x.db.open(), Times.Never()));
    app.db = { open() {} };
    app.db.open();
    expect(await waiting).toBeInstanceOf(MockUsageError);
    expect(topFrame(await waiting)).toContain(line);
  });

  it.each<[string, (mock: Mock<any>) => Promise<unknown>, string]>([
    ["a negative timeout", (mock) => mock.verifyEventually((x) => x(), undefined, { timeout: -1 }), "but got -1."],
    ["a number as the count", (mock) => mock.verifyEventually((x) => x(), 100 as never), "needs a Times"],
    ["an empty lambda", (mock) => mock.verifyEventually(() => undefined), "does nothing with its parameter"],
    ["an untracked mock", () => new Mock<any>({ tracking: false }).verifyEventually((x) => x()), "tracking: false"],
  ])("rejects for %s", async (_, action, complaint) => {
    const error = await rejection(action(new Mock()));
    expect(error).toBeInstanceOf(MockUsageError);
    expect(error.message).toContain(complaint);
  });
});
