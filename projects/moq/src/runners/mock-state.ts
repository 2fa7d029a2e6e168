import type { SpyCall } from "../../../moq-internal/src/index";

export interface Result {
  type: string;
  value: unknown;
}

/** What Vitest's `toHaveResolved` reads for a call. */
export type Settle = (call: SpyCall) => Result;

const RESULT_TYPES = { returned: "return", threw: "throw", pending: "incomplete" };

/** The `mock` of a function, as Jest and Vitest read it. */
export class MockState {
  readonly calls: unknown[][] = [];
  readonly contexts: unknown[] = [];
  readonly instances: unknown[] = [];
  readonly invocationCallOrder: number[] = [];
  readonly results: Result[] = [];
  /** Vitest's alone. */
  settledResults?: Result[];

  get lastCall(): unknown[] | undefined {
    return this.calls.at(-1);
  }
}

/** Empties the lists in place, as a test may hold one. */
export function empty(state: MockState): void {
  for (const list of Object.values(state)) list.length = 0;
}

export function append(state: MockState, call: SpyCall, settled: Result | undefined): void {
  const self = call.isNew ? call.value : call.thisArg;
  state.calls.push(call.args);
  state.contexts.push(self);
  state.instances.push(self);
  state.invocationCallOrder.push(call.order);
  state.results.push({ type: RESULT_TYPES[call.outcome], value: call.value });
  if (settled !== undefined) state.settledResults!.push(settled);
}
