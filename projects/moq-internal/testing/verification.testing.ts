import { type IMockOptions, Mock, MockUsageError, Times, VerifyError } from "../../moq/src/index";

/** A mock of anything, as most specs here are about names and counts, and not about types. */
export function mockOf(name: string, options: IMockOptions<any> = {}): Mock<any> {
  return new Mock<any>({ name, ...options });
}

/** A loose mock with its object. */
export function loose(name: string, options: IMockOptions<any> = {}): [Mock<any>, any] {
  const mock = mockOf(name, { behavior: "loose", ...options });
  return [mock, mock.object()];
}

export function errorOf<T extends Error>(type: new (...args: any[]) => T, action: () => unknown): T {
  try {
    action();
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
  throw new Error(`No ${type.name} was thrown.`);
}

/** The lines of the `VerifyError` that an action must throw. The places in specs are written as `<spec>`. */
export function failure(action: () => unknown): string[] {
  return linesOf(errorOf(VerifyError, action));
}

export function linesOf({ message }: Error): string[] {
  return message.replace(/\S+\.spec\.ts:\d+:\d+/g, "<spec>").split("\n");
}

export function misuse(action: () => unknown): string {
  return errorOf(MockUsageError, action).message;
}

/** How often `verify` finds that an interaction has happened. */
export function countOf(mock: Pick<Mock<any>, "verify">, expression: (x: any) => unknown): number {
  let seen = NaN;
  mock.verify(expression, new Times((count) => ((seen = count), true), "any number of times"));
  return seen;
}

/** The file and line of the caller, moved by `offset` lines. */
export function here(offset = 0): string {
  const [, file, line] = /([^\s(]+):(\d+):\d+\)?$/.exec(new Error().stack!.split("\n")[2])!;
  return `${file}:${Number(line) + offset}:`;
}

export function topFrame(error: Error): string {
  return error.stack!.split("\n").find((line) => /^\s+at /.test(line))!;
}
