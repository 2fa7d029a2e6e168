import {
  AutoMockFactory,
  EQUALITY_OPTIONS,
  EqualMatchingInjectorConfig,
  It,
  Mock,
  MOCK_OPTIONS,
  MockRepository,
  OBJECT_FORMATTERS,
  OBJECT_MATCHERS,
  Times,
  UnexpectedInteractionError,
  VerifyError,
} from "../../../moq/src/index";
import { thrownBy } from "../../testing/errors.testing";
import { mockWith, wrapping } from "../../testing/seams.testing";
import {
  ArgumentsMatcher,
  AutoMockProvider,
  BEHAVIOR,
  ConstantEqualityComparer,
  FailureFormatter,
  INTERACTION_HANDLERS,
  MOCK_CONSTRUCTOR,
  ObjectFormatter,
  PASS,
  Presets,
  ROUTE,
  Verifier,
} from "../index";

afterEach(() => Mock.resetAll());

/** Each way in which a subclass can be provided. */
const WAYS: [string, (provide: unknown, type: any) => any][] = [
  ["useClass", (provide, useClass) => ({ provide, useClass, deps: [] })],
  ["useFactory", (provide, type) => ({ provide, useFactory: () => new type() })],
  ["useValue", (provide, type) => ({ provide, useValue: Object.freeze(new type()) })],
  [
    "useExisting",
    (provide, type) => [
      { provide: type, deps: [] },
      { provide, useExisting: type },
    ],
  ],
];

describe.each(WAYS)("a subclass given by %s", (_way, providing) => {
  it("compares as the config does, with its rules and options", () => {
    class IgnoringCase extends ConstantEqualityComparer {
      override equals(actual, expected) {
        const lower = (value) => (typeof value === "string" ? value.toLowerCase() : value);
        return super.equals(lower(actual), lower(expected));
      }
    }
    const dates = { matched: (actual) => (actual instanceof Date ? true : undefined) };
    const injectorConfig = new EqualMatchingInjectorConfig(
      [{ provide: OBJECT_MATCHERS, useValue: dates, multi: true }],
      [providing(ConstantEqualityComparer, IgnoringCase), { provide: EQUALITY_OPTIONS, useValue: { strict: false } }],
    );
    const mock = new Mock<any>({ injectorConfig });
    mock.object()("ANN", { id: 1, at: new Date(1), note: undefined });

    expect(() => mock.verify((x) => x("ann", { id: 1, at: new Date(2) }), Times.Never())).toThrow(VerifyError);
  });

  it("goes by the options of each mock that it serves", () => {
    const provider = providing(ArgumentsMatcher, class extends ArgumentsMatcher {});
    const mocks = [true, false].map((ignoreExtraArguments) => mockWith([provider], { ignoreExtraArguments }));
    for (const mock of mocks) mock.setup((x) => x(1)).returns("one");

    expect(mocks.map((mock) => mock.object()(1, 2))).toEqual(["one", undefined]);
  });

  it("verifies the mock that asks it", () => {
    const provider = providing(Verifier, class extends Verifier {});
    const [called, idle] = [mockWith([provider]), mockWith([provider])];
    called.object()();
    called.verify((x) => x());
    idle.verify((x) => x(), Times.Never());

    expect(() => called.verify((x) => x(), Times.Never())).toThrow(VerifyError);
  });

  it("has its format asked for every value of a failure, and keeps the mock's renderers", () => {
    class Redacting extends ObjectFormatter {
      override format(value) {
        return typeof value === "string" ? "<text>" : this.formatInline(value);
      }
    }
    const money = { format: (value) => (typeof value === "number" ? `$${value}` : undefined) };
    const mock = mockWith([
      providing(ObjectFormatter, Redacting),
      { provide: OBJECT_FORMATTERS, useValue: money, multi: true },
    ]);
    mock.object()("secret", 1);
    const { message } = thrownBy(() => mock.verify((x) => x("hidden", 1)));

    expect(message).toContain("instance(<text>, $1)");
    expect(message).not.toMatch(/secret|hidden/);
    expect(thrownBy(() => mock.verify((x) => x("hidden".repeat(20), 1))).message).not.toMatch(/secret|hidden/);
  });
});

describe("an object with only some of a unit's methods keeps the others", () => {
  it("for the arguments", () => {
    const mock = mockWith([{ provide: ArgumentsMatcher, useValue: { acceptsCount: () => true } }]);
    mock.object()(1, 2);

    expect(() => mock.verify((x) => x(1)).verify((x) => x(3))).toThrow("argument 1: expected 3, received 1");
  });

  it("for the messages", () => {
    const mock = mockWith([{ provide: ObjectFormatter, useValue: { format: () => "?" } }]);

    expect(() => mock.verify((x) => x.f(1, 2))).toThrow("instance.f(?, ?)");
  });

  it("and so do options", () => {
    const mock = mockWith([{ provide: MOCK_OPTIONS, useValue: { name: "renamed" } }])
      .setup((x) => x.a.f())
      .returns(1);

    expect([mock.name, typeof mock.object(), mock.object().a.f()]).toEqual(["renamed", "function", 1]);
  });
});

describe("a replaced ArgumentsMatcher decides which child a chain gives", () => {
  class FirstOnly extends ArgumentsMatcher {
    override matches(actual, expected) {
      return super.matches(actual.slice(0, 1), expected.slice(0, 1));
    }
  }
  const providers = [{ provide: ArgumentsMatcher, useClass: FirstOnly, deps: [ConstantEqualityComparer] }];
  const documented = {
    provide: AutoMockProvider,
    useClass: class extends AutoMockProvider {},
    deps: [AutoMockFactory, ConstantEqualityComparer],
  };

  it.each([[[]], [[documented]]])("in setups (%#)", (more) => {
    const mock = mockWith([...providers, ...more]);
    mock.setup((x) => x.table("a", 1).count()).returns(1);
    mock.setup((x) => x.table("a", 2, 3).size).returns(2);
    const table = mock.object().table("a");

    expect([table.count(), table.size]).toEqual([1, 2]);
  });

  it("in a deep mock", () => {
    const { table } = mockWith(providers, { behavior: "deep" }).object();

    expect([table("a", 1) === table("a", 2), table("a", 1) === table("b", 1)]).toEqual([true, false]);
  });

  it("unless the provider of children was given a comparer of its own", () => {
    const useFactory = (factory) => new AutoMockProvider(factory, { equals: () => true } as never);
    const { table } = mockWith([{ provide: AutoMockProvider, useFactory, deps: [AutoMockFactory] }], {
      behavior: "deep",
    }).object();

    expect(table("a")).toBe(table("b"));
  });
});

class KeepingItsOwn extends AutoMockProvider {
  private readonly children = new Map();
  override getOrCreate({ name }: any) {
    if (!this.children.has(name)) this.children.set(name, new Mock({ name }));
    return this.children.get(name);
  }
}

describe.each<[string, object]>([
  ["an AutoMockProvider", { provide: AutoMockProvider, useClass: KeepingItsOwn, deps: [] }],
  ["an AutoMockFactory", { provide: AutoMockFactory, useValue: { create: ({ name }) => new Mock({ name }) } }],
  ["MOCK_CONSTRUCTOR", { provide: MOCK_CONSTRUCTOR, useValue: () => new Mock({ name: "a" }) }],
])("a child that %s makes in its own way", (_what, provider) => {
  it("is verified with its parent, once", () => {
    const mock = mockWith([provider]);
    expect(
      mock
        .setup((x) => x.a.f())
        .expected()
        .returns(1),
    ).toBe(mock);

    expect(() => mock.verifyAll()).toThrow(/^a\.f\(\)/);
    expect(() => Mock.verifyAll()).toThrow(/^a\.f\(\)/);
  });

  it("counts for verifyNoOtherCalls, and is reset with its parent", () => {
    const mock = mockWith([provider])
      .setup((x) => x.a.f())
      .returns(1);
    const { a } = mock.object();
    a.f();

    expect(() => mock.verifyNoOtherCalls()).toThrow("a.f()");
    mock.reset();
    expect(a.f).toBeUndefined();
  });
});

it("a provider of children may give the mock itself", () => {
  const mock = mockWith([{ provide: AutoMockProvider, useValue: { getOrCreate: () => mock } }]);
  mock.setup((x) => x.where().first()).expected();

  expect(() => Mock.verifyAll()).toThrow("instance.first()");
});

describe("a refusal that the code under test swallows", () => {
  class Forbidden extends UnexpectedInteractionError {}
  const error = new Forbidden("not here");
  const refusing = {
    handle({ expression }) {
      if (expression.name === "drop") throw error;
      return PASS;
    },
  };

  it.each<[string, object]>([
    ["BEHAVIOR", { provide: BEHAVIOR, useValue: refusing }],
    ["a handler", { provide: INTERACTION_HANDLERS, useValue: refusing, multi: true }],
    ["ROUTE", wrapping(ROUTE, (route) => ({ handle: (each) => (refusing.handle(each), route.handle(each)) }))],
  ])("fails every check if %s threw it, until it is forgotten", (_who, provider) => {
    const mock = mockWith([provider])
      .setup((x) => x.db.unused())
      .returns(1);
    for (const _round of [1, 2]) {
      expect(() => mock.object().db.drop).toThrow(error);

      expect(() => mock.verifyAll()).toThrow(
        "instance.db.drop\n     was refused: UnexpectedInteractionError: not here",
      );
      expect(() => Mock.verifyAll()).toThrow(/^instance\.db\.drop\n/);
      mock.resetCalls();
    }
    Mock.verifyAll();
  });

  it("is none where a wrapper of the strict behaviour answers in its place", () => {
    const forgiving = wrapping(BEHAVIOR, (strict) => ({ handle: (each) => thrownBy(() => strict.handle(each)).name }));
    const mock = mockWith([forgiving], { behavior: "strict" });

    expect(mock.object()()).toBe("UnexpectedInteractionError");
    mock.verifyAll();
  });

  it("is none where a setup throws it, and belongs to the strict mock alone where it passes through a patch", () => {
    const thrower = new Mock<any>().setup((x) => x()).throws(error);
    const strict = new MockRepository({ behavior: "strict" }).create<any>();
    const owner = { run: () => strict.object()() };
    const patch = Mock.patch(owner, "run");
    for (const work of [thrower.object(), owner.run]) expect(work).toThrow(UnexpectedInteractionError);
    patch.restore();

    Mock.verifyAll();
    expect(() => strict.verifyAll()).toThrow(VerifyError);
  });
});

it("the check after a test words each mock's failures with that mock's formatter", () => {
  const terse = { provide: FailureFormatter, useValue: { format: (failures) => `${failures.length} terse` } };
  const [plain, custom] = [new Mock<any>({ name: "plain" }), mockWith([terse])];
  plain.setup((x) => x()).expected();
  custom.setup((x) => x.a()).expected();
  custom.setup((x) => x.child.b()).expected();

  expect(thrownBy(() => Mock.verifyAll()).message).toMatch(/^plain\(\)[^]*\n\n2 terse$/);
});

it("a replaced Presets decides which setups are asked, and in which order", () => {
  const oldestButOne = wrapping(Presets, (presets) => ({ get: () => presets.get().reverse().slice(1) }));
  const mock = mockWith([oldestButOne]);
  for (const answer of [1, 2, 3]) mock.setup((x) => x(It.IsAny())).returns(answer);

  expect(mock.object()(0)).toBe(2);
  expect(() => mock.verifyAll()).toThrow("2 checks failed");
});

it("a comparer that is patched after the mock was made is asked", () => {
  const mock = new Mock<any>();
  const equals = jest.spyOn(ConstantEqualityComparer.prototype, "equals").mockReturnValue(true);
  mock.setup((x) => x.find(1)).returns(2);
  const answer = mock.object().find(7);
  equals.mockRestore();

  expect(answer).toBe(2);
});
