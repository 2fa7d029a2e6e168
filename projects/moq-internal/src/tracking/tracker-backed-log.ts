import type { Expression } from "../expressions/expression";
import { shared } from "../identity/shared-state";
import { EVERY_MEMBER, Interaction, type InteractionLog } from "./interaction-log";
import { FORGOTTEN, METHOD_READ } from "./invocation";
import { entriesOf, type Tracker } from "./tracker";

/** The log of a mock whose tracker is the user's. That decides what happened; the details are kept beside it. */
export class TrackerBackedLog implements InteractionLog {
  private readonly details = new WeakMap<Expression, Interaction>();
  private readonly unsettled = new Map<number, Interaction>();

  constructor(private readonly tracker: Tracker) {}

  add(expression: Expression, id: number, receiver: unknown): number {
    this.unsettled.set(id, this.keep(expression, id, receiver));
    this.tracker.add(expression);
    return id;
  }

  settle(entry: number, flags: number, result: unknown): void {
    const interaction = this.unsettled.get(entry)!;
    this.unsettled.delete(entry);
    interaction.flags |= flags;
    interaction.result = result;
  }

  about(name: PropertyKey | undefined, withMethodReads: boolean): Interaction[] {
    const skipped = withMethodReads ? FORGOTTEN : FORGOTTEN | METHOD_READ;
    return this.tracker
      .interactions()
      .map((expression) => this.details.get(expression) ?? this.keep(expression, ++shared.interactions, undefined))
      .filter((each) => (name === EVERY_MEMBER || each.expression.name === name) && !each.is(skipped));
  }

  mark(): void {
    // The interactions that `about` gives are the records themselves.
  }

  reset(): void {
    entriesOf(this.tracker)?.reset();
    for (const interaction of this.about(EVERY_MEMBER, true)) interaction.mark(FORGOTTEN);
  }

  private keep(expression: Expression, id: number, receiver: unknown): Interaction {
    const interaction = new Interaction(this, id, expression, id, 0, receiver, undefined);
    this.details.set(expression, interaction);
    return interaction;
  }
}
