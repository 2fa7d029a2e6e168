import { It, MethodExpression, Mock, MockUsageError, Times, VerifyError } from "../../../moq/src/index";

class Counter {
  count = 0;
  reads = 0;
  add(step: number): number {
    return (this.count += step);
  }
  get double(): number {
    this.reads++;
    return this.count * 2;
  }
  get adder(): (step: number) => number {
    return (step) => this.add(step);
  }
  set clamped(value: number) {
    this.count = Math.min(value, 10);
  }
  get clamped(): number {
    return this.count;
  }
}

const mimicking = (origin: unknown) => new Mock<any>().setup(() => It.IsAny()).mimics(origin);
const anyMethod = () => It.Is((expression) => expression instanceof MethodExpression);

describe("a mock that mimics an object", () => {
  it("passes on reads, writes, calls and `in`", () => {
    const origin = new Counter();
    const object = mimicking(origin).object();
    object.count = 2;

    expect([object.add(3), object.double, "add" in object, "other" in object]).toEqual([5, 10, true, false]);
    expect(origin.count).toBe(5);
  });

  it("passes on function calls and new", () => {
    expect(mimicking(Math.max).object()(1, 2)).toBe(2);
    expect(new (mimicking(Counter).object())()).toStrictEqual(new Counter());
  });

  it.each([
    ["add", new Counter()],
    ["adder", new Counter()],
    ["add", new Proxy({}, { get: (_target, key) => (key === "add" ? (step: number) => step : undefined) })],
  ])("records the calls of %s, be it a method or behind a getter or a proxy", (name, origin) => {
    const mock = mimicking(origin);

    expect(mock.object()[name](3)).toBe(3);
    expect(() => mock.verify((x) => x[name](3), Times.Never())).toThrow(VerifyError);
  });

  it("runs a getter once for each read, and never to find out what it is", () => {
    const origin = new Counter();
    const object = mimicking(origin).object();
    ["double" in object, Object.keys(object), object.double];

    expect(origin.reads).toBe(1);
  });

  it("lets a later setup answer for one call", () => {
    const object = mimicking(new Counter())
      .setup((x) => x.add(1))
      .returns(-1)
      .object();

    expect([object.add(1), object.add(2)]).toEqual([-1, 2]);
  });

  it("gives the origin's own function where a setup says that the member is a property", () => {
    const origin = new Counter();
    const named = new Mock<any>().setup((x) => x.add).mimics(origin);
    const whole = mimicking(origin)
      .setup((x): any => (x.add = 1))
      .returns(true);

    expect([named.object().add, whole.object().add]).toEqual([origin.add, origin.add]);
    expect(() => whole.verify((x) => x.add(1), Times.Never())).toThrow(MockUsageError);
  });

  it("is not what a predicate that returns a function is", () => {
    expect(
      new Mock<any>()
        .setup(() => It.IsAny())
        .returns(Math.max)
        .object().other,
    ).toBe(Math.max);
  });

  it("learns of the origin's members from the setup of just one, which is all that it passes on", () => {
    const object = new Mock<any>()
      .setup((x) => x.count)
      .mimics(new Counter())
      .object();

    expect([object.count, object.add(1), "add" in object, "other" in object]).toEqual([0, undefined, true, false]);
    expect(Object.keys(object)).toEqual(["count"]);
  });

  it("takes a member for a property if any origin has it as one", () => {
    const mock = new Mock<any>().setup((x) => x.other).mimics({ add: 1 });

    expect(mock.setup(anyMethod).mimics(new Counter()).object().add).toBeUndefined();
  });

  it("lists the origin's keys, and deletes them there", () => {
    const origin = Object.defineProperty({ a: 1, b: 2 }, "hidden", { value: 3 });
    const object = mimicking(origin).object();
    delete object.a;

    expect([{ ...object }, origin]).toEqual([{ b: 2 }, { b: 2 }]);
  });
});

describe("a mock that is a member of a mimicked object", () => {
  it("is given as it is, and its interactions are verified through the chain", () => {
    const db = new Mock<any>().setup((x) => x.open()).returns(1);
    const mock = mimicking({ db: db.object() });

    expect(mock.object().db.open()).toBe(1);
    mock.verify((x) => x.db.open());
  });

  it.each<[string, () => any]>([
    [
      "a call is set up",
      () =>
        new Mock<any>()
          .setup((x) => x(1))
          .returns(2)
          .object(),
    ],
    ["its target is a function", () => new Mock({ target: () => 2 }).object()],
  ])("is a method where %s", (_reason, create) => {
    const mock = mimicking({ notify: create() });
    mock.object().notify(1);

    expect(mock.tracker.interactions().at(-1)).toEqual(new MethodExpression("notify", [1]));
  });
});

describe("a mock that mimics another mock", () => {
  it("knows that one's methods, without an interaction", () => {
    const origin = new Mock<any>().setup((x) => x.add(1)).returns(2);
    const { add } = new Mock<any>().setup(anyMethod).mimics(origin.object()).object();
    expect(origin.tracker.interactions()).toEqual([]);

    expect(add(1)).toBe(2);
  });

  it("records the calls of a function that is a property of that one", () => {
    const mock = mimicking(
      new Mock<any>()
        .setup((x) => x.max)
        .returns(Math.max)
        .object(),
    );

    expect(mock.object().max(1, 2)).toBe(2);
    mock.verify((x) => x.max(1, 2));
  });

  it("may be mimicked by it in turn", () => {
    const [one, other] = [new Mock<any>(), new Mock<any>()];
    one.setup((x) => x.a).mimics(other.object());
    other.setup((x) => x.b()).mimics(one.object());

    expect([one.object().unknown, typeof one.object().b]).toEqual([undefined, "function"]);
  });
});

describe("a value written to a mock that mimics", () => {
  it("gives way to the origin's later changes", () => {
    const origin = new Counter();
    const object = mimicking(origin).object();
    object.count = 2;
    object.add(1);
    expect(object.count).toBe(3);

    origin.count = 2;
    expect(object.count).toBe(2);
  });

  it("reads back as the origin's setter took it", () => {
    const object = mimicking(new Counter()).object();
    object.clamped = 50;

    expect(object.clamped).toBe(10);
  });

  it("is kept where only reads are passed on, until the origin changes", () => {
    const origin = { count: NaN };
    const object = new Mock<any>()
      .setup((x) => x.count)
      .mimics(origin)
      .object();
    object.count = 2;
    expect([object.count, origin.count]).toEqual([2, NaN]);

    origin.count = 3;
    expect(object.count).toBe(3);
  });

  it("is kept where another setup took the write", () => {
    const mock = new Mock<any>().setup((x) => x.count).returns(0);
    mock.setup((x) => x.other).mimics({ count: 1 });
    mock.setup((x): any => (x.count = 2)).returns(true);
    mock.object().count = 2;

    expect(mock.object().count).toBe(2);
  });
});
