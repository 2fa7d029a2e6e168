/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import { memberPath } from "../printing/member-path";
import type { ObjectFormatter } from "../printing/object-formatter";
import { Expression, type ExpressionKind } from "./expression";

type Members = Record<PropertyKey, unknown>;

/**
 * The read of a property or of a method: `x.name`.
 *
 * @example
 * ```ts
 * const user = new Mock<{ id: number }>();
 * void user.object().id;
 * expect(user.tracker.interactions()).toEqual([new GetPropertyExpression("id")]);
 * ```
 */
export class GetPropertyExpression extends Expression {
  constructor(name: PropertyKey) {
    super(name, undefined as never);
  }

  /** @internal */
  get kind(): ExpressionKind {
    return "get";
  }

  /** @internal */
  print(owner: string): string {
    return owner + memberPath(this.name);
  }

  /** @internal */
  replay(origin: Members): unknown {
    return origin[this.name];
  }

  /** @internal */
  with(name: PropertyKey): Expression {
    return new GetPropertyExpression(name);
  }
}

/**
 * A write: `x.name = value`.
 *
 * @example
 * ```ts
 * const user = new Mock<{ id: number }>();
 * user.object().id = 7;
 * expect(user.tracker.interactions()).toEqual([new SetPropertyExpression("id", 7)]);
 * ```
 */
export class SetPropertyExpression extends Expression {
  constructor(
    name: PropertyKey,
    readonly value: any,
  ) {
    super(name, [value]);
  }

  /** @internal */
  get kind(): ExpressionKind {
    return "set";
  }

  /** @internal */
  print(owner: string, formatter: ObjectFormatter): string {
    return `${owner}${memberPath(this.name)} = ${formatter.format(this.value)}`;
  }

  /** @internal */
  replay(origin: Members): unknown {
    origin[this.name] = this.value;
    return true;
  }

  /** @internal */
  with(name: PropertyKey, [value]: unknown[]): Expression {
    return new SetPropertyExpression(name, value);
  }
}

/**
 * The `in` operator: `"name" in x`.
 *
 * @example
 * ```ts
 * const user = new Mock<{ id?: number }>();
 * void ("id" in user.object());
 * expect(user.tracker.interactions()).toEqual([new InOperatorExpression("id")]);
 * ```
 */
export class InOperatorExpression extends Expression {
  constructor(name: PropertyKey) {
    super(name, undefined as never);
  }

  /** @internal */
  get kind(): ExpressionKind {
    return "in";
  }

  /** @internal */
  print(owner: string, formatter: ObjectFormatter): string {
    return `${formatter.formatInline(this.name)} in ${owner}`;
  }

  /** @internal */
  replay(origin: Members): unknown {
    return this.name in Object(origin);
  }

  /** @internal */
  with(name: PropertyKey): Expression {
    return new InOperatorExpression(name);
  }
}
