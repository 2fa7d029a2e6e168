import { Mock } from "../../moq/src/index";
import { misuseBy } from "../testing/errors.testing";

it("calls lists a call made through call or apply once, as the call that it led to", () => {
  const mock = new Mock<any>().setup((x) => x.reset()).returns(0);
  mock.object().call(undefined, 1);
  mock.object().apply(undefined, [2]);
  mock.object().reset();

  expect(mock.calls().map(({ expression, args }) => [expression.kind, args])).toEqual([
    ["function", [1]],
    ["function", [2]],
    ["method", []],
  ]);
});

it("a patched built-in records the user's calls alone, while a mock's tracker is looked up", () => {
  const [mock, ages] = [new Mock(), new Map([["Ann", 30]])];
  const patch = Mock.patch(Map.prototype, "get");
  const { tracker } = mock;
  ages.get("Ann");
  patch.restore();

  expect(tracker.get()).toEqual([]);
  expect(patch.calls().map(({ args }) => args)).toEqual([["Ann"]]);
});

it("a bad count or timeout is refused in the name of the method that got it", async () => {
  const mock = new Mock<any>();

  expect(misuseBy(() => mock.verify((x) => x(), 2 as any))).toMatch(/^verify needs a Times/);
  await expect(mock.verifyEventually((x) => x(), 2 as any)).rejects.toThrow(/^verifyEventually needs a Times/);
  await expect(mock.verifyEventually((x) => x(), undefined, { timeout: -1 })).rejects.toThrow(
    /^The timeout of verifyEventually needs/,
  );
});
