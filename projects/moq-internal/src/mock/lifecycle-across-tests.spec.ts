import { FunctionExpression, Injector, Mock, MOCK, MockRepository, Times, VerifyError } from "../../../moq/src/index";
import { MOCK_CONSTRUCTOR } from "../index";

it("Mock.verifyAll reports the new strict mock of each test in turn", () => {
  for (const name of ["first", "second", "third"]) {
    new Mock<any>({ name, behavior: "strict" }).setup((x) => x.save()).returns(1);
    expect(() => Mock.verifyAll()).toThrow(`${name}.save()`);
  }
});

it("Mock.verifyAll leaves plain stubs, their chains and a repository's mocks alone", () => {
  const plain = new Mock<any>().setup((x) => x.db.save()).returns(1);
  const repository = new MockRepository();
  repository
    .create<any>()
    .setup((x) => x.save())
    .expected(Times.Once());

  expect(() => Mock.verifyAll()).not.toThrow();
  expect(() => plain.verifyAll()).toThrow(VerifyError);
  expect(() => repository.verifyAll()).toThrow(VerifyError);
});

it("Mock.resetAll empties the tracker of a mock that was never used", () => {
  const { tracker } = new Mock<any>();
  tracker.add(new FunctionExpression([]));
  Mock.resetAll();

  expect(tracker.get()).toEqual([]);
});

it.each([
  [true, 1],
  [false, 0],
])("with tracking %s, a call leaves %i entries in the tracker", (tracking, count) => {
  const mock = new Mock<any>({ tracking });
  mock.object()();

  expect(mock.tracker.get()).toHaveLength(count);
});

it.each(Object.entries({ MOCK, MOCK_CONSTRUCTOR }))(
  "an injector that belongs to no mock says that it lacks %s",
  (name, token) => {
    expect(() => Injector.create({ providers: [] }).get<unknown>(token)).toThrow(
      `No provider for InjectionToken ${name}.`,
    );
  },
);
