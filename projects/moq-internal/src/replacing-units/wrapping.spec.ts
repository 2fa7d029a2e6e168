import {
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  Injector,
  It,
  Mock,
  OBJECT_MATCHERS,
  Optional,
  RejectedPromiseFactory,
  ResolvedPromiseFactory,
  SkipSelf,
  SPY_ADAPTER,
  Times,
  VerifyError,
} from "../../../moq/src/index";
import { connect } from "../../../moq/src/runners/hooks";
import { mockWith, wrapping } from "../../testing/seams.testing";
import {
  ArgumentsMatcher,
  ConstantEqualityComparer,
  FailureFormatter,
  MimicsRejectedAsyncPresetFactory,
  MimicsResolvedAsyncPresetFactory,
  Presets,
  ReturnsAsyncPresetFactory,
  RootMockProvider,
  ROUTE,
  ThrowsAsyncPresetFactory,
  Verifier,
} from "../index";

afterEach(() => {
  Mock.injectionFactory = undefined;
  Mock.resetAll();
});

const appending = (suffix: string) =>
  wrapping(ROUTE, (route) => ({ handle: (invocation) => `${route.handle(invocation)}${suffix}` }));

describe("[new SkipSelf(), TOKEN] in a provider for TOKEN", () => {
  it("gives the unit with the mock's config and options in force", () => {
    const seen: any[] = [];
    const noting = (token) => wrapping(token, (inner) => (seen.push(inner), inner));
    const injectorConfig = new EqualMatchingInjectorConfig(
      [],
      [noting(ConstantEqualityComparer), noting(ArgumentsMatcher)],
    );
    new Mock({ injectorConfig, ignoreExtraArguments: true }).object();
    const [comparer, matcher] = seen;

    expect([comparer.equals({ id: 1 }, { id: 1 }), matcher.matches([{}, 2], [{}])]).toEqual([true, true]);
  });

  it("gives the user's earlier provider, so that wrappers stack", () => {
    const fixed = { provide: ROUTE, useValue: { handle: () => "fixed" } };

    expect(mockWith([appending("a"), appending("b")]).object().size).toBe("undefinedab");
    expect(mockWith([appending("a"), fixed, appending("b")]).object().size).toBe("fixedb");
  });

  it("gives a list with all of its items, wherever they stand", () => {
    const item = (id) => ({ provide: OBJECT_MATCHERS, useValue: { id, matched: () => undefined }, multi: true });
    const mock = mockWith([item(1), wrapping(OBJECT_MATCHERS, (list) => [...list].reverse()), item(2)]);

    expect(mock.resolve(OBJECT_MATCHERS)).toMatchObject([{ id: 2 }, { id: 1 }]);
  });

  it("works for a token of the user's own, and finds nothing where nothing came before", () => {
    const optional = { provide: "b", useFactory: (inner) => [inner], deps: [[new SkipSelf(), new Optional(), "b"]] };
    const mock = mockWith([{ provide: "a", useValue: 1 }, wrapping("a", (inner) => inner + 1), optional]);

    expect(["a", "b"].map((token: any) => mock.resolve(token))).toEqual([2, [null]]);
  });

  it("works in a config of the user's, wherever it lists the wrapper", () => {
    const injectorConfig = { get: (options, own) => [appending("a"), new DefaultInjectorConfig().get(options, own)] };

    expect(new Mock<any>({ injectorConfig }).object().size).toBe("undefineda");
  });

  it("still gives what a parent injector has", () => {
    const parent = Injector.create({ providers: [{ provide: ROUTE, useValue: { handle: () => "parent" } }] });
    Mock.injectionFactory = (options, ...own) =>
      Injector.create({ providers: options.injectorConfig!.get(options, own), parent });

    expect(mockWith([appending("a")]).object().size).toBe("parenta");
  });

  it("does not stack in an injector that is no mock's", () => {
    const injector = Injector.create({ providers: [{ provide: "a", useValue: 1 }, wrapping("a", String)] });

    expect(() => injector.get("a" as any)).toThrow('No provider for "a"');
  });
});

it("a config may leave a built-in provider out, or derive another from it", () => {
  class Terse extends FailureFormatter {
    override format = () => "terse";
  }
  const tested: unknown[] = [];
  const changed = (provider) => {
    if (provider.provide === FailureFormatter) return { ...provider, useClass: Terse };
    if (provider.provide !== Verifier) return provider;
    const useFactory = (inner) => ({ test: (steps, times) => (tested.push(times), inner.test(steps, times)) });
    return [
      { ...provider, provide: "inner" },
      { provide: Verifier, useFactory, deps: ["inner"] },
    ];
  };
  const injectorConfig = { get: (options, own) => new DefaultInjectorConfig().get(options, own).map(changed) };

  expect(() => new Mock<any>({ injectorConfig }).verify((x) => x())).toThrow(new VerifyError("terse"));
  expect(tested).toEqual([Times.Once()]);
});

describe("the async answers", () => {
  it("can be replaced as suites of moq.ts 10.1 do", async () => {
    class Task<T> extends Promise<T> {}
    const mock = mockWith([
      { provide: ResolvedPromiseFactory, useValue: (value) => Task.resolve(value) },
      {
        provide: ReturnsAsyncPresetFactory,
        useClass: MimicsResolvedAsyncPresetFactory,
        deps: [RootMockProvider, Presets, ResolvedPromiseFactory],
      },
      {
        provide: ThrowsAsyncPresetFactory,
        useClass: MimicsRejectedAsyncPresetFactory,
        deps: [RootMockProvider, Presets, RejectedPromiseFactory],
      },
    ]);
    expect(mock.setup(async (x) => x.db.find()).returnsAsync(1)).toBe(mock);
    mock.setup(async (x) => x.drop()).throwsAsync(new Error("down"), { delay: 0 });
    const [found, dropped] = [mock.object().db.find(), mock.object().drop()];

    expect([found instanceof Task, dropped instanceof Task, await found]).toEqual([true, true, 1]);
    await expect(dropped).rejects.toThrow("down");
  });

  it("of the user's own serve It.Awaited, in a setup and in a verification", async () => {
    const create = jest.fn((value) => async () => value);
    const mock = mockWith([{ provide: ReturnsAsyncPresetFactory, useValue: { create } }]);
    mock.setup((x) => It.Awaited(x.connect()).ping()).returns("pong");

    expect((await mock.object().connect()).ping()).toBe("pong");
    expect(create).toHaveBeenCalledTimes(1);
    expect(() => mock.verify((x) => It.Awaited(x.connect()).ping(), Times.Never())).toThrow(VerifyError);
  });
});

it("a wrapper of the runner's spy adapter keeps the runner's rules", () => {
  connect(
    {
      adapt: (invoke) => Object.assign(invoke, { calls: 0 }),
      members: ["calls"],
      withholds: ({ expression }) => expression.kind === "in",
    },
    () => undefined,
  );
  const wrapper = wrapping(SPY_ADAPTER, (inner) => ({
    adapt: (...args) => inner.adapt(...args),
    members: [...inner.members],
  }));
  const gateway = mockWith([wrapper], { behavior: "strict" }).object();

  expect([gateway.calls, "calls" in gateway]).toEqual([0, false]);
  expect(() => gateway.refunds.create()).toThrow("instance.refunds.create()");
});
