import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import type { Peer } from "../history/peer";
import type { Members } from "../members/members";
import { isInvoker } from "../members/type-discovery";
import type { PresetPlayer } from "../setups/preset-player";
import type { Probes } from "../setups/probes";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS } from "../tracking/invocation";
import type { CallThrough } from "./call-through";
import { DefaultAnswers, ProbeAnswers } from "./default-answers";
import { Invokers } from "./invokers";
import { FixedMembers, KnownMethods, PropertySetups } from "./member-handlers";
import { MissMarker } from "./miss-marker";
import { ObjectMethods, SpyMembers } from "./object-methods";
import { ToolReads } from "./tool-reads";

// The kinds of interaction, as bits.
const GET_NAME = 1;
const GET_SYMBOL = 2;
const SET = 4;
const IN = 8;
const OTHER_METHOD = 16;
/** A method named `call`, `apply` or `bind`. */
const INVOKER = 32;
/** The call of the mock itself, or `new`. */
const CALL = 64;
const GET = GET_NAME | GET_SYMBOL;
const METHOD = OTHER_METHOD | INVOKER;
const ALL = GET | SET | IN | METHOD | CALL;

function bitOf({ kind, name }: Expression): number {
  if (kind === "get") return typeof name === "symbol" ? GET_SYMBOL : GET_NAME;
  if (kind === "method") return isInvoker(name) ? INVOKER : OTHER_METHOD;
  if (kind === "set") return SET;
  return kind === "in" ? IN : CALL;
}

/** A handler, and the kinds of interaction that it is asked about. */
interface Stop {
  readonly kinds: number;
  readonly handler: IInteractionHandler;
  /** What the handler answers from, if it has no answer while that is empty. */
  readonly store: { readonly isEmpty: boolean } | undefined;
}

const on = (kinds: number, handler: IInteractionHandler, store?: Stop["store"]): Stop => ({ kinds, handler, store });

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
    on(METHOD | CALL, overrides, overrides),
    ...usersHandlers.map((handler) => on(ALL, handler)),
    on(GET_SYMBOL | SET, new FixedMembers(mock, discovery)),
    on(GET | IN, written, written),
    on(GET, new KnownMethods(discovery, setups, spies)),
    on(INVOKER, new Invokers(mock, discovery, spies, matcher, behavior)),
    on(GET, new PropertySetups(player, discovery, spies)),
    on(ALL & ~GET, player),
    on(METHOD, new ObjectMethods(mock)),
    on(GET | IN, new SpyMembers(spies, discovery)),
    on(GET | METHOD | CALL, new MissMarker(mock)),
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
      const stop = this.stops[index];
      if (stop.kinds & bit && !stop.store?.isEmpty) answer = stop.handler.handle(invocation);
    }
    return answer;
  }
}
