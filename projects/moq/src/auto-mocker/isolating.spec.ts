import { AutoMocker, Mock, UnexpectedInteractionError } from "../index";
import { compiled, Controller, refusal } from "../../testing/auto-mocker.testing";

const namesFor = (source: string) =>
  (new AutoMocker().isolate(compiled(source, { Controller })).mocks as Mock<unknown>[]).map((mock) => mock.name);

beforeEach(() => Mock.resetAll());

it("gives the subject a loose mock for each position", () => {
  const { subject, mocks } = new AutoMocker().isolate(Controller);
  const row = {};
  mocks[0].setup((x) => x.accepts("key")).returns(true);
  subject.update("key", row);

  mocks[1].verify((x) => x.update(row));
  expect(subject).toBeInstanceOf(Controller);
});

it("makes new mocks each time, with the mocker's options, and verifies them with the rest", () => {
  const mocker = new AutoMocker({ behavior: "strict" });
  const { subject } = mocker.isolate(Controller);

  expect(mocker.isolate(Controller).subject.database).not.toBe(subject.database);
  expect(() => subject.update("key", {})).toThrow(UnexpectedInteractionError);
  expect(() => mocker.verifyAll()).toThrow('validator.accepts("key")');
});

it("lets configure set up the mocks before the constructor runs", () => {
  class Session {
    readonly start: number;
    constructor(now: () => number) {
      this.start = now();
    }
  }

  expect(new AutoMocker().isolate(Session, ([now]) => now.setup((x) => x()).returns(42)).subject.start).toBe(42);
});

it("keeps the positions when configure takes mocks out of its list", () => {
  const { subject, mocks } = new AutoMocker().isolate(Controller, (list) => list.shift());

  expect([Mock.get(subject.validator).name, mocks.length]).toEqual(["validator", 2]);
});

it("lets a patch reach configure and the constructor", () => {
  const seen: number[] = [];
  class Dice {
    readonly roll = seen.push(Math.max(1));
  }
  const patch = Mock.patch(Math, "max", () => 6);
  new AutoMocker().isolate(Dice, () => seen.push(Math.max(1)));
  patch.restore();

  expect(seen).toEqual([6, 6]);
});

it("refuses a configure that is no function, or is async", () => {
  expect(refusal(() => new AutoMocker().isolate(Controller, [] as never))).toBe(
    "isolate needs a function that sets up the mocks, but got [].",
  );
  expect(refusal(() => new AutoMocker().isolate(Controller, async () => undefined))).toBe(
    "isolate cannot wait for an async function. Await what it needs before isolate.",
  );
});

it.each([
  ["class {}", []],
  ["class { constructor(a, b = 1, c) {} }", ["a"]],
  ["class { constructor(a, ...rest) {} }", ["a"]],
  ["class { constructor({ a, b }, { c }, $größe) {} }", ["parameter1", "parameter2", "$größe"]],
  ["class { constructor  (\n  a /* x, y) */, // z, (\n  b\n) {} }", ["a", "b"]],
  ["class { run(x) {} constructor(a) {} }", ["a"]],
  ["function Old(a, b) {}", ["a", "b"]],
  ["function () { String(arguments); }", []],
])("mocks the parameters of %s", (source, names) => {
  expect(namesFor(source)).toEqual(names);
});

it.each([
  "class extends Controller {}",
  "class extends class extends Controller {} {}",
  "class extends Controller { constructor() { super(...arguments); this.a = {}; } }",
  "class extends Controller { constructor( ...args ) { super(...args); } }",
  "Object.setPrototypeOf(function () { return Reflect.construct(Controller, arguments); }, Controller)",
  "class extends Controller { copy() { return class { constructor(a) {} }; } }",
  "class extends Controller { copy = () => new this.constructor(1); reconstructor(a) {} #constructor2(a) {} }",
  "class extends Controller { /* constructor(a) {}\n */ // constructor(b) {}\n }",
  "class extends Controller { a = 'it\\'s constructor(a)'; b = \"\\\" constructor(b)\"; c = `\\` \n constructor(c)`; }",
  "class extends Controller { a = / constructor(a)/; }",
])("finds the inherited parameters of %s", (source) => {
  expect(namesFor(source)).toEqual(["validator", "database"]);
});

it.each([
  "constructor() { super(); }",
  "constructor(a = 1) { super(...arguments); }",
  "constructor(...rest) { super(1, ...rest); }",
  "constructor() { super(); } run() { String(arguments); }",
  "run() { String(arguments); } constructor() { super(); }",
  "a = '{'; b = \"(\"; c = `[${1}`; constructor() { super(); }",
  "a = /\\(/; b = [/[/(]/, /[\\]{]/g]; run() { return /{/; } constructor() { super(); }",
  "a = 4 / 2; constructor() { super(); } b = 4 / 2;",
  "/* a */ constructor() { super(); } /* b */",
])("gives no parent's parameters to a subclass with %s", (body) => {
  expect(namesFor(`class extends Controller { ${body} }`)).toEqual([]);
});

it("takes a constructor that passes on its own parameters for the class's own", () => {
  expect(namesFor("class extends Controller { constructor(a) { super(a); } }")).toEqual(["a"]);
});
