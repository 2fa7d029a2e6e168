import { It, Mock, MockUsageError, Times } from "../../../moq/src/index";
import { misuseBy, thrownBy } from "../../testing/errors.testing";

type Lambda = (x: any) => unknown;

const butThisOne = (fault: string) =>
  `A lambda describes one chain, such as x => x.orders.find(1), but this one ${fault}`;
const LATE =
  "A lambda went on after an await, when its chain had already been read. Use It.Awaited in place of await: x => It.Awaited(x.connect()).query().";

const MISUSES: [string, Lambda[]][] = [
  [
    butThisOne("does nothing with its parameter."),
    [() => undefined, (x) => x, () => ({}), async (x) => x, async () => 1, async (x) => (await 0, x.a)],
  ],
  [
    butThisOne("starts a second. Write one lambda for each, and use matchers or plain values as arguments."),
    [
      (x) => x.f(x.id),
      (x) => x.f({ id: x.id }),
      (x) => (x.a(), x.b()),
      (x) => x.a && x.a.b,
      (x) => "a" in x && x.a,
      (x) => (x.a = x.b),
      (x) => ((x.a = 1), (x.b = 2)),
      (x) => x.f(`${x.a}`),
      (x) => x.f(x.a, x),
      async (x) => (x.a(), x.b()),
    ],
  ],
  [
    butThisOne("uses its parameter as a value. Use mock.object() or a matcher there."),
    [
      (x) => x.f(1, x),
      (x) => x(x),
      (x) => new x(x),
      (x) => (x.a = x),
      (x) => x.a + 1,
      (x) => x.a++,
      (x) => x.f.bind(x),
      (x) => x.a.f.call(x),
      (x) => x().call(x),
    ],
  ],
  [
    butThisOne("takes a step and then returns a matcher. Pass the matcher as an argument, or return it alone."),
    [(x) => x.a && It.IsAny(), (x) => ((x.a = 1), It.IsAny()), (x, any = It.IsAny()) => (x.f(any), any)],
  ],
  [
    butThisOne("deletes, defines or lists properties, which a mock does not track."),
    [
      (x) => delete x.a.b,
      (x) => Object.keys(x.a),
      (x) => ({ ...x.a }),
      (x) => Object.hasOwn(x.a, "b"),
      (x) => Object.defineProperty(x.a, "b", { value: 1 }),
      (x) => Object.preventExtensions(x.a),
      (x) => Object.setPrototypeOf(x.a, null),
      async (x) => Object.freeze(x.a),
    ],
  ],
  [
    "It.Awaited goes between two steps, as in x => It.Awaited(x.connect()).query(). To set up a promise itself, use returnsAsync.",
    [(x) => It.Awaited(x.f()), (x) => It.Awaited<any>(x).f(), async (x) => It.Awaited(x.f())],
  ],
];

describe.each(MISUSES)("%s", (message, lambdas) => {
  it.each(lambdas)("is said of %s, and the mock stays as it was", (lambda) => {
    const mock = new Mock<any>();
    expect(misuseBy(() => mock.setup(lambda))).toBe(message);
    expect(misuseBy(() => mock.verify(lambda, Times.Never()))).toBe(message);
    expect(Object.keys(mock.object())).toEqual([]);
    mock.verifyAll();
  });
});

it.each([
  [undefined, "undefined"],
  ["find", '"find"'],
  [{ id: 1 }, "{ id: 1 }"],
])("refuses %p for a lambda", (given, text) => {
  expect(misuseBy(() => new Mock().setup(given as any))).toBe(
    `An expression needs to be a lambda such as x => x.find(1), or an It predicate, but got ${text}.`,
  );
});

it.each<Lambda>([() => undefined, (x) => x.a])("passes on the error of a lambda that throws after %s", (start) => {
  const error = new RangeError("mine");
  const lambda = (x) => {
    start(x);
    throw error;
  };
  expect(thrownBy(() => new Mock().setup(lambda))).toBe(error);
});

it("refuses a parameter that is used after its lambda has returned", () => {
  let kept: any;
  new Mock<any>().setup((x) => (kept = x.a)).returns(1);
  const callback = jest.fn();
  for (const use of [() => kept.b, () => kept(callback)]) {
    expect(misuseBy(use)).toBe(
      "A lambda's parameter was used after the lambda had returned. It only describes a chain: use mock.object() there.",
    );
  }
  expect(callback).not.toHaveBeenCalled();
});

describe("a step after an await", () => {
  /** The lambda's promise, and the spy on its `then`: with no handler, its rejection is unhandled. */
  function setUp(lambda: Lambda) {
    const mock = new Mock<any>();
    let promise!: Promise<unknown>;
    let then!: jest.SpyInstance;
    const watched = (x) => {
      promise = lambda(x) as Promise<unknown>;
      then = jest.spyOn(promise, "then");
      return promise;
    };
    return { run: () => mock.setup(watched), outcome: () => ({ promise, handled: then.mock.calls.length > 0 }) };
  }

  it.each<Lambda>([
    async (x) => (await x.a()).b(),
    async (x) => (await x.a())(),
    async (x) => new (await x.a())(),
    async (x) => "b" in (await x.a()),
    async (x) => ((await x.a()).b = 1),
    async (x) => (await x.a(), x.b()),
    async (x) => x.f(await (() => undefined)),
  ])("in %s is an unhandled rejection", async (lambda) => {
    const { run, outcome } = setUp(lambda);
    run();
    const { promise, handled } = outcome();
    expect(handled).toBe(false);
    await expect(promise).rejects.toStrictEqual(new MockUsageError(LATE));
  });

  it("is no second error where the lambda has been refused already", async () => {
    const { run, outcome } = setUp(async (x) => (await 0, x.a));
    expect(run).toThrow(MockUsageError);
    expect(outcome().handled).toBe(true);
  });
});
