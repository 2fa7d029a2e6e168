import { shared } from "../identity/shared-state";
import { originalIfUnchanged } from "../values/likeness";
import { snapshotArguments } from "../values/snapshot";

/** What one `It.Capture` has taken, in the order of the calls. */
export class CaptureLog {
  private byCall = new Map<number, unknown>();
  private latestCall = -Infinity;
  private isInOrder = true;

  get latest(): unknown {
    return originalIfUnchanged(this.byCall.get(this.latestCall));
  }

  get values(): unknown[] {
    if (!this.isInOrder) this.byCall = new Map([...this.byCall].sort(([a], [b]) => a - b));
    this.isInOrder = true;
    return [...this.byCall.values()].map(originalIfUnchanged);
  }

  /** A call counts once, and a verification may bring an earlier one at any time. */
  take(callId: number, value: unknown): void {
    if (this.byCall.has(callId)) return;
    this.byCall.set(callId, value);
    if (callId > this.latestCall) this.latestCall = callId;
    else this.isInOrder = false;
  }
}

/** A value that a capture has seen, and takes if the whole call turns out to match. */
export interface PendingCapture {
  readonly log: CaptureLog;
  readonly value: unknown;
}

// What is noted outside any mock lies below every later mark.
const pending = shared.pendingCaptures as PendingCapture[];

export const NO_CAPTURES: readonly PendingCapture[] = [];

/** Starts an attempt to match, which {@link dropCaptures} or {@link commitCaptures} ends. */
export function markCaptures(): number {
  return pending.length;
}

export function dropCaptures(mark: number): void {
  if (pending.length > mark) pending.length = mark;
}

/** Lets each capture take what it saw since the mark, unless it has this call already. */
export function commitCaptures(mark: number, callId: number, asSnapshots: boolean | undefined): void {
  if (pending.length <= mark) return;
  for (const { log, value } of pending.splice(mark)) {
    log.take(callId, asSnapshots ? snapshotArguments([value], true)[0] : value);
  }
}

export function noteCaptures(captures: readonly PendingCapture[]): void {
  for (const capture of captures) pending.push(capture);
}

/** The first value that each capture saw since the mark, to be noted again when a result is reused. */
export function capturesSince(mark: number): readonly PendingCapture[] {
  if (pending.length <= mark) return NO_CAPTURES;
  const firsts = new Map<CaptureLog, PendingCapture>();
  for (const capture of pending.slice(mark)) if (!firsts.has(capture.log)) firsts.set(capture.log, capture);
  return [...firsts.values()];
}

/** Runs a match that is only a question, so that no capture takes anything from it. */
export function withoutCapturing<T>(work: () => T): T {
  const mark = markCaptures();
  try {
    return work();
  } finally {
    dropCaptures(mark);
  }
}
