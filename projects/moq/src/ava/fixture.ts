import { type IMock, type IMockOptions, MockUsageError } from "../../../moq-internal/src/index";
import { enter, MockCore, shared } from "../../../moq-internal/src/private-export";
import { AutoMocker } from "../auto-mocker/auto-mocker";
import { checkedToken, type Constructor, tokenName } from "../auto-mocker/tokens";
import type { Token } from "../auto-mocker/types";

/** The subject of each class that has `@avaFixture`. */
export const subjects = shared.fixtureSubjects as WeakMap<
  object,
  { readonly type: Constructor; readonly tokens: readonly unknown[] }
>;

/**
 * The base of a class of AVA tests. Each test has an instance of its own, and so its own mocks and subject. Once the
 * test has run, those mocks that are strict or have an `expected` setup are verified.
 *
 * @example
 * ```ts ava
 * class Door {
 *   constructor(private readonly bell: { ring(): void }) {}
 *   open = () => this.bell.ring();
 * }
 *
 * @avaFixture(Door, "bell")
 * class DoorTests extends Fixture<Door> {
 *   @avaTest rings() {
 *     this.testObject.open();
 *     this.mock<{ ring(): void }>("bell").verify((x) => x.ring());
 *   }
 * }
 * ```
 */
export class Fixture<Subject> {
  /** Builds the subject. It has `use`, `real` and the verifications of all mocks. */
  readonly mocker: AutoMocker;
  #subject: Subject | undefined;

  /** A subclass passes the options of its mocks to `super`. */
  constructor(options?: IMockOptions<unknown>) {
    this.mocker = new AutoMocker(options);
    // A concurrent test's `Mock.verifyAll` must not see them half way.
    this.mocker.container.extension = { onMock: (mock) => MockCore.of(mock).exempt() };
  }

  /** The subject, which is built when it is first read. */
  get testObject(): Subject {
    return (this.#subject ??= enter(readTestObject, () => {
      const subject = subjects.get(this.constructor);
      if (subject !== undefined) return this.mocker.container.create(subject.type, subject.tokens) as Subject;
      throw new MockUsageError(`${tokenName(this.constructor)} has no subject. Put @avaFixture(Subject) on it.`);
    }));
  }

  /** This test's mock of a token. */
  mock<T>(token: Token<T>): IMock<T> {
    return enter(this.mock, () => this.mocker.container.mock(checkedToken("mock", token)) as IMock<T>);
  }
}

const readTestObject = Object.getOwnPropertyDescriptor(Fixture.prototype, "testObject")!.get!;
