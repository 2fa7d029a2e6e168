import type { ConstantEqualityComparer } from "../equality/constant-equality-comparer";
import { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import type { Expressions } from "../expressions/steps";
import { Children } from "../history/children";
import { type Peer, peerOf } from "../history/peer";
import { standsFor, wired, WIRING } from "../injector/wiring";
import type { IMock } from "../mock/mock";
import type { AutoMockFactory } from "./auto-mock-factory";

/**
 * Gives the child mock for a step of a chain: the same one for the same step. Whichever mock it gives is verified and
 * reset with its parent.
 *
 * @example
 * ```ts
 * const app = new Mock<{ db: { size: number } }>().setup((x) => x.db.size).returns(3);
 * const db = app.resolve(AutoMockProvider).getOrCreate(new GetPropertyExpression("db"));
 * expect(db.object()).toBe(app.object().db);
 * ```
 */
export class AutoMockProvider {
  /** @internal */
  readonly [WIRING]: {
    factory: AutoMockFactory | undefined;
    comparer: ConstantEqualityComparer | undefined;
    mocksComparer: ConstantEqualityComparer | undefined;
    matcher: ArgumentsMatcher | undefined;
    children: Children | undefined;
  };

  constructor(factory?: AutoMockFactory, comparer?: ConstantEqualityComparer) {
    this[WIRING] = { factory, comparer, mocksComparer: undefined, matcher: undefined, children: undefined };
  }

  /** `target` is for a new child, in place of the inherited one. */
  getOrCreate<T>(expression: Expressions<T>, target?: object): IMock<unknown> {
    const step = expression as Expression;
    const wiring = this[WIRING];
    const children = (wiring.children ??= new Children(false));
    // A read may have been led to another mock since. A matcher goes to the oldest child that it fits, as in moq.ts 10.
    const known = children.findSame(step, matcherOf(wiring)).at(step.args === undefined ? -1 : 0);
    if (known !== undefined) return known.mock;
    const child = wired(wiring.factory, "AutoMockProvider").create(step, target);
    children.keep(step, peerOf(child)!);
    return child;
  }
}

/** The mock's own, unless the provider was constructed with a comparer other than the mock's. */
function matcherOf({ comparer, mocksComparer, matcher }: AutoMockProvider[typeof WIRING]): ArgumentsMatcher {
  return standsFor(mocksComparer, comparer) && matcher !== undefined ? matcher : new ArgumentsMatcher(comparer);
}

/** @internal */
export function childProviderFor(
  factory: AutoMockFactory,
  comparer: ConstantEqualityComparer,
  matcher: ArgumentsMatcher,
  { children }: Peer,
): AutoMockProvider {
  const provider = new AutoMockProvider(factory, comparer);
  Object.assign(provider[WIRING], { mocksComparer: comparer, matcher, children });
  return provider;
}
