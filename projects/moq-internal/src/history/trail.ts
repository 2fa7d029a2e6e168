import { commitCaptures, dropCaptures, markCaptures } from "../equality/captures";
import { MockUsageError } from "../errors/errors";
import type { Chain, Link, Pattern } from "../expressions/steps";
import { brief } from "../failures/shortening";
import type { Interaction } from "../tracking/interaction";
import { GUESSED, METHOD_READ, VERIFIED } from "../tracking/invocation";
import { type Found, type History, inOrder } from "./history";
import { type Given, type Horizon, WHOLE_HISTORY } from "./horizon";
import { peerBehind } from "./peer";
import { resultOf, settledValueOf, type StepResult } from "./step-results";

/** A mock that a chain has reached. Only its interactions after `since` can have come that way. */
export interface Owner {
  readonly history: History;
  readonly since: number;
}

/** One way from a mock to the next. */
interface Hop extends Given<History> {
  readonly from: History;
  /** `undefined` where the log does not show it. */
  readonly found: Found | undefined;
}

/** What one step of a chain met. */
export interface Stage {
  /** How many steps come before it. */
  readonly depth: number;
  readonly pattern: Pattern;
  readonly owners: readonly Owner[];
  readonly matches: readonly Found[];
}

/** Whether a candidate is what a pattern describes. If so, the pattern's captures take their values. */
export function isMatch(pattern: Pattern, { owner, interaction }: Found): boolean {
  const mark = markCaptures();
  const matches = owner.matches(pattern, interaction);
  if (matches) commitCaptures(mark, interaction.id, owner.peer.options.snapshotArguments);
  else dropCaptures(mark);
  return matches;
}

/** The way of a chain up to its last step, through whichever mocks its steps gave. */
export class Trail {
  /** The steps before the last. */
  readonly stages: (Stage & { readonly hops: readonly Hop[] })[] = [];
  /** The mocks that it ends at. */
  readonly owners: readonly Owner[];
  /** What the last step would match if it had the right arguments, in order. */
  readonly candidates: readonly Found[];
  /** The mocks whose way has been marked as verified, and the lists of reads that have. Many matches share each. */
  private covered: Set<object> | undefined = undefined;

  constructor(
    readonly root: History,
    readonly chain: Chain,
    private readonly horizon: Horizon = WHOLE_HISTORY,
  ) {
    let owners: Owner[] = [{ history: root, since: 0 }];
    for (const link of chain.links) owners = this.follow(link, owners);
    this.owners = owners;
    const lists = owners.map(({ history, since }) => history.candidates(chain.pattern, since, horizon));
    this.candidates = lists.length === 1 ? lists[0] : lists.flat().sort(inOrder);
  }

  /** The chain as code, up to and with one of its earlier steps. */
  pathTo(depth: number): string {
    const { links } = this.chain;
    return brief(this.root.voice.printChain({ links: links.slice(0, depth), pattern: links[depth].expression }));
  }

  /** Covers matches of the last step for `verifyNoOtherCalls`, with the steps that led to them. */
  markVerified(matches: readonly Found[]): void {
    this.mark(matches);
    if (this.stages.length > 0) this.markWayTo(matches);
  }

  private markWayTo(matches: readonly Found[]): void {
    const covered = (this.covered ??= new Set());
    let reached = new Set(matches.map((found) => found.owner).filter((owner) => !covered.has(owner)));
    if (reached.size === 0) return;
    for (const owner of reached) covered.add(owner);
    for (const { hops } of [...this.stages].reverse()) {
      const taken = hops.filter((hop) => reached.has(hop.result));
      this.mark(taken.flatMap((hop) => hop.found ?? []));
      reached = new Set(taken.map((hop) => hop.from));
    }
  }

  private mark(matches: readonly Found[]): void {
    for (const { interaction, through } of matches) {
      interaction.mark(VERIFIED);
      if (through === undefined || this.covered?.has(through)) continue;
      (this.covered ??= new Set()).add(through);
      for (const read of through) read.mark(VERIFIED);
    }
  }

  private follow(link: Link, owners: readonly Owner[]): Owner[] {
    const step = link.expression;
    const matches: Found[] = [];
    const hops: Hop[] = [];
    for (const { history: from, since } of owners) {
      const add = (given: StepResult, found?: Found): void => {
        const result = this.historyBehind(given.result, link);
        if (result !== undefined) hops.push({ from, result, since: Math.max(since, given.since), found });
      };
      const before = hops.length;
      for (const found of from.candidates(step, since, this.horizon).filter((each) => isMatch(step, each))) {
        matches.push(found);
        if (!found.interaction.is(METHOD_READ)) add(resultOf(found.interaction), found);
        // An unknown member has a child mock once it has been used as an object.
        else if (!found.interaction.is(GUESSED) || from.peer.children.find(step, from.matcher).length === 0)
          this.passMethod();
      }
      for (const given of from.otherResultsOf(step)) add(given);
      if (hops.length > before || this.horizon.after > 0) continue;
      // The code under test may hold what a forgotten interaction gave it.
      for (const given of from.forgottenValuesOf(step)) add(given);
      if (step.kind === "get" && from.about(step.name, false).some(isMethodCall)) this.passMethod();
    }
    this.stages.push({ depth: this.stages.length, pattern: step, owners, matches, hops });
    return Array.from(this.horizon.earliest(link, this.root, hops), ([history, since]) => ({ history, since }));
  }

  /** A method is no mock, but `new` on it is recorded by the child mock of that member. */
  private passMethod(): void {
    const next = this.chain.links[this.stages.length + 1]?.expression ?? this.chain.pattern;
    if (next.kind !== "new") this.refuse("is a method, and no mock. Verify its calls, however they are made.");
  }

  private historyBehind(result: unknown, link: Link): History | undefined {
    const settled = settledValueOf(result);
    const value = link.awaited ? settled : result;
    const peer = peerBehind(value);
    if (peer !== undefined) return peer.history;
    if (value == null) return undefined;
    if (!Object.is(value, settled)) {
      this.refuse("gives a promise. To go on with its value, wrap that step in It.Awaited.");
    }
    const wayOut = link.awaited ? "returnsAsync(child.object())" : "returns(child.object())";
    this.refuse(
      `gives ${this.root.voice.formatter.formatInline(value)}, which is no mock. Set that step up with ${wayOut}, or set up the whole chain.`,
    );
  }

  private refuse(reason: string): never {
    const subject = brief(this.root.voice.printChain(this.chain));
    throw new MockUsageError(`${subject} cannot be verified, as ${this.pathTo(this.stages.length)} ${reason}`);
  }
}

function isMethodCall({ expression }: Interaction): boolean {
  return expression.kind === "method";
}
