import { CallSite } from "../errors/call-site";
import { WIRING } from "../injector/wiring";
import type { IMockOptions } from "../options/mock-options";
import { CompactLog } from "./compact-log";
import type { ExpressionKeeper } from "./expression-keeper";
import { EVERY_MEMBER, type Interaction } from "./interaction";
import { FORGOTTEN, type Invocation, METHOD_READ, UNLISTED } from "./invocation";
import { listsItsLog, type Tracker } from "./tracker";
import { TrackerListing } from "./tracker-listing";

/** Writes down the interactions of one mock, and reads them back. */
export interface Journal {
  begin(invocation: Invocation): void;
  /** Adds what came of an interaction. */
  settle(invocation: Invocation, outcome: number, result: unknown): void;
  /** The interactions after `since` with one member, where `undefined` is the mock itself, or with {@link EVERY_MEMBER}. */
  about(name: PropertyKey | undefined, withMethodReads: boolean, since: number): Interaction[];
  /** Where an interaction happened, under the option `trace`. */
  siteOf(interaction: Interaction): CallSite | undefined;
  reset(): void;
}

/** The journal of the option `tracking: false`. */
export const NO_JOURNAL: Journal = {
  begin: () => undefined,
  settle: () => undefined,
  about: () => [],
  siteOf: () => undefined,
  reset: () => undefined,
};

/** The tracker is told of each interaction and decides what happened. Its log holds the details that it cannot. */
export class TrackerJournal implements Journal {
  private readonly log: CompactLog;
  private readonly sites: Map<number, CallSite> | undefined;
  private listing: TrackerListing | undefined = undefined;

  constructor(
    private readonly tracker: Tracker,
    private readonly keep: ExpressionKeeper,
    options: IMockOptions<unknown>,
    owner: CompactLog["owner"],
  ) {
    this.log = tracker[WIRING]?.log ?? new CompactLog();
    this.log.owner = owner;
    this.sites = options.trace ? new Map() : undefined;
  }

  begin(invocation: Invocation): void {
    const { log, keep } = this;
    const expression = keep(invocation.expression);
    this.sites?.set(invocation.id, new CallSite(invocation.entry));
    const outer = log.announced;
    log.announced = invocation;
    this.tracker.add(expression);
    log.announced = outer;
    if (invocation.logged === -1) invocation.logged = log.add(expression, invocation.id, invocation.receiver, UNLISTED);
  }

  settle({ logged, flags }: Invocation, outcome: number, result: unknown): void {
    this.log.settle(logged, flags | outcome, result);
  }

  about(name: PropertyKey | undefined, withMethodReads: boolean, since: number): Interaction[] {
    const skipped = withMethodReads ? FORGOTTEN : FORGOTTEN | METHOD_READ;
    if (listsItsLog(this.tracker)) return this.log.about(name, skipped | UNLISTED, since);
    return this.listed().filter(
      (each) => (name === EVERY_MEMBER || each.expression.name === name) && !each.is(skipped) && each.id > since,
    );
  }

  siteOf({ id }: Interaction): CallSite | undefined {
    // The read of a method shares the place of its call.
    return this.sites?.get(Math.ceil(id));
  }

  reset(): void {
    this.log.reset();
    this.sites?.clear();
    // A list of the user's own cannot be emptied.
    if (!listsItsLog(this.tracker)) for (const interaction of this.listed()) interaction.mark(FORGOTTEN);
  }

  private listed(): Interaction[] {
    return (this.listing ??= new TrackerListing()).detail(this.tracker.interactions(), this.log.about(EVERY_MEMBER, 0));
  }
}
