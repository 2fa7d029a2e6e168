import { enter } from "../errors/boundary";
import type { EntryPoint } from "../errors/errors";
import {
  GetPropertyExpression,
  InOperatorExpression,
  SetPropertyExpression,
} from "../expressions/property-expressions";
import type { Peer } from "../history/peer";
import { LAMBDA_BRAND, MOCK_BRAND, type MockIdentity } from "../identity/brands";
import type { Members } from "../members/members";
import { OwnProperties } from "../members/own-properties";
import { INSPECT, proxyTargetFor } from "../members/proxy-target";
import { displayNameOf } from "../options/mock-options";
import { instanceFrom } from "../spies/construction";
import { Invocation } from "../tracking/invocation";
import { prototypeChain } from "../values/roles";

type Key = string | symbol;

/** Turns what is done to the mocked object into interactions. */
class Traps implements ProxyHandler<object>, MockIdentity {
  /** Made when reflection is first used on the mock. */
  private reflected: OwnProperties | undefined = undefined;

  constructor(
    readonly peer: Peer,
    private readonly members: Members,
  ) {
    // A proxy looks its trap up at each use, and finds an own one sooner.
    this.get = Traps.prototype.get;
  }

  get brand(): typeof MOCK_BRAND {
    return MOCK_BRAND;
  }

  get displayName(): string {
    return displayNameOf(this.peer.options);
  }

  /** The REPL and `%o` show a proxy's handler, which would be the whole engine. */
  [INSPECT](): string {
    return this.displayName;
  }

  get(_target: object, key: Key, receiver: unknown): unknown {
    if (typeof key === "symbol" && (key === MOCK_BRAND || key === LAMBDA_BRAND))
      return key === MOCK_BRAND ? this : undefined;
    return this.peer.intercept(new Invocation(new GetPropertyExpression(key), receiver, this.get));
  }

  set(target: object, key: Key, value: unknown, receiver: unknown): boolean {
    const invocation = new Invocation(new SetPropertyExpression(key, value), receiver, this.set);
    const answer = this.peer.intercept(invocation);
    // Any other truthy answer accepts the write without keeping its value.
    if (answer !== true && answer !== undefined) return Boolean(answer);
    return enter(this.set, () => {
      const assigned = this.reflected?.assign(target, key, value, receiver);
      if (assigned === undefined) this.members.written.write(invocation);
      return assigned ?? true;
    });
  }

  has(target: object, key: Key): boolean {
    const answer = this.peer.intercept(new Invocation(new InOperatorExpression(key), undefined, this.has));
    // The language does not let a proxy deny a property that its target is bound to keep.
    return Boolean(answer) || enter(this.has, () => isBoundToKeep(target, key));
  }

  apply(_target: object, thisArg: unknown, args: unknown[]): unknown {
    return this.members.spies.callMock(thisArg, args, this.apply);
  }

  construct(_target: object, args: unknown[], newTarget: object): object {
    return instanceFrom(this.peer, args, newTarget, this.construct);
  }

  getPrototypeOf(target: object): object | null {
    return enter(this.getPrototypeOf, () =>
      Object.isExtensible(target) ? this.members.discovery.prototype : Object.getPrototypeOf(target),
    );
  }

  setPrototypeOf(target: object, prototype: object | null): boolean {
    if (!Object.isExtensible(target)) return prototype === Object.getPrototypeOf(target);
    if (prototypeChain(prototype).includes(this.peer.mock.object() as object)) return false;
    this.members.discovery.prototype = prototype;
    return true;
  }

  ownKeys(target: object): Key[] {
    return this.reflect(this.ownKeys, (own) => own.keys(target));
  }

  getOwnPropertyDescriptor(target: object, key: Key): PropertyDescriptor | undefined {
    return this.reflect(this.getOwnPropertyDescriptor, (own) => own.describe(target, key));
  }

  defineProperty(target: object, key: Key, descriptor: PropertyDescriptor): boolean {
    return this.reflect(this.defineProperty, (own) => own.define(target, key, descriptor));
  }

  deleteProperty(target: object, key: Key): boolean {
    return this.reflect(this.deleteProperty, (own) => own.delete(target, key));
  }

  preventExtensions(target: object): boolean {
    return this.reflect(this.preventExtensions, (own) => own.preventExtensions(target));
  }

  private reflect<T>(entry: EntryPoint, work: (own: OwnProperties) => T): T {
    const { peer, members } = this;
    return enter(entry, () =>
      work((this.reflected ??= new OwnProperties(peer.mock, members.discovery, members.written, peer.lifecycle))),
    );
  }
}

function isBoundToKeep(target: object, key: Key): boolean {
  const descriptor = Reflect.getOwnPropertyDescriptor(target, key);
  return descriptor !== undefined && !(descriptor.configurable && Object.isExtensible(target));
}

/** The proxy that `mock.object()` gives. */
export function mockedObjectOf(peer: Peer, members: Members): object {
  return new Proxy(proxyTargetFor(peer.options.target), new Traps(peer, members));
}
