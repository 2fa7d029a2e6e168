import { peerBehind } from "../history/peer";
import { isObject } from "../identity/brands";
import { DEFAULT_TARGET, type IMockOptions } from "../options/mock-options";
import type { Mimics } from "../setups/answers";
import type { MemberKind, SetupStore } from "../setups/setup-store";
import { descriptorOf } from "../values/roles";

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
  /** Mocks may mimic each other. */
  private askingOrigins = false;

  constructor(
    private readonly options: IMockOptions<unknown>,
    private readonly setups: SetupStore,
  ) {
    this.isCallable = typeof options.target === "function";
    this.prototype = prototypeFor(options.target as object);
  }

  kindOf(name: PropertyKey): MemberKind | undefined {
    const member = this.setups.members.get(name);
    if (member?.settled !== undefined) return member.settled;
    if (member?.isProperty) return "property";
    let isMethod = member !== undefined && member.calledAt > 0;
    const inherited = this.inherited(name);
    if (inherited !== undefined) {
      if (typeof inherited.value !== "function") return "property";
      isMethod = true;
    }
    if (this.setups.mimics.length > 0) {
      const kinds = this.mimickedKindsOf(name);
      if (kinds.includes("property")) return "property";
      isMethod ||= kinds.includes("method");
    }
    // Whatever its prototype, a mock prints, and a function mock has the methods of a function.
    return isMethod || name === "toString" || (this.isCallable && isInvoker(name)) ? "method" : undefined;
  }

  /** What `in` says where no setup does. */
  has(name: PropertyKey): boolean {
    const member = this.setups.members.get(name);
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
    return this.setups.mimics.map((preset) => (preset.answer as Mimics).origin);
  }

  /** The objects that a predicate mimics, which stand behind all members. */
  get wholeOrigins(): object[] {
    const catchAlls = this.setups.mimics.filter((preset) => preset.expression.kind === "predicate");
    return catchAlls.map((preset) => Object((preset.answer as Mimics).origin));
  }

  /** The keys that are own and enumerable by the target, by a mimicked object or by setup. */
  ownKeys(): PropertyKey[] {
    const owners = [this.options.target as object, ...this.wholeOrigins];
    const names = [...owners.flatMap((owner) => Reflect.ownKeys(owner)), ...this.setups.members.keys()];
    return (names as PropertyKey[]).filter((name) => name !== undefined && this.isOwn(name));
  }

  isOwn(name: PropertyKey): boolean {
    return (
      this.setups.members.get(name)?.isOwn === true ||
      this.isOwnByTarget(name) ||
      this.wholeOrigins.some((origin) => isEnumerable(origin, name))
    );
  }

  delete(name: PropertyKey): void {
    this.setups.retire(name);
    if (this.isOwnByTarget(name)) (this.deleted ??= new Set()).add(name);
    for (const origin of this.wholeOrigins) Reflect.deleteProperty(origin, name);
  }

  reset(): void {
    this.deleted = undefined;
  }

  private isOwnByTarget(name: PropertyKey): boolean {
    return isEnumerable(this.options.target as object, name) && !this.deleted?.has(name);
  }

  private mimickedKindsOf(name: PropertyKey): (MemberKind | undefined)[] {
    if (this.askingOrigins) return [];
    this.askingOrigins = true;
    try {
      return this.origins.map((origin) => kindIn(origin, name));
    } finally {
      this.askingOrigins = false;
    }
  }
}

/** Whether a value is a mock that is a function only by default, with no call of its own set up. */
export function mayBeMockedObject(value: unknown): boolean {
  const peer = peerBehind(value);
  return peer?.options.target === DEFAULT_TARGET && !peer.setups.members.has(undefined);
}

function kindIn(origin: unknown, name: PropertyKey): MemberKind | undefined {
  const peer = peerBehind(origin);
  // Its properties are like getters.
  if (peer !== undefined) return peer.kindOf(name) === "method" ? "method" : undefined;
  const descriptor = descriptorOf(origin, name);
  // Only running a getter would tell what it gives.
  if (descriptor === undefined || !("value" in descriptor) || mayBeMockedObject(descriptor.value)) return undefined;
  return typeof descriptor.value === "function" ? "method" : "property";
}

function isEnumerable(owner: object, name: PropertyKey): boolean {
  return Object.getOwnPropertyDescriptor(owner, name)?.enumerable === true;
}
