import { globalState } from "../identity/global-state";

const state = globalState("verification listeners", () => ({ listener: undefined as (() => void) | undefined }));

/** Sets what runs at each verification that a test asks for, so that its runner can count an assertion. */
export function onVerification(listener: () => void): void {
  state.listener = listener;
}

export function announceVerification(): void {
  state.listener?.();
}
