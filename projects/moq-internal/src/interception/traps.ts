import { enter } from "../errors/boundary";
import type { EntryPoint } from "../errors/errors";
import {
  GetPropertyExpression,
  InOperatorExpression,
  SetPropertyExpression,
} from "../expressions/property-expressions";
import { LAMBDA_BRAND, MOCK_BRAND } from "../identity/brands";
import { InjectionToken } from "../injector/injection-token";
import { OwnProperties } from "../members/own-properties";
import { INSPECT, proxyTargetFor } from "../members/proxy-target";
import { TypeDiscovery } from "../members/type-discovery";
import { WrittenValues } from "../members/written-values";
import type { IMock } from "../mock/mock";
import { type MockLink, unitOf } from "../mock/tokens";
import { displayNameOf } from "../options/mock-options";
import { instanceFrom } from "../spies/construction";
import type { Spies } from "../spies/spies";
import { Invocation } from "../tracking/invocation";
import { prototypeChain } from "../values/roles";
import type { Interceptor } from "./interceptor";

type Key = string | symbol;

/** The proxy that `mock.object()` gives. */
export const MOCKED_OBJECT = new InjectionToken<object>("MOCKED_OBJECT");

/** Turns what is done to the mocked object into interactions. */
class Traps implements ProxyHandler<object>, MockLink {
  /** Made when reflection is first used on the mock. */
  private reflected: OwnProperties | undefined = undefined;

  constructor(
    readonly mock: IMock<unknown>,
    private readonly interceptor: Interceptor,
    private readonly spies: Spies,
  ) {
    // A proxy looks its trap up at each use, and finds an own one sooner.
    this.get = getTrap;
  }

  get brand(): typeof MOCK_BRAND {
    return MOCK_BRAND;
  }

  get displayName(): string {
    return displayNameOf(this.mock.options);
  }

  /** The REPL and `%o` show a proxy's handler, which would be the whole engine. */
  [INSPECT](): string {
    return this.displayName;
  }

  get(_target: object, key: Key, receiver: unknown): unknown {
    if (typeof key === "string") {
      const method = this.interceptor.shortcut.read(key, receiver, this.spies);
      if (method !== undefined) return method;
    } else if (key === MOCK_BRAND || key === LAMBDA_BRAND) {
      return key === MOCK_BRAND ? this : undefined;
    }
    return this.interceptor.intercept(new Invocation(new GetPropertyExpression(key), receiver, this.get));
  }

  set(target: object, key: Key, value: unknown, receiver: unknown): boolean {
    this.interceptor.shortcut.close();
    const invocation = new Invocation(new SetPropertyExpression(key, value), receiver, this.set);
    const answer = this.interceptor.intercept(invocation);
    // Any other truthy answer accepts the write without keeping its value.
    if (answer !== true && answer !== undefined) return Boolean(answer);
    return enter(this.set, () => {
      const assigned = this.reflected?.assign(target, key, value, receiver);
      if (assigned === undefined) unitOf(this.mock, WrittenValues).write(invocation);
      return assigned ?? true;
    });
  }

  has(target: object, key: Key): boolean {
    const answer = this.interceptor.intercept(new Invocation(new InOperatorExpression(key), undefined, this.has));
    // The language does not let a proxy deny a property that its target is bound to keep.
    return Boolean(answer) || enter(this.has, () => isBoundToKeep(target, key));
  }

  apply(_target: object, thisArg: unknown, args: unknown[]): unknown {
    return this.spies.callMock(thisArg, args, this.apply);
  }

  construct(_target: object, args: unknown[], newTarget: object): object {
    return instanceFrom(this.mock, args, newTarget, this.construct);
  }

  getPrototypeOf(target: object): object | null {
    return enter(this.getPrototypeOf, () =>
      Object.isExtensible(target) ? unitOf(this.mock, TypeDiscovery).prototype : Object.getPrototypeOf(target),
    );
  }

  setPrototypeOf(target: object, prototype: object | null): boolean {
    this.interceptor.shortcut.close();
    if (!Object.isExtensible(target)) return prototype === Object.getPrototypeOf(target);
    if (prototypeChain(prototype).includes(this.mock.object() as object)) return false;
    unitOf(this.mock, TypeDiscovery).prototype = prototype;
    return true;
  }

  ownKeys(target: object): Key[] {
    return this.reflect(this.ownKeys, (own) => own.keys(target));
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    return this.reflect(this.getOwnPropertyDescriptor, (own) => own.describe(target, key));
  }

  defineProperty(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
    this.interceptor.shortcut.close();
    return this.reflect(this.defineProperty, (own) => own.define(target, key, descriptor));
  }

  deleteProperty(target: object, key: Key): boolean {
    return this.reflect(this.deleteProperty, (own) => own.delete(target, key));
  }

  preventExtensions(target: object): boolean {
    return this.reflect(this.preventExtensions, (own) => own.preventExtensions(target));
  }

  private reflect<T>(entry: EntryPoint, work: (own: OwnProperties) => T): T {
    return enter(entry, () => work((this.reflected ??= unitOf(this.mock, OwnProperties))));
  }
}

const getTrap = Traps.prototype.get;

function isBoundToKeep(target: object, key: Key): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(target, key);
  return descriptor !== undefined && !(descriptor.configurable && Object.isExtensible(target));
}

export function mockedObjectOf(mock: IMock<unknown>, interceptor: Interceptor, spies: Spies): object {
  return new Proxy(proxyTargetFor(mock.options.target), new Traps(mock, interceptor, spies));
}
