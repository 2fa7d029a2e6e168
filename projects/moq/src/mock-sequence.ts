import {
  type IExpression,
  type IMock,
  type ISequenceVerifier,
  MockUsageError,
  type Times,
} from "../../moq-internal/src/index";
import {
  announceVerification,
  enter,
  MockCore,
  type SequenceStep,
  verifySequence,
} from "../../moq-internal/src/private-export";

/**
 * Checks that interactions happened in an order, across mocks. Other interactions may come between.
 *
 * @example
 * ```ts
 * const file = new Mock<{ open(): void; write(text: string): void }>({ behavior: "loose" });
 * file.object().open();
 * file.object().write("a");
 *
 * new MockSequence().add(file, (x) => x.open()).add(file, (x) => x.write("a")).verify();
 * ```
 */
export class MockSequence implements ISequenceVerifier {
  private readonly steps: SequenceStep[] = [];

  // `T` comes from `object` alone, as a `Mock` shows its options as those of `any`.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
  add<T>(mock: IMock<any> & { object(): T }, expression: IExpression<T>): MockSequence {
    enter(this.add, () => this.steps.push(MockCore.of(mock, "MockSequence.add").describe(expression)));
    return this;
  }

  /** Throws a `VerifyError` unless the whole sequence happened `times`: once, by default. */
  verify(times?: Times): void {
    announceVerification();
    enter(this.verify, () => {
      if (this.steps.length === 0)
        throw new MockUsageError("The sequence is empty, so it checks nothing. Add its steps with add or insequence.");
      verifySequence(this.steps, times);
    });
  }
}
