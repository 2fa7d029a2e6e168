import fc from "fast-check";
import { EqualMatchingInjectorConfig, It, Mock, MockSequence, Times, VerifyError } from "../../../moq/src/index";

/** A matcher of any value that counts how often it is asked. */
function counting() {
  const counter = { asked: 0, matcher: () => It.Is(() => ++counter.asked > 0) };
  return counter;
}

describe("a long sequence", () => {
  it.each<[string, (x: any, value: unknown) => unknown]>([
    ["calls", (x, value) => x.f(value)],
    ["chains", (x, value) => x.db.table({ name: "a" }).f(value)],
  ])("of like %s asks about each once", (_what, step) => {
    const mock = new Mock<any>({ behavior: "deep", injectorConfig: new EqualMatchingInjectorConfig() });
    const counter = counting();
    const sequence = new MockSequence();
    for (let id = 0; id < 200; id++) {
      step(mock.object(), id);
      sequence.add(mock, (x) => step(x, counter.matcher()));
    }
    sequence.verify();

    expect(counter.asked).toBe(200);
    mock.verifyNoOtherCalls();
  });

  it("gives a capture every call that its step matches", () => {
    const mock = new Mock<any>();
    const capture = It.Capture<number>();
    for (const id of [1, 2, 3]) mock.object()(id);
    new MockSequence()
      .add(mock, (x) => x(2))
      .add(mock, (x) => x(capture))
      .verify();

    expect(capture.values).toEqual([1, 2, 3]);
  });

  it("has the verdict of a plain scan", () => {
    const event = fc.tuple(fc.constantFrom(1, 2, "any"), fc.constantFrom(1, 2, "any"));
    const property = fc.property(fc.array(event), fc.array(event, { minLength: 1, maxLength: 4 }), (calls, steps) => {
      const mock = new Mock<any>({ behavior: "deep" });
      const [sequence, wild] = [new MockSequence(), (value) => (value === "any" ? It.IsAny() : value)];
      let taken = 0;
      for (const call of calls) {
        mock.object().table(call[0]).f(call[1]);
        if (steps[taken % steps.length].every((value, place) => value === "any" || value === call[place])) taken++;
      }
      for (const [table, id] of steps) sequence.add(mock, (x) => x.table(wild(table)).f(wild(id)));

      sequence.verify(Times.Exactly(Math.floor(taken / steps.length)));
    });

    fc.assert(property, { seed: 3, numRuns: 100 });
  });
});

describe("verifyEventually over many calls", () => {
  const FOR_EVER = { timeout: 2 ** 30 };

  it.each<[string, (x: any) => (value: unknown) => unknown]>([
    ["of a method", (x) => (value) => x.f(value)],
    [
      "of a mock that was read once",
      ({ db }) =>
        (value) =>
          db.f(value),
    ],
    [
      "of a function mock that was read once",
      ({ send }) =>
        (value) =>
          send(value),
    ],
  ])("%s asks about each a bounded number of times", async (_what, holding) => {
    const mock = new Mock<any>({ behavior: "loose" });
    mock.setup((x) => x.db).returns(new Mock({ behavior: "loose" }).object());
    mock.setup((x) => x.send).returns(new Mock().object());
    const counter = counting();
    const waiting = mock.verifyEventually((x) => holding(x)(counter.matcher()), Times.Exactly(1000), FOR_EVER);
    const call = holding(mock.object());
    for (let id = 0; id < 1000; id++) await call(id);

    expect((await waiting)!.args).toEqual([999]);
    expect(counter.asked).toBeLessThan(100 * 1000);
  });

  it("counts anew after calls are forgotten", async () => {
    const mock = new Mock<any>();
    const waiting = mock.verifyEventually(
      (x) => x(It.IsAny()),
      new Times((count) => count === 150, "150 times"),
      FOR_EVER,
    );
    for (let id = 0; id < 100; id++) await mock.object()(id);
    mock.resetCalls();
    for (let id = 0; id < 150; id++) await mock.object()(id);

    expect((await waiting)!.args).toEqual([149]);
  });

  it("does not settle on an early call that has stopped matching", async () => {
    const mock = new Mock<any>();
    const first = { ok: true };
    const waiting = mock.verifyEventually((x) => x(It.IsLike({ ok: true })), Times.Exactly(2), FOR_EVER);
    for (const value of [first, ...Array(100).fill({})]) await mock.object()(value);
    first.ok = false;
    for (const id of [1, 2]) await mock.object()({ ok: true, id });

    expect((await waiting)!.args).toEqual([{ ok: true, id: 2 }]);
  });

  it("fails as soon as there are too many", async () => {
    const mock = new Mock<any>();
    const waiting = mock.verifyEventually((x) => x(1), Times.AtMost(1), FOR_EVER);
    for (const id of [1, ...Array(100).fill(0), 1]) await mock.object()(id);

    await expect(waiting).rejects.toThrow(VerifyError);
  });
});
