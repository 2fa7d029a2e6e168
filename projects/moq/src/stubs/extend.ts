import type { IMock } from "../../../moq-internal/src/index";
import { badInput, isObject, mockBehind, MockCore } from "../../../moq-internal/src/private-export";
import {
  type Implementation,
  isImplementation,
  isInstance,
  isPlain,
  membersOf,
  OBJECT_TARGET,
  objectsWithMethods,
} from "./partials";

// Taken now, as they may be patched later.
const { apply, construct, get } = Reflect;

/** Sets up each member of a partial on a mock, and those of its nested objects with methods on child mocks. */
export function extend(mock: IMock<unknown>, partial: unknown): void {
  if (!isObject(partial)) throw badInput("extend", "an object with some members of the type", partial);
  if (typeof partial === "function" && mockBehind(partial) === undefined)
    return implement(mock, partial as Implementation);
  const withMethods = objectsWithMethods(partial);
  const stubs = new Map<object, IMock<unknown>>([[partial, mock]]);
  for (const [source, stub] of stubs) {
    for (const [key, descriptor] of membersOf(source)) {
      const nested: unknown = descriptor.value;
      if (isPlain(nested) && withMethods.has(nested))
        stubs.set(nested, MockCore.of(stub).partial.child(key, OBJECT_TARGET, stubs.get(nested)));
      else addMember(stub, source, key, descriptor);
    }
  }
}

/** Gives a function mock an implementation, which gets the `this` of each call. */
function implement(mock: IMock<unknown>, implementation: Implementation): void {
  if (typeof mock.object() !== "function") {
    throw badInput(
      "extend",
      "an object, as this mock is no function",
      implementation,
      "Name the method: extend({ find: … }).",
    );
  }
  MockCore.of(mock).partial.implementation(
    (args, thisArg) => apply(implementation, thisArg, args),
    (args) =>
      "prototype" in implementation ? construct(implementation, args) : apply(implementation, undefined, args),
  );
}

function addMember(mock: IMock<unknown>, source: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  const other = mockBehind(source) !== undefined;
  // An instance may have private fields, which only it can reach.
  const self = isInstance(source) ? source : mock.object();
  const value: unknown = other ? get(source, key) : descriptor.value;
  const { partial } = MockCore.of(mock);
  if (isImplementation(value)) return partial.method(key, (args) => apply(value, self, args));
  const isLive = !other && (self === source || !("value" in descriptor));
  if (isLive) partial.getter(key, () => get(source, key, self));
  else partial.value(key, value);
  const { set } = descriptor;
  if (set !== undefined && !other && self !== source) partial.setter(key, (args) => apply(set, self, args));
}
