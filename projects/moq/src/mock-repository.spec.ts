import { failureOf, thrownBy } from "../../moq-internal/testing/shapes.testing";
import { Mock, MockRepository, MockUsageError, Times, VerifyError } from "./index";

interface Clock {
  now(): number;
  zone: { name: string };
}

beforeEach(() => Mock.resetAll());
afterEach(() => void (Mock.options = undefined));

describe("MockRepository", () => {
  it("gives its mocks their own options over its own, and those over Mock.options", () => {
    Mock.options = { behavior: "deep", trace: true };
    const options = { behavior: "strict" as const, precedence: "first" as const };
    const mocks = new MockRepository(options);
    Object.assign(options, { precedence: "latest" });
    const common = { behavior: "strict", precedence: "first", trace: true };
    expect(mocks.create().options).toMatchObject(common);
    expect(mocks.create("clock").options).toMatchObject({ ...common, name: "clock" });
    expect(mocks.create({ behavior: "loose", precedence: undefined }).options).toMatchObject({
      ...common,
      behavior: "loose",
    });
    expect(new MockRepository().create().options.behavior).toBe("deep");
  });

  it("verifies all its mocks, and no others, in one error", () => {
    const mocks = new MockRepository();
    const clocks = [mocks.create<Clock>("a"), mocks.create<Clock>("b")];
    for (const clock of [...clocks, new Mock<Clock>({ name: "other" })]) clock.setup((x) => x.zone.name).returns("UTC");
    const failure = failureOf(() => mocks.verifyAll());
    expect(failure.match(/\w+\.zone\.name(?= was set up)/g)).toEqual(["a.zone.name", "b.zone.name"]);
    for (const clock of clocks) void clock.object().zone.name;
    mocks.verifyAll();
  });

  it("finds the other calls of all its mocks, with the same options as a mock", () => {
    const mocks = new MockRepository();
    const clocks = ["a", "b"].map((name) =>
      mocks
        .create<Clock>(name)
        .setup((x) => x.now())
        .returns(1),
    );
    for (const clock of clocks) clock.object().now();
    expect(failureOf(() => mocks.verifyNoOtherCalls())).toMatch(/a\.now\(\).* b\.now\(\)/);
    mocks.verifyNoOtherCalls({ ignoreStubbed: true });
    mocks.verifyAll();
    mocks.verifyNoOtherCalls();
  });

  it("resets its mocks and no others, and keeps them", () => {
    const mocks = new MockRepository();
    const clocks = [mocks.create<Clock>(), mocks.create<Clock>("b"), new Mock<Clock>()];
    for (const clock of clocks) clock.setup((x) => x.zone).returns({ name: "UTC" });
    mocks.reset();
    expect(clocks.map((clock) => clock.object().zone)).toEqual([undefined, undefined, { name: "UTC" }]);
    clocks[1].setup((x) => x.now()).expected();
    expect(failureOf(() => mocks.verifyAll())).toContain("b.now()");
  });

  it("keeps its mocks and their children from Mock.verifyAll, after a reset too", () => {
    const mocks = new MockRepository({ behavior: "strict" });
    const clock = mocks.create<Clock>("clock").reset();
    clock.setup((x) => x.zone.name).expected();
    thrownBy(() => clock.object().now());
    Mock.verifyAll();
    expect(failureOf(() => mocks.verifyAll())).toMatch(/clock\.now\(\).* clock\.zone\.name/);
  });

  it("passes while it is empty", () => {
    const mocks = new MockRepository();
    expect([mocks.verifyAll(), mocks.verifyNoOtherCalls()]).toEqual([undefined, undefined]);
  });

  it.each<[string, (mocks: MockRepository) => unknown]>([
    [
      'MockRepository needs options such as { behavior: "strict" }, but got "strict".',
      () => new MockRepository("strict" as never),
    ],
    [
      'MockRepository needs options such as { behavior: "strict" }, but got null.',
      () => new MockRepository(null as never),
    ],
    ["The option tracking needs true or false, but got 0.", () => new MockRepository({ tracking: 0 as never })],
    [
      'create needs a name, or options such as { name: "orders" }, but got null.',
      (mocks) => mocks.create(null as never),
    ],
    ['create needs a name, or options such as { name: "orders" }, but got 1.', (mocks) => mocks.create(1 as never)],
    ["The option tracking needs true or false, but got 1.", (mocks) => mocks.create({ tracking: 1 as never })],
  ])("says: %s", (message, misuse) => {
    const mocks = new MockRepository();
    const error = thrownBy(() => misuse(mocks));
    expect([error instanceof MockUsageError, error.message]).toEqual([true, message]);
    expect(error.stack.split("\n")[1]).toContain("mock-repository.spec.ts");
    mocks.verifyAll();
  });
});

describe("using a MockRepository", () => {
  function block(calls: number, then = () => undefined): void {
    using mocks = new MockRepository();
    const clock = mocks.create<Clock>("clock");
    clock.setup((x) => x.now()).expected(Times.Once());
    for (let call = 0; call < calls; call++) clock.object().now();
    then();
  }

  it("verifies at the end of the block", () => {
    block(1);
    expect(failureOf(() => block(0))).toContain("clock.now() was expected once, but happened 0 times.");
  });

  it("loses no error of the block's own", () => {
    const own = new Error("own");
    const fail = () => {
      throw own;
    };
    expect(thrownBy(() => block(1, fail))).toBe(own);
    expect(thrownBy(() => block(0, fail))).toMatchObject({ suppressed: own, error: expect.any(VerifyError) });
  });

  it("lets a subclass end it in its own way", () => {
    const ended = jest.fn();
    class Quiet extends MockRepository {}
    Quiet.prototype[Symbol.dispose] = ended;
    {
      using mocks = new Quiet();
      mocks.create<Clock>().setup((x) => x.now());
    }
    expect(ended).toHaveBeenCalledTimes(1);
  });

  it("lets a test replace the method, which is not listed", () => {
    const descriptor = Object.getOwnPropertyDescriptor(new MockRepository(), Symbol.dispose);
    expect(descriptor).toMatchObject({ writable: true, configurable: true, enumerable: false });
  });

  it("falls back on the registered symbol where the runtime has none", () => {
    const real = Symbol;
    let mocks: object;
    globalThis.Symbol = Object.create(real, { dispose: { value: undefined } });
    try {
      mocks = new MockRepository();
    } finally {
      globalThis.Symbol = real;
    }
    expect(Object.getOwnPropertySymbols(mocks)).toEqual([Symbol.for("Symbol.dispose")]);
  });
});
