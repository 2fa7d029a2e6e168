import type { Expression } from "../expressions/expression";
import { GetPropertyExpression } from "../expressions/property-expressions";
import { appended } from "../values/lists";
import { EVERY_MEMBER, Interaction, type InteractionLog } from "./interaction-log";
import { FOLLOWS_READ, FORGOTTEN, GUESSED, METHOD_READ, RETURNED } from "./invocation";

// An entry is five cells of a flat array, where an object would cost twice as much.
const EXPRESSION = 0;
const ID = 1;
const FLAGS = 2;
const RECEIVER = 3;
const RESULT = 4;
const CELLS = 5;

// Chunks of a fixed size never copy or overshoot, as a growing array does. Only the first one grows to that size, as
// most mocks see a few interactions.
const FIRST_CHUNK = CELLS * 4;
const FULL_CHUNK = CELLS * 256;
const GROWTH = 4;

/** The read of a method that shares its entry with the call. */
function readBefore({ log, entry, expression, id, receiver }: Interaction): Interaction {
  const read = new GetPropertyExpression(expression.name);
  return new Interaction(log, entry, read, id - 0.5, METHOD_READ | RETURNED, receiver, undefined);
}

export class CompactLog implements InteractionLog {
  private chunk = new Array<unknown>(FIRST_CHUNK);
  private chunks: unknown[][] = [this.chunk];
  /** Where the next entry goes in the last chunk. */
  private offset = 0;
  /** Entries are numbered for good, so that one which a reset dropped is not taken for a later one. */
  private first = 0;
  private next = 0;

  add(expression: Expression, id: number, receiver: unknown): number {
    return this.addSettled(expression, id, receiver, 0, undefined);
  }

  addSettled(expression: Expression, id: number, receiver: unknown, flags: number, result: unknown): number {
    if (this.endsWithReadOf(expression)) {
      flags |= FOLLOWS_READ;
      this.offset -= CELLS;
      this.next--;
    } else if (this.offset === this.chunk.length) {
      this.grow();
    }
    const { chunk, offset } = this;
    chunk[offset + EXPRESSION] = expression;
    chunk[offset + ID] = id;
    chunk[offset + FLAGS] = flags;
    chunk[offset + RECEIVER] = receiver;
    chunk[offset + RESULT] = result;
    this.offset = offset + CELLS;
    return this.next++;
  }

  settle(entry: number, flags: number, result: unknown): void {
    if (entry < this.first) return;
    const isLast = entry === this.next - 1;
    const chunk = isLast ? this.chunk : this.chunkOf(entry);
    const offset = isLast ? this.offset - CELLS : this.offsetOf(entry);
    chunk[offset + FLAGS] = (chunk[offset + FLAGS] as number) | flags;
    chunk[offset + RESULT] = result;
  }

  about(name: PropertyKey | undefined, withMethodReads: boolean): Interaction[] {
    let found: Interaction[] = [];
    const skipped = withMethodReads ? FORGOTTEN : FORGOTTEN | METHOD_READ;
    let entry = this.first;
    for (let place = 0; place < this.chunks.length; place++) {
      const chunk = this.chunks[place];
      for (let offset = 0; offset < chunk.length && entry < this.next; offset += CELLS, entry++) {
        const expression = chunk[offset + EXPRESSION] as Expression;
        const flags = chunk[offset + FLAGS] as number;
        if ((expression.name !== name && name !== EVERY_MEMBER) || (flags & skipped) !== 0) continue;
        const id = chunk[offset + ID] as number;
        const receiver = chunk[offset + RECEIVER];
        const interaction = new Interaction(this, entry, expression, id, flags, receiver, chunk[offset + RESULT]);
        if (withMethodReads && flags & FOLLOWS_READ) found = appended(found, readBefore(interaction));
        found = appended(found, interaction);
      }
    }
    return found;
  }

  mark({ entry, expression }: Interaction, flag: number): void {
    if (entry < this.first) return;
    const chunk = this.chunkOf(entry);
    const offset = this.offsetOf(entry);
    const flags = chunk[offset + FLAGS] as number;
    if (chunk[offset + EXPRESSION] === expression) chunk[offset + FLAGS] = flags | flag;
    else if (flag === FORGOTTEN) chunk[offset + FLAGS] = flags & ~FOLLOWS_READ;
  }

  reset(): void {
    this.chunk = new Array<unknown>(FIRST_CHUNK);
    this.chunks = [this.chunk];
    this.offset = 0;
    this.first = this.next;
  }

  private grow(): void {
    const filled = this.chunk;
    if (filled.length === FULL_CHUNK) {
      this.chunks[this.chunks.length] = this.chunk = new Array<unknown>(FULL_CHUNK);
      this.offset = 0;
    } else {
      this.chunks[0] = this.chunk = new Array<unknown>(filled.length * GROWTH);
      for (let offset = 0; offset < filled.length; offset++) this.chunk[offset] = filled[offset];
    }
  }

  /** Nearly every call follows the read of its method, and the two then share an entry. */
  private endsWithReadOf(call: Expression): boolean {
    const last = this.offset - CELLS;
    return (
      last >= 0 &&
      ((this.chunk[last + FLAGS] as number) & ~GUESSED) === (METHOD_READ | RETURNED) &&
      (this.chunk[last + EXPRESSION] as Expression).name === call.name &&
      call.kind === "method"
    );
  }

  private chunkOf(entry: number): unknown[] {
    return this.chunks[Math.floor((CELLS * (entry - this.first)) / FULL_CHUNK)];
  }

  private offsetOf(entry: number): number {
    return (CELLS * (entry - this.first)) % FULL_CHUNK;
  }
}
