import { isCall } from "../expressions/steps";
import { type Peer, peerBehind } from "../history/peer";
import { Preset } from "../setups/preset";
import { type CallRecord, EVERY_MEMBER, type Interaction } from "../tracking/interaction";
import { GUESSED, RELAYED, UNANSWERED } from "../tracking/invocation";

/**
 * A call or a read that no setup answered, and what it got instead.
 *
 * @example
 * ```ts
 * const describe = ({ args, returned }: Miss) => `${args.length} arguments, ${returned}`;
 * const injectorConfig = new DefaultInjectorConfig([{ provide: Hints, useValue: { describe } }]);
 * const add = new Mock<(a: number, b: number) => number>({ injectorConfig });
 * add.object()(1, 2);
 * expect(add.explain()).toContain("2 arguments, undefined");
 * ```
 */
export interface Miss extends CallRecord {
  /** @internal */
  readonly peer: Peer;
  /** @internal */
  readonly interaction: Interaction;
  /** @internal The setups of its mock. */
  readonly setups: readonly Preset[];
  /** @internal Those of them that are about its member. */
  readonly similar: readonly Preset[];
}

/** @internal The misses of one mock after the interaction `since`, oldest first. No later reset changes them. */
export function missesOf(peer: Peer, since: number): Miss[] {
  const { journal, probes } = peer.history;
  peer.lifecycle.sync();
  const all = journal.about(EVERY_MEMBER, true, since);
  const called = new Set(all.map(({ expression }) => expression.kind === "method" && expression.name));
  const setups = peer.setups.serving
    .filter(({ active, answer, isTap }) => (active || answer === undefined) && !isTap)
    .map((preset) => Object.assign(new Preset(preset.expression, preset.source), preset));
  return all.flatMap((interaction) => {
    const { expression, returned } = interaction;
    if (!interaction.is(UNANSWERED) || interaction.is(RELAYED)) return [];
    if (!interaction.is(GUESSED) && probes.isNoise(interaction)) return [];
    // The read that a call begins with says nothing of its own.
    if (!isCall(expression) && returned !== undefined && called.has(expression.name)) return [];
    const similar = setups.filter(
      ({ expression: { kind, name } }) =>
        name === expression.name && (kind === expression.kind || (kind === "method" && expression.kind === "get")),
    );
    return { ...interaction.toRecord(), peer, interaction, setups, similar };
  });
}

/** Of a path through made-up mocks, keeps the end, whose name shows the rest, and any step that has a setup. */
export function withoutPassages(misses: readonly Miss[]): Miss[] {
  const passed = new Set(misses.map(({ peer }) => peer));
  const isPassage = ({ peer, expression, returned, interaction }: Miss): boolean => {
    const children = interaction.is(GUESSED)
      ? peer.children.find(expression, peer.history.matcher)
      : [peerBehind(returned)];
    return children.some((child) => child?.origin?.parent === peer && (passed.has(child) || child.setups.latest > 0));
  };
  return misses.filter((miss) => miss.similar.length > 0 || !isPassage(miss));
}
