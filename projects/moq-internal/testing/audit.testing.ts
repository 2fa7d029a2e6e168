import {
  EqualMatchingInjectorConfig,
  type IMockOptions,
  Mock,
  MockSequence,
  MockUsageError,
  Times,
} from "../../moq/src/index";

export const BY_VALUE = { injectorConfig: new EqualMatchingInjectorConfig() };

export interface Scene {
  /** What the check forbids. */
  readonly lambda: (x: any) => unknown;
  /** The code under test. */
  readonly act?: (object: any) => unknown;
  readonly options?: IMockOptions<any>;
  readonly times?: Times;
}

type Check = (mock: Mock<any>, lambda: Scene["lambda"], times: Times, act: () => unknown) => unknown;

/** The checks that come after the code under test. */
export const VERIFICATIONS: [string, Check][] = [
  ["verify", (mock, lambda, times, act) => (act(), mock.verify(lambda, times))],
  ["verifyEventually", (mock, lambda, times, act) => (act(), mock.verifyEventually(lambda, times, { timeout: 0 }))],
  ["a sequence", (mock, lambda, times, act) => (act(), new MockSequence().add(mock, lambda).verify(times))],
];

export const CHECKS: [string, Check][] = [
  ...VERIFICATIONS,
  ["verifyAll", (mock, lambda, times, act) => (mock.setup(lambda).expected(times), act(), mock.verifyAll())],
  ["Mock.verifyAll", (mock, lambda, times, act) => (mock.setup(lambda).expected(times), act(), Mock.verifyAll())],
];

export function audited(options?: IMockOptions<any>): Mock<any> {
  return new Mock<any>({ name: "m", behavior: "loose", audit: true, ...options });
}

/** The audit's message, or `"passes"`. Any other error is thrown. */
export async function verdictOf(check: Check, { lambda, act, options, times }: Scene): Promise<string> {
  const mock = audited(options);
  try {
    await check(mock, lambda, times ?? Times.Never(), () => act?.(mock.object()));
    return "passes";
  } catch (error) {
    if (error instanceof MockUsageError && error.message.includes("the audit refuses")) return error.message;
    throw error;
  } finally {
    Mock.resetAll();
  }
}
