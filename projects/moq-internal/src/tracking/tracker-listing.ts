import { comparerByValue } from "../equality/constant-equality-comparer";
import type { Expression } from "../expressions/expression";
import { shared } from "../identity/shared-state";
import { Interaction } from "./interaction";
import { ADDED, FORGOTTEN, UNLISTED } from "./invocation";

/** The logged interactions of one kind and member that no listed expression is, though one may be its copy. */
interface Queue {
  readonly waiting: Interaction[];
  next: number;
  /** How many more there are of these than of the listed ones. */
  surplus: number;
}

/** Finds the order and the outcome of what a user's tracker lists. That may filter, copy or add to what it is given. */
export class TrackerListing {
  /** What never reached the mock. It keeps the place at which it was first seen, and its marks. */
  private readonly added = new WeakMap<Expression, Interaction>();

  detail(listed: readonly Expression[], logged: readonly Interaction[]): Interaction[] {
    const unclaimed = new Map(logged.map((interaction) => [interaction.expression, interaction]));
    const known = listed.map((expression) => {
      const interaction = unclaimed.get(expression) ?? this.added.get(expression);
      unclaimed.delete(expression);
      return interaction;
    });
    const queues = new Map<PropertyKey, Record<string, Queue>>();
    const queueOf = ({ kind, name }: Expression): Queue => {
      if (!queues.has(name)) queues.set(name, {});
      return (queues.get(name)![kind] ??= { waiting: [], next: 0, surplus: 0 });
    };
    for (const interaction of unclaimed.values()) {
      // The built-in list has dropped what is forgotten, so no copy can stand for that.
      if (interaction.is(FORGOTTEN) && !interaction.is(UNLISTED)) continue;
      const queue = queueOf(interaction.expression);
      queue.waiting.push(interaction);
      queue.surplus++;
    }
    listed.forEach((expression, index) => known[index] ?? queueOf(expression).surplus--);
    return listed.map((each, index) => known[index] ?? takeOriginal(each, queueOf(each)) ?? this.add(each));
  }

  private add(expression: Expression): Interaction {
    const interaction = new Interaction(undefined, -1, expression, ++shared.interactions, ADDED, undefined, undefined);
    this.added.set(expression, interaction);
    return interaction;
  }
}

/** Copies come in the order of their originals. Where the two differ in number, the arguments tell which belong together. */
function takeOriginal(copy: Expression, queue: Queue): Interaction | undefined {
  const differs = (): boolean => !comparerByValue().equals(queue.waiting[queue.next].expression.args, copy.args);
  for (; queue.surplus > 0 && differs(); queue.surplus--) queue.next++;
  if (queue.next === queue.waiting.length || (queue.surplus < 0 && differs())) {
    queue.surplus++;
    return undefined;
  }
  const { log, entry, id, flags, receiver, result } = queue.waiting[queue.next++];
  return new Interaction(log, entry, copy, id, flags, receiver, result);
}
