import { dropCaptures, markCaptures } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { FunctionExpression } from "../expressions/call-expressions";
import type { Expression } from "../expressions/expression";
import { isObject, mockIdentityOf } from "../identity/brands";
import { isInvoker, type TypeDiscovery } from "../members/type-discovery";
import type { IMock } from "../mock/mock";
import { unitOf } from "../mock/tokens";
import type { Presets } from "../setups/presets";
import { Spies } from "../spies/spies";
import { BEHAVIOR, type IInteractionHandler } from "../tracking/handler";
import { INCIDENTAL, type Invocation, PASS, RELAYED } from "../tracking/invocation";
import { isNative } from "../values/built-ins";
import { descriptorOf } from "../values/roles";

/** The arguments that `apply` is given; `undefined` where it gets no list, and so is a method of the mocked type. */
function listedIn(list: unknown): unknown[] | undefined {
  if (list == null) return [];
  const isList = Array.isArray(list) || (isObject(list) && mockIdentityOf(list) === undefined && "length" in list);
  return isList ? Array.from(list as ArrayLike<unknown>) : undefined;
}

/** Passes `call`, `apply` and `bind` on to the function mock itself, unless they are members of the mocked type. */
export class Invokers implements IInteractionHandler {
  constructor(
    private readonly mock: IMock<unknown>,
    private readonly discovery: TypeDiscovery,
    private readonly presets: Presets,
    private readonly matcher: ArgumentsMatcher,
  ) {}

  handle(invocation: Invocation): unknown {
    const { expression } = invocation;
    if (!isInvoker(expression.name) || !this.discovery.isCallable) return PASS;
    const [thisArg, ...rest] = expression.args as unknown[];
    const args = expression.name === "apply" ? listedIn(rest[0]) : rest;
    if (args === undefined || this.isOwnMember(expression, new FunctionExpression(args))) return PASS;
    if (expression.name === "bind") return this.bind(invocation, thisArg, args);
    invocation.flags |= RELAYED;
    invocation.offered = true;
    return unitOf(this.mock, Spies).callMock(thisArg, args, invocation.entry);
  }

  private bind(invocation: Invocation, thisArg: unknown, args: unknown[]): unknown {
    // Without a setup as a function, this may as well be an object with a `bind` method, which a strict mock must refuse.
    if (this.presets.members.has(undefined) || this.presets.predicates.length > 0) invocation.flags |= INCIDENTAL;
    else if (this.mock.options.behavior !== "deep") unitOf(this.mock, BEHAVIOR).handle(invocation);
    return Function.prototype.bind.call(unitOf(this.mock, Spies).of(undefined), thisArg, ...args);
  }

  private isOwnMember(invoker: Expression, call: Expression): boolean {
    const { name } = invoker;
    if (this.presets.members.get(name)?.method !== undefined) return true;
    const implementations = [
      this.discovery.inherited(name),
      ...this.discovery.origins.map((origin) => descriptorOf(origin, name)),
    ];
    if (implementations.some((each) => typeof each?.value === "function" && !isNative(each.value))) return true;
    const mark = markCaptures();
    const singledOut = this.presets.predicates.some(
      ({ expression }) => expression.matches(invoker, this.matcher) && !expression.matches(call, this.matcher),
    );
    dropCaptures(mark);
    return singledOut;
  }
}
