import {
  DefaultInjectorConfig,
  type Expression,
  GetPropertyExpression,
  It,
  MethodExpression,
  Mock,
  Times,
  Tracker,
  VerifyError,
} from "../../../moq/src/index";

const mockWith = (useClass: any) =>
  new Mock<any>({
    behavior: "loose",
    injectorConfig: new DefaultInjectorConfig([{ provide: Tracker, useClass, deps: [] }]),
  });

class Unrelated {
  readonly list: Expression[] = [];
  add(expression: Expression) {
    this.list.push(expression);
  }
  interactions() {
    return this.list;
  }
}

class Watching extends Tracker {
  // Names that a base class might want for itself.
  entries: Expression[] = [];
  owner = "me";
  override add(expression: Expression) {
    this.entries.push(expression);
    super.add(expression);
  }
}

class Extended extends Tracker {
  get size() {
    return this.get().length;
  }
}

describe.each([Unrelated, Watching, Extended])("a tracker of the class %p", (type) => {
  function used() {
    const mock = mockWith(type);
    mock.setup((x) => x.f(1)).returns("one");
    mock.setup((x) => x.f(2)).throws("two");
    mock.object().f(1);
    expect(() => mock.object().f(2)).toThrow("two");
    mock.object().g();
    return mock;
  }

  it("is the mock's, and is given every interaction", () => {
    const { tracker } = used();
    expect(tracker).toBeInstanceOf(type);
    expect(tracker.interactions().slice(0, 2)).toStrictEqual([
      new GetPropertyExpression("f"),
      new MethodExpression("f", [1]),
    ]);
    expect(tracker.interactions()).toHaveLength(6);
  });

  it("serves verification", () => {
    const mock = used();
    mock.verify((x) => x.f(It.IsAny()), Times.Exactly(2)).verify((x) => x.f, Times.Exactly(2));
    expect(() => mock.verify((x) => x.f(3))).toThrow(VerifyError);
    expect(() => mock.verifyNoOtherCalls()).toThrow("instance.g()");
    mock.verify((x) => x.g()).verifyNoOtherCalls();
  });

  it("serves calls, with their outcomes and without the reads of methods", () => {
    const mock = used();
    expect(mock.calls().map(({ returned, thrown }) => [returned, thrown])).toEqual([
      ["one", undefined],
      [undefined, "two"],
      [undefined, undefined],
    ]);
    expect(mock.calls()[0].thisArg).toBe(mock.object());
  });

  it("lets some calls be forgotten", () => {
    const mock = used().resetCalls((x) => x.f(1));
    expect(mock.calls().map(({ args }) => args)).toEqual([[2], []]);
  });

  it.each([(mock) => mock.resetCalls(), (mock) => mock.reset(), () => Mock.resetAll()])("follows %s", (reset) => {
    const mock = used();
    reset(mock);
    expect(mock.tracker.interactions()).toHaveLength(type === Unrelated ? 6 : 0);
    mock.verify(It.IsAny(), Times.Never());
    mock.object().g();
    mock.verify((x) => x.g());
  });
});

it("leaves the fields of a user's tracker alone", () => {
  const [watching, unrelated] = [mockWith(Watching), mockWith(Unrelated)];
  watching.object()();
  unrelated.object()();
  expect(watching.tracker).toMatchObject({ owner: "me", entries: [{ args: [] }] });
  expect(Reflect.ownKeys(unrelated.tracker)).toEqual(["list"]);
});

const isKept = (expression: Expression) => expression.args?.[0] !== "noise";

it.each([
  class Add extends Tracker {
    override add(expression: Expression) {
      if (isKept(expression)) super.add(expression);
    }
  },
  class Get extends Tracker {
    override get() {
      return super.get().filter(({ expression }) => isKept(expression));
    }
  },
  class Interactions extends Tracker {
    override interactions() {
      return super.interactions().filter(isKept);
    }
  },
])("verifies only what %p lets through", (type) => {
  const mock = mockWith(type);
  mock.object()("noise");
  mock.object()("signal");
  expect(mock.calls((x) => x(It.IsAny())).map(({ args }) => args)).toEqual([["signal"]]);
});

it("verifies what the user puts in, and not what the user takes out", () => {
  const mock = mockWith(Unrelated);
  mock.object().f(1);
  (mock.tracker as any).list.splice(0, 2, new MethodExpression("f", [2]));
  expect(mock.calls().map(({ args }) => args)).toEqual([[2]]);
  mock.verify((x) => x.f(2)).verifyNoOtherCalls();
});
