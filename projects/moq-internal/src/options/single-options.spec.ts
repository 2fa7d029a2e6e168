import { Injector, Mock, MOCK_OPTIONS } from "../../../moq/src/index";
import { thrownBy } from "../../testing/errors.testing";

describe("an option takes effect when it is the only one:", () => {
  it.each([
    ["latest", 3],
    ["first", 1],
    ["most-specific", 3],
  ] as const)("precedence %s", (precedence, answer) => {
    const mock = new Mock<() => number>({ precedence });
    for (const each of [1, 2, 3]) mock.setup((x) => x()).returns(each);
    expect(mock.object()()).toBe(answer);
  });

  it.each([true, false])("ignoreExtraArguments %s", (ignoreExtraArguments) => {
    const mock = new Mock<any>({ ignoreExtraArguments }).setup((x) => x(1)).returns("one");
    expect(mock.object()(1, 2)).toBe(ignoreExtraArguments ? "one" : undefined);
  });

  it.each([true, false])("snapshotArguments %s", (snapshotArguments) => {
    const mock = new Mock<any>({ snapshotArguments });
    const list = [1];
    mock.object()(list);
    list.push(2);
    expect(mock.calls()[0].args).toEqual([snapshotArguments ? [1] : [1, 2]]);
  });

  it.each([true, false])("trace %s", (trace) => {
    const mock = new Mock<any>({ trace });
    mock.object()(1);
    expect(thrownBy(() => mock.verify((x) => x(2))).message.includes("single-options.spec.ts")).toBe(trace);
  });
});

it("an injector that belongs to no mock says that it lacks the options", () => {
  expect(() => Injector.create({ providers: [] }).get(MOCK_OPTIONS)).toThrow(
    "No provider for InjectionToken MOCK_OPTIONS.",
  );
});
