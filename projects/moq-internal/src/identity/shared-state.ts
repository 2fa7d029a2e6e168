const KEY = Symbol.for("moq.ts/shared-state");

// This file comes before all others, so it cannot name their types: the owner of each slot does.
function createState() {
  return {
    /** Whose code is running, so that a patched built-in stays out of the library's work. Only `boundary.ts` uses it. */
    inLibrary: false,
    /** The errors whose stack is yet to be pointed at the user's line. */
    errorsAwaitingCaller: new WeakSet<object>(),
    /** The providers that are being followed, across injectors, for the path in an error. */
    resolving: undefined as unknown,
    /** The place in a plan of each of our own tokens, by its name, so that one copy can run the providers of another. */
    seamSlots: new Map<string, number>(),

    /** How many interactions there have been, which orders them across mocks. */
    interactions: 0,
    /** How many runs of `Mock.resetAll` there have been. A mock that is behind resets itself when next used. */
    resets: 0,
    /** Grows with each `Mock.resetAll` and `Mock.verifyAll`, so that a mock joins the watchlist once in each round. */
    round: 0,
    /** Grows whenever a mock forgets interactions, after which `verifyEventually` must count anew. */
    forgettings: 0,
    /** The mocks that the next `Mock.verifyAll` looks at. No other mock is held past its test, so they can be collected. */
    watchlist: new Set<object>(),
    /** The mocks whose `expected` setups `resetCalls` has armed again. The next `Mock.verifyAll` checks those alone. */
    rearmed: new Set<object>(),
    /** What runs after each interaction with any mock, for `verifyEventually`. */
    waiting: [] as readonly (() => void)[],
    /** A matcher may touch a mock. If that made `verifyEventually` look again, the looks would never end. */
    isLooking: false,

    /** What captures have seen in the matches that are underway. It is a stack, as a predicate may call a mock. */
    pendingCaptures: [] as unknown[],
    /** The comparison that is asking a runner's matcher, for the matchers of ours that are nested in that. */
    enclosingComparison: undefined as unknown,
    /** How much comparing by value there has been, whoever asked for it, which bounds the search for a near miss. */
    comparingEffort: 0,
    /** The keys of large objects, only while near misses are ranked, which lists the same ones again and again. */
    listedKeys: undefined as WeakMap<object, PropertyKey[]> | undefined,
    /** The object that each snapshot was taken of, so that the copy still matches it by identity. */
    snapshotOriginals: new WeakMap<object, object>(),
    /** What each of a mock's own promises gives. A promise does not show that, and `It.Awaited` must know at once. */
    promisedValues: new WeakMap<object, unknown>(),
    /** What is known of each error that has refused an interaction. It may pass through other mocks on its way out. */
    refusals: new WeakMap<object, unknown>(),

    /** The run of the lambda that ended in each step, under the option `audit`. A `Verifier` is given only the steps. */
    makings: new WeakMap<object, unknown>(),
    /** What takes the interactions with all mocks while such a lambda runs or hints are written, so that they touch none. */
    bypass: undefined as unknown,
    /** The text of each matcher that was turned into one, as the audit cannot tell that from any other string. */
    matcherTexts: new Set<string>(),

    /** Stands for the arguments of `It.AnyCall`, and is known by its identity. */
    anyArguments: Object.freeze([]) as readonly unknown[],
    /** The target of a mock that was given none, which is known by its identity too. */
    defaultTarget: (
      () => () =>
        undefined
    )() as object,

    /** What was assigned to `Mock.options`. */
    mockOptions: {} as object,
    /** What was assigned to `Mock.injectionFactory`. */
    injectionFactory: undefined as unknown,
    /** The patches in force, oldest first, for `Mock.restoreAll`. */
    patches: [] as readonly unknown[],

    /** The adapter that a runner's entry gives every new mock. */
    spyAdapter: undefined as unknown,
    /** What a runner's entry does at each verification, to count an assertion. */
    onVerification: undefined as (() => void) | undefined,
    /** What a runner's entry knows of the running tests, for hints. It holds mocks, but only until their test ends. */
    testWatch: undefined as
      | {
          readonly since: number;
          readonly isInTest: boolean;
          noteMiss(mock: object): void;
          beforeReset(mock: object): void;
        }
      | undefined,
    /** What an entry keeps for each runner that it serves, as a test may load the entry again. */
    runners: new WeakMap<object, unknown>(),
    /** The subject of each class that has `@avaFixture`, as its decorators may come from two copies of the entry. */
    fixtureSubjects: new WeakMap<object, unknown>(),
  };
}

type SharedState = ReturnType<typeof createState>;

const host = globalThis as { [KEY]?: () => SharedState };
if (host[KEY] === undefined) {
  const state = createState();
  // Not enumerable, so that a runner's check for leaked globals passes. In a function, as Jest empties the objects that
  // it finds on the global one when a file ends, and a timer may yet call a mock.
  Object.defineProperty(host, KEY, { value: () => state, configurable: true });
}

/**
 * All state that belongs to no one mock. The copies of this package in one realm share it, so that it survives
 * `jest.resetModules()`. What it holds may come from another copy, whose classes are not ours.
 */
export const shared: SharedState = host[KEY]!();
