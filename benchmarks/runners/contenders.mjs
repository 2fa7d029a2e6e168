// The same small test in each library: one mock, two setups, two calls and a verification by value.
// The source of `test` is copied into the test files, so it can use only its parameters. `use` makes the calls.
const ours = { role: "ours", specifier: () => "moq.ts" };
const peer = (role, specifier) => ({ role, specifier: () => specifier });

/** The slowest form of "ours" must beat each "rival". A "peer" is only shown, and the "floor" is the runner's own time. */
export const CONTENDERS = [
  {
    ...ours,
    name: "plain",
    label: "This package: new Mock()",
    test: ({ Mock, It, Times }, use) => {
      const mock = new Mock();
      mock.setup((x) => x.find(1)).returns("one");
      mock.setup((x) => x.save(It.IsEqual({ id: 3 }))).returns(true);
      use(mock.object());
      mock.verify((x) => x.save(It.IsEqual({ id: 3 })), Times.Once());
    },
  },
  {
    ...ours,
    name: "strict",
    label: "This package: strict, by value, snapshots",
    test: ({ Mock, EqualMatchingInjectorConfig, Times }, use) => {
      const injectorConfig = new EqualMatchingInjectorConfig();
      const mock = new Mock({ behavior: "strict", snapshotArguments: true, injectorConfig });
      mock.setup((x) => x.find(1)).returns("one");
      mock.setup((x) => x.save({ id: 3 })).returns(true);
      use(mock.object());
      mock.verify((x) => x.save({ id: 3 }), Times.Once());
    },
  },
  {
    ...ours,
    name: "provider",
    label: "This package: a new config with a provider",
    test: ({ Mock, EqualMatchingInjectorConfig, OBJECT_MATCHERS, Times }, use) => {
      class LeavesToTheRules {
        matched() {
          return undefined;
        }
      }
      const provider = { provide: OBJECT_MATCHERS, useClass: LeavesToTheRules, multi: true, deps: [] };
      const mock = new Mock({ injectorConfig: new EqualMatchingInjectorConfig([provider]) });
      mock.setup((x) => x.find(1)).returns("one");
      mock.setup((x) => x.save({ id: 3 })).returns(true);
      use(mock.object());
      mock.verify((x) => x.save({ id: 3 }), Times.Once());
    },
  },
  {
    ...peer("rival", "moq-reference"),
    name: "moq-reference",
    label: "moq.ts 10.1",
    test: ({ Mock, EqualMatchingInjectorConfig, Times }, use) => {
      const mock = new Mock({ injectorConfig: new EqualMatchingInjectorConfig() });
      mock.setup((x) => x.find(1)).returns("one");
      mock.setup((x) => x.save({ id: 3 })).returns(true);
      use(mock.object());
      mock.verify((x) => x.save({ id: 3 }), Times.Once());
    },
  },
  {
    ...peer("rival", "ts-mockito"),
    name: "ts-mockito",
    label: "ts-mockito",
    test: ({ deepEqual, instance, mock, verify, when }, use) => {
      const mocked = mock();
      when(mocked.find(1)).thenReturn("one");
      when(mocked.save(deepEqual({ id: 3 }))).thenReturn(true);
      use(instance(mocked));
      verify(mocked.save(deepEqual({ id: 3 }))).once();
    },
  },
  {
    ...peer("rival", "strong-mock"),
    name: "strong-mock",
    label: "strong-mock",
    test: ({ mock, verify, when }, use) => {
      const mocked = mock();
      when(() => mocked.find(1)).thenReturn("one");
      when(() => mocked.save({ id: 3 })).thenReturn(true);
      use(mocked);
      verify(mocked);
    },
  },
  {
    role: "peer",
    specifier: (runner) => `${runner}-mock-extended`,
    name: "mock-extended",
    label: "jest-mock-extended, vitest-mock-extended",
    test: ({ mock }, use, expect) => {
      const mocked = mock();
      mocked.find.calledWith(1).mockReturnValue("one");
      mocked.save.calledWith(expect.objectContaining({ id: 3 })).mockReturnValue(true);
      use(mocked);
      expect(mocked.save).toHaveBeenCalledWith({ id: 3 });
    },
  },
  {
    role: "floor",
    specifier: () => undefined,
    name: "none",
    label: "No library: the runner's own share",
    test: (_library, use) => use({ find: () => "one", save: () => true }),
  },
];
