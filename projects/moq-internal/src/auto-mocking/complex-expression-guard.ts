import { isMatcher } from "../equality/matcher-detection";
import { MockUsageError } from "../errors/errors";
import { ANY_ARGUMENTS } from "../expressions/expression";
import { type Chain, chainOf, type Expressions, printChain } from "../expressions/steps";
import { WIRING } from "../injector/wiring";
import { displayNameOf, type IMockOptions } from "../options/mock-options";
import { ObjectFormatter } from "../printing/object-formatter";

/**
 * Refuses a setup with a matcher before its last step. Child mocks are kept by their step, and there is no telling
 * whether two matchers mean the same one. That of `RecommendedInjectorConfig` refuses nothing.
 *
 * @example
 * ```ts
 * const injectorConfig = new DefaultInjectorConfig([{ provide: ComplexExpressionGuard, useValue: { verify() {} } }]);
 * const users = new Mock<{ find(id: number): { name: string } }>({ injectorConfig });
 * users.setup((x) => x.find(It.IsAny()).name).returns("Ann");
 * expect(users.object().find(7).name).toBe("Ann");
 * ```
 */
export class ComplexExpressionGuard {
  /** @internal */
  readonly [WIRING]: {
    options: IMockOptions<unknown> | undefined;
    formatter: ObjectFormatter | undefined;
    recommended: boolean | undefined;
  };

  constructor(options?: IMockOptions<unknown>, formatter?: ObjectFormatter) {
    this[WIRING] = { options, formatter, recommended: undefined };
  }

  verify<T>(expressions: Expressions<T>[]): void {
    if (expressions.length < 2 || this[WIRING].recommended) return;
    const { options = {}, formatter = new ObjectFormatter() } = this[WIRING];
    refuseEarlyMatcher(chainOf(expressions as Expressions<unknown>[]), options, formatter);
  }
}

function refuseEarlyMatcher(chain: Chain, options: IMockOptions<unknown>, formatter: ObjectFormatter): void {
  if (!chain.links.some(({ expression: { args } }) => args === ANY_ARGUMENTS || args?.some(isMatcher))) return;
  throw new MockUsageError(
    `${printChain(chain, displayNameOf(options), formatter)} has a matcher before its last step, ` +
      "so there is no telling which child mock it means. Use a plain value there, or set that step up to " +
      "return a mock of your own: setup(x => x.find(It.IsAny())).returns(child.object()).",
  );
}
