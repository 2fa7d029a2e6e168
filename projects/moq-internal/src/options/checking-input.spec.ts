import { Mock, MockRepository } from "../../../moq/src/index";
import { misuseBy } from "../../testing/errors.testing";

it.each<[any, string]>([
  ["clock", 'A mock needs options such as { name: "orders" }, but got "clock".'],
  [{ target: "clock" }, 'The option target needs an object or a function, but got "clock".'],
  [
    { injectorConfig: null },
    "The option injectorConfig needs a config such as new DefaultInjectorConfig(), but got null.",
  ],
  [{ behavior: 1 }, 'The option behavior needs "default", "loose", "deep", "strict" or "strict-access", but got 1.'],
  [{ precedence: 1 }, 'The option precedence needs "latest", "first" or "most-specific", but got 1.'],
  ...["ignoreExtraArguments", "snapshotArguments", "tracking", "trace"].map((key): [any, string] => [
    { [key]: "on" },
    `The option ${key} needs true or false, but got "on".`,
  ]),
])("the options %p are refused with what would do", (options, message) => {
  expect(misuseBy(() => new Mock(options))).toBe(message);
});

it("a repository refuses null for its options", () => {
  expect(misuseBy(() => new MockRepository(null as any))).toMatch(/needs options .*, but got null\.$/);
});

it("a delay may be as long as a timer can wait, and no longer", () => {
  const mock = new Mock<() => Promise<number>>();
  const delayBy = (delay: number) => mock.setup((x) => x()).returnsAsync(1, { delay });

  expect(delayBy(2_147_483_647)).toBe(mock);
  expect(misuseBy(() => delayBy(2_147_483_648))).toMatch(/milliseconds from 0 to 2147483647, but got 2147483648\.$/);
});
