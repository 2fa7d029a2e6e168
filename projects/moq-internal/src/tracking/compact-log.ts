import type { Expression } from "../expressions/expression";
import { GetPropertyExpression } from "../expressions/property-expressions";
import { shared } from "../identity/shared-state";
import { EVERY_MEMBER, Interaction } from "./interaction";
import { ADDED, FOLLOWS_READ, FORGOTTEN, GUESSED, type Invocation, METHOD_READ, RETURNED } from "./invocation";

// An entry is five cells of a flat array, where an object would cost twice as much.
const EXPRESSION = 0;
const ID = 1;
const FLAGS = 2;
const RECEIVER = 3;
const RESULT = 4;
const CELLS = 5;

// Chunks of a fixed size never copy or overshoot, as a growing array does. Only the first one grows to that size, as
// most mocks see a few interactions.
const ENTRIES_PER_CHUNK = 256;

/** The interactions that a tracker was given, with their details. */
export class CompactLog {
  /** The interaction that the tracker is being told of. */
  announced: Invocation | undefined = undefined;
  /** Catches up with `Mock.resetAll`. */
  owner: { sync(): void } | undefined = undefined;
  private chunks: unknown[][] = [[]];
  /** What the reads of methods gave, where they share their entry with the call. */
  private readonly methods = new Map<PropertyKey, unknown>();
  /** Entries are numbered for good, so that one which a reset dropped is not taken for a later one. */
  private first = 0;
  private next = 0;

  /** Takes what a tracker is given. That stands for the announced interaction, also where it is a copy. */
  list(expression: Expression): void {
    const { announced } = this;
    if (announced?.logged === -1 && isAlike(announced.expression, expression)) {
      announced.logged = this.add(expression, announced.id, announced.receiver, 0);
    } else {
      this.owner?.sync();
      this.add(expression, ++shared.interactions, undefined, ADDED);
    }
  }

  /** Returns the entry to settle once the interaction has its outcome. */
  add(expression: Expression, id: number, receiver: unknown, flags: number): number {
    if (flags === 0 && this.takeBackReadOf(expression)) flags = FOLLOWS_READ;
    const entry = this.next++;
    const place = Math.floor((entry - this.first) / ENTRIES_PER_CHUNK);
    const chunk = (this.chunks[place] ??= new Array<unknown>(CELLS * ENTRIES_PER_CHUNK));
    const offset = this.offsetOf(entry);
    chunk[offset + EXPRESSION] = expression;
    chunk[offset + ID] = id;
    chunk[offset + FLAGS] = flags;
    chunk[offset + RECEIVER] = receiver;
    chunk[offset + RESULT] = undefined;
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
      if (flags & FOLLOWS_READ && (skipped & METHOD_READ) === 0) found.push(this.readBefore(call));
    }
    return found.reverse();
  }

  mark({ entry, id }: Interaction, flag: number): void {
    if (entry < this.first) return;
    const chunk = this.chunkOf(entry);
    const offset = this.offsetOf(entry);
    const flags = chunk[offset + FLAGS] as number;
    if (chunk[offset + ID] === id) chunk[offset + FLAGS] = flags | flag;
    else if (flag === FORGOTTEN) chunk[offset + FLAGS] = flags & ~FOLLOWS_READ;
  }

  reset(): void {
    this.chunks = [[]];
    this.first = this.next;
  }

  /** Nearly every call follows the read of its method, and the two then share an entry. */
  private takeBackReadOf(call: Expression): boolean {
    if (this.next === this.first || call.kind !== "method") return false;
    const chunk = this.chunkOf(this.next - 1);
    const offset = this.offsetOf(this.next - 1);
    const isItsRead =
      ((chunk[offset + FLAGS] as number) & ~GUESSED) === (METHOD_READ | RETURNED) &&
      (chunk[offset + EXPRESSION] as Expression).name === call.name;
    if (!isItsRead) return false;
    const method = this.methods.get(call.name);
    if (method === undefined) this.methods.set(call.name, chunk[offset + RESULT]);
    else if (method !== chunk[offset + RESULT]) return false;
    this.next--;
    return true;
  }

  private readBefore({ entry, expression: { name }, id, receiver }: Interaction): Interaction {
    const read = new GetPropertyExpression(name);
    return new Interaction(this, entry, read, id - 0.5, METHOD_READ | RETURNED, receiver, this.methods.get(name));
  }

  private chunkOf(entry: number): unknown[] {
    return this.chunks[Math.floor((entry - this.first) / ENTRIES_PER_CHUNK)];
  }

  private offsetOf(entry: number): number {
    return CELLS * ((entry - this.first) % ENTRIES_PER_CHUNK);
  }
}

function isAlike(a: Expression, b: Expression): boolean {
  return a === b || (a.kind === b?.kind && a.name === b.name);
}
