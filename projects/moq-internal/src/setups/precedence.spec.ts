import { It, Mock, MockUsageError, PlayTimes, Times } from "../../../moq/src/index";
import { type IRankedSetup, PRECEDENCE, Presets } from "../index";
import { A, B, C, CALLS, CASES, CONFIGS, thrownBy } from "../../testing/shapes.testing";

describe.each(CASES)("among equal setups of $title", ({ create }) => {
  it.each([
    [undefined, [C, B, A]],
    ["latest", [C, B, A]],
    ["first", [A, B, C]],
    ["most-specific", [C, B, A]],
  ] as const)("the precedence %s sets the order of asking", (precedence, expected) => {
    const { setup, answers } = create({ precedence });
    for (const answer of [A, B, C]) setup().play(PlayTimes.Once()).returns(answer);
    expect(answers(4)).toEqual([...expected, undefined]);
  });

  it("the first one stays the first, whatever is added later", () => {
    const { setup, act } = create({ precedence: "first" });
    setup().returns(A);
    act();
    setup().returns(B);
    expect(act()).toBe(A);
  });

  it("expectations are consumed in order under first", () => {
    const { mock, setup, answers } = create({ precedence: "first" });
    setup().expected(Times.Exactly(2)).returns(A);
    setup().expected().returns(B);
    expect(answers(3)).toEqual([A, A, B]);
    mock.verifyAll();
  });

  it("a user's PRECEDENCE beats the option", () => {
    const oldest = (a: IRankedSetup, b: IRankedSetup) => b.order - a.order;
    const { setup, act } = create({ precedence: "latest" }, [{ provide: PRECEDENCE, useValue: oldest }]);
    setup().returns(A);
    setup().returns(B);
    expect(act()).toBe(A);
  });
});

describe.each(CALLS)("among the setups of $title", ({ create }) => {
  it("the most specific is the one with the fewest matchers, then the latest", () => {
    const { setup, act } = create({ precedence: "most-specific" });
    setup(1, 1).returns(["none"]);
    setup(1, It.IsAny()).returns(["second"]);
    setup(It.IsAny(), It.IsIn([1, 2])).returns(["both"]);
    setup(expect.any(Number), 1).returns(["first"]);
    setup(It.IsAny(), It.IsAny()).returns(["both, later"]);
    setup(It.IsAny(), 3).returns(["first, later"]);
    const answers = [act(1, 1), act(1, 2), act(2, 1), act(2, 2), act(1, 3)];
    expect(answers.flat()).toEqual(["none", "second", "first", "both, later", "first, later"]);
  });

  it.each([
    ["latest", [B, C, B]],
    ["first", [A, A, A]],
    ["most-specific", [{ id: 3 }, C, B]],
  ] as const)("%s holds among many as among few", (precedence, expected) => {
    const { setup, act } = create({ precedence });
    setup(It.IsAny()).returns(A);
    for (let id = 0; id < 20; id++) setup(id).returns({ id });
    setup(It.IsAny()).returns(B);
    setup(5).returns(C);
    expect([act(3), act(5), act(99)]).toEqual(expected);
  });

  it.each([2, 20])("a tie of a user's PRECEDENCE goes to the later of %i", (count) => {
    const { setup, act } = create({}, [{ provide: PRECEDENCE, useValue: () => 0 }]);
    setup(It.IsAny()).returns(A);
    for (let id = 1; id < count; id++) setup(id).returns(B);
    expect([act(1), act(0)]).toEqual([B, A]);
  });
});

describe("most-specific", () => {
  it("counts the matchers inside literals", () => {
    const save = new Mock<(order: object) => string>({ precedence: "most-specific", injectorConfig: CONFIGS.value() });
    save.setup((x) => x({ id: 1, lines: [It.IsAny()] })).returns("one");
    save.setup((x) => x({ id: It.IsAny(), lines: [It.IsAny()] })).returns("two");
    expect(save.object()({ id: 1, lines: [1] })).toBe("one");
  });

  it("asks It.AnyCall after any matchers, and a predicate last", () => {
    const mock = new Mock<{ add(a: number, b: number): string }>({ precedence: "most-specific" });
    mock.setup((x) => x.add(It.IsAny(), It.IsAny())).returnsInOrder("matchers");
    mock.setup((x) => It.AnyCall(x.add)).returnsInOrder("any call");
    mock.setup(() => It.IsAny()).returns("predicate");
    expect([1, 2, 3].map((n) => mock.object().add(n, n))).toEqual(["matchers", "any call", "predicate"]);
  });

  it("ranks writes and reads too", () => {
    const mock = new Mock<{ size: number }>({ precedence: "most-specific" });
    mock.setup((x) => (x.size = 1)).returns(true as never);
    mock.setup((x) => (x.size = It.IsAny())).returns(false as never);
    mock.setup((x) => x.size).returns(7);
    mock.setup(() => It.IsAny()).throws(A);
    expect(mock.object().size).toBe(7);
    expect([1, 2].map((value) => Reflect.set(mock.object(), "size", value))).toEqual([true, false]);
  });
});

describe("precedence", () => {
  it.each([
    ["latest", ["later predicate", "named", "predicate"]],
    ["first", ["predicate", "named", "later predicate"]],
  ] as const)("%s puts predicates in their place among named setups", (precedence, expected) => {
    const next = new Mock<() => string>({ precedence });
    next.setup(() => It.IsAny()).returnsInOrder("predicate");
    next.setup((x) => x()).returnsInOrder("named");
    next.setup(() => It.IsAny()).returnsInOrder("later predicate");
    expect(expected.map(() => next.object()())).toEqual(expected);
  });

  it("counts from when a setup gets its answer", () => {
    const next = new Mock<() => string>();
    const begunFirst = next.setup((x) => x());
    next.setup((x) => x()).returns("begun second");
    begunFirst.returns("begun first");
    expect(next.object()()).toBe("begun first");
  });

  it("shows in Presets, which lists the finished setups as they are asked", () => {
    const names = (precedence: "first" | "latest") => {
      const mock = new Mock<any>({ precedence });
      const late = mock.setup((x) => x.c);
      mock.setup((x) => x.a).returns(1);
      mock.setup((x) => x.unfinished);
      mock.setup((x) => x.b).returns(2);
      late.returns(3);
      return mock
        .resolve(Presets)
        .get()
        .map((setup) => setup.expression.name);
    };
    expect([names("first").join(""), names("latest").join("")]).toEqual(["abc", "cba"]);
  });

  it.each([
    [{ precedence: "last" }, 'The option precedence needs "latest", "first" or "most-specific", but got "last".'],
    [
      { injectorConfig: CONFIGS.identity([{ provide: PRECEDENCE, useValue: "first" }]) },
      'PRECEDENCE needs a function that ranks two setups, but got "first". A name goes to the option precedence.',
    ],
  ])("says what is allowed (%#)", (options, message) => {
    const error = thrownBy(() => new Mock<() => void>(options as object).setup((x) => x()));
    expect([error instanceof MockUsageError, error.message]).toEqual([true, message]);
  });
});
