/**
 * Test classes for AVA, under standard and legacy decorators.
 *
 * @packageDocumentation
 */
import test from "ava";
import { enter, shared } from "../../moq-internal/src/private-export";
import type { TokensFor } from "./auto-mocker/types";
import type { Fixture } from "./ava/fixture";
import { TestFile } from "./ava/test-file";

export { Fixture } from "./ava/fixture";

// AVA gives each test file a realm of its own.
const file = (shared.runners.get(test) as TestFile | undefined) ?? new TestFile(test);
shared.runners.set(test, file);

/**
 * Declares the tests of a {@link Fixture}, and names its subject. `tokens` are those of `AutoMocker.create`.
 *
 * @example
 * ```ts ava
 * import type { ExecutionContext } from "ava";
 *
 * class Server {
 *   constructor(readonly port: number) {}
 * }
 *
 * @avaFixture(Server, "port")
 * class ServerTests extends Fixture<Server> {
 *   @avaTest "keeps its port"(t: ExecutionContext) {
 *     this.mocker.use("port", 80);
 *     t.is(this.testObject.port, 80);
 *   }
 * }
 * ```
 */
export function avaFixture<Subject, Parameters extends unknown[]>(
  subject: new (...args: Parameters) => Subject,
  ...tokens: TokensFor<Parameters>
): <Declared>(
  fixture: (new () => Fixture<Declared>) & (Subject extends Declared ? unknown : never),
  context?: unknown,
) => void {
  return enter(avaFixture, () => file.fixtureOf(subject, tokens));
}

/**
 * Makes a method a test. It gets AVA's `t`, and may be `async`.
 *
 * @example
 * ```ts ava
 * import type { ExecutionContext } from "ava";
 *
 * @avaFixture(class Cart {})
 * class CartTests extends Fixture<object> {
 *   @avaTest "has one subject"(t: ExecutionContext) {
 *     t.is(this.testObject, this.testObject);
 *   }
 * }
 * ```
 */
export function avaTest(target: object, context: unknown, descriptor?: PropertyDescriptor): void {
  enter(avaTest, () => file.mark("avaTest", [target, context, descriptor]));
}

/**
 * Runs a method before each test, on that test's instance. It gets AVA's `t`, and may be `async`.
 *
 * @example
 * ```ts ava
 * import type { ExecutionContext } from "ava";
 *
 * @avaFixture(Set)
 * class SetTests extends Fixture<Set<unknown>> {
 *   @beforeEach fill() {
 *     this.testObject.add("a");
 *   }
 *
 *   @avaTest "has what was added"(t: ExecutionContext) {
 *     t.true(this.testObject.has("a"));
 *   }
 * }
 * ```
 */
export function beforeEach(target: object, context: unknown, descriptor?: PropertyDescriptor): void {
  enter(beforeEach, () => file.mark("beforeEach", [target, context, descriptor]));
}

/**
 * Makes a method a test that runs alone in its file, with others like it, as `test.only` does.
 *
 * @example
 * ```ts ava
 * import type { ExecutionContext } from "ava";
 *
 * @avaFixture(Set)
 * class SetTests extends Fixture<Set<unknown>> {
 *   @only @avaTest "starts empty"(t: ExecutionContext) {
 *     t.is(this.testObject.size, 0);
 *   }
 * }
 * ```
 */
export function only(target: object, context: unknown, descriptor?: PropertyDescriptor): void {
  enter(only, () => file.mark("only", [target, context, descriptor]));
}
