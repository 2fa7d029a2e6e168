import { mockBehind, shared } from "../../../moq-internal/src/private-export";
import { countAssertion } from "./assertion-count";
import { connect, endFile, endTest, errorsOf } from "./hooks";
import type { Expect } from "./jest-setup";
import { listen } from "./listener";
import { type Mocker, mockFunctionAdapter, type RealMockFunction } from "./mock-function";
import { SNAPSHOT_SERIALIZER } from "./printing";
import { settledResultOf } from "./settled-results";
import { reportVitestTest, type Task } from "./vitest-results";

interface TestContext {
  /** To read it makes Vitest count this one's assertions in place of the shared one's. */
  readonly expect: Expect;
  /** Whether the test has read it. */
  readonly _local?: boolean;
  readonly task: Task & { readonly context: TestContext };
  onTestFinished(hook: () => void): void;
}

export interface Vitest {
  readonly vi: Mocker;
  readonly expect: Expect;
  beforeEach(hook: (context: TestContext) => void): void;
  afterAll(hook: () => void): void;
  /** Since Vitest 4.1. */
  readonly TestRunner?: { readonly prototype: { importFile(file: string, purpose: string): unknown } };
}

/** The tests that are running, for each `vi`. Without isolation, one `vi` serves many files, and each may load this anew. */
const served = shared.runners as WeakMap<Mocker, Set<TestContext>>;

export function setUpVitest(vitest: Vitest): void {
  addHooks(vitest, served.get(vitest.vi) ?? serve(vitest));
}

function addHooks(vitest: Vitest, running: Set<TestContext>): void {
  // Vitest reads this parameter's source for fixtures, and demands that it is destructured.
  vitest.beforeEach(({ task, onTestFinished }) => {
    running.add(task.context);
    const reportEnd = reportVitestTest(task);
    // Unlike `afterEach`, this runs even when another hook has failed.
    onTestFinished(() => {
      running.delete(task.context);
      // Concurrent tests are not done with their mocks and patches until the last has ended.
      const errors = running.size === 0 ? errorsOf(endTest) : [];
      reportEnd(errors);
      if (errors.length > 0) throw errors[0];
    });
  });
  vitest.afterAll(() => endFile());
}

function serve(vitest: Vitest): Set<TestContext> {
  const { vi, expect } = vitest;
  const running = new Set<TestContext>();
  served.set(vi, running);
  connect(mockFunctionAdapter(vi, settledResultOf), () => {
    countAssertion(expect);
    const [only] = running;
    if (running.size === 1 && only._local) countAssertion(only.expect);
  });
  expect.addSnapshotSerializer(SNAPSHOT_SERIALIZER);
  listen();
  teachSpyOn(vi);
  beforeLaterFiles(vitest, () => addHooks(vitest, running));
  return running;
}

/**
 * Without isolation, a setup file runs for each test file, but what it imports runs once. The later files would have no
 * hooks, and their unmet expectations would pass.
 */
function beforeLaterFiles({ TestRunner }: Vitest, work: () => void): void {
  if (TestRunner === undefined) return;
  const { importFile } = TestRunner.prototype;
  TestRunner.prototype.importFile = function (file, purpose) {
    if (purpose === "collect") work();
    return importFile.call(this, file, purpose);
  };
}

/** `vi.spyOn` looks at descriptors: it would miss a loose mock's method, and run the real one of a mocked class. */
function teachSpyOn(vi: Mocker): void {
  const { spyOn } = vi;
  vi.spyOn = (owner, key, access) => {
    const isMethod = access === undefined && mockBehind(owner) !== undefined;
    const method = isMethod
      ? (owner as Record<PropertyKey, { _isMockFunction?: boolean } | undefined>)[key]
      : undefined;
    return method?._isMockFunction ? (method as RealMockFunction) : spyOn(owner, key, access);
  };
}
