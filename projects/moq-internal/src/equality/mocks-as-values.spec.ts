import {
  DefaultInjectorConfig,
  EQUALITY_OPTIONS,
  It,
  Mock,
  OBJECT_FORMATTERS,
  prettyPrint,
  Times,
} from "../../../moq/src/index";
import { ConstantEqualityComparer } from "../index";
import { snapshotArguments } from "../values/snapshot";
import { comparesPrimitivesByIdentity } from "./constant-equality-comparer";
import { countMatchers } from "./matcher-detection";
import { differences, equal } from "../../testing/matching.testing";

describe.each([
  ["a function", undefined],
  ["an object", {}],
])("a mock that is %s to typeof", (_name, target) => {
  const create = () => new Mock<any>({ name: "user", target });

  it("equals only itself, and is not touched by being compared, printed or copied", () => {
    const mock = create();
    const user = mock.object();
    const matched = jest.fn();
    const format = jest.fn();
    expect(differences([user], [user])).toEqual([]);
    expect(differences([user], [create().object()])).toEqual([
      "[0]: expected user, received another that prints the same",
    ]);
    expect(differences([user], [{}])).toEqual(["[0]: expected {}, received user"]);
    expect(differences([{}], [user])).toEqual(["[0]: expected user, received {}"]);
    expect(differences(user, {}, { matchers: [{ matched }] })).toHaveLength(1);
    expect(prettyPrint(user, { formatters: [{ format }] })).toBe("user");
    expect(countMatchers([user])).toBe(0);
    expect(snapshotArguments([user])[0] === user).toBe(true);
    expect([matched.mock.calls.length, format.mock.calls.length]).toEqual([0, 0]);
    expect(mock.tracker.get()).toEqual([]);
  });

  it("is an object, but no plain one", () => {
    expect([It.IsObject(), It.IsPlainObject()].map((matcher) => equal(create().object(), matcher))).toEqual([
      true,
      false,
    ]);
  });

  it("gives It.IsLike the properties that it names", () => {
    const user = create()
      .setup((x) => x.id)
      .returns(1)
      .object();
    expect(differences(user, It.IsLike({ id: 1 }))).toEqual([]);
    expect(differences(user, It.IsLike({ id: 2 }))).toEqual([".id: expected 2, received 1"]);
    expect(differences(user, It.IsLike([]))).toEqual(["expected [], received user"]);
    expect(equal([user], It.IsLike([create().object()]))).toBe(false);
  });
});

describe("a mock that serves as a predicate", () => {
  it("is described by its name", () => {
    const accepts = new Mock<(value: unknown) => boolean>({ name: "accepts" }).object();
    expect(prettyPrint(It.Is(accepts))).toBe("It.Is(accepts)");
  });
});

describe("a mock's providers", () => {
  const mockWith = (provider: any) =>
    new Mock<(value: unknown) => void>({ injectorConfig: new DefaultInjectorConfig([provider]) });

  it("make comparing by value strict, unless EQUALITY_OPTIONS says otherwise", () => {
    const [strict, loose] = [mockWith([]), mockWith({ provide: EQUALITY_OPTIONS, useValue: { strict: false } })];
    for (const mock of [strict, loose]) mock.object()({ a: undefined });
    strict.verify((x) => x(It.IsEqual({})), Times.Never());
    loose.verify((x) => x(It.IsEqual({})), Times.Once());
    expect(strict.resolve(EQUALITY_OPTIONS)).toEqual({ strict: true });
  });

  it("give OBJECT_FORMATTERS the values of a message", () => {
    const format = (value: unknown) => (value === 7 ? "seven" : undefined);
    const mock = mockWith({ provide: OBJECT_FORMATTERS, useValue: { format }, multi: true });
    expect(() => mock.verify((x) => x([7]))).toThrow("([seven])");
  });

  it("may hold a subclass of the comparer, whose primitives are then not taken for map keys", () => {
    class Lenient extends ConstantEqualityComparer {
      override equals(actual: unknown, expected: unknown) {
        return super.equals(String(actual), String(expected));
      }
    }
    const mock = mockWith({ provide: ConstantEqualityComparer, useClass: Lenient, deps: [] });
    mock.object()(1);
    mock.verify((x) => x("1"));
    expect([new Lenient(), new ConstantEqualityComparer()].map(comparesPrimitivesByIdentity)).toEqual([false, true]);
    expect(new ConstantEqualityComparer().equals({ a: undefined }, It.IsEqual({}))).toBe(false);
  });
});

describe("a matcher of a lambda's steps", () => {
  interface Pool {
    size(name: string, exact?: boolean): number;
    connect(): Promise<{ query(text: string): number }>;
  }

  it("It.AnyCall stands for any arguments, and is typed by the method's result", () => {
    const pool = new Mock<Pool>({ name: "pool" }).setup((x) => It.AnyCall(x.size)).returns(3);
    expect(() => pool.verify((x) => It.AnyCall(x.size))).toThrow("pool.size");
    expect([pool.object().size("a"), pool.object().size("b", true)]).toEqual([3, 3]);
    pool.verify((x) => It.AnyCall(x.size), Times.Exactly(2));
    // @ts-expect-error -- the result is a number
    pool.setup((x) => It.AnyCall(x.size)).returns("3");
  });

  it("It.Awaited continues a chain through a promise, and is typed by its value", async () => {
    const pool = new Mock<Pool>().setup((x) => It.Awaited(x.connect()).query("a")).returns(3);
    const connection = await pool.object().connect();
    expect([connection.query("a"), connection.query("b")]).toEqual([3, undefined]);
    // @ts-expect-error -- the query is a string
    pool.verify((x) => It.Awaited(x.connect()).query(1), Times.Never());
  });
});
