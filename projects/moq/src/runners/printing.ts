import { mockIdentityOf, wasCalled } from "../../../moq-internal/src/private-export";

/**
 * The text for a mock that is a function, as any mock without a target is; `undefined` for any other value.
 * A runner would take it for a spy.
 */
export function printFunctionMock(value: unknown): string | undefined {
  const identity = typeof value === "function" ? mockIdentityOf(value) : undefined;
  return identity && `[Mock ${identity.displayName}]`;
}

export interface Serializer {
  test(value: unknown): boolean;
  serialize(value: unknown): string;
}

/** A mock that has been called is left to the runner, whose snapshot lists the calls. */
export const SNAPSHOT_SERIALIZER: Serializer = {
  test: (value) => printFunctionMock(value) !== undefined && !wasCalled(value),
  serialize: (value) => printFunctionMock(value)!,
};
