import {
  DefaultInjectorConfig,
  type Expression,
  FunctionExpression,
  Mock,
  MockSequence,
  Tracker,
  VerifyError,
} from "../../../moq/src/index";

const mockWith = (useClass: any) =>
  new Mock<any>({ injectorConfig: new DefaultInjectorConfig([{ provide: Tracker, useClass, deps: [] }]) });

class Listing {
  private readonly list: Expression[] = [];
  add(expression: Expression) {
    this.list.push(expression);
  }
  interactions() {
    return this.list;
  }
}

it.each([Tracker, Listing])("what a user adds to a %p comes after the earlier calls, in its order", (type) => {
  const mock = mockWith(type);
  mock.object()(1);
  mock.tracker.add(new FunctionExpression([2]));
  mock.tracker.add(new FunctionExpression([3]));
  const inOrder = (...ids: number[]) => ids.reduce((all, id) => all.add(mock, (x: any) => x(id)), new MockSequence());

  inOrder(1, 2, 3).verify();
  expect(() => inOrder(3, 2).verify()).toThrow(VerifyError);
});

it("a tracker that overrides add alone decides what is recorded", () => {
  class Doubling extends Tracker {
    override add({ args }: Expression) {
      super.add(new FunctionExpression([args[0] * 2]));
    }
  }
  const mock = mockWith(Doubling);
  mock.object()(2);

  expect(mock.calls().map(({ args }) => args)).toEqual([[4]]);
});
