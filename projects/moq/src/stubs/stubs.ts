import type { IMock, IMockOptions } from "../../../moq-internal/src/index";
import {
  badInput,
  checkMockOptions,
  DEFAULT_TARGET,
  isObject,
  mockBehind,
  nameOf,
  ownValue,
} from "../../../moq-internal/src/private-export";
import { extend } from "./extend";
import { isImplementation, isInstance, OBJECT_TARGET } from "./partials";

export type Construct = (options: IMockOptions<unknown>) => IMock<unknown>;

/** A class of `T`, be it abstract or have a private constructor. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type -- no signature fits a private constructor
export type Class<T> = Function & { readonly prototype: T };

function over(defaults: IMockOptions<unknown>, options: IMockOptions<unknown> | undefined): IMockOptions<unknown> {
  if (options == null) return defaults;
  checkMockOptions(options);
  return { ...defaults, ...options, target: options.target ?? defaults.target };
}

export function stubOf(partial: unknown, options: IMockOptions<unknown> | undefined, construct: Construct): unknown {
  if (partial !== undefined && !isObject(partial))
    throw badInput("Mock.of", "an object with some members of the type", partial);
  if (Array.isArray(partial)) return [...partial];
  if (typeof partial === "function" && mockBehind(partial) === undefined && !isImplementation(partial)) {
    throw badInput("Mock.of", "some members of the type", partial, "For a class, use Mock.forClass.");
  }
  const mock = construct(over({ target: typeof partial === "function" ? DEFAULT_TARGET : OBJECT_TARGET }, options));
  if (isInstance(partial) && options?.target === undefined) mock.prototypeof(Object.getPrototypeOf(partial));
  if (partial !== undefined) extend(mock, partial);
  return mock.object();
}

export function mockForClass(
  type: unknown,
  options: IMockOptions<unknown> | undefined,
  construct: Construct,
): IMock<unknown> {
  const prototype = typeof type === "function" ? ownValue(type, "prototype") : undefined;
  if (!isObject(prototype))
    throw badInput("Mock.forClass", "a class", type, "For an interface, use new Mock<T>() or Mock.of<T>().");
  // Child mocks inherit the target, but not the prototype: they are no instances of the class.
  return construct(over({ name: nameOf(type as object), target: OBJECT_TARGET }, options)).prototypeof(prototype);
}
