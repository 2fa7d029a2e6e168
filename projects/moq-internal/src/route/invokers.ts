import { withoutCapturing } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { FunctionExpression } from "../expressions/call-expressions";
import type { Expression } from "../expressions/expression";
import type { Peer } from "../history/peer";
import { isObject, mockIdentityOf } from "../identity/brands";
import type { TypeDiscovery } from "../members/type-discovery";
import type { Spies } from "../spies/spies";
import type { IInteractionHandler } from "../tracking/handler";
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
    private readonly peer: Peer,
    private readonly discovery: TypeDiscovery,
    private readonly spies: Spies,
    private readonly matcher: ArgumentsMatcher,
    private readonly behavior: IInteractionHandler,
  ) {}

  handle(invocation: Invocation): unknown {
    const { expression } = invocation;
    if (!this.discovery.isCallable) return PASS;
    const [thisArg, ...rest] = expression.args as unknown[];
    const args = expression.name === "apply" ? listedIn(rest[0]) : rest;
    if (args === undefined || this.isOwnMember(expression, new FunctionExpression(args))) return PASS;
    if (expression.name === "bind") return this.bind(invocation, thisArg, args);
    invocation.flags |= RELAYED;
    invocation.offered = true;
    return this.spies.callMock(thisArg, args, invocation.entry);
  }

  private bind(invocation: Invocation, thisArg: unknown, args: unknown[]): unknown {
    // Without a setup as a function, this may as well be an object with a `bind` method, which a strict mock must refuse.
    const { setups } = this.peer;
    if (setups.members.has(undefined) || setups.predicates.length > 0) invocation.flags |= INCIDENTAL;
    else if (this.peer.options.behavior !== "deep") this.behavior.handle(invocation);
    return Function.prototype.bind.call(this.spies.of(undefined), thisArg, ...args);
  }

  private isOwnMember(invoker: Expression, call: Expression): boolean {
    const { name } = invoker;
    if (this.peer.setups.members.get(name)?.method !== undefined) return true;
    const implementations = [
      this.discovery.inherited(name),
      ...this.discovery.origins.map((origin) => descriptorOf(origin, name)),
    ];
    if (implementations.some((each) => typeof each?.value === "function" && !isNative(each.value))) return true;
    return withoutCapturing(() =>
      this.peer.setups.predicates.some(
        ({ expression }) => expression.matches(invoker, this.matcher) && !expression.matches(call, this.matcher),
      ),
    );
  }
}
