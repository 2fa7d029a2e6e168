import { EqualMatchingInjectorConfig, It, Mock, Times } from "../../../moq/src/index";
import { differences, equal } from "../../testing/matching.testing";

const range = <T>(length: number, make: (index: number) => T) => Array.from({ length }, (_, index) => make(index));
const shuffled = <T>(items: T[]) => items.map((_, index) => items[(index * 7919) % items.length]);
const byValue = (behavior?: "strict") =>
  new Mock<(value: unknown) => void>({ name: "save", behavior, injectorConfig: new EqualMatchingInjectorConfig() });

describe("500 objects in another order", () => {
  const users = () => range(500, (id) => ({ id, role: "user" }));
  const keyed = (items: object[]) => new Map(items.map((item) => [item, 1]));

  it.each<[string, unknown, unknown]>([
    ["a set", new Set(users()), new Set(shuffled(users()))],
    ["a map", keyed(users()), keyed(shuffled(users()))],
    ["It.IsArray", users(), It.IsArray(shuffled(users()))],
    ["patterns", users(), It.IsArray(shuffled(range(500, (id) => It.IsLike({ id }))))],
  ])("take a few comparisons each in %s", (_name, actual, expected) => {
    const matched = jest.fn();
    expect(equal(actual, expected, { matchers: [{ matched }] })).toBe(true);
    expect(matched.mock.calls.length).toBeLessThan(5000);
  });

  it("show the one that differs", () => {
    expect(differences(new Set(users()), new Set(shuffled(users().with(3, { id: 3, role: "admin" }))))).toEqual([
      'expected { id: 3, role: "admin" }, but it is missing',
      'received { id: 3, role: "user" }, which was not expected',
    ]);
  });

  it("are paired by an object matcher, however misleading their looks", () => {
    const matched = (a: any, b: any) => ("id" in a ? a.id === 499 - b.id : undefined);
    expect(equal(new Set(users()), new Set(users()), { matchers: [{ matched }] })).toBe(true);
  });
});

describe("a capture in both a setup and a verification", () => {
  it("takes each call once and in order", () => {
    const capture = It.Capture<number>();
    const save = byValue();
    save.object()(-1);
    save.setup((x) => x(capture)).returns(undefined);
    range(500, (id) => save.object()(id));
    save.verify((x) => x(capture), Times.Exactly(501));
    expect([capture.value, capture.values]).toEqual([499, range(501, (id) => id - 1)]);
  });
});

describe("the closest of many large arguments", () => {
  it("is told from others that are more than 99% alike", () => {
    const save = byValue();
    const list = (...last: number[]) => [...range(1000, () => 0), ...last];
    range(30, (id) => save.object()(list(id, 0)));
    expect(() => save.verify((x) => x(list(17, 1)))).toThrow("argument 1, at [1001]: expected 1, received 0\nThen:");
  });

  it("is sought among the latest only where all would take too long, and the message says so", () => {
    const bytes = new Uint8Array(400_000);
    const other = bytes.with(-1, 1);
    const [save, strict] = [byValue(), byValue("strict")];
    range(25, () => save.object()(bytes));
    range(25, () => strict.setup((x) => x(bytes)).returns(undefined));
    expect(() => save.verify((x) => x(other))).toThrow(/Closest of 25 calls to save, among the last 2[0-4]:/);
    expect(() => strict.object()(other)).toThrow(/Closest of 25 setups of save, among the last 2[0-4]:/);
  });
});
