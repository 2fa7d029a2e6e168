import fc from "fast-check";
import {
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  Mock,
  MockUsageError,
  RecommendedInjectorConfig,
  Times,
} from "../../../moq/src/index";
import { thrownBy } from "../../testing/errors.testing";
import { programs, run } from "../../testing/programs.testing";
import { EXPORTS, mockWith, passThrough, providedTokens, SEAMS, wrapping } from "../../testing/seams.testing";
import { BEHAVIOR, Verifier } from "../index";

afterAll(() => Mock.resetAll());

it.each([DefaultInjectorConfig, EqualMatchingInjectorConfig, RecommendedInjectorConfig])(
  "each token of %p is exported",
  (Config) => {
    const tokens = providedTokens(new Config());

    expect(tokens.filter((token) => !Object.values(EXPORTS).includes(token)).map(String)).toEqual([]);
    expect(tokens.length).toBeGreaterThanOrEqual(30);
    expect(tokens.length).toBeLessThanOrEqual(40);
  },
);

// Jest maps each stack to its source, which would take most of the time.
Error.stackTraceLimit = 0;

const SAMPLES = fc.sample(programs, { seed: 11, numRuns: 25 });
const expected = SAMPLES.map((program) => run(program, []));
const runAll = (providers: any[]) => SAMPLES.map((program) => run(program, providers));

describe("generated programs", () => {
  it.each(SEAMS)("behave as without a pass-through around %s", (_name, token) => {
    const wrapper = jest.fn(passThrough);

    expect(runAll([wrapping(token, wrapper)])).toEqual(expected);
    expect(wrapper).toHaveBeenCalled();
  });

  it("behave as without two pass-throughs around every token", () => {
    const all = SEAMS.map(([, token]) => wrapping(token, passThrough));

    expect(runAll([...all, ...all])).toEqual(expected);
  });

  it.each(SEAMS.filter(([, token]) => typeof token === "function"))(
    "behave as without an empty subclass of %s that has no deps",
    (_name, token) => {
      expect(runAll([{ provide: token, useClass: class extends token {}, deps: [] }])).toEqual(expected);
    },
  );

  it("would notice a wrapper that changes something", () => {
    expect(runAll([wrapping(Verifier, () => ({ test: () => undefined }))])).not.toEqual(expected);
  });
});

/** Needs every unit, and ends in the error of a verification. */
function useEverything(providers: any[]): void {
  const mock = mockWith(providers);
  mock.setup((x) => x.db.find({ id: 1 })).returnsAsync(1);
  mock.setup((x) => x.db.find({ id: 2 })).throwsAsync(1);
  mock.setup((x) => x.log(1)).returns(1);
  mock.object().log(mock.object().size);
  mock.object().log(1);
  mock.verify((x) => x.log(3), Times.Never());
  // Hints never throw: they tell of the error instead.
  const hints = mock.explain();
  if (hints.includes("could not be written: MockUsageError")) throw new MockUsageError(hints);
  mock.verify((x) => x.log(2), Times.Once());
}

describe("what cannot stand in for a unit", () => {
  it("is told from the failure that the same test has without it", () => {
    expect(thrownBy(() => useEverything([])).name).toBe("VerifyError");
  });

  const namesToken = (name: string, provider: object) => {
    const error = thrownBy(() => useEverything([provider]));
    expect([error instanceof MockUsageError, error.message]).toEqual([true, expect.stringContaining(name)]);
  };

  describe.each(SEAMS)("is a MockUsageError that names %s", (name, provide) => {
    it.each([42, "text", class Unrelated {}])("for %p", (useValue) => namesToken(name, { provide, useValue }));

    it("for a wrapper that forgot SkipSelf", () => namesToken(name, { provide, useFactory: String, deps: [provide] }));
  });

  const mayGiveAnything =
    /PromiseFactory|PRECEDENCE|ROUTE|BEHAVIOR|MOCK$|RootMock|_(OPTIONS|MATCHERS|HANDLERS|FORMATTERS|MEMBERS|ADAPTER)$/;

  it.each(SEAMS.filter(([name]) => !mayGiveAnything.test(name)))("names %s where it gives a promise", (name, token) => {
    const late = (inner: any) => {
      const unit: any = passThrough(inner);
      if (typeof unit === "function") return async () => undefined;
      return Object.fromEntries(Object.keys(unit).map((method) => [method, async () => undefined]));
    };
    namesToken(name, wrapping(token, late));
  });

  it("says how to wrap a unit, and how to have a class instantiated", () => {
    expect(() => useEverything([{ provide: BEHAVIOR, useFactory: String, deps: [BEHAVIOR] }])).toThrow(
      "To wrap a unit, depend on [new SkipSelf(), BEHAVIOR].",
    );
    expect(() => useEverything([{ provide: Verifier, useValue: class extends Verifier {} }])).toThrow(
      "For a class, write useClass.",
    );
    expect(() => new Verifier().test([], Times.Once())).toThrow("This Verifier serves no mock.");
  });
});
