import { shared } from "../identity/shared-state";

/** Sets what runs at each verification that a test asks for, so that its runner can count an assertion. */
export function onVerification(listener: () => void): void {
  shared.onVerification = listener;
}

export function announceVerification(): void {
  shared.onVerification?.();
}
