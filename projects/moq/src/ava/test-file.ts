import { MockUsageError } from "../../../moq-internal/src/index";
import { badInput, onVerification } from "../../../moq-internal/src/private-export";
import { checkedClass, isClass, tokenName } from "../auto-mocker/tokens";
import { type Fixture, subjects } from "./fixture";
import { type Mark, Marks } from "./marks";
import { runTest, type Tally, type TestContext } from "./test-run";

type Declare = (title: string, implementation: (t: TestContext) => unknown) => void;

/** The little of AVA's `test` that is needed. */
export type Ava = Declare & { readonly only: Declare; readonly before: Declare };

interface AsyncStorage<T> {
  run<Result>(store: T, work: () => Result): Result;
  getStore(): T | undefined;
}

declare const process: {
  getBuiltinModule(name: "node:async_hooks"): { AsyncLocalStorage: new <T>() => AsyncStorage<T> };
};

/** Turns the fixtures of one test file into AVA's tests. */
export class TestFile {
  private readonly marks = new Marks();
  /** Tests run concurrently, so only the chain of async calls tells whose verification it is. */
  private readonly tallies = new (process.getBuiltinModule("node:async_hooks").AsyncLocalStorage)<Tally>();

  constructor(private readonly test: Ava) {
    onVerification(() => {
      const tally = this.tallies.getStore();
      if (tally !== undefined) tally.verifications++;
    });
  }

  mark(mark: Mark, decoratorArguments: readonly unknown[]): void {
    const isFirst = this.marks.isEmpty;
    this.marks.add(mark, decoratorArguments);
    if (isFirst) this.test.before("every decorated method is in a fixture", () => this.marks.checkAllClaimed());
  }

  /** The class decorator for fixtures of a subject. */
  fixtureOf(subject: unknown, tokens: readonly unknown[]): (fixture: unknown) => void {
    const type = checkedClass("@avaFixture", subject);
    if (isFixture(type)) throw new MockUsageError("@avaFixture needs the class under test: @avaFixture(Subject).");
    return (fixture) => {
      if (!isFixture(fixture)) throw badInput("@avaFixture", "a class that extends Fixture", fixture);
      this.declare(fixture);
      subjects.set(fixture, { type, tokens });
    };
  }

  private declare(fixture: new () => Fixture<unknown>): void {
    const methods = [...this.marks.claim(fixture.prototype)];
    const hooks = methods.filter(([, marks]) => marks.has("beforeEach")).map(([key]) => key);
    const tests = methods.filter(([, marks]) => marks.has("avaTest") || marks.has("only"));
    const name = tokenName(fixture);
    if (tests.length === 0) throw new MockUsageError(`${name} has no tests. Put @avaTest on its methods.`);
    for (const [key, marks] of tests) {
      const declare = marks.has("only") ? this.test.only : this.test;
      declare(`${name} › ${String(key)}`, (t) => {
        const tally = { verifications: 0 };
        return this.tallies.run(tally, () => runTest(fixture, [...hooks, key], t, tally));
      });
    }
  }
}

/** Not by `instanceof`, as `import` and `require` each load this entry. */
function isFixture(type: unknown): type is new () => Fixture<unknown> {
  return isClass(type) && "testObject" in type.prototype;
}
