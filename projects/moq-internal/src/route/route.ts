import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import type { Peer } from "../history/peer";
import type { Members } from "../members/members";
import type { PresetPlayer } from "../setups/preset-player";
import type { Probes } from "../setups/probes";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS } from "../tracking/invocation";
import type { CallThrough } from "./call-through";
import { DefaultAnswers, ProbeAnswers } from "./default-answers";
import { Invokers } from "./invokers";
import { FixedMembers, KnownMethods, PropertySetups } from "./member-handlers";
import { ObjectMethods, SpyMembers } from "./object-methods";
import { ToolReads } from "./tool-reads";

// The kinds of interaction, as bits.
const GET = 1;
const SET = 2;
const IN = 4;
const METHOD = 8;
const CALL = 16;
const ALL = GET | SET | IN | METHOD | CALL;

function bitOf({ kind }: Expression): number {
  if (kind === "get") return GET;
  if (kind === "method") return METHOD;
  if (kind === "set") return SET;
  return kind === "in" ? IN : CALL;
}

/** A handler, and the kinds of interaction that it is asked about. */
interface Stop {
  readonly kinds: number;
  readonly handler: IInteractionHandler;
}

const on = (kinds: number, handler: IInteractionHandler): Stop => ({ kinds, handler });

/** The parts of a mock that its handlers work on. */
export interface RouteParts extends Peer {
  readonly members: Members;
  readonly player: PresetPlayer;
  readonly probes: Probes;
  readonly callThrough: CallThrough;
}

/** Who is asked about which interactions, in order. The first answer counts. */
export function routeOf(
  mock: RouteParts,
  matcher: ArgumentsMatcher,
  usersHandlers: readonly IInteractionHandler[],
  getBehavior: () => IInteractionHandler,
): IInteractionHandler {
  const { setups, player, probes } = mock;
  const { discovery, overrides, spies, written } = mock.members;
  const behavior: IInteractionHandler = { handle: (invocation) => getBehavior().handle(invocation) };
  const defaults = new DefaultAnswers(discovery);
  return new Route([
    on(METHOD | CALL, overrides),
    ...usersHandlers.map((handler) => on(ALL, handler)),
    on(GET | SET, new FixedMembers(mock, discovery)),
    on(GET | IN, written),
    on(GET, new KnownMethods(discovery, setups, spies)),
    on(METHOD, new Invokers(mock, discovery, spies, matcher, behavior)),
    on(GET, new PropertySetups(player, discovery, spies)),
    on(ALL & ~GET, player),
    on(METHOD, new ObjectMethods(mock)),
    on(GET | IN, new SpyMembers(spies, discovery)),
    on(ALL, mock.callThrough),
    on(GET, new ToolReads(mock.options)),
    on(GET | IN | METHOD, new ProbeAnswers(probes, defaults)),
    on(ALL, behavior),
    on(ALL, defaults),
  ]);
}

class Route implements IInteractionHandler {
  constructor(private readonly stops: readonly Stop[]) {}

  handle(invocation: Invocation): unknown {
    const bit = bitOf(invocation.expression);
    let answer: unknown = PASS;
    // The last handler always answers.
    for (let index = 0; answer === PASS; index++) {
      const { kinds, handler } = this.stops[index];
      if (kinds & bit) answer = handler.handle(invocation);
    }
    return answer;
  }
}
