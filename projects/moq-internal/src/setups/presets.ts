import { comparesPrimitivesByIdentity, type ConstantEqualityComparer } from "../equality/constant-equality-comparer";
import { type ArgumentsMatcher, matchesByPosition } from "../expressions/arguments-matcher";
import { Buckets, merge, NONE, RankedList, type Ranking } from "../expressions/expression-index";
import type { Step } from "../expressions/steps";
import type { Lifecycle } from "../mock/lifecycle";
import { appended } from "../values/lists";
import { SmallMap } from "../values/small-map";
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
  /** What the interception keeps for a plain method, to spare each read a second look-up. */
  known: unknown = undefined;

  learnFrom({ expression: { kind }, isTap, source, order }: Preset): void {
    const isRead = kind === "get" && !isTap;
    if (isRead || (kind === "set" && !isTap)) this.isProperty = true;
    if (kind === "method") this.calledAt = order;
    else if (!isRead) return;
    this.isOwn = true;
    if (source === "partial" || this.settled !== undefined) this.settled = isRead ? "property" : "method";
  }
}

/**
 * The setups of a mock, indexed by member and by argument.
 *
 * @example
 * ```ts
 * const clock = new Mock<{ now(): number }>().setup((x) => x.now()).returns(1);
 * expect(clock.resolve(Presets).get().map((setup) => setup.expression.name)).toEqual(["now"]);
 * ```
 */
export class Presets {
  /** @internal In the order in which they were begun, the unfinished ones too. */
  all: readonly Preset[] = NONE;
  /** @internal */
  members = new SmallMap<Member>();
  /** @internal */
  mimics: readonly Preset[] = NONE;
  /** @internal The order of the latest setup. */
  latest = 0;
  /** @internal Whether any setup must hear of interactions that it does not answer. */
  watched = false;
  /** @internal Changes whenever the index does. */
  revision = 0;
  private catchAlls: RankedList<Preset> | undefined = undefined;
  private readonly ranking: Ranking<Preset>;
  private readonly indexable: boolean;

  /** @internal */
  constructor(
    ranking: Ranking<IRankedSetup>,
    comparer: ConstantEqualityComparer,
    matcher: ArgumentsMatcher,
    private readonly lifecycle: Lifecycle,
  ) {
    this.ranking = withoutTies(ranking);
    this.indexable = comparesPrimitivesByIdentity(comparer) && matchesByPosition(matcher);
  }

  /** The finished setups, in the order in which they are asked. */
  get(): IRankedSetup[] {
    this.lifecycle.sync();
    return this.all
      .filter((preset) => preset.active)
      .sort(this.ranking)
      .reverse();
  }

  /** @internal Notes a setup that has been begun. */
  list(preset: Preset): void {
    if (!preset.listed) this.all = appended(this.all, preset);
    preset.listed = true;
  }

  /** @internal */
  add(preset: Preset): void {
    this.list(preset);
    preset.order = ++this.latest;
    preset.active = true;
    preset.retired = false;
    this.index(preset);
  }

  /** @internal Adds a finished setup again, if misuse or a reset has taken it away. */
  restore(preset: Preset): void {
    this.lifecycle.sync();
    if (!preset.listed) this.add(preset);
  }

  /** @internal */
  get predicates(): readonly Preset[] {
    return this.catchAlls === undefined ? NONE : this.catchAlls.list();
  }

  /** @internal The member, if it is set up as a method and no setup has anything to do with reading it. */
  plainMethod(name: PropertyKey): Member | undefined {
    const member = this.members.get(name);
    if (member === undefined || this.catchAlls !== undefined || this.mimics.length > 0 || !this.indexable)
      return undefined;
    return member.calledAt > 0 && member.get === undefined && member.set === undefined ? member : undefined;
  }

  /** @internal In rising precedence, the setups that may match an interaction. */
  candidates(interaction: Step): readonly Preset[] {
    const member = this.members.get(interaction.name);
    const named = member === undefined ? NONE : member.candidates(interaction);
    return this.catchAlls === undefined ? named : merge(named, this.catchAlls.list(), this.ranking);
  }

  /** @internal Takes a setup back, as if it had never been begun. */
  withdraw(preset: Preset): void {
    preset.listed = preset.active = false;
    this.all = this.all.filter((each) => each !== preset);
    this.reindex();
  }

  /** @internal Stops the setups of a member from answering. Expectations and taps go on listening. */
  retire(name: PropertyKey): void {
    if (!this.members.has(name)) return;
    for (const preset of this.all) {
      if (!preset.active || preset.expression.name !== name) continue;
      preset.retired = true;
      preset.active = preset.watches;
    }
    this.reindex();
  }

  /** @internal */
  reset(): void {
    for (const preset of this.all) {
      preset.listed = preset.active = false;
      // Its builder may yet bring it back.
      preset.forgetAll();
    }
    this.all = NONE;
    this.reindex();
  }

  /** @internal Follows a change to what a setup is. */
  reindex(): void {
    this.revision++;
    this.members = new SmallMap();
    this.catchAlls = undefined;
    this.mimics = NONE;
    this.watched = false;
    const active = this.all.filter((preset) => preset.active);
    for (const preset of active.sort((a, b) => a.order - b.order)) this.index(preset);
  }

  private index(preset: Preset): void {
    this.revision++;
    if (preset.watches) this.watched = true;
    if (preset.answer instanceof Mimics) this.addMimic(preset);
    const { kind, name } = preset.expression;
    if (kind === "predicate") return this.addCatchAll(preset);
    const member = this.members.get(name) ?? this.members.add(name, new Member());
    member.add(preset, this.ranking, this.indexable);
    if (!preset.retired) member.learnFrom(preset);
  }

  private addMimic(preset: Preset): void {
    if (!preset.retired) this.mimics = [preset, ...this.mimics];
  }

  private addCatchAll(preset: Preset): void {
    if (this.catchAlls === undefined) this.catchAlls = new RankedList(preset, this.ranking);
    else this.catchAlls.add(preset);
  }
}
