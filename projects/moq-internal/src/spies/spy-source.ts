import { enter, inside } from "../errors/boundary";
import { FunctionExpression, MethodExpression, NewOperatorExpression } from "../expressions/call-expressions";
import { ANY_ARGUMENTS } from "../expressions/expression";
import { GetPropertyExpression } from "../expressions/property-expressions";
import { memberOf } from "../failures/wording";
import { type Found, inOrder } from "../history/history";
import { type Origin, type Peer, peerBehind } from "../history/peer";
import { displayNameOf } from "../options/mock-options";
import { RETURNED, THREW } from "../tracking/invocation";
import type { SpyCall, SpyOverride, SpySource } from "./spy-adapter";
import type { SpyOverrides } from "./spy-overrides";

/** The origin of a child mock that stands for a member; `undefined` for any other mock. */
export function memberBehind({ origin }: Peer): Origin | undefined {
  return origin?.step.kind === "get" ? origin : undefined;
}

/** The calls of a mock's method, or of the mock itself where `member` is `undefined`. */
export class MemberCalls implements SpySource {
  readonly name: string;

  constructor(
    private readonly peer: Peer,
    readonly member: PropertyKey | undefined,
    private readonly overrides: SpyOverrides,
  ) {
    this.name = memberOf({ name: member }, displayNameOf(peer.options));
  }

  // These two are arrow functions, as an adapter may take them off their object.
  readonly calls = (): SpyCall[] => enter(this.calls, () => callsOf(this.peer, this.member).map(spyCallOf));

  readonly clear = (): void =>
    enter(this.clear, () => {
      if (!this.peer.history.isTracked) return;
      for (const { history, interaction } of callsOf(this.peer, this.member)) history.forget(interaction);
    });

  get override(): SpyOverride | undefined {
    return this.overrides.get(this.member);
  }

  set override(override: SpyOverride | undefined) {
    this.overrides.set(this.member, override);
  }

  isProbed(): boolean {
    return this.member !== undefined && this.peer.history.probes.isProbe(new MethodExpression(this.member, []));
  }
}

/** Whether a value is a function mock that has been called. */
export function wasCalled(value: unknown): boolean {
  const peer = peerBehind(value);
  return peer !== undefined && inside(() => peer.history.isTracked && callsOf(peer, undefined).length > 0);
}

function callsOf(peer: Peer, member: PropertyKey | undefined): Found[] {
  // The calls of a deep mock's member are recorded on its parent too, and there alone once it is set up.
  const behind = member === undefined && peer.options.behavior === "deep" ? memberBehind(peer) : undefined;
  const name = behind?.step.name ?? member;
  const call = name === undefined ? new FunctionExpression(ANY_ARGUMENTS) : new MethodExpression(name, ANY_ARGUMENTS);
  // To a runner, `new` is one more call. That of a member is recorded on the member's child mock.
  const types =
    member === undefined ? [peer] : peer.children.find(new GetPropertyExpression(member), peer.history.matcher);
  const constructions = types.flatMap(({ history }) => history.candidates(new NewOperatorExpression(ANY_ARGUMENTS)));
  return [...(behind?.parent ?? peer).history.candidates(call), ...constructions].sort(inOrder);
}

function spyCallOf({ interaction }: Found): SpyCall {
  const { args, thisArg, expression } = interaction.toRecord();
  const outcome = interaction.is(RETURNED) ? "returned" : interaction.is(THREW) ? "threw" : "pending";
  const value = outcome === "pending" ? undefined : interaction.result;
  return { args, thisArg, outcome, value, isNew: expression.kind === "new", order: interaction.id };
}
