import type { Peer } from "../history/peer";
import { mayBeMockedObject, type TypeDiscovery } from "../members/type-discovery";
import { MoqAPI } from "../mock/tokens";
import { Mimics } from "../setups/answers";
import type { Preset } from "../setups/preset";
import type { PresetPlayer } from "../setups/preset-player";
import type { SetupStore } from "../setups/setup-store";
import type { Spies } from "../spies/spies";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS } from "../tracking/invocation";

/** Gives the mock for `MoqAPI`, and refuses writes to that and to read-only members. */
export class FixedMembers implements IInteractionHandler {
  constructor(
    private readonly peer: Peer,
    private readonly discovery: TypeDiscovery,
  ) {}

  handle({ expression: { kind, name } }: Invocation): unknown {
    if (kind === "get") return name === MoqAPI ? this.peer.mock : PASS;
    return name === MoqAPI || this.discovery.isReadOnly(name) ? false : PASS;
  }
}

/** Gives the recording function of a known method. */
export class KnownMethods implements IInteractionHandler {
  constructor(
    private readonly discovery: TypeDiscovery,
    private readonly setups: SetupStore,
    private readonly spies: Spies,
  ) {}

  handle(invocation: Invocation): unknown {
    const { name } = invocation.expression;
    if (this.discovery.kindOf(name) !== "method") return PASS;
    // Printers and comparers ask an object's constructor for its name, and compare it by identity.
    if (name === "constructor" && !this.setups.members.has(name)) return this.discovery.inherited(name)?.value;
    return this.spies.read(invocation);
  }
}

/** Lets the setups answer a read. */
export class PropertySetups implements IInteractionHandler {
  constructor(
    private readonly player: PresetPlayer,
    private readonly discovery: TypeDiscovery,
    private readonly spies: Spies,
  ) {}

  handle(invocation: Invocation): unknown {
    const answer = this.player.handle(invocation);
    if (typeof answer !== "function") return answer;
    // A method that only the read could discover, behind a getter or a proxy. Its calls must be recorded all the same.
    const { expression, answer: source } = invocation.answeredBy as Preset;
    const isMimicked = expression.kind === "predicate" && source instanceof Mimics && !mayBeMockedObject(answer);
    return isMimicked && this.discovery.kindOf(invocation.expression.name) === undefined
      ? this.spies.read(invocation)
      : answer;
  }
}
