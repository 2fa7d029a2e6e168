import { shared } from "../../../moq-internal/src/private-export";
import { countAssertion, type CountingExpect } from "./assertion-count";
import { connect, endFile, endTest } from "./hooks";
import { reportJestTests } from "./jest-circus";
import { type Mocker, mockFunctionAdapter } from "./mock-function";
import { type Serializer, SNAPSHOT_SERIALIZER } from "./printing";

export interface Expect extends CountingExpect {
  addSnapshotSerializer(serializer: Serializer): void;
}

export interface Jest {
  readonly jest: Mocker;
  readonly expect: Expect;
  afterEach(hook: () => void): void;
  afterAll(hook: () => void): void;
}

/** `host` is the global object of the test file. */
export function setUpJest({ jest, expect, afterEach, afterAll }: Jest, host: object = {}): void {
  // After `jest.resetModules()` a test may load this again, and Jest refuses a hook from within a test.
  if (shared.runners.has(afterEach)) return;
  shared.runners.set(afterEach, true);
  connect(
    {
      ...mockFunctionAdapter(jest),
      // Jest uses `in` only to find the global spies that `jest.resetModules()` clears, and a patch must keep its calls.
      withholds: ({ expression }) => expression.kind === "in",
    },
    () => countAssertion(expect),
  );
  expect.addSnapshotSerializer(SNAPSHOT_SERIALIZER);
  reportJestTests(host);
  afterEach(endTest);
  // A concurrent test gets no `afterEach`.
  afterAll(endFile);
}
