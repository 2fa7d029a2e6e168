/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import { memberPath } from "../printing/member-path";
import type { ObjectFormatter } from "../printing/object-formatter";
import { ANY_ARGUMENTS, Expression, type ExpressionKind } from "./expression";

type Callable = (...args: unknown[]) => unknown;

function printCall(callee: string, args: readonly unknown[], formatter: ObjectFormatter): string {
  return args === ANY_ARGUMENTS ? `${callee}(…)` : formatter.formatCall(callee, args);
}

/**
 * The call of a method: `x.name(…)`.
 *
 * @example
 * ```ts
 * const users = new Mock<{ find(id: number): void }>({ behavior: "loose" });
 * users.object().find(7);
 * expect(users.calls()[0].expression).toEqual(new MethodExpression("find", [7]));
 * ```
 */
export class MethodExpression extends Expression {
  constructor(name: PropertyKey, args: any[]) {
    super(name, args);
  }

  /** @internal */
  get kind(): ExpressionKind {
    return "method";
  }

  /** @internal */
  print(owner: string, formatter: ObjectFormatter): string {
    return printCall(owner + memberPath(this.name), this.args, formatter);
  }

  /** @internal */
  replay(origin: Record<PropertyKey, Callable>): unknown {
    return origin[this.name](...this.args);
  }

  /** @internal */
  with(name: PropertyKey, args: unknown[]): Expression {
    return new MethodExpression(name, args);
  }
}

/**
 * The call of a function mock: `x(…)`.
 *
 * @example
 * ```ts
 * const log = new Mock<(line: string) => void>();
 * log.object()("ready");
 * expect(log.tracker.interactions()).toEqual([new FunctionExpression(["ready"])]);
 * ```
 */
export class FunctionExpression extends Expression {
  constructor(args: any[]) {
    super(undefined as never, args);
  }

  /** @internal */
  get kind(): ExpressionKind {
    return "function";
  }

  /** @internal */
  print(owner: string, formatter: ObjectFormatter): string {
    return printCall(owner, this.args, formatter);
  }

  /** @internal */
  replay(origin: Callable): unknown {
    return origin(...this.args);
  }

  /** @internal */
  with(_name: PropertyKey, args: unknown[]): Expression {
    return new FunctionExpression(args);
  }
}

/**
 * The `new` operator: `new x(…)`.
 *
 * @example
 * ```ts
 * const type = new Mock<new (id: number) => object>().setup((x) => new x(7)).returns({});
 * new (type.object())(7);
 * expect(type.tracker.interactions()).toEqual([new NewOperatorExpression([7])]);
 * ```
 */
export class NewOperatorExpression extends Expression {
  constructor(args: any[]) {
    super(undefined as never, args);
  }

  /** @internal */
  get kind(): ExpressionKind {
    return "new";
  }

  /** @internal */
  print(owner: string, formatter: ObjectFormatter): string {
    return printCall(`new ${owner}`, this.args, formatter);
  }

  /** @internal */
  replay(origin: new (...args: unknown[]) => unknown): unknown {
    return new origin(...this.args);
  }

  /** @internal */
  with(_name: PropertyKey, args: unknown[]): Expression {
    return new NewOperatorExpression(args);
  }
}
