import { MethodExpression } from "../expressions/call-expressions";
import { isCall } from "../expressions/steps";
import type { Peer } from "../history/peer";
import type { Members } from "../members/members";
import { DEFAULT_TARGET } from "../options/mock-options";
import type { Probes } from "../setups/probes";
import { memberBehind } from "../spies/spy-source";
import type { ExpressionKeeper } from "../tracking/expression-keeper";
import type { IInteractionHandler } from "../tracking/handler";
import { GUESSED, INCIDENTAL, Invocation, PASS, RELAYED } from "../tracking/invocation";
import { isReadByTestTool } from "./tool-reads";
import { UnknownMembers } from "./unknown-members";

const PASSING: IInteractionHandler = { handle: () => PASS };

/** Takes an unknown member for a method, whose call is then recorded and decided in its turn. */
class Loose implements IInteractionHandler {
  constructor(
    private readonly members: Members,
    private readonly unknownMembers: UnknownMembers,
  ) {}

  handle(invocation: Invocation): unknown {
    const { kind, name } = invocation.expression;
    if (kind === "new") return {};
    if (kind !== "get" || this.members.discovery.kindOf(name) !== undefined) return PASS;
    invocation.flags |= GUESSED;
    this.unknownMembers.leadToChildMock(name);
    return this.members.spies.read(invocation);
  }
}

class Deep implements IInteractionHandler {
  constructor(
    private readonly peer: Peer,
    private readonly keep: ExpressionKeeper,
  ) {}

  handle(invocation: Invocation): unknown {
    const { peer, keep } = this;
    const { expression, receiver, entry } = invocation;
    if (expression.kind === "set" || expression.kind === "in") return PASS;
    const member = expression.kind === "function" ? memberBehind(peer) : undefined;
    // Any child may turn out to be called.
    if (member === undefined) return peer.children.obtain(keep(expression), DEFAULT_TARGET).mock.object();
    // The member that was read has turned out to be a method, so the call is its owner's.
    invocation.flags |= RELAYED;
    return member.parent.intercept(
      new Invocation(new MethodExpression(member.step.name, expression.args), receiver, entry),
    );
  }
}

class Strict implements IInteractionHandler {
  constructor(
    private readonly peer: Peer,
    private readonly loose: Loose,
  ) {}

  handle(invocation: Invocation): unknown {
    const { expression } = invocation;
    if (isCall(expression)) throw this.peer.violations.refuse(expression);
    return this.loose.handle(invocation);
  }
}

class StrictAccess implements IInteractionHandler {
  constructor(private readonly peer: Peer) {}

  handle(invocation: Invocation): unknown {
    const { expression } = invocation;
    if (expression.kind === "in") return PASS;
    if (expression.kind !== "get" || !isReadByTestTool(invocation)) throw this.peer.violations.refuse(expression);
    invocation.flags |= INCIDENTAL;
    return PASS;
  }
}

export function behaviorOf(
  mock: Peer & { readonly members: Members; readonly probes: Probes },
  keep: ExpressionKeeper,
): IInteractionHandler {
  const loose = (isStrict: boolean): Loose =>
    new Loose(mock.members, new UnknownMembers(mock, mock.members.spies, mock.probes, isStrict));
  switch (mock.options.behavior ?? "default") {
    case "default":
      return PASSING;
    case "loose":
      return loose(false);
    case "deep":
      return new Deep(mock, keep);
    case "strict":
      return new Strict(mock, loose(true));
    case "strict-access":
      return new StrictAccess(mock);
  }
}
