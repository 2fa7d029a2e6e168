import { inside } from "../errors/boundary";
import type { Expression } from "../expressions/expression";
import { GetPropertyExpression } from "../expressions/property-expressions";
import { shared } from "../identity/shared-state";
import { EVERY_MEMBER, Interaction } from "./interaction";
import { ADDED, FORGOTTEN, GUESSED, type Invocation, METHOD_READ, RETURNED } from "./invocation";

// An entry is six cells of a flat array, where an object would cost twice as much.
const EXPRESSION = 0;
const ID = 1;
const FLAGS = 2;
const RECEIVER = 3;
const RESULT = 4;
/** What the read of its method gave, where that shares the entry. */
const METHOD = 5;
const CELLS = 6;

// Chunks of a fixed size never copy or overshoot, as a growing array does. Only the first one grows to that size, as
// most mocks see a few interactions.
const CHUNK_BITS = 8;
const ENTRIES_PER_CHUNK = 1 << CHUNK_BITS;

/** The interactions that a tracker was given, with their details. */
export class CompactLog {
  /** The interaction that the tracker is being told of. */
  announced: Invocation | undefined = undefined;
  /** Catches up with `Mock.resetAll`. */
  owner: { sync(): void } | undefined = undefined;
  private chunks: unknown[][] = [[]];
  /** Entries are numbered for good, so that one which a reset dropped is not taken for a later one. */
  private first = 0;
  private next = 0;

  /** Takes what a tracker is given. That stands for the announced interaction, also where it is a copy. */
  list(expression: Expression): void {
    const { announced } = this;
    if (announced?.logged === -1 && isAlike(announced.expression, expression)) {
      announced.logged = this.add(expression, announced.id, announced.receiver, 0);
    } else {
      inside(() => this.owner?.sync());
      this.add(expression, ++shared.interactions, undefined, ADDED);
    }
  }

  /** Returns the entry to settle once the interaction has its outcome. */
  add(expression: Expression, id: number, receiver: unknown, flags: number): number {
    const method = flags === 0 ? this.takeBackReadOf(expression) : undefined;
    const entry = this.next++;
    const chunk = (this.chunks[(entry - this.first) >> CHUNK_BITS] ??= new Array<unknown>(CELLS * ENTRIES_PER_CHUNK));
    const offset = this.offsetOf(entry);
    chunk[offset + EXPRESSION] = expression;
    chunk[offset + ID] = id;
    chunk[offset + FLAGS] = flags;
    chunk[offset + RECEIVER] = receiver;
    chunk[offset + RESULT] = undefined;
    chunk[offset + METHOD] = method;
    return entry;
  }

  settle(entry: number, flags: number, result: unknown): void {
    if (entry < this.first) return;
    const chunk = this.chunkOf(entry);
    const offset = this.offsetOf(entry);
    chunk[offset + FLAGS] = (chunk[offset + FLAGS] as number) | flags;
    chunk[offset + RESULT] = result;
  }

  /** The interactions after `since` with one member, or with {@link EVERY_MEMBER}, that have none of the flags `skipped`. */
  about(name: PropertyKey | undefined, skipped: number, since = 0): Interaction[] {
    this.owner?.sync();
    const found: Interaction[] = [];
    for (let entry = this.next - 1; entry >= this.first; entry--) {
      const chunk = this.chunkOf(entry);
      const offset = this.offsetOf(entry);
      const id = chunk[offset + ID] as number;
      if (id <= since) break;
      const expression = chunk[offset + EXPRESSION] as Expression;
      const flags = chunk[offset + FLAGS] as number;
      if ((expression.name !== name && name !== EVERY_MEMBER) || (flags & skipped) !== 0) continue;
      const call = new Interaction(
        this,
        entry,
        expression,
        id,
        flags,
        chunk[offset + RECEIVER],
        chunk[offset + RESULT],
      );
      found.push(call);
      const method = chunk[offset + METHOD];
      if (method !== undefined && (skipped & METHOD_READ) === 0) found.push(this.readBefore(call, method));
    }
    return found.reverse();
  }

  mark({ entry, id }: Interaction, flag: number): void {
    if (entry < this.first) return;
    const chunk = this.chunkOf(entry);
    const offset = this.offsetOf(entry);
    const flags = chunk[offset + FLAGS] as number;
    if (chunk[offset + ID] === id) chunk[offset + FLAGS] = flags | flag;
    else if (flag === FORGOTTEN) chunk[offset + METHOD] = undefined;
  }

  reset(): void {
    this.chunks = [[]];
    this.first = this.next;
  }

  /** Nearly every call follows the read of its method, and the two then share an entry. Gives what was read. */
  private takeBackReadOf(call: Expression): unknown {
    if (this.next === this.first || call.kind !== "method") return undefined;
    const chunk = this.chunkOf(this.next - 1);
    const offset = this.offsetOf(this.next - 1);
    const isItsRead =
      ((chunk[offset + FLAGS] as number) & ~GUESSED) === (METHOD_READ | RETURNED) &&
      (chunk[offset + EXPRESSION] as Expression).name === call.name;
    if (!isItsRead) return undefined;
    this.next--;
    return chunk[offset + RESULT];
  }

  private readBefore({ entry, expression: { name }, id, receiver }: Interaction, method: unknown): Interaction {
    const read = new GetPropertyExpression(name);
    return new Interaction(this, entry, read, id - 0.5, METHOD_READ | RETURNED, receiver, method);
  }

  private chunkOf(entry: number): unknown[] {
    return this.chunks[(entry - this.first) >> CHUNK_BITS];
  }

  private offsetOf(entry: number): number {
    return CELLS * ((entry - this.first) & (ENTRIES_PER_CHUNK - 1));
  }
}

function isAlike(a: Expression, b: Expression): boolean {
  return a === b || (a.kind === b?.kind && a.name === b.name);
}
