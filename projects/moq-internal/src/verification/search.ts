import { MockUsageError } from "../errors/errors";
import { type Chain, type Link, type Pattern, printChain } from "../expressions/steps";
import { mockBehind } from "../mock/tokens";
import { outcomeOf } from "../setups/promises";
import { VERIFIED } from "../tracking/invocation";
import { type Found, type History, historyOf, inOrder } from "./history";

/** One way from a mock to the next. */
interface Hop {
  readonly from: History;
  readonly to: History;
  /** `undefined` where the log does not show it. */
  readonly found: Found | undefined;
}

/** What one step of a chain met. */
export interface Stage {
  readonly pattern: Pattern;
  readonly owners: readonly History[];
  readonly matches: readonly Found[];
}

/** The interactions that a chain describes, through whichever mocks its steps gave. */
export class Search implements Stage {
  readonly pattern: Pattern;
  readonly owners: readonly History[];
  readonly matches: readonly Found[];
  /** The steps before the last. */
  readonly earlier: (Stage & { readonly hops: readonly Hop[] })[] = [];

  constructor(
    readonly root: History,
    readonly chain: Chain,
  ) {
    let owners = [root];
    for (const link of chain.links) owners = this.follow(link, owners);
    const { pattern } = chain;
    this.pattern = pattern;
    this.owners = owners;
    this.matches =
      owners.length === 1 ? owners[0].select(pattern) : inTimeOrder(owners.flatMap((owner) => owner.select(pattern)));
  }

  /** The chain as code. */
  get subject(): string {
    return printChain(this.chain, this.root.name, this.root.formatter);
  }

  /** Covers matches for `verifyNoOtherCalls`, with the steps that led to them. */
  markVerified(matches: readonly Found[]): void {
    markVerified(matches);
    if (this.earlier.length === 0) return;
    let reached = new Set(matches.map((found) => found.owner));
    for (const { hops } of [...this.earlier].reverse()) {
      const taken = hops.filter((hop) => reached.has(hop.to));
      markVerified(taken.flatMap((hop) => hop.found ?? []));
      reached = new Set(taken.map((hop) => hop.from));
    }
  }

  private follow(link: Link, owners: readonly History[]): History[] {
    const matches: Found[] = [];
    const hops: Hop[] = [];
    for (const from of owners) {
      const add = (result: unknown, found: Found | undefined): void => {
        const to = this.historyBehind(result, link);
        if (to !== undefined) hops.push({ from, to, found });
      };
      for (const found of from.select(link.expression)) {
        matches.push(found);
        add(found.interaction.returned, found);
      }
      for (const result of from.otherResultsOf(link.expression)) add(result, undefined);
    }
    this.earlier.push({ pattern: link.expression, owners, matches, hops });
    return [...new Set(hops.map((hop) => hop.to))];
  }

  private historyBehind(result: unknown, link: Link): History | undefined {
    const outcome = link.awaited ? outcomeOf(result) : undefined;
    const value = outcome === undefined ? result : outcome.value;
    const mock = mockBehind(value);
    if (mock !== undefined) return historyOf(mock);
    if (value == null) return undefined;
    const { name, formatter } = this.root;
    const links = this.chain.links.slice(0, this.chain.links.indexOf(link));
    const step = printChain({ links, pattern: link.expression }, name, formatter);
    const wayOut = link.awaited ? "returnsAsync(child.object())" : "returns(child.object())";
    throw new MockUsageError(
      `${this.subject} cannot be verified, as ${step} gives ${formatter.formatInline(value)}, which is no mock. ` +
        `Set that step up with ${wayOut}, or set up the whole chain.`,
    );
  }
}

/** Two owners may share a function mock as their method. */
function inTimeOrder(matches: Found[]): Found[] {
  return matches.sort(inOrder).filter((found, index) => found.interaction.id !== matches[index - 1]?.interaction.id);
}

function markVerified(matches: readonly Found[]): void {
  let marked: Found["through"];
  for (const { interaction, through } of matches) {
    interaction.mark(VERIFIED);
    if (through === undefined || through === marked) continue;
    marked = through;
    for (const read of through) read.mark(VERIFIED);
  }
}
