import { Mock, MockSequence, VerifyError } from "../../../moq/src/index";

const ids = Array.from({ length: 520 }, (_, id) => id);

it.each([0, 3])("a long history, after %i forgotten calls, forgets just the calls that it is told to", (forgotten) => {
  const mock = new Mock<(id: number) => void>();
  for (const id of ids.slice(0, forgotten)) mock.object()(id);
  mock.resetCalls();
  for (const id of ids) mock.object()(id);
  for (const id of ids.filter((id) => id % 3 === 0)) mock.resetCalls((x) => x(id));

  expect(mock.calls().map(({ args }) => args[0])).toEqual(ids.filter((id) => id % 3 !== 0));
});

it("each of many nested calls keeps its own result", () => {
  const mock = new Mock<(id: number) => number>();
  for (const id of ids.slice(0, 12))
    mock.setup((x) => x(id)).callback(() => (id === 0 ? 0 : mock.object()(id - 1) + 1));
  mock.object()(11);

  expect(mock.calls().map(({ returned }) => returned)).toEqual(ids.slice(0, 12).reverse());
});

it("calls that are under way when they are forgotten still answer, and stay forgotten", () => {
  const mock = new Mock<any>();
  mock.setup((x) => x.outer()).callback(() => mock.object().inner());
  mock.setup((x) => x.inner()).callback(() => mock.resetCalls() && "done");

  expect(mock.object().outer()).toBe("done");
  expect(mock.calls()).toEqual([]);
});

it("the read of a method comes before its call", () => {
  const mock = new Mock<any>({ behavior: "loose" });
  mock.object().save();
  const [read, call] = [(x) => x.save, (x) => x.save()];

  new MockSequence().add(mock, read).add(mock, call).verify();
  expect(() => new MockSequence().add(mock, call).add(mock, read).verify()).toThrow(VerifyError);
});
