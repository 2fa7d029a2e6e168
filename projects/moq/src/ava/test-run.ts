import { MockCore, together } from "../../../moq-internal/src/private-export";
import type { Fixture } from "./fixture";

/** The little of AVA's `t` that is needed. */
export interface TestContext {
  pass(): void;
}

export interface Tally {
  verifications: number;
}

interface Subscribable {
  subscribe(observer: { error(error: unknown): void; complete(): void }): unknown;
}

/** AVA waits for an observable as it does for a promise. */
function completion(result: unknown): unknown {
  const observable = result as Subscribable | undefined;
  if (typeof observable?.subscribe !== "function") return result;
  return new Promise<void>((complete, error) => observable.subscribe({ error, complete }));
}

/** Runs methods on a new instance, one after the other, and then verifies its mocks. */
export async function runTest(
  type: new () => Fixture<unknown>,
  keys: readonly PropertyKey[],
  t: TestContext,
  tally: Tally,
): Promise<void> {
  const fixture = new type();
  for (const key of keys) await completion(Reflect.get(fixture, key).call(fixture, t));
  const mocks = [...fixture.mocker.container.mocks];
  together.verifyDemands(mocks);
  // Not as they happen: AVA fails a test that asserts while a `t.try` is pending.
  const assertions = tally.verifications + Number(mocks.some((mock) => MockCore.of(mock).hasExpectations));
  for (let count = 0; count < assertions; count++) t.pass();
}
