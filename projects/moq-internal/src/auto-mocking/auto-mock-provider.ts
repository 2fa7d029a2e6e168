import { dropCaptures, markCaptures } from "../equality/captures";
import { comparesPrimitivesByIdentity, type ConstantEqualityComparer } from "../equality/constant-equality-comparer";
import { ArgumentsMatcher, comparesEachArgument } from "../expressions/arguments-matcher";
import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { Buckets, NONE } from "../expressions/expression-index";
import type { Expressions, Pattern } from "../expressions/steps";
import { globalToken } from "../identity/global-token";
import type { IMock } from "../mock/mock";
import { unitOf } from "../mock/tokens";
import type { AutoMockFactory } from "./auto-mock-factory";

interface Child {
  readonly expression: Expression;
  readonly order: number;
  readonly mock: IMock<unknown>;
}

const byOrder = (a: Child, b: Child): number => a.order - b.order;

/**
 * The child mocks of a mock, one for each step that leads to one.
 *
 * @example
 * ```ts
 * const app = new Mock<{ db: { size: number } }>().setup((x) => x.db.size).returns(3);
 * const db = app.resolve(AutoMockProvider).getOrCreate(new GetPropertyExpression("db"));
 * expect(db.object()).toBe(app.object().db);
 * ```
 */
export class AutoMockProvider {
  private readonly children: Child[] = [];
  private readonly members = new Map<PropertyKey | undefined, Buckets<Child>>();
  private readonly steps = new Map<IMock<unknown>, Expression>();
  /** Not the mock's own matcher, as a call with one more argument leads to another child. */
  private readonly matcher: ArgumentsMatcher;

  constructor(
    private readonly factory: AutoMockFactory,
    private readonly comparer: ConstantEqualityComparer,
  ) {
    this.matcher = new ArgumentsMatcher(comparer);
  }

  /** `target` is for a new child, in place of the inherited one. */
  getOrCreate<T>(expression: Expressions<T>, target?: object): IMock<unknown> {
    const step = expression as Expression;
    // A read may have been led to another mock since. A matcher goes to the oldest child that it fits, as in moq.ts 10.
    const known = this.find(step, this.matcher).at(step.args === undefined ? -1 : 0);
    if (known !== undefined) return known;
    const child = this.factory.create(step, target);
    this.steps.set(child, step);
    this.adopt(step, child);
    return child;
  }

  /** @internal Makes a step lead to a mock that exists already, as in a partial with a cycle. */
  adopt(expression: Expression, mock: IMock<unknown>): void {
    const child = { expression, mock, order: this.children.length };
    this.children.push(child);
    if (!this.members.has(expression.name)) this.members.set(expression.name, new Buckets());
    this.members.get(expression.name)!.add(child, byOrder, comparesPrimitivesByIdentity(this.comparer));
  }

  /** @internal The children whose step a pattern matches, oldest first. */
  find(pattern: Pattern, matcher: ArgumentsMatcher): IMock<unknown>[] {
    const { kind, name, args } = pattern;
    // Only where every argument is given can they narrow down the steps.
    const complete = args !== ANY_ARGUMENTS && comparesEachArgument(matcher);
    const candidates = this.members.get(name)?.candidates({ kind, args: complete ? args : undefined });
    const mark = markCaptures();
    const found = (candidates ?? NONE).filter((child) => pattern.matches(child.expression, matcher));
    dropCaptures(mark);
    return found.map((child) => child.mock);
  }

  /** @internal The step for which a child was made. */
  stepOf(child: IMock<unknown>): Expression | undefined {
    return this.steps.get(child);
  }

  /** @internal */
  get mocks(): IMock<unknown>[] {
    return this.children.map((child) => child.mock);
  }
}

/** The {@link AutoMockProvider}, under a token that the mocks of every copy of this package know. */
export const CHILDREN = globalToken<AutoMockProvider>("CHILDREN");

/** A mock and all of its descendants, each once. */
export function familyOf(root: IMock<unknown>): IMock<unknown>[] {
  const family = new Set([root]);
  for (const mock of family) for (const child of unitOf(mock, CHILDREN).mocks) family.add(child);
  return [...family];
}
