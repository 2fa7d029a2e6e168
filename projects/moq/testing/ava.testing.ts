import { Controller } from "./auto-mocker.testing";
import type { Mark } from "../src/ava/marks";
import { TestFile } from "../src/ava/test-file";

/** A test file on a stand-in for AVA, with the decorators as `moq.ts/ava` makes them. */
export function testFile() {
  const declared: { kind: string; title: string; implementation: (t: any) => unknown }[] = [];
  const declare = (kind: string) => (title, implementation) => void declared.push({ kind, title, implementation });
  const file = new TestFile(Object.assign(declare("test"), { only: declare("only"), before: declare("before") }));
  const decorator =
    (mark: Mark) =>
    (...args: unknown[]) =>
      file.mark(mark, args);
  return {
    declared,
    avaFixture: (subject: unknown = Controller, ...tokens: unknown[]) => file.fixtureOf(subject, tokens) as any,
    avaTest: decorator("avaTest"),
    beforeEach: decorator("beforeEach"),
    only: decorator("only"),
    /** Runs the tests concurrently, and gives each one's number of assertions, or its error. */
    run: (): Promise<any[]> =>
      Promise.all(
        declared
          .filter(({ kind }) => kind !== "before")
          .map(async ({ implementation }) => {
            const t = { assertions: 0, pass: () => t.assertions++ };
            return Promise.resolve(implementation(t)).then(
              () => t.assertions,
              (error) => error,
            );
          }),
      ),
  };
}
