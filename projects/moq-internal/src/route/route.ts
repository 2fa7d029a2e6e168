import type { ExpressionKind } from "../expressions/expression";
import type { TokenFor } from "../injector/units";
import { WrittenValues } from "../members/written-values";
import { PresetPlayer } from "../setups/preset-player";
import { BEHAVIOR, type IInteractionHandler } from "../tracking/handler";
import { DefaultAnswers, ProbeAnswers } from "./behaviors";
import { CALL_THROUGH } from "./call-through";
import { Invokers } from "./invokers";
import { FixedMembers, KnownMethods, PropertySetups } from "./member-handlers";
import { ObjectMethods, SpyMembers } from "./object-methods";
import { ToolReads } from "./tool-reads";

export type InteractionKind = Exclude<ExpressionKind, "predicate" | "await">;

const ALL: InteractionKind[] = ["get", "set", "in", "method", "function", "new"];

/** Who is asked about which interactions, in order, after the user's own handlers. The first answer counts. */
const ROUTE: [TokenFor<IInteractionHandler>, InteractionKind[]][] = [
  [FixedMembers, ["get", "set"]],
  [WrittenValues, ["get", "in"]],
  [KnownMethods, ["get"]],
  [Invokers, ["method"]],
  [PropertySetups, ["get"]],
  [PresetPlayer, ["set", "in", "method", "function", "new"]],
  [ObjectMethods, ["method"]],
  [SpyMembers, ["get", "in"]],
  [CALL_THROUGH, ALL],
  [ToolReads, ["get"]],
  [ProbeAnswers, ["get", "in", "method"]],
  [BEHAVIOR, ALL],
  [DefaultAnswers, ALL],
];

export const HANDLERS = ROUTE.map(([token]) => token);

/** For each kind of interaction, the places of its handlers in {@link HANDLERS}. */
export const STOPS = Object.fromEntries(
  ALL.map((kind) => [kind, ROUTE.flatMap(([, kinds], place) => (kinds.includes(kind) ? [place] : []))]),
) as Record<InteractionKind, number[]>;

export const METHOD_STOPS_AFTER_SETUPS = STOPS.method.filter((place) => place > HANDLERS.indexOf(PresetPlayer));
