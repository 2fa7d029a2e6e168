import { isObject } from "../identity/brands";
import { DEFAULT_TARGET, type IMockOptions } from "../options/mock-options";
import type { Mimics } from "../setups/answers";
import type { MemberKind, Presets } from "../setups/presets";
import { prototypeChain } from "../values/roles";

/** Finds an own or inherited member without running a getter. */
export function descriptorOf(owner: unknown, name: PropertyKey): PropertyDescriptor | undefined {
  for (const link of prototypeChain(Object(owner))) {
    const descriptor = Object.getOwnPropertyDescriptor(link, name);
    if (descriptor !== undefined) return descriptor;
  }
  return undefined;
}

export function isInvoker(name: PropertyKey): boolean {
  return name === "call" || name === "apply" || name === "bind";
}

/** Every function has these, which says nothing about a type whose mock is a function only by default. */
const FUNCTION_PROPERTIES = new Set<PropertyKey>(["name", "length", "arguments", "caller"]);

function prototypeFor(target: object): object {
  const instances: unknown =
    typeof target === "function" && target !== DEFAULT_TARGET ? descriptorOf(target, "prototype")?.value : undefined;
  return isObject(instances) ? instances : target;
}

/** What a mock knows of its members: from its setups, its prototype and the objects that it mimics. */
export class TypeDiscovery {
  readonly isCallable: boolean;
  prototype: object | null;
  /** The prototype's own members stand for the mock's, so `delete` can hide them. */
  private deleted: Set<PropertyKey> | undefined = undefined;

  constructor(
    private readonly options: IMockOptions<unknown>,
    private readonly presets: Presets,
  ) {
    this.isCallable = typeof options.target === "function";
    this.prototype = prototypeFor(options.target as object);
  }

  kindOf(name: PropertyKey): MemberKind | undefined {
    const member = this.presets.members.get(name);
    if (member?.settled !== undefined) return member.settled;
    if (member?.isProperty) return "property";
    let isMethod = member !== undefined && member.calledAt > 0;
    const inherited = this.inherited(name);
    if (inherited !== undefined) {
      if (typeof inherited.value !== "function") return "property";
      isMethod = true;
    }
    if (this.presets.mimics.length > 0) {
      for (const origin of this.origins) {
        const descriptor = descriptorOf(origin, name);
        // Only running a getter would tell what it gives.
        if (descriptor === undefined || !("value" in descriptor)) continue;
        if (typeof descriptor.value !== "function") return "property";
        isMethod = true;
      }
    }
    return isMethod || (this.isCallable && isInvoker(name)) ? "method" : undefined;
  }

  /** What `in` says where no setup does. */
  has(name: PropertyKey): boolean {
    const member = this.presets.members.get(name);
    if (member !== undefined && (member.isProperty || member.calledAt > 0)) return true;
    if (this.prototype !== null && name in this.prototype && !this.deleted?.has(name)) return true;
    return this.origins.some((origin) => name in Object(origin));
  }

  isReadOnly(name: PropertyKey): boolean {
    const descriptor = this.inherited(name);
    return descriptor !== undefined && !descriptor.writable && descriptor.set === undefined;
  }

  inherited(name: PropertyKey): PropertyDescriptor | undefined {
    const { prototype } = this;
    if (prototype === null || !(name in prototype) || this.deleted?.has(name)) return undefined;
    return prototype === DEFAULT_TARGET && FUNCTION_PROPERTIES.has(name) ? undefined : descriptorOf(prototype, name);
  }

  /** The mimicked objects, latest first. */
  get origins(): unknown[] {
    return this.presets.mimics.map((preset) => (preset.answer as Mimics).origin);
  }

  /** The objects that a predicate mimics, which stand behind all members. */
  get wholeOrigins(): object[] {
    const catchAlls = this.presets.mimics.filter((preset) => preset.expression.kind === "predicate");
    return catchAlls.map((preset) => Object((preset.answer as Mimics).origin));
  }

  /** The keys that are own and enumerable by setup, by the target or by a mimicked object. */
  ownKeys(): PropertyKey[] {
    const { prototype } = this;
    const owners = prototype !== null && prototype === this.options.target ? [prototype] : [];
    const inherited = owners.flatMap(enumerableKeysOf).filter((name) => !this.deleted?.has(name));
    const setUp = [...this.presets.members].filter(([, member]) => member.isOwn).map(([name]) => name!);
    return [...inherited, ...this.wholeOrigins.flatMap(enumerableKeysOf), ...setUp];
  }

  isOwn(name: PropertyKey): boolean {
    const { prototype } = this;
    return (
      this.presets.members.get(name)?.isOwn === true ||
      (prototype !== null &&
        prototype === this.options.target &&
        isEnumerable(prototype, name) &&
        !this.deleted?.has(name)) ||
      this.wholeOrigins.some((origin) => isEnumerable(origin, name))
    );
  }

  delete(name: PropertyKey): void {
    this.presets.retire(name);
    if (this.isOwn(name) && this.prototype !== null && isEnumerable(this.prototype, name))
      (this.deleted ??= new Set()).add(name);
    for (const origin of this.wholeOrigins) Reflect.deleteProperty(origin, name);
  }

  reset(): void {
    this.deleted = undefined;
  }
}

function isEnumerable(owner: object, name: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(owner, name)?.enumerable === true;
}

function enumerableKeysOf(owner: object): PropertyKey[] {
  return Reflect.ownKeys(owner).filter((name) => isEnumerable(owner, name));
}
