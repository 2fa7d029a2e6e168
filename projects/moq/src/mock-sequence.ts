import { enter } from "../../moq-internal/src/errors/boundary";
import { MockUsageError } from "../../moq-internal/src/errors/errors";
import type { IExpression } from "../../moq-internal/src/expressions/reflector";
import { MOCK_CORE } from "../../moq-internal/src/mock-core";
import type { IMock, ISequenceVerifier } from "../../moq-internal/src/mock/mock";
import { unitOf } from "../../moq-internal/src/mock/tokens";
import { checkedTimes, type Times } from "../../moq-internal/src/tracking/times";
import { announceVerification } from "../../moq-internal/src/verification/listeners";
import type { Search } from "../../moq-internal/src/verification/search";
import { verifySequence } from "../../moq-internal/src/verification/sequence";
import { checkedMock } from "./checked-mock";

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
  private readonly steps: (() => Search)[] = [];

  // `T` comes from `object` alone, as a `Mock` shows its options as those of `any`.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- see above
  add<T>(mock: IMock<any> & { object(): T }, expression: IExpression<T>): MockSequence {
    enter(this.add, () => {
      const core = unitOf(checkedMock("MockSequence.add", mock), MOCK_CORE);
      const chain = core.chainOf(expression);
      this.steps.push(() => core.search(chain));
    });
    return this;
  }

  /** Throws a `VerifyError` unless the whole sequence happened `times`: once, by default. */
  verify(times?: Times): void {
    announceVerification();
    enter(this.verify, () => {
      if (this.steps.length === 0)
        throw new MockUsageError("The sequence is empty, so it checks nothing. Add its steps with add or insequence.");
      verifySequence(
        this.steps.map((search) => search()),
        checkedTimes("MockSequence.verify", times),
      );
    });
  }
}
