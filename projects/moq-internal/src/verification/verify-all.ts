import { auditExpectations } from "../audit/expectations";
import { type FailureDiff, VerifyError } from "../errors/errors";
import type { PendingFailure } from "../failures/failure";
import { errorFor } from "../failures/failure-formatter";
import type { Voice } from "../failures/voice";
import { Detours } from "../history/detours";
import { familyOf, type Peer } from "../history/peer";
import { isStrict, takeRearmedMocks, takeWatchedMocks } from "../mock/lifecycle";
import { SetupChecker } from "./setup-checker";

/** The failures of one mock and its children. */
export interface Complaints {
  readonly voice: Voice;
  readonly failures: readonly PendingFailure[];
}

/** Throws all failures as one error, each in the words of its own mock. */
export function report(all: readonly Complaints[]): void {
  const byStyle = new Map<unknown, { voice: Voice; failures: PendingFailure[] }>();
  for (const { voice, failures } of all) {
    if (failures.length === 0) continue;
    if (!byStyle.has(voice.style)) byStyle.set(voice.style, { voice, failures: [] });
    for (const failure of failures) byStyle.get(voice.style)!.failures.push(failure);
  }
  const [first, ...others] = [...byStyle.values()].map(({ voice, failures }) =>
    errorFor(failures, voice.failureFormatter),
  );
  if (first === undefined) return;
  if (others.length === 0) throw first;
  const withDiff = [first, ...others].find((error) => error.expected !== undefined);
  throw new VerifyError(
    [first, ...others].map((error) => error.message).join("\n\n"),
    withDiff as FailureDiff | undefined,
  );
}

export function hasExpectations(root: Peer): boolean {
  return familyOf([root]).some(({ lifecycle, setups }) => {
    lifecycle.sync();
    return setups.all.some((preset) => preset.expected !== undefined);
  });
}

/** Checks every setup and violation of some mocks and their children. */
export function verifyAllOf(roots: readonly Peer[]): void {
  // The setups of a child may come from a pattern over paths.
  check([...roots, ...roots.flatMap((root) => root.children.lenders)], () => true, false);
}

/** The same for after a test, where a mock's setups count only if it is strict or has an expectation. */
export function verifyDemandsOf(roots: readonly Peer[], onlyUnreported: boolean, rearmed?: readonly Peer[]): void {
  const demanding = new Set(roots.filter((root) => isStrict(root.options) || hasExpectations(root)));
  check(roots, (peer, root) => demanding.has(root) || isStrict(peer.options), onlyUnreported, rearmed);
}

/** The work of `Mock.verifyAll`. */
export function verifyWatchedMocks(): void {
  verifyDemandsOf(takeWatchedMocks() as Peer[], true, takeRearmedMocks() as Peer[]);
}

function check(
  roots: readonly Peer[],
  countsSetups: (peer: Peer, root: Peer) => boolean,
  onlyUnreported: boolean,
  rearmed: readonly Peer[] = [],
): void {
  // A mock of the user's own making may be a root and a child, or the child of two.
  const rootOf = new Map<Peer, Peer>();
  for (const root of roots) for (const peer of familyOf([root])) if (!rootOf.has(peer)) rootOf.set(peer, root);
  const violations: Complaints[] = [];
  const unmet: Complaints[] = [];
  const checkers: SetupChecker[] = [];
  const detours = new Detours();
  for (const [peer, root] of rootOf) {
    const { voice } = root.history;
    peer.lifecycle.sync();
    violations.push({ voice, failures: peer.violations.failures(onlyUnreported) });
    if (!countsSetups(peer, root)) continue;
    const checker = new SetupChecker(peer.setups, peer.history, detours);
    unmet.push({ voice, failures: checker.failures(onlyUnreported) });
    checkers.push(checker);
  }
  for (const peer of rearmed) {
    if (rootOf.has(peer)) continue;
    const checker = new SetupChecker(peer.setups, peer.history, detours);
    unmet.push({ voice: peer.history.voice, failures: checker.failures(onlyUnreported, true) });
  }
  // Violations come first, as the unused setups are often only what came of them.
  report([...violations, ...unmet]);
  auditExpectations(checkers, onlyUnreported);
  for (const checker of checkers) checker.markVerified();
}
