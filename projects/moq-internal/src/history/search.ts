import { MockUsageError } from "../errors/errors";
import { type Chain, type Link, type Pattern, printChain } from "../expressions/steps";
import { brief } from "../failures/shortening";
import { mockBehind } from "../mock/tokens";
import type { Interaction } from "../tracking/interaction-log";
import { METHOD_READ, VERIFIED } from "../tracking/invocation";
import { type Found, type History, historyOf, inOrder } from "./history";
import { earliest, resultOf, settledValueOf, type StepResult } from "./step-results";

/** A mock that a chain has reached. Only its interactions after `since` can have come that way. */
export interface Owner {
  readonly history: History;
  readonly since: number;
}

/** One way from a mock to the next. */
interface Hop {
  readonly from: History;
  readonly result: History;
  readonly since: number;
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

/** The interactions that a chain describes, through whichever mocks its steps gave. */
export class Search implements Stage {
  readonly depth: number;
  readonly pattern: Pattern;
  readonly owners: readonly Owner[];
  readonly matches: readonly Found[];
  /** The steps before the last. */
  readonly earlier: (Stage & { readonly hops: readonly Hop[] })[] = [];

  constructor(
    readonly root: History,
    private readonly chain: Chain,
  ) {
    let owners: Owner[] = [{ history: root, since: 0 }];
    for (const link of chain.links) owners = this.follow(link, owners);
    const { pattern } = chain;
    this.depth = chain.links.length;
    this.pattern = pattern;
    this.owners = owners;
    this.matches =
      owners.length === 1
        ? owners[0].history.select(pattern, owners[0].since)
        : inTimeOrder(owners.flatMap(({ history, since }) => history.select(pattern, since)));
  }

  /** The chain as code. */
  get subject(): string {
    return printChain(this.chain, this.root.name, this.root.formatter);
  }

  /** The chain as code, up to and with one of its earlier steps. */
  pathTo(depth: number): string {
    const { links } = this.chain;
    const start = { links: links.slice(0, depth), pattern: links[depth].expression };
    return brief(printChain(start, this.root.name, this.root.formatter));
  }

  /** Covers matches for `verifyNoOtherCalls`, with the steps that led to them. */
  markVerified(matches: readonly Found[]): void {
    markVerified(matches);
    if (this.earlier.length === 0) return;
    let reached = new Set(matches.map((found) => found.owner));
    for (const { hops } of [...this.earlier].reverse()) {
      const taken = hops.filter((hop) => reached.has(hop.result));
      markVerified(taken.flatMap((hop) => hop.found ?? []));
      reached = new Set(taken.map((hop) => hop.from));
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
      for (const found of from.select(step, since)) {
        matches.push(found);
        if (found.interaction.is(METHOD_READ)) this.passMethod();
        else add(resultOf(found.interaction), found);
      }
      for (const given of from.otherResultsOf(step)) add(given);
      if (hops.length > before) continue;
      // The code under test may hold what a forgotten interaction gave it.
      for (const given of from.forgottenValuesOf(step)) add(given);
      if (step.kind === "get" && from.about(step.name, false).some(isMethodCall)) this.passMethod();
    }
    this.earlier.push({ depth: this.earlier.length, pattern: step, owners, matches, hops });
    return Array.from(earliest(hops), ([history, since]) => ({ history, since }));
  }

  /** A method is no mock, but `new` on it is recorded by the child mock of that member. */
  private passMethod(): void {
    const next = this.chain.links[this.earlier.length + 1]?.expression ?? this.chain.pattern;
    if (next.kind !== "new") this.refuse("is a method, and no mock. Verify its calls, however they are made.");
  }

  private historyBehind(result: unknown, link: Link): History | undefined {
    const settled = settledValueOf(result);
    const value = link.awaited ? settled : result;
    const mock = mockBehind(value);
    if (mock !== undefined) return historyOf(mock);
    if (value == null) return undefined;
    if (!Object.is(value, settled)) {
      this.refuse("gives a promise. To go on with its value, wrap that step in It.Awaited.");
    }
    const wayOut = link.awaited ? "returnsAsync(child.object())" : "returns(child.object())";
    this.refuse(
      `gives ${this.root.formatter.formatInline(value)}, which is no mock. Set that step up with ${wayOut}, or set up the whole chain.`,
    );
  }

  private refuse(reason: string): never {
    const step = this.pathTo(this.earlier.length);
    throw new MockUsageError(`${brief(this.subject)} cannot be verified, as ${step} ${reason}`);
  }
}

function isMethodCall({ expression }: Interaction): boolean {
  return expression.kind === "method";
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
