import { runInThisContext } from "node:vm";
import { Mock } from "../../../moq/src/index";

const readFrom = (filename: string, object: unknown, key: string) =>
  runInThisContext("(object, key) => object[key]", { filename })(object, key);

const create = (options = {}) => new Mock<any>({ name: "orders", behavior: "deep", ...options });

describe("a name that other code probes for", () => {
  it.each(
    `then prototype __esModule asymmetricMatch $$typeof nodeType tagName hasAttribute _isMockFunction calls jasmineMatches
    @@__IMMUTABLE_ITERABLE__@@ @@__IMMUTABLE_KEYED__@@ @@__IMMUTABLE_LIST__@@ @@__IMMUTABLE_ORDERED__@@
    @@__IMMUTABLE_RECORD__@@ @@__IMMUTABLE_SET__@@ schedule @@observable toJSON jasmineToString`.split(/\s+/),
  )("is not made up by a deep mock: %s", (name) => {
    const mock = create({ target: {} });
    expect(mock.object()[name]).toBeUndefined();
    mock.verifyNoOtherCalls({ reads: true });
  });

  it.each([
    ...`toString toLocaleString valueOf toJSON hasOwnProperty isPrototypeOf propertyIsEnumerable jasmineToString ngOnChanges
    ngOnInit ngDoCheck ngAfterContentInit ngAfterContentChecked ngAfterViewInit ngAfterViewChecked ngOnDestroy onModuleInit
    onApplicationBootstrap onModuleDestroy beforeApplicationShutdown onApplicationShutdown`.split(/\s+/),
    Symbol.toPrimitive,
    Symbol.hasInstance,
    Symbol.for("nodejs.util.inspect.custom"),
  ])("may be called on a strict mock whose type has it: %s", (name) => {
    const mock = create({ behavior: "strict", target: { [name]() {} } });
    mock.object()[name]();
    expect(mock.calls()).toEqual([]);
  });
});

describe("a read by a test tool", () => {
  const tools =
    "@jest/x @vitest/x @sinonjs/x jest-diff pretty-format expect vitest jasmine-core chai loupe concordance";

  it.each([
    ...tools.split(" ").map((tool) => `/app/node_modules/${tool}/index.js`),
    "C:\\node_modules\\chai\\chai.js",
    "node:assert",
    "node:internal/assert/utils",
    "node:internal/util/inspect",
  ])("in %s gets the mock's name and no `and`, and is not listed", (file) => {
    const mock = create();
    expect([readFrom(file, mock.object(), "name"), readFrom(file, mock.object(), "and")]).toEqual([
      "orders",
      undefined,
    ]);
    expect(mock.calls()).toEqual([]);
  });

  it.each(["/app/expect/orders.js", "/app/node_modules/expectant/index.js", "/app/node:assert.js"])(
    "is not one in %s",
    (file) => {
      const orders = create().object();
      expect(["name", "and"].map((key) => String(readFrom(file, orders, key)))).toEqual(["orders.name", "orders.and"]);
    },
  );

  it("gets what anyone gets for another member, and for a name that is set up", () => {
    const read = (mock, key) => String(readFrom("node:assert", mock.object(), key));
    const named = create()
      .setup((x) => x.name)
      .returns("Ann");
    expect([read(create(), "id"), read(named, "name")]).toEqual(["orders.id", "Ann"]);
  });

  it("gets no name from a mock that is no function", () => {
    expect(readFrom("node:assert", create({ target: {} }).object(), "name")).toBeUndefined();
  });

  it.each(["isNotFound", "isNotFound$1", "isNotFound12"])(
    "is Angular's question for a name in %s, and for nothing else",
    (name) => {
      const read = runInThisContext(`(function ${name}(object, key) { return object[key]; })`, {
        filename: "/app/main.js",
      });
      const orders = create({ behavior: "strict-access" }).object();
      expect(read(orders, "name")).toBe("orders");
      expect(() => read(orders, "id")).toThrow("orders.id");
    },
  );
});
