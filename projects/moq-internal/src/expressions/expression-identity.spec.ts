import { DefaultInjectorConfig, It, Mock, PlayTimes, Times } from "../../../moq/src/index";
import { ConstantEqualityComparer } from "../index";

it.each<[string, (x: any) => any, (x: any) => any]>([
  ["name", (x) => x.left(), (x) => x.right()],
  ["kind", (x) => x(), (x) => new x()],
])("steps that differ in %s alone lead to different mocks, after their calls are forgotten too", (_, used, other) => {
  const mock = new Mock<any>();
  for (const step of [used, other]) mock.setup(step).returns(new Mock({ behavior: "loose" }).object());
  const child = used(mock.object());
  other(mock.object());
  mock.resetCalls();
  child.save();

  expect([used, other].map((step) => mock.calls((x) => step(x).save()).length)).toEqual([1, 0]);
});

it.each<[string, (object: any) => unknown]>([
  ["get", (object) => object.then],
  ["in", (object) => "then" in object],
])("a predicate for any %s leaves out a probe, unless it names it", (wanted, probe) => {
  const mock = new Mock<any>();
  probe(mock.object());

  mock.verify(
    It.Is<any>(({ kind }) => kind === wanted),
    Times.Never(),
  );
  expect(mock.calls(It.Is<any>(({ kind, name }) => kind === wanted && name === "then"))).toHaveLength(1);
});

it("the first setup answers first, whenever the others are added", () => {
  const mock = new Mock<() => number>({ precedence: "first" });
  const add = (id: number) =>
    mock
      .setup((x) => x())
      .play(PlayTimes.Once())
      .returns(id);
  [1, 2].forEach(add);
  const first = mock.object()();
  [3, 4].forEach(add);

  expect([first, mock.object()(), mock.object()(), mock.object()()]).toEqual([1, 2, 3, 4]);
});

it("a user's comparer finds its setup among many", () => {
  class AsText extends ConstantEqualityComparer {
    override equals(actual: unknown, expected: unknown): boolean {
      return String(actual) === String(expected);
    }
  }
  const provider = { provide: ConstantEqualityComparer, useClass: AsText, deps: [] };
  const mock = new Mock<any>({ injectorConfig: new DefaultInjectorConfig([provider]) });
  for (let id = 0; id < 10; id++) mock.setup((x) => x(id)).returns(id);

  expect(mock.object()("4")).toBe(4);
});
