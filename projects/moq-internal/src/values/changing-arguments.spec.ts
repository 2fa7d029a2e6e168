import { PassThrough } from "node:stream";
import { DefaultInjectorConfig, EqualMatchingInjectorConfig, It, Mock } from "../../../moq/src/index";
import { nest, revokedProxy } from "../../testing/values.testing";
import { countOf, loose } from "../../testing/verification.testing";

afterEach(() => Mock.resetAll());

describe.each([
  ["identity", new DefaultInjectorConfig()],
  ["value", new EqualMatchingInjectorConfig()],
])("under snapshotArguments, comparing by %s", (_, injectorConfig) => {
  const create = (options = {}) => loose("db", { snapshotArguments: true, injectorConfig, ...options });

  it("a capture in a setup keeps what was passed", () => {
    const [mock, db] = create();
    const rows = It.Capture<number[]>();
    mock.setup((x) => x.save(rows)).returns(1);
    const batch = [1];
    db.save(batch);
    batch.push(2);
    db.save(batch);
    batch.length = 0;
    expect([rows.values, rows.value]).toEqual([
      [[1], [1, 2]],
      [1, 2],
    ]);
  });

  it.each<[string, () => any, (value: any) => unknown]>([
    ["a literal", () => ({ page: [1] }), (value) => value.page[0]++],
    ["a key", () => ({ a: undefined }), (value) => (delete value.a, (value.b = undefined))],
    ["headers", () => new Headers({ a: "1" }), (value) => value.set("a", "2")],
    ["a map", () => new Map([[1, 1]]), (value) => value.set(1, 2)],
    ["a date", () => new Date(1), (value) => value.setTime(2)],
    ["a buffer", () => Buffer.from("a"), (value) => value.fill(0)],
  ])("a step with %s that has changed is another path", (_, make, change) => {
    for (const behavior of ["deep", "loose"]) {
      const [mock, db] = create({ behavior });
      const query = make();
      if (behavior === "loose") mock.setup((x) => x.find(query).a()).returns(1);
      expect(db.find(query)).toBe(db.find(query));
      db.find(query).a();
      change(query);
      db.find(query).b();
      const counts = ["a", "b"].map((last) => countOf(mock, (x) => x.find(It.IsEqual(make()))[last]()));
      expect(counts).toEqual([1, 0]);
    }
  });

  it("what was set up on a child answers after its object has changed", () => {
    const [, db] = create({ behavior: "deep" });
    const query = { page: 1 };
    Mock.get<any>(db.find(query))
      .setup((x) => x.count())
      .returns(1);
    query.page = 2;
    expect(db.find(query).count()).toBe(1);
  });
});

describe("the recommended mock", () => {
  const getter = jest.fn();
  const withGetter = <T>(owner: T, key = "a") => Object.defineProperty(owner, key, { get: getter, enumerable: true });

  it.each<[string, () => unknown]>([
    ["a stream", () => withGetter(new PassThrough())],
    ["a buffer of megabytes", () => Buffer.alloc(4_000_000)],
    ["a long array", () => new Array(2_000_000)],
    ["a large map", () => new Map(Array.from({ length: 30_000 }, (_, n) => [n, n]))],
    ["an object of many keys", () => ({ ...Array.from({ length: 30_000 }) })],
    ["an error with a getter for its stack", () => withGetter(new Error(), "stack")],
    ["a revoked proxy", revokedProxy],
  ])("keeps the reference to %s, and copies what holds it", (_, make) => {
    const mock = Mock.deep<any>();
    const message = { value: make() };
    mock.object().send(message);
    mock.object().send({ value: make() });
    const [kept] = mock.calls((x) => x.send(It.IsAny()))[0].args;
    expect([kept === message, kept.value === message.value]).toEqual([false, true]);
    expect(getter).not.toHaveBeenCalled();
  });

  it.each<[string, () => unknown]>([
    ["getters", () => withGetter({})],
    ["a very deep list", () => nest(50_000, (next) => ({ next }))],
  ])("takes a value with %s again and again, and finds it", (_, make) => {
    const mock = Mock.deep<any>();
    const value = make();
    expect(mock.object().send(value)).toBe(mock.object().send(value));
    expect(countOf(mock, (x) => x.send(value))).toBe(2);
    mock.object().send(make());
    expect(getter).not.toHaveBeenCalled();
  });

  it.each<[string, (last: number) => unknown]>([
    ["deep", (last) => nest(5000, (next) => ({ next: next || last }))],
    ["long", (last) => Object.assign(new Array(1_000_001), { 1_000_000: last })],
  ])("compares values that are very %s", (_, make) => {
    const mock = Mock.loose<any>();
    mock.object().send(make(1));
    expect([make(1), make(2)].map((each) => countOf(mock, (x) => x.send(each)))).toEqual([1, 0]);
  });

  it("takes no stream for another, though a pattern can look at one", () => {
    const mock = Mock.loose<any>();
    const stream = withGetter(new PassThrough());
    mock.object().send(stream);
    const expected = [stream, withGetter(new PassThrough()), It.IsLike({ readable: true })];
    expect(expected.map((each) => countOf(mock, (x) => x.send(each)))).toEqual([1, 0, 1]);
    expect(getter).not.toHaveBeenCalled();
  });
});
