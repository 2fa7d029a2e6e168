import { Buckets, merge, NONE, RankedList, type Ranking } from "../expressions/expression-index";
import type { Step } from "../expressions/steps";
import { shared } from "../identity/shared-state";
import type { Lifecycle } from "../mock/lifecycle";
import { Mimics } from "./answers";
import { type IRankedSetup, withoutTies } from "./precedence";
import type { Preset } from "./preset";

export type MemberKind = "property" | "method";

/** The setups that name one member, and what they show it to be. */
export class Member extends Buckets<Preset> {
  isProperty = false;
  /** Once a partial has given the member, its latest setup alone says what it is. */
  settled: MemberKind | undefined = undefined;
  /** Whether `Object.keys` lists it. */
  isOwn = false;
  /** The order of its latest setup as a method. */
  calledAt = 0;

  learnFrom({ expression: { kind }, isTap, source, order }: Preset): void {
    const isRead = kind === "get" && !isTap;
    if (isRead || (kind === "set" && !isTap)) this.isProperty = true;
    if (kind === "method") this.calledAt = order;
    else if (!isRead) return;
    this.isOwn = true;
    if (source === "partial" || this.settled !== undefined) this.settled = isRead ? "property" : "method";
  }
}

/** The setups of a mock, indexed by member and by argument. */
export class SetupStore {
  /** In the order in which they were begun, the unfinished ones too. */
  all: Preset[] = [];
  readonly members = new Map<PropertyKey | undefined, Member>();
  mimics: readonly Preset[] = NONE;
  /** The order of the latest setup. */
  latest = 0;
  /** Whether any setup must hear of interactions that it does not answer. */
  watched = false;
  private catchAlls: RankedList<Preset> | undefined = undefined;
  private readonly ranking: Ranking<Preset>;
  /** The stores whose setups serve here too, and those that these serve in. */
  private lenders: readonly SetupStore[] = NONE;
  private borrowers: SetupStore[] | undefined = undefined;
  /** The store whose `latest` gives the next order. */
  private counter: SetupStore = this;

  constructor(
    ranking: Ranking<IRankedSetup>,
    private readonly indexable: boolean,
    private readonly lifecycle: Lifecycle,
  ) {
    this.ranking = withoutTies(ranking);
  }

  get predicates(): readonly Preset[] {
    return this.catchAlls === undefined ? NONE : this.catchAlls.list();
  }

  /** The setups of the patterns over paths that lead here. They are checked and reset where they belong. */
  get borrowed(): readonly Preset[] {
    for (const lender of this.lenders) lender.lifecycle.sync();
    return this.lenders.flatMap((lender) => lender.all);
  }

  /** All that serve on this mock. */
  get serving(): Preset[] {
    return [...this.borrowed, ...this.all];
  }

  borrow(lender: SetupStore): void {
    this.lifecycle.sync();
    this.lenders = [...this.lenders, lender];
    (lender.borrowers ??= []).push(this);
    if (lender.all.length > 0) this.reindex();
  }

  countWith(counter: SetupStore): void {
    counter.latest = Math.max(counter.latest, this.latest);
    this.counter = counter;
  }

  /** The finished setups, in the order in which they are asked. */
  ranked(): Preset[] {
    this.lifecycle.sync();
    return this.serving
      .filter((preset) => preset.active)
      .sort(this.ranking)
      .reverse();
  }

  /** In rising precedence, the setups that may match an interaction. */
  candidates(interaction: Step): readonly Preset[] {
    const named = this.members.get(interaction.name)?.candidates(interaction) ?? NONE;
    return this.catchAlls === undefined ? named : merge(named, this.catchAlls.list(), this.ranking);
  }

  /** Notes a setup that has been begun. */
  list(preset: Preset): void {
    if (!preset.listed) this.all.push(preset);
    preset.listed = true;
  }

  add(preset: Preset): void {
    this.list(preset);
    preset.order = ++this.counter.latest;
    preset.madeAfter = shared.interactions;
    preset.active = true;
    preset.retired = false;
    this.index(preset);
    this.borrowers?.forEach((borrower) => borrower.index(preset));
  }

  /** Adds a finished setup again, if misuse or a reset has taken it away. */
  restore(preset: Preset): void {
    this.lifecycle.sync();
    if (!preset.listed) this.add(preset);
  }

  /** Takes a setup back, as if it had never been begun. */
  withdraw(preset: Preset): void {
    preset.listed = preset.active = false;
    this.all = this.all.filter((each) => each !== preset);
    this.reindex();
  }

  /** Stops the setups of a member from answering. Expectations and taps go on listening. */
  retire(name: PropertyKey): void {
    if (!this.members.has(name)) return;
    for (const preset of this.all) {
      if (!preset.active || preset.expression.name !== name) continue;
      preset.retired = true;
      preset.active = preset.watches;
    }
    this.reindex();
  }

  reset(): void {
    if (this.all.length === 0 && this.lenders.length === 0) return;
    for (const preset of this.all) {
      preset.listed = preset.active = false;
      // Its builder may yet bring it back.
      preset.forgetAll();
    }
    this.all = [];
    this.reindex();
  }

  /** Follows a change to what a setup is. */
  reindex(): void {
    const active = this.serving.filter((preset) => preset.active);
    this.members.clear();
    this.catchAlls = undefined;
    this.mimics = NONE;
    this.watched = false;
    for (const preset of active.sort((a, b) => a.order - b.order)) this.index(preset);
    this.borrowers?.forEach((borrower) => borrower.reindex());
  }

  private index(preset: Preset): void {
    if (preset.order > this.latest) this.latest = preset.order;
    if (preset.watches) this.watched = true;
    if (preset.answer instanceof Mimics && !preset.retired) this.mimics = [preset, ...this.mimics];
    const { kind, name } = preset.expression;
    if (kind === "predicate") return this.addCatchAll(preset);
    let member = this.members.get(name);
    if (member === undefined) this.members.set(name, (member = new Member()));
    member.add(preset, this.ranking, this.indexable);
    if (!preset.retired) member.learnFrom(preset);
  }

  private addCatchAll(preset: Preset): void {
    if (this.catchAlls === undefined) this.catchAlls = new RankedList(preset, this.ranking);
    else this.catchAlls.add(preset);
  }
}
