import { familyOf } from "../auto-mocking/auto-mock-provider";
import type { PendingFailure } from "../failures/failure";
import { errorFor } from "../failures/failure-formatter";
import { Detours } from "../history/detours";
import { historyOf } from "../history/history";
import { globalToken } from "../identity/global-token";
import { isStrict, takeWatchedMocks } from "../mock/lifecycle";
import type { IMock } from "../mock/mock";
import { unitOf } from "../mock/tokens";
import type { SetupAuditor } from "./setup-auditor";

export const SETUP_AUDITOR = globalToken<SetupAuditor>("SETUP_AUDITOR");

export function auditorsOf(mock: IMock<unknown>): SetupAuditor[] {
  return familyOf(mock).map((member) => unitOf(member, SETUP_AUDITOR));
}

/** Throws the failures of `mocks` as one error, in the first mock's words. */
export function report(failures: readonly PendingFailure[], mocks: readonly IMock<unknown>[]): void {
  if (failures.length > 0) throw errorFor(failures, historyOf(mocks[0]).failureFormatter);
}

export function verifyAllOf(mocks: readonly IMock<unknown>[]): void {
  audit(mocks.flatMap(auditorsOf), false, mocks);
}

/** The work of `Mock.verifyAll`. */
export function verifyWatchedMocks(): void {
  const mocks = takeWatchedMocks();
  const auditors = mocks.flatMap((mock) => {
    const family = auditorsOf(mock);
    return isStrict(mock.options) || family.some((auditor) => auditor.hasExpectations) ? family : [];
  });
  audit(auditors, true, mocks);
}

function audit(auditors: readonly SetupAuditor[], onlyUnreported: boolean, mocks: readonly IMock<unknown>[]): void {
  const detours = new Detours();
  // Violations come first, as the unused setups are often only what came of them.
  const violations = auditors.flatMap((auditor) => auditor.violationsOf(onlyUnreported));
  report([...violations, ...auditors.flatMap((auditor) => auditor.failures(onlyUnreported, detours))], mocks);
  for (const auditor of auditors) auditor.markVerified();
}
