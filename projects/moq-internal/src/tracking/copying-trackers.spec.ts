import {
  type Expression,
  It,
  MethodExpression,
  Mock,
  MockSequence,
  MockUsageError,
  Times,
  Tracker,
  VerifyError,
} from "../../../moq/src/index";
import { mockWith, wrapping } from "../../testing/seams.testing";

const copyOf = (expression: Expression): Expression =>
  Object.assign(Object.create(Object.getPrototypeOf(expression)), expression, { args: expression.args?.slice() });
const isKept = ({ args }: Expression) => args?.[0] !== "noise";

class Subclass extends Tracker {
  override add(expression: Expression) {
    if (isKept(expression)) super.add(copyOf(expression));
  }
}

class Stranger {
  readonly list: Expression[] = [];
  add(expression: Expression) {
    if (isKept(expression)) this.list.push(copyOf(expression));
  }
  interactions() {
    return this.list;
  }
}

class CopyingOnRead extends Tracker {
  override interactions() {
    return super.interactions().filter(isKept).map(copyOf);
  }
}

const wrapper = wrapping(Tracker, (inner) => ({
  add: (each) => isKept(each) && inner.add(copyOf(each)),
  get: () => inner.get(),
}));

describe.each<[string, object]>([
  ...[Subclass, Stranger, CopyingOnRead].map((useClass): [string, object] => [
    useClass.name,
    { provide: Tracker, useClass, deps: [] },
  ]),
  ["a wrapper", wrapper],
])("a tracker that lists copies, as %s does,", (_name, provider) => {
  const create = (options = {}) => mockWith([provider], { behavior: "loose", ...options });

  it("keeps the order across mocks, also past what it leaves out", () => {
    const [a, b] = [create(), create()];
    a.object().f("noise");
    b.object().f(1);
    a.object().f(1);
    const sequence = (first, second) =>
      new MockSequence().add(first, (x: any) => x.f(1)).add(second, (x: any) => x.f(1));

    expect(() => sequence(a, b).verify()).toThrow(VerifyError);
    sequence(b, a).verify();
  });

  it("keeps the outcomes, so that a chain can be followed", () => {
    const [parent, child] = [create(), new Mock<any>()];
    parent.setup((x) => x.find(1)).returns(child.object());
    parent.object().find(1)();

    expect(parent.calls().map(({ returned }) => returned)).toEqual([child.object()]);
    expect(() => parent.verify((x) => x.find(1)(), Times.Never())).toThrow(VerifyError);
  });

  it("keeps what is verified, what is forgotten, and where a call happened", () => {
    const mock = create({ trace: true });
    for (const id of [1, 2, 3]) mock.object().f(id);
    mock.resetCalls((x) => x.f(1)).verify((x) => x.f(2));

    expect(() => mock.verifyNoOtherCalls()).toThrow(/had 1 call[^]*instance\.f\(3\)\n +happened at .*copying-trackers/);
    mock.resetCalls().object().f(3);
    mock.verify((x) => x.f(It.IsAny())).verifyNoOtherCalls();
  });

  it("tells the user's additions from the calls", () => {
    const mock = create()
      .setup((x) => x.f(1))
      .returns("one");
    mock.tracker.add(new MethodExpression("f", [9]));
    mock.object().f(1);

    expect(mock.calls().map(({ args, returned }) => [args, returned])).toEqual([
      [[9], undefined],
      [[1], "one"],
    ]);
  });
});

it("a tracker that only takes interactions cannot let a verification pass", () => {
  const mock = mockWith([{ provide: Tracker, useValue: { add: () => undefined } }]);
  mock.object()();

  expect(() => mock.verify((x) => x(), Times.Never())).toThrow(/^Tracker needs an object with the method get/);
});

it("a function that tells the tracker of its own calls can be verified, once it has", () => {
  const mock = new Mock<any>();
  mock.setup((x) => x.ping).returns((n) => mock.tracker.add(new MethodExpression("ping", [n])));
  expect(() => mock.verify((x) => x.ping(7), Times.Never())).toThrow(MockUsageError);
  mock.object().ping(7);

  mock.verify((x) => x.ping(7)).verify((x) => x.ping(8), Times.Never());
  expect(() => mock.verify((x) => x.ping(7), Times.Never())).toThrow(VerifyError);
});

it("a tracker that is spied on at any time is told of the read and of the call, and loses no outcome", () => {
  const mock = new Mock<any>().setup((x) => x.find(1)).returns(2);
  mock.object().find(1);
  const add = jest.spyOn(mock.tracker, "add");
  jest.spyOn(mock.tracker, "get");
  mock.object().find(1);

  expect(add).toHaveBeenCalledTimes(2);
  expect(mock.calls().map(({ returned }) => returned)).toEqual([2, 2]);
});

it("the read of a method records the method, whether or not a call follows", () => {
  const mock = new Mock<any>().setup((x) => x.f()).returns(1);
  mock.object().f();
  const { f } = mock.object();

  expect(mock.calls((x) => x.f).map(({ returned }) => returned === f)).toEqual([true, true]);
});
