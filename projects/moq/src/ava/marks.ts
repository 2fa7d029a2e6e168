import { MockUsageError } from "../../../moq-internal/src/index";
import { isObject, ownValue, prototypeChain } from "../../../moq-internal/src/private-export";

export type Mark = "avaTest" | "beforeEach" | "only";

interface Decorated {
  readonly method: object;
  readonly key: PropertyKey;
}

interface StandardContext {
  readonly kind: string;
  readonly name: PropertyKey;
  readonly static: boolean;
  readonly private: boolean;
}

/** A standard decorator gets `(method, context)`, and a legacy one `(prototype, key, descriptor)`. */
function decoratedMethod([target, second, descriptor]: readonly unknown[]): Decorated | undefined {
  if (isObject(second)) {
    const context = second as StandardContext;
    const isPublicMethod = context.kind === "method" && !context.static && !context.private;
    return isPublicMethod ? { method: target as object, key: context.name } : undefined;
  }
  const method = (descriptor as PropertyDescriptor | undefined)?.value;
  return typeof target === "object" && typeof method === "function"
    ? { method, key: second as PropertyKey }
    : undefined;
}

/** The decorated methods of a test file. They are known by identity, as a standard decorator is not told its class. */
export class Marks {
  private readonly methods = new Map<unknown, { key: PropertyKey; marks: Set<Mark>; isClaimed: boolean }>();
  private readonly unmarkedKeys = new Set<PropertyKey>();

  get isEmpty(): boolean {
    return this.methods.size === 0;
  }

  add(mark: Mark, decoratorArguments: readonly unknown[]): void {
    const decorated = decoratedMethod(decoratorArguments);
    if (decorated === undefined)
      throw new MockUsageError(`@${mark} goes on a public instance method of a fixture, without parentheses.`);
    const { method, key } = decorated;
    if (!this.methods.has(method)) this.methods.set(method, { key, marks: new Set(), isClaimed: false });
    this.methods.get(method)!.marks.add(mark);
  }

  /** The marked methods of a fixture: its ancestors' first, then its own, each in the order of declaration. */
  claim(prototype: object): Map<PropertyKey, Set<Mark>> {
    const claimed = new Map<PropertyKey, Set<Mark>>();
    for (const link of prototypeChain(prototype).reverse()) {
      for (const key of Reflect.ownKeys(link)) {
        const found = this.methods.get(ownValue(link, key));
        if (found === undefined) {
          this.unmarkedKeys.add(key);
        } else {
          found.isClaimed = true;
          claimed.set(key, found.marks);
        }
      }
    }
    return claimed;
  }

  /** Refuses a test that would never run. A hook may be in a base class that this file has no use for. */
  checkAllClaimed(): void {
    const lost = [...this.methods.values()].filter(
      ({ key, marks, isClaimed }) => !isClaimed && (!marks.has("beforeEach") || this.unmarkedKeys.has(key)),
    );
    if (lost.length === 0) return;
    throw new MockUsageError(
      `These methods would never run: ${lost.map(({ key }) => String(key)).join(", ")}.\n` +
        "Put @avaFixture(Subject) on their class, and @avaTest or @beforeEach above any decorator that replaces them.",
    );
  }
}
