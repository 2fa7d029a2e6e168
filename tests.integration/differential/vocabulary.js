// What programs are made of. Each entry is source code, over the library's exports and the props below.

/** The objects that a program can name. Each library gets its own set. */
function createProps(moq, log) {
  class Base {
    inherited() {
      log("Base.inherited ran");
    }
  }
  class Service extends Base {
    a = "field a";
    constructor(...args) {
      super();
      log("new Service", args);
    }
    static make() {}
    f(...args) {
      log("Service.f ran", args);
      return this.a;
    }
    get b() {
      log("the getter of Service.b ran");
      return "getter b";
    }
    get c() {
      log("the getter of Service.c ran");
      return "getter c";
    }
    set c(value) {
      log("the setter of Service.c ran", value);
    }
  }
  const method = (name) =>
    function (...args) {
      log(`${name} ran`, args);
      return `from ${name}`;
    };
  const sym = Symbol("sym");
  return {
    sym,
    Base,
    Service,
    service: new Service(),
    shared: { id: 1 },
    failure: new Error("failure"),
    fn: method("fn"),
    arrow: () => undefined,
    constructible: function () {}.bind(undefined),
    literal: Object.defineProperty({ a: 1, f: method("literal.f"), [sym]: method("literal[sym]") }, "c", { value: 3 }),
    bare: Object.assign(Object.create(null), { b: 2, g: method("bare.g") }),
    list: [],
    origin: { a: "origin a", c: undefined, f: method("origin.f"), g: method("origin.g") },
    originService: new Service(),
    originFunction: Object.assign(method("originFunction"), { b: "originFunction b" }),
    /** A user's playable, which answers every other time. */
    alternating(id) {
      let updates = 0;
      return { isPlayable: () => updates % 2 === 0, update: (reason) => log(`playable ${id}`, reason, ++updates) };
    },
    /** A user's object matcher, by which objects with an id are equal if their ids are. */
    byId: {
      provide: moq.OBJECT_MATCHERS,
      useValue: { matched: (a, b) => (Object.hasOwn(a, "id") && Object.hasOwn(b, "id") ? a.id === b.id : undefined) },
      multi: true,
    },
    noGuard: { provide: moq.ComplexExpressionGuard, useValue: { verify() {} } },
    fail(value) {
      throw value;
    },
  };
}

// An entry that is listed more than once is picked more often.
const times = (count, ...entries) => Array.from({ length: count }, () => entries).flat();

const NAMES = [
  ...times(18, '"a"', '"f"'),
  ...times(10, '"b"', '"g"'),
  ...times(3, '"c"', "sym"),
  ...['"inherited"', '"make"', '"0"', '"name"', '"length"', '"then"', "MoqAPI"],
];

const BUILT_IN_NAMES = ['"toString"', '"valueOf"', '"hasOwnProperty"', '"constructor"', '"call"', '"apply"', '"bind"'];

const VALUES = [
  ...times(8, "1", "2"),
  ...times(3, '"1"', "undefined", "shared", "{ id: 1 }"),
  ...["0", "-0", "NaN", "null", "true", '""', "1n", "sym", "fn", "m1.object()"],
  ...["{ id: 1, extra: undefined }", "{ id: 2 }", "{ deep: { list: [1, 2] } }", "{}", "[]", "[1, 2]", "[2, 1]"],
  ...["new Date(1)", "new Date(2)", "new Map([[1, { id: 1 }]])", "new Map([[1, 2]])", "new Set([1, 2])", "service"],
];

const MATCHERS = [
  ...times(6, "It.IsAny()"),
  "It.Is((value) => value === 1)",
  'It.Is((value) => typeof value === "object")',
  "It.Is((value) => value)",
  "It.Is(() => undefined)",
  "It.Is(() => false)",
  "It.Is(() => fail(failure))",
  "{ id: It.IsAny() }",
  "[It.Is((value) => value === 1), It.IsAny()]",
];

const PREDICATES = [
  ...times(3, "It.IsAny()"),
  'It.Is((e) => e.name === "a")',
  'It.Is((e) => e.name === "f")',
  "It.Is((e) => e.args?.[0] === 1)",
  "It.Is((e) => e.args.length === 0)",
  ...["GetProperty", "SetProperty", "InOperator", "Method", "Function", "NewOperator"].map(
    (kind) => `It.Is((e) => e instanceof ${kind}Expression)`,
  ),
];

// `#` becomes the number of the step, so that a result shows which setup gave it.
const ANSWERS = [
  ...times(16, 'returns("answer #")'),
  ...times(2, "returns(true)", "returns(false)", "returns({ from: # })", "returns(m1.object())"),
  ...["returns(undefined)", "returns(null)", "returns(0)", "returns(fn)"],
  ...times(2, "throws(failure)", 'returnsAsync("promised #")', "throwsAsync(failure)"),
  ...times(2, 'callback((e) => (log("callback #", e), { from: # }))'),
  ...['throws("thrown #")', "callback((e) => e.args?.[0])", "callback(() => fail(failure))"],
  ...times(3, "mimics(origin)"),
  ...["mimics(originService)", "mimics(originFunction)", "mimics(Service)", "mimics(m1.object())"],
];

const PLAYABLES = [
  ...times(2, "PlayTimes.Once()", "alternating(#)"),
  ...["PlayTimes.Always()", "PlayTimes.Never()", "PlayTimes.Exactly(0)", "PlayTimes.Exactly(2)"],
  ...["PlayTimes.Sequence([])", "PlayTimes.Sequence([false, true])", "PlayTimes.Sequence([true, false, true])"],
];

const TIMES = [
  ...times(2, "undefined", "Times.Once()", "Times.Never()", "Times.AtLeastOnce()"),
  ...["Times.Exactly(0)", "Times.Exactly(2)", "Times.AtLeast(2)", "Times.AtMost(2)", "Times.AtMostOnce()"],
  ...["Times.Between(1, 3, Range.Inclusive)", "Times.Between(0, 2, Range.Exclusive)"],
  'new Times((count) => count % 2 === 1, "an odd number of times")',
];

const TARGETS = ["service", "service", "Service", "literal", "bare", "list", "fn", "arrow", "{}"];

const PROTOTYPES = ["Service.prototype", "Service.prototype", "Base.prototype", "literal", "bare", "null"];

const CONFIGS = [
  "new DefaultInjectorConfig()",
  "new DefaultInjectorConfig([noGuard])",
  ...times(3, "new EqualMatchingInjectorConfig()"),
  "new EqualMatchingInjectorConfig([byId])",
];

/** Questions about the mocked object `v`. */
const QUESTIONS = [
  ...times(2, "typeof v", "v instanceof Service", "v instanceof Base", "v instanceof Function", "Array.isArray(v)"),
  ...times(2, "Object.getPrototypeOf(v)", "v[MoqAPI]", "MoqAPI in v", "v[MoqAPI].name"),
  ...["Object.keys(v)", "String(v)"],
];

const CHANGES = ['origin.a = "changed #"', 'origin.b = "added #"', "delete origin.a", 'originService.a = "changed #"'];

module.exports = {
  createProps,
  ...{ NAMES, BUILT_IN_NAMES, VALUES, MATCHERS, PREDICATES, ANSWERS, PLAYABLES, TIMES },
  ...{ TARGETS, PROTOTYPES, CONFIGS, QUESTIONS, CHANGES },
};
