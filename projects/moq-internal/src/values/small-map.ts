/** Up to this many, comparing each key is quicker than making a `Map`. */
const FEW = 8;

interface Entry<Value> {
  readonly key: PropertyKey | undefined;
  readonly value: Value;
  readonly earlier: Entry<Value> | undefined;
}

/** A map by member name that only grows. Most mocks have a few members, and then it is a linked list. */
export class SmallMap<Value> {
  private latest: Entry<Value> | undefined = undefined;
  private size = 0;
  private many: Map<PropertyKey | undefined, Value> | undefined = undefined;

  get(key: PropertyKey | undefined): Value | undefined {
    if (this.many !== undefined) return this.many.get(key);
    for (let entry = this.latest; entry !== undefined; entry = entry.earlier) if (entry.key === key) return entry.value;
    return undefined;
  }

  has(key: PropertyKey | undefined): boolean {
    return this.get(key) !== undefined;
  }

  /** Adds a key that is not there yet. */
  add(key: PropertyKey | undefined, value: Value): Value {
    if (this.size++ < FEW) this.latest = { key, value, earlier: this.latest };
    else (this.many ??= this.toMap()).set(key, value);
    return value;
  }

  /** In the order in which they were added. */
  keys(): Iterable<PropertyKey | undefined> {
    return (this.many ?? this.toMap()).keys();
  }

  private toMap(): Map<PropertyKey | undefined, Value> {
    const entries: [PropertyKey | undefined, Value][] = [];
    for (let entry = this.latest; entry !== undefined; entry = entry.earlier) entries.push([entry.key, entry.value]);
    return new Map(entries.reverse());
  }
}
