import { misuseBy } from "../../moq-internal/testing/errors.testing";
import { dump, Mock } from "./index";

function linesOf(mock: Mock<any>): string[] {
  const lines: string[] = [];
  dump(mock, { log: (line) => lines.push(line) });
  return lines;
}

describe("dump", () => {
  it("prints every interaction as code", () => {
    const mock = new Mock<any>({ name: "app", behavior: "loose" });
    const app = mock.object();
    app.save({ id: 7 }, "now");
    app["the level"] = [1];
    void app[Symbol.iterator];
    void ("a" in app);
    app(1);
    new app(2);
    expect(linesOf(mock)).toEqual([
      "app has had 7 interactions:",
      "  app.save",
      '  app.save({ id: 7 }, "now")',
      '  app["the level"] = [1]',
      "  app[Symbol.iterator]",
      '  "a" in app',
      "  app(1)",
      "  new app(2)",
    ]);
  });

  it("indents each line of a long call", () => {
    const mock = new Mock<any>();
    const [a, b] = ["a".repeat(50), "b".repeat(50)];
    mock.object()(a, b);
    expect(linesOf(mock)).toEqual(["instance has had 1 interaction:", `  instance(\n    "${a}",\n    "${b}",\n  )`]);
  });

  it("prints to the console by default, and is no interaction", () => {
    const log = jest.spyOn(console, "log").mockImplementation(() => undefined);
    const mock = new Mock();
    dump(mock);
    dump(mock);
    const { calls } = log.mock;
    log.mockRestore();
    expect(calls).toEqual([["instance has had 0 interactions."], ["instance has had 0 interactions."]]);
  });

  it("says so where nothing is recorded", () => {
    const mock = new Mock<any>({ tracking: false });
    mock.object()();
    expect(linesOf(mock)).toEqual(["instance has the option tracking: false, so it records no interactions."]);
  });

  it.each<[any, any, string | RegExp]>([
    [undefined, console, "dump needs a mock, but got undefined."],
    [{}, console, "dump needs a mock, but got {}."],
    [new Mock(), null, "dump needs a writer with a log method, such as console, but got null."],
    [new Mock(), { log: 1 }, "dump needs a writer with a log method, such as console, but got { log: 1 }."],
  ])("refuses bad input (%#)", (mock, writer, message) => {
    expect(misuseBy(() => dump(mock, writer))).toBe(message);
  });

  it("tells a mocked object from its mock, without touching it", () => {
    const mock = new Mock<any>({ name: "app" });
    expect(misuseBy(() => dump(mock.object()))).toMatch(
      /^dump needs a mock, but got .*app.*\. That is a mocked object: Mock\.get gives its mock\.$/,
    );
    expect(mock.tracker.get()).toEqual([]);
  });
});
