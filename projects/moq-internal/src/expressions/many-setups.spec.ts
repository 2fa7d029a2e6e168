import fc from "fast-check";
import { DefaultInjectorConfig, EqualMatchingInjectorConfig, It, Mock, PlayTimes } from "../../../moq/src/index";
import { ArgumentsMatcher, ConstantEqualityComparer } from "../index";

const OBJECT = { id: 1 };
const VALUES = [0, -0, 1, 2, NaN, "1", "a", "A", 1n, true, null, undefined, Symbol.iterator, OBJECT];
const ANY = Symbol("any value");
const TEXT = Symbol("any text");

const same = (a: unknown, b: unknown) => [a].includes(b);
const lower = (value: unknown) => (typeof value === "string" ? value.toLowerCase() : value);
const matcherFor = (arg: unknown) => (arg === ANY ? It.IsAny() : arg === TEXT ? It.IsString<any>() : arg);
const fits = (actual: unknown, wanted: unknown) =>
  wanted === ANY || (wanted === TEXT ? typeof actual === "string" : same(actual, wanted));
const allFit = (actual: unknown[], wanted: unknown[]) => wanted.every((arg, index) => fits(actual[index], arg));
const exactly = (actual: unknown[], wanted: unknown[]) => actual.length === wanted.length && allFit(actual, wanted);

class IgnoringCase extends ConstantEqualityComparer {
  override equals(actual: unknown, expected: unknown): boolean {
    return super.equals(lower(actual), lower(expected));
  }
}

class Backwards extends ArgumentsMatcher {
  override matches(actual: readonly unknown[], expected: readonly unknown[]): boolean {
    return super.matches([...actual].reverse(), expected);
  }
}

class AnyCount extends ArgumentsMatcher {
  override acceptsCount(): boolean {
    return true;
  }
}

const replacing = (provide: unknown, useClass: any, ...deps: unknown[]) => ({
  injectorConfig: new DefaultInjectorConfig([{ provide, useClass, deps }]),
});

const RULES: [string, object, (actual: unknown[], wanted: unknown[]) => boolean][] = [
  ["by identity", {}, exactly],
  ["by value", { injectorConfig: new EqualMatchingInjectorConfig() }, exactly],
  ["with extra arguments", { ignoreExtraArguments: true }, (a, w) => a.length >= w.length && allFit(a, w)],
  [
    "by a user's comparer",
    replacing(ConstantEqualityComparer, IgnoringCase),
    (a, w) => exactly(a.map(lower), w.map(lower)),
  ],
  [
    "by a user's matcher",
    replacing(ArgumentsMatcher, Backwards, ConstantEqualityComparer),
    (a, w) => exactly([...a].reverse(), w),
  ],
  ["by a user's count", replacing(ArgumentsMatcher, AnyCount, ConstantEqualityComparer), allFit],
];

interface Setup {
  /** `undefined` for `It.AnyCall`. */
  wanted: unknown[] | undefined;
  once: boolean;
  answer: number;
}

const vagueness = ({ wanted }: Setup) => wanted?.filter((arg) => arg === ANY || arg === TEXT).length ?? 9;
const RANKINGS = {
  latest: (a: Setup, b: Setup) => b.answer - a.answer,
  first: (a: Setup, b: Setup) => a.answer - b.answer,
  "most-specific": (a: Setup, b: Setup) => vagueness(a) - vagueness(b) || b.answer - a.answer,
};

const argsOf = (values: unknown[]) => fc.array(fc.constantFrom(...values), { maxLength: 2 });
const programs = fc.array(
  fc.oneof(
    fc.record({ wanted: fc.option(argsOf([...VALUES, ANY, TEXT]), { nil: undefined, freq: 40 }), once: fc.boolean() }),
    fc.record({ actual: argsOf(VALUES) }),
    fc.record({ like: fc.nat() }),
  ),
  { minLength: 90, maxLength: 150 },
);

describe.each(RULES)("many setups of one method, compared %s,", (_rule, options, matches) => {
  it.each(["latest", "first", "most-specific"] as const)("answer as a scan of all would, by %s", (precedence) => {
    let answered = 0;
    const agrees = fc.property(programs, (program) => {
      const mock = new Mock<any>({ ...options, precedence });
      const made: unknown[][] = [];
      let live: Setup[] = [];
      const [got, expected]: unknown[][] = [[], []];
      for (const [answer, step] of program.entries()) {
        if ("once" in step) {
          const { wanted, once } = step;
          const setup = mock.setup((x) => (wanted ? x.f(...wanted.map(matcherFor)) : It.AnyCall(x.f)));
          (once ? setup.play(PlayTimes.Once()) : setup).returns(answer);
          live.push({ wanted, once, answer });
          made.push(wanted?.map((arg) => (arg === ANY || arg === TEXT ? "A" : arg)) ?? []);
        } else if (made.length > 0) {
          const actual = "like" in step ? made[step.like % made.length] : step.actual;
          const matching = live.filter(({ wanted }) => wanted === undefined || matches(actual, wanted));
          const [best] = matching.sort(RANKINGS[precedence]);
          // A playable that plays once is spent by its own answer alone.
          if (best?.once) live = live.filter((setup) => setup !== best);
          if (best !== undefined) answered++;
          expected.push(best?.answer);
          got.push(mock.object().f(...actual));
        }
      }
      expect(got).toEqual(expected);
    });
    fc.assert(agrees, { seed: 11, numRuns: 12 });
    expect(answered).toBeGreaterThan(200);
  });
});

describe("among many setups", () => {
  const numbers = Array.from({ length: 40 }, (_, index) => index);

  it("a call asks only those for its most telling argument", () => {
    const asked: number[] = [];
    const mock = new Mock<any>();
    const setUp = (id: number) =>
      mock
        .setup((x) =>
          x.f(
            It.Is(() => asked.push(id) > 0),
            "same",
            id,
          ),
        )
        .returns(id);
    numbers.slice(0, 8).forEach(setUp);
    expect(mock.object().f({}, "same", 0)).toBe(0);
    numbers.slice(8).forEach(setUp);
    expect([mock.object().f({}, "same", 9), mock.object().f({}, "same", 99)]).toEqual([9, undefined]);
    expect(asked).toEqual([0, 9]);
  });

  it("the telling argument is chosen anew as they grow", () => {
    const asked: number[] = [];
    const mock = new Mock<any>();
    const setUp = (a: number, b: number) =>
      mock
        .setup((x) =>
          x.f(
            It.Is(() => asked.push(b) > 0),
            a,
            b,
          ),
        )
        .returns(b);
    for (const id of numbers.slice(0, 8)) setUp(id, -1);
    mock.object().f(0, 0, -1);
    for (const id of numbers) setUp(-1, id);
    expect(mock.object().f(0, -1, 3)).toBe(3);
    expect(asked).toEqual([-1, 3]);
  });

  it("calls, new, writes and reads each find their own", () => {
    const mock = new Mock<any>();
    for (const id of numbers) {
      mock.setup((x) => x(id)).returns(`call ${id}`);
      mock.setup((x) => new x(id)).returns({ id });
      mock.setup((x) => (x.level = id)).returns((id !== 7) as any);
      mock.setup((x) => x.size).returns(id);
    }
    const object = mock.object();
    expect([object(3), new object(4), object.size]).toEqual(["call 3", { id: 4 }, 39]);
    expect([Reflect.set(object, "level", 7), Reflect.set(object, "level", 8)]).toEqual([false, true]);
  });

  it("a matcher in a verification reaches the child mocks of all", () => {
    const mock = new Mock<any>();
    for (const id of numbers) mock.setup((x) => x.user(id).save()).returns(id);
    const user = mock.object().user(7);
    mock.resetCalls();
    user.save();
    expect(mock.calls((x) => x.user(It.IsAny()).save()).map(({ returned }) => returned)).toEqual([7]);
  });
});
