import {
  DefaultInjectorConfig,
  dump,
  EqualMatchingInjectorConfig,
  It,
  Mock,
  MockRepository,
  MockSequence,
  MockUsageError,
  PlayTimes,
  prettyPrint,
  Times,
  UnexpectedInteractionError,
  VerifyError,
} from "../../../moq/src/index";
import { nextLine, thrownBy, topOf } from "../../testing/errors.testing";

afterEach(() => Mock.resetAll());

describe.each([
  ["VerifyError", VerifyError],
  ["UnexpectedInteractionError", UnexpectedInteractionError],
  ["MockUsageError", MockUsageError],
])("%s", (name, type) => {
  it("carries its name, in its stack too, and no own key", () => {
    const error = new type("text");
    expect([error.name, error.message, error.stack!.split("\n")[0]]).toEqual([name, "text", `${name}: text`]);
    expect(error).toBeInstanceOf(Error);
    expect(Object.keys(error)).toEqual([]);
  });

  it("can be renamed, as any error can", () => {
    expect(Object.assign(new type("text"), { name: "Mine" }).name).toBe("Mine");
  });
});

it.each([VerifyError, UnexpectedInteractionError])("%p carries the two sides of a diff", (type) => {
  expect({ ...new type("text", { expected: "a", actual: "b" }) }).toEqual({ expected: "a", actual: "b" });
});

describe("the top frame of an error is the user's line", () => {
  const bad: any = 1;
  const mock = () => new Mock<any>();
  const setup = () => mock().setup((x) => x.f());
  const strict = () => new Mock<any>({ behavior: "strict-access" }).setup((x) => x.f(1)).returns(1);
  const called = () => ((each) => (each.object()(), each))(mock());
  const unmet = (each: any = mock()) => (each.setup((x) => x.f()).expected(Times.Once()), each);
  const repository = () => ((each) => (unmet(each.create()).object()(), each))(new MockRepository());
  const kept = (lambda = (x) => x.a, result?: any) => (mock().setup((x) => (result = lambda(x))), result);
  class Subclass extends Mock<any> {}

  const first = nextLine();
  const ENTRIES: (() => unknown)[] = [
    () => new Mock(bad),
    () => new Subclass(bad),
    () => new Mock({ injectorConfig: { get: () => [] } }),
    () => (Mock.options = bad),
    () => (Mock.injectionFactory = bad),
    () => new DefaultInjectorConfig(bad),
    () => new EqualMatchingInjectorConfig(bad),
    () => new EqualMatchingInjectorConfig([], bad),
    () => mock().setup(bad),
    () => mock().setup((x) => x.f(It.IsAny()).a),
    () => mock().setup((x) => Object.freeze(x)),
    () => kept().b,
    () => (kept().b = 1),
    () => "b" in kept(),
    () => kept()(),
    () => kept((x) => x.f())(),
    () => new (kept())(),
    () => mock().verify((x) => x.f()),
    () => mock().verify((x) => x.f(), bad),
    () => unmet().verifyAll(),
    () => called().verifyNoOtherCalls(),
    () => mock().calls(bad),
    () => mock().resetCalls(bad),
    () => mock().extend(bad),
    () => mock().prototypeof(bad),
    () => mock().insequence(bad, bad),
    () => setup().callback(bad),
    () => setup().mimics(undefined),
    () => setup().play(bad),
    () => setup().expected(bad),
    () => setup().tap(bad),
    () => setup().returnsInOrder(),
    () => setup().returnsAsync(bad, bad),
    () => setup().throwsAsync(bad, bad),
    () => strict().object().f(2),
    () => strict().object()(),
    () => new (strict().object())(),
    () => strict().object().a,
    () => (strict().object().a = 1),
    () => (unmet(), Mock.verifyAll()),
    () => Mock.of(bad),
    () => Mock.get(bad),
    () => Mock.forClass(bad),
    () => Mock.patch(bad, "f"),
    () => new MockRepository(bad),
    () => new MockRepository().create(bad),
    () => repository().verifyAll(),
    () => repository().verifyNoOtherCalls(),
    () => new MockSequence().add(bad, bad),
    () => new MockSequence().add(mock(), It.IsAny()).verify(),
    () => new Times(bad, ""),
    () => Times.Exactly(-1),
    () => Times.AtLeast(-1),
    () => Times.AtMost(-1),
    () => Times.Between(2, 1),
    () => PlayTimes.Exactly(-1),
    () => PlayTimes.Sequence(bad),
    () => It.IsInRange(2, 1),
    () => It.AnyCall(bad),
    () => It.Awaited(bad),
    () => prettyPrint(1, { width: -1 }),
    () => dump(bad),
  ];
  const lineOf = (index: number) => first.replace(/\d+$/, (line) => String(Number(line) + 1 + index));

  it.each(ENTRIES.map((work, index) => [work, lineOf(index)] as const))("in %s", (work, line) => {
    const error = thrownBy(work);
    expect(["VerifyError", "UnexpectedInteractionError", "MockUsageError"]).toContain(error.name);
    expect(error.stack.startsWith(`${error.name}: ${error.message}\n`)).toBe(true);
    expect(topOf(error)).toBe(line);
  });

  it("in a verification that fails later", async () => {
    const line = nextLine();
    const pending = mock().verifyEventually((x) => x.f(), undefined, { timeout: 1 });
    const error = await pending.catch((reason) => reason);
    expect(error.stack.startsWith(`VerifyError: ${error.message}\n`)).toBe(true);
    expect(topOf(error)).toBe(line);
  });

  it("in a step that a lambda takes too late", async () => {
    const late = (lambda: (x: any) => unknown) => {
      let result: any;
      mock().setup((x) => (result = lambda(x)));
      return result.catch(topOf);
    };
    const line = nextLine();
    const lambdas = [async (x) => (await x.a).b, async (x) => (await x.a)(), async (x) => (await x.a, x.b)];
    expect(await Promise.all(lambdas.map(late))).toEqual([line, line, line]);
  });

  it("inside a callback, where that is where it went wrong", () => {
    const line = nextLine();
    const callback = () => Times.Exactly(-1);
    expect(topOf(thrownBy(() => setup().callback(callback).object().f()))).toBe(line);
  });
});

it("leaves the stack of the user's own error alone", () => {
  const error = new Error("mine");
  const { stack } = error;
  const object = new Mock<() => void>()
    .setup((x) => x())
    .throws(error)
    .object();
  expect(thrownBy(object).stack).toBe(stack);
});

it("keeps the frames where a subclass reaches an overridden method from another", () => {
  class Checking extends Mock<any> {
    override verify(): never {
      throw new Error("Use check.");
    }
    check() {
      super.verify((x) => x.f());
    }
  }
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 50;
  const error = thrownBy(() => new Checking().check());
  Error.stackTraceLimit = limit;
  expect(error.stack).toContain("Checking.check");
});

it("fails just the same in a runtime that cannot capture a stack", async () => {
  const capture = Error.captureStackTrace;
  let pending: Promise<unknown>;
  let error: Error;
  try {
    Error.captureStackTrace = undefined as any;
    const mock = new Mock<any>({ trace: true });
    mock.object()();
    error = thrownBy(() => mock.verify((x) => x(), Times.Never()));
    pending = mock.verifyEventually((x) => x.f(), undefined, { timeout: 1 });
  } finally {
    Error.captureStackTrace = capture;
  }
  expect(error).toBeInstanceOf(VerifyError);
  expect(error.message).not.toContain("happened at");
  expect(topOf((await pending.then(undefined, (reason) => reason)) as Error)).toEqual(expect.any(String));
});
