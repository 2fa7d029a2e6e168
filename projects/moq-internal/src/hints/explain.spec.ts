import {
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  It,
  Mock,
  OBJECT_FORMATTERS,
  PlayTimes,
  Times,
} from "../../../moq/src/index";
import { DifferenceFinder, Hints, type Miss, SkipSelf } from "../index";

const usersWith = (options = {}) => new Mock<any>({ name: "users", ...options });
const finding = (options = {}) =>
  usersWith(options)
    .setup((x) => x.find(1))
    .returns("Ann");
const providing = (...providers) => ({ injectorConfig: new DefaultInjectorConfig(providers) });
const linesOf = (mock) =>
  mock
    .explain()
    .split("\n")
    .slice(1)
    .map((line) => line.slice(2));

afterEach(() => {
  Mock.restoreAll();
  Mock.resetAll();
});

describe("explain", () => {
  it("shows a near miss first, and a member that was never set up", () => {
    const mock = finding();
    mock.object().find(1);
    mock.object().find(2);
    mock.object().size;
    expect(mock.explain()).toBe(
      [
        "No setup answered these:",
        "  users.find(2) gave undefined",
        "    closest setup: users.find(1)",
        "    argument 1: expected 1, received 2",
        "  users.size was read and gave undefined, as it is not set up",
      ].join("\n"),
    );
  });

  it("is empty where setups, writes and probes are all that happened", () => {
    const mock = finding()
      .setup((x) => x.save())
      .returns(undefined);
    const users = mock.object();
    users.size = 1;
    [users.find(1), users.save(), users.size, users.then, users[Symbol.iterator], "size" in users, `${users}`];
    expect([mock.explain(), new Mock().explain()]).toEqual(["", ""]);
  });

  it("is empty without tracking, and after a reset", () => {
    const mocks = [finding({ tracking: false }), finding(), finding()];
    for (const mock of mocks) mock.object().find(2);
    mocks[1].reset();
    mocks[2].resetCalls((x) => x.find(2));
    expect(mocks.map((mock) => mock.explain())).toEqual(["", "", ""]);
  });

  it.each([
    [[], "expected 1 argument, received 0"],
    [[1, 2], "expected 1 argument, received 2"],
  ])("counts the arguments of find(%j)", (args, note) => {
    const mock = finding();
    mock.object().find(...args);
    expect(linesOf(mock)[2]).toBe(`  ${note}`);
  });

  it("tells identity from value", () => {
    const mock = usersWith()
      .setup((x) => x.save({ id: 1 }))
      .returns(true);
    mock.object().save({ id: 1 });
    expect(mock.explain()).toContain("argument 1: equal by value, but not the same object");
  });

  it("shortens large arguments, and keeps where they differ", () => {
    const upload = (key) => ({ body: "x".repeat(5000), parts: Array.from({ length: 500 }, (_, part) => part), key });
    const mock = usersWith({ injectorConfig: new EqualMatchingInjectorConfig() });
    mock
      .setup((x) => x.put(upload("a")))
      .returns(true)
      .object()
      .put(upload("b"));
    expect(linesOf(mock).slice(2)).toEqual(['  argument 1, at .key: expected "a", received "b"']);
  });

  it("shows five differences at most", () => {
    const mock = usersWith();
    mock.setup((x) => x.find(..."abcdef")).returns(1);
    mock.object().find(..."ABCDEF");
    expect(linesOf(mock).slice(-2)).toEqual(['  argument 5: expected "e", received "E"', "  … and more differences"]);
  });

  it("picks the closest of several setups", () => {
    const mock = usersWith();
    for (const args of [
      [1, 1],
      [2, 2],
      [3, 3],
    ])
      mock.setup((x) => x.find(...args)).returns(1);
    mock.object().find(2, 9);
    expect(linesOf(mock)[1]).toBe("  closest setup: users.find(2, 2)");
  });

  it.each<[string, (setup: any) => unknown]>([
    ["is spent: its play(…) let it answer once", (setup) => setup.play(PlayTimes.Once()).returns(1)],
    ["is spent: returnsInOrder has no value left", (setup) => setup.returnsInOrder(1)],
    ["is spent: it was expected once", (setup) => setup.expected(Times.Once()).returns(1)],
    ["is held back by its play(…)", (setup) => setup.play(PlayTimes.Never()).returns(1)],
  ])("says that a setup %s", (reason, finish) => {
    const mock = usersWith();
    finish(mock.setup((x) => x.next()));
    [mock.object().next(), mock.object().next()];
    expect(linesOf(mock).slice(1, 3)).toEqual(["  closest setup: users.next()", `  that setup ${reason}`]);
  });

  it("says that a setup has no answer", () => {
    const mock = usersWith();
    mock.setup((x) => x.next());
    mock.object().next;
    expect(linesOf(mock)[2]).toBe("  that setup was left without an answer");
  });

  it.each([
    ["call", finding, (users) => users.find(2)],
    ["read", usersWith, (users) => users.find],
  ])("says that a setup came after the %s", (noun, create, use) => {
    const mock = create();
    use(mock.object());
    mock.setup((x) => x.find(2)).returns("Bob");
    expect(linesOf(mock).slice(1)).toEqual([
      "  closest setup: users.find(2)",
      `  that setup was made only after this ${noun}`,
    ]);
  });

  it.each([
    [false, "that setup matches now, but did not answer then"],
    [true, "argument 1, at .id: expected 1, received 2"],
  ])("notices an argument that has changed, with snapshotArguments: %s", (snapshotArguments, note) => {
    const mock = usersWith({ snapshotArguments, injectorConfig: new EqualMatchingInjectorConfig() });
    const user = { id: 2 };
    mock
      .setup((x) => x.save({ id: 1 }))
      .returns(true)
      .object()
      .save(user);
    user.id = 1;
    expect(mock.explain()).toContain(note);
  });

  it("shows a miss inside a chain with the whole chain", () => {
    const mock = usersWith()
      .setup((x) => x.team("a").member(1).name)
      .returns("Ann");
    mock.object().team("a").member(2);
    expect(linesOf(mock).slice(0, 2)).toEqual([
      'users.team("a").member(2) gave undefined',
      '  closest setup: users.team("a").member(1).name',
    ]);
  });

  it("names an unused setup beside a member that has none, and takes a tap for no setup", () => {
    const mock = finding()
      .setup((x) => x.load(1))
      .tap(() => {});
    mock.object().load(1);
    expect(linesOf(mock)).toEqual([
      "users.load(1) gave undefined, as it is not set up",
      "  unused setup: users.find(1)",
    ]);
  });

  it.each<[string, (users: any) => unknown, string]>([
    ["loose", (users) => users.find(1), "users.find(1) gave undefined"],
    ["loose", (users) => users.size, "users.size was read and gave a made-up function"],
    ["deep", (users) => users.db.find(1), "users.db.find(1) gave a made-up mock"],
    ["deep", (users) => users.db.find(1).name, "users.db.find(1).name was read and gave a made-up mock"],
    ["strict", (users) => expect(() => users.find(1)).toThrow(), "users.find(1) was refused"],
    ["strict", (users) => expect(() => users.db.find(1)).toThrow(), "users.db.find(1) was refused"],
  ])("shows once what a %s mock did for %s", (behavior, use, line) => {
    const mock = usersWith({ behavior });
    use(mock.object());
    expect(linesOf(mock)).toEqual([`${line}, as it is not set up`]);
  });

  it("leaves out the way to a deep mock's child that the test has set up", () => {
    const mock = usersWith({ behavior: "deep" });
    Mock.get<any>(mock.object().db)
      .setup((x) => x.size)
      .returns(1);
    expect(mock.explain()).toBe("");
  });

  it("says what the original of a patch did", () => {
    const owner = { run: (work) => work() };
    const patch = Mock.patch(owner, "run");
    owner.run(() => 4);
    expect(() => owner.run(() => JSON.parse("{"))).toThrow();
    expect(linesOf(patch)).toEqual([
      expect.stringMatching(/went on to the original, which threw SyntaxError/),
      expect.stringMatching(/went on to the original, which gave 4$/),
    ]);
  });

  it("gives places under trace", () => {
    const mock = finding({ trace: true });
    mock.object().find(2);
    expect(mock.explain()).toMatch(/set up at .*explain\.spec.*\n.*happened at .*explain\.spec/);
  });
});

describe("the list", () => {
  it("has the five latest, a repeated call once, and a count of the rest", () => {
    const mock = finding();
    for (const id of [2, 3, 4, 5, 6, 7, 8, 8]) mock.object().find(id);
    expect(linesOf(mock).filter((line) => !/closest|argument/.test(line))).toEqual([
      "users.find(8) gave undefined",
      "  happened 2 times",
      ...[7, 6, 5, 4].map((id) => `users.find(${id}) gave undefined`),
      "… and 2 more",
    ]);
  });

  it("keeps a place for another member, whatever the near misses of a logger", () => {
    const mock = usersWith()
      .setup((x) => x.log(0))
      .returns(undefined);
    mock.object().size;
    for (let line = 1; line < 100; line++) mock.object().log(line);
    expect(linesOf(mock).slice(-2)).toEqual([expect.stringContaining("unused setup"), "… and 95 more"]);
    expect(mock.explain()).toContain("users.size was read");
  });
});

describe("explaining", () => {
  it("records, spends, writes and captures nothing, even through a predicate that uses a mock", () => {
    const user = new Mock<any>().setup((x) => x.id()).returnsInOrder(1, 2);
    const captured = It.Capture();
    let runs = 0;
    const isSeven = It.Is<any>((each) => ((each.runs = ++runs), each.id() === 7));
    const mock = usersWith()
      .setup((x) => x.save(captured, isSeven))
      .returns(true);
    mock.object().save("first", user.object());
    const before = [user.tracker.interactions(), mock.tracker.interactions()];

    expect(mock.explain()).toContain("argument 2");
    expect(runs).toBeGreaterThan(1);
    expect([user.tracker.interactions(), mock.tracker.interactions()]).toEqual(before);
    expect([user.object().id(), user.object().runs, captured.values]).toEqual([2, 1, []]);
  });

  it("outlasts a predicate and a formatter that throw", () => {
    const fail = () => {
      throw new Error("broken");
    };
    const mock = usersWith(providing({ provide: OBJECT_FORMATTERS, useValue: { format: fail }, multi: true }));
    mock
      .setup((x) => x.find(It.Is(fail)))
      .returns(1)
      .object()
      .find(2);
    expect(mock.explain()).toContain("closest setup");
  });

  it("goes by the mock's formatters and DifferenceFinder", () => {
    const format = (value) => (value === 2 ? "two" : undefined);
    const explain = () => ({ similarity: 0, differences: [{ path: "", reason: "too many" }] });
    const mock = finding(
      providing(
        { provide: OBJECT_FORMATTERS, useValue: { format }, multi: true },
        { provide: DifferenceFinder, useValue: { explain } },
      ),
    );
    mock.object().find(2);
    expect(linesOf(mock)).toEqual([
      "users.find(two) gave undefined",
      "  closest setup: users.find(1)",
      "  argument 1: too many",
    ]);
  });
});

describe("a provider for Hints", () => {
  function explained(provider) {
    const mock = finding(providing({ provide: Hints, ...provider }));
    mock.object().find(2);
    return linesOf(mock);
  }
  class Loud extends Hints {
    override describe(miss: Miss): string {
      return super.describe(miss).toUpperCase();
    }
  }

  it.each([
    [
      "wraps the unit",
      {
        useFactory: (inner) => ({ describe: (miss) => inner.describe(miss).toUpperCase() }),
        deps: [[new SkipSelf(), Hints]],
      },
    ],
    ["extends it", { useClass: Loud, deps: [] }],
  ])("%s", (_, provider) => {
    expect(explained(provider)[1]).toBe("  CLOSEST SETUP: USERS.FIND(1)");
  });

  it("leaves misses out", () => {
    expect(explained({ useValue: { covers: ({ args }: Miss) => args[0] !== 2 } })).toEqual([]);
  });

  it.each([{}, { describe: () => 1 }])("is named in the text where it cannot work: %j", (useValue) => {
    expect(explained({ useValue })).toEqual([expect.stringMatching(/could not be written: MockUsageError: Hints/)]);
  });

  it("may throw what cannot be looked at", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const describe = () => {
      throw proxy;
    };
    expect(explained({ useValue: { describe } })).toEqual([expect.stringContaining("could not be written")]);
  });
});
