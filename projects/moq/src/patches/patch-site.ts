import { MockUsageError } from "../../../moq-internal/src/index";
import {
  badInput,
  constructorOf,
  descriptorOf,
  inheritedValue,
  isObject,
  memberPath,
  mockBehind,
  nameOf,
  type Original,
  ownValue,
} from "../../../moq-internal/src/private-export";

/** A member that can be patched. */
export interface PatchSite {
  /** Such as `Date.now`. */
  readonly name: string;
  readonly original: Original;
  /** `undefined` where the member is inherited. */
  readonly descriptor: PropertyDescriptor | undefined;
}

function isClassPrototype(owner: object): boolean {
  const type = ownValue(owner, "constructor");
  return typeof type === "function" && ownValue(type, "prototype") === owner;
}

function ownerNameOf(owner: object): string {
  if (owner === globalThis) return "globalThis";
  if (typeof owner === "function") return nameOf(owner) || "function";
  if (isClassPrototype(owner)) return `${nameOf(ownValue(owner, "constructor") as object)}.prototype`;
  const tag = inheritedValue(owner, Symbol.toStringTag);
  if (typeof tag === "string") return tag;
  const prototype = Object.getPrototypeOf(owner);
  const type = prototype === null ? undefined : constructorOf(prototype);
  return (type && nameOf(type).replace(/^./, (first) => first.toLowerCase())) || "object";
}

const ES_MODULE_WAY_OUT = "Pass the function in as a dependency, or use your runner's module mocking.";

/** Why a member cannot be replaced; `undefined` if it can. */
function obstacleTo(owner: object, descriptor: PropertyDescriptor | undefined): string | undefined {
  // A namespace claims that its exports are writable, and then refuses. A runner's imitation of one is extensible.
  if (ownValue(owner, Symbol.toStringTag) === "Module" && !Object.isExtensible(owner)) {
    return `the exports of an ES module are read-only. ${ES_MODULE_WAY_OUT}`;
  }
  if (descriptor === undefined ? Object.isExtensible(owner) : descriptor.configurable || descriptor.writable)
    return undefined;
  if (descriptor === undefined)
    return "it is inherited, and its owner takes no new members. Patch the prototype that has it.";
  if (Object.isFrozen(owner)) return "its owner is frozen. Pass a stub in its place: Mock.of(owner).";
  if (descriptor.get !== undefined)
    return `it is a getter that cannot be redefined, as in a compiled ES module. ${ES_MODULE_WAY_OUT}`;
  return "it is neither writable nor configurable. Pass a stub in the place of its owner: Mock.of(owner).";
}

export function siteFor(owner: unknown, key: PropertyKey): PatchSite {
  if (!isObject(owner)) throw badInput("Mock.patch", "the object or class that has the function", owner);
  if (mockBehind(owner) !== undefined) {
    throw new MockUsageError(
      "Mock.patch was given a mock. Use Mock.get(object).setup or extend to change what it does.",
    );
  }
  const name = ownerNameOf(owner) + memberPath(key);
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  if (descriptorOf(owner, key) === undefined) {
    throw new MockUsageError(
      `${name} cannot be patched: there is no such member. For a method of all instances, patch the class's prototype.`,
    );
  }
  const obstacle = obstacleTo(owner, descriptor);
  if (obstacle !== undefined) throw new MockUsageError(`${name} cannot be patched: ${obstacle}`);
  if (descriptorOf(owner, key)!.get !== undefined && isClassPrototype(owner)) {
    throw new MockUsageError(`${name} cannot be patched: it is a getter. Use Mock.forClass and set up the read.`);
  }
  const original: unknown = Reflect.get(owner, key);
  if (typeof original !== "function")
    throw badInput("Mock.patch", `a function at ${name}`, original, "Only functions can be patched.");
  return { name, original: original as Original, descriptor };
}
