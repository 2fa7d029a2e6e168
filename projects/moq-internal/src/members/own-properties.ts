import type { Lifecycle } from "../mock/lifecycle";
import type { IMock } from "../mock/mock";
import { INSPECT, inspectMock } from "./proxy-target";
import type { TypeDiscovery } from "./type-discovery";
import type { WrittenValues } from "./written-values";

type Key = string | symbol;

/**
 * What reflection sees of a mock. Its members are accessors that lead back to the mock, so listing them is no
 * interaction and reading one always is. The proxy's target holds a property only where the language demands that.
 */
export class OwnProperties {
  private readonly accessors = new Map<Key, PropertyDescriptor>();
  /** The properties of the target that `Object.defineProperty` gave, rather than ones of ours. */
  private readonly defined = new Set<Key>();

  constructor(
    private readonly mock: IMock<unknown>,
    private readonly discovery: TypeDiscovery,
    private readonly written: WrittenValues,
    private readonly lifecycle: Lifecycle,
  ) {}

  keys(target: object): Key[] {
    this.lifecycle.sync();
    if (!Object.isExtensible(target)) return Reflect.ownKeys(target);
    const fixed = Reflect.ownKeys(target).filter((key) => this.isOnTarget(target, key));
    // An object puts keys in the language's order: indices first, symbols last.
    const ordered: Record<PropertyKey, true> = Object.create(null);
    for (const key of [...fixed, ...this.discovery.ownKeys(), ...this.written.keys()]) ordered[key] = true;
    return Reflect.ownKeys(ordered);
  }

  describe(target: object, key: Key): PropertyDescriptor | undefined {
    this.lifecycle.sync();
    if (this.isOnTarget(target, key)) return Reflect.getOwnPropertyDescriptor(target, key);
    return this.written.has(key) || this.discovery.isOwn(key) ? this.accessorFor(key) : undefined;
  }

  define(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
    const current = this.describe(target, key);
    if (current === undefined) Reflect.deleteProperty(target, key);
    else Reflect.defineProperty(target, key, current);
    if (key === "length" && Array.isArray(target) && !("value" in descriptor)) this.takeLength(target);
    if (!Reflect.defineProperty(target, key, descriptor)) return false;
    const { get, writable, configurable } = Reflect.getOwnPropertyDescriptor(target, key)!;
    if (get !== undefined && get === this.accessors.get(key)?.get) {
      // Freezing keeps our accessor, and a runner's spyOn ends by putting it back.
      if (this.defined.delete(key)) this.written.delete(key);
    } else {
      this.defined.add(key);
      this.written.define(
        key,
        (receiver) => Reflect.get(target, key, receiver),
        !configurable && !writable && get === undefined,
      );
    }
    return true;
  }

  /** Whether a defined property takes a write; `undefined` for any other member. */
  assign(target: object, key: Key, value: unknown, receiver: unknown): boolean | undefined {
    if (!this.isDefined(key)) return undefined;
    const { set, writable } = Reflect.getOwnPropertyDescriptor(target, key)!;
    if (set === undefined && !writable) return false;
    if (set === undefined) return this.define(target, key, { value });
    set.call(receiver, value);
    return true;
  }

  delete(target: object, key: Key): boolean {
    this.lifecycle.sync();
    if (!Reflect.deleteProperty(target, key)) return false;
    this.defined.delete(key);
    this.written.delete(key);
    this.discovery.delete(key);
    return true;
  }

  /** From here on the language compares every answer with the target, so that takes the mock's present shape. */
  preventExtensions(target: object): boolean {
    if (!Object.isExtensible(target)) return true;
    const descriptors = this.keys(target).map((key) => [key, this.describe(target, key)!] as const);
    for (const key of Reflect.ownKeys(target)) Reflect.deleteProperty(target, key);
    for (const [key, descriptor] of descriptors) Reflect.defineProperty(target, key, descriptor);
    if (!Object.hasOwn(target, INSPECT)) {
      this.accessors.set(INSPECT, { get: () => inspectMock, set: () => undefined, configurable: true });
      Reflect.defineProperty(target, INSPECT, this.accessors.get(INSPECT)!);
    }
    Reflect.setPrototypeOf(target, this.discovery.prototype);
    return Reflect.preventExtensions(target);
  }

  private isOnTarget(target: object, key: Key): boolean {
    const descriptor = Reflect.getOwnPropertyDescriptor(target, key);
    if (descriptor === undefined) return false;
    return !descriptor.configurable || !Object.isExtensible(target) || this.isDefined(key);
  }

  private isDefined(key: Key): boolean {
    // A reset has forgotten the property if it has forgotten its value.
    if (!this.written.has(key)) this.defined.delete(key);
    return this.defined.has(key);
  }

  /** An array's length cannot be an accessor, so freezing pins what the mock answers now. */
  private takeLength(target: unknown[]): void {
    const { length } = this.mock.object() as { length: unknown };
    if (typeof length === "number" && length === length >>> 0) Reflect.set(target, "length", length);
  }

  private accessorFor(key: Key): PropertyDescriptor {
    if (!this.accessors.has(key)) {
      const object = this.mock.object() as Record<Key, unknown>;
      const set = (value: unknown): void => void Reflect.set(object, key, value);
      this.accessors.set(key, { get: () => object[key], set, enumerable: true, configurable: true });
    }
    return this.accessors.get(key)!;
  }
}
