import { isObject } from "../identity/brands";
import type { Step } from "./steps";

export interface Indexed {
  readonly expression: Step;
}

/** Positive where `a` ranks above `b`. */
export type Ranking<T> = (a: T, b: T) => number;

export const NONE: readonly never[] = [];

/** Merges two lists that are in rising rank. */
export function merge<T>(a: readonly T[], b: readonly T[], ranking: Ranking<T>): readonly T[] {
  if (b.length === 0) return a;
  return a.length === 0 ? b : a.concat(b).sort(ranking);
}

/** Below this many items, trying each is quicker than a look-up. */
const WORTH_INDEXING = 8;

/** Items in rising rank. The best comes last, so that the usual new item is appended. */
export class RankedList<T> {
  private items: T[];
  private sorted = true;

  constructor(
    first: T,
    private readonly ranking: Ranking<T>,
  ) {
    this.items = [first];
  }

  get size(): number {
    return this.items.length;
  }

  add(item: T): void {
    if (this.ranking(item, this.items[this.items.length - 1]) < 0) this.sorted = false;
    this.items.push(item);
  }

  list(): readonly T[] {
    if (!this.sorted) {
      // A copy, as a caller further up the stack may be walking the old one.
      this.items = this.items.slice().sort(this.ranking);
      this.sorted = true;
    }
    return this.items;
  }
}

/** Items of one member and kind, which a call narrows down by one of its primitive arguments. */
export class Bucket<T extends Indexed> extends RankedList<T> {
  private index: ArgumentIndex<T> | undefined = undefined;
  private indexedSize = 0;

  /** `indexable` promises that primitive arguments match exactly when a `Map` takes them for one key. */
  constructor(
    first: T,
    private readonly rank: Ranking<T>,
    private readonly indexable: boolean,
  ) {
    super(first, rank);
  }

  override add(item: T): void {
    super.add(item);
    // The best argument to go by is chosen anew each time the size doubles.
    if (this.size >= this.indexedSize * 2) this.index = undefined;
    else this.index?.add(item);
  }

  /** In rising rank, all items that may match a call with these arguments. */
  candidates(args: readonly unknown[] | undefined): readonly T[] {
    if (this.size < WORTH_INDEXING || !this.indexable || args === undefined) return this.list();
    if (this.index === undefined) {
      this.index = new ArgumentIndex(this.list(), this.rank);
      this.indexedSize = this.size;
    }
    return this.index.candidates(args) ?? this.list();
  }
}

function hasPrimitiveAt(args: readonly unknown[], position: number): boolean {
  return position < args.length && !isObject(args[position]);
}

class ArgumentIndex<T extends Indexed> {
  private readonly position: number;
  private readonly byValue = new Map<unknown, RankedList<T>>();
  private others: RankedList<T> | undefined = undefined;

  constructor(
    items: readonly T[],
    private readonly ranking: Ranking<T>,
  ) {
    this.position = mostTellingPosition(items);
    for (const item of items) this.add(item);
  }

  add(item: T): void {
    const args = item.expression.args!;
    const keyed = hasPrimitiveAt(args, this.position);
    const list = keyed ? this.byValue.get(args[this.position]) : this.others;
    if (list !== undefined) list.add(item);
    else if (keyed) this.byValue.set(args[this.position], new RankedList(item, this.ranking));
    else this.others = new RankedList(item, this.ranking);
  }

  /** `undefined` for an object, which may be a matcher and so match any item. */
  candidates(args: readonly unknown[]): readonly T[] | undefined {
    const value = args[this.position];
    if (isObject(value)) return undefined;
    return merge(this.byValue.get(value)?.list() ?? NONE, this.others?.list() ?? NONE, this.ranking);
  }
}

function mostTellingPosition(items: readonly Indexed[]): number {
  const width = items.reduce((widest, item) => Math.max(widest, item.expression.args!.length), 0);
  if (width < 2) return 0;
  const variety = Array.from({ length: width }, (_, position) => {
    const values = new Set<unknown>();
    for (const { expression } of items)
      if (hasPrimitiveAt(expression.args!, position)) values.add(expression.args![position]);
    return values.size;
  });
  return variety.indexOf(Math.max(...variety));
}

/** The buckets of one member. A mock's own calls and `new` are those of the member `undefined`. */
export class Buckets<T extends Indexed> {
  get: Bucket<T> | undefined = undefined;
  set: Bucket<T> | undefined = undefined;
  in: Bucket<T> | undefined = undefined;
  method: Bucket<T> | undefined = undefined;
  function: Bucket<T> | undefined = undefined;
  new: Bucket<T> | undefined = undefined;

  add(item: T, ranking: Ranking<T>, indexable: boolean): void {
    const kind = item.expression.kind as BucketKind;
    const bucket = this[kind];
    if (bucket === undefined) this[kind] = new Bucket(item, ranking, indexable);
    else bucket.add(item);
  }

  candidates({ kind, args }: Pick<Step, "kind" | "args">): readonly T[] {
    // Nearly all are calls of a method, and a fixed name is read sooner than a computed one.
    return (kind === "method" ? this.method : this[kind as BucketKind])?.candidates(args) ?? NONE;
  }
}

type BucketKind = "get" | "set" | "in" | "method" | "function" | "new";
