import { enter } from "../errors/boundary";
import type { EntryPoint } from "../errors/errors";
import { FunctionExpression, MethodExpression } from "../expressions/call-expressions";
import { GetPropertyExpression } from "../expressions/property-expressions";
import type { Peer } from "../history/peer";
import { shared } from "../identity/shared-state";
import { standsFor } from "../injector/wiring";
import { badInput } from "../options/checks";
import { DEFAULT_TARGET } from "../options/mock-options";
import { Invocation, METHOD_READ } from "../tracking/invocation";
import { instanceFrom } from "./construction";
import type { ISpyAdapter } from "./spy-adapter";
import type { SpyOverrides } from "./spy-overrides";
import { MemberCalls } from "./spy-source";

export type Spy = (...args: unknown[]) => unknown;

// Taken now, as it may be patched later.
const { apply } = Reflect;

/** The recording functions that stand for a mock's methods, one for each name. */
export class Spies {
  private readonly byName = new Map<PropertyKey | undefined, Spy>();
  /** Where the user's code came in, while a call of the mock passes through the adapter's function. */
  private entry: EntryPoint | undefined = undefined;

  constructor(
    private readonly peer: Peer,
    private readonly overrides: SpyOverrides,
    private readonly adapter: ISpyAdapter | undefined,
  ) {}

  /** Whether they are those of a library other than the runner. */
  get areForeign(): boolean {
    return this.adapter != null && !standsFor(this.adapter, shared.spyAdapter);
  }

  /** Answers the read of a method. */
  read(invocation: Invocation): Spy {
    invocation.flags |= METHOD_READ;
    return this.of(invocation.expression.name);
  }

  /** `undefined` names the mock itself, whose calls go through such a function if there is an adapter. */
  of(name: PropertyKey | undefined): Spy {
    let spy = this.byName.get(name);
    if (spy === undefined) this.byName.set(name, (spy = this.create(name)));
    return spy;
  }

  /** Calls the mock as a function, for the user's line that called `entry`. */
  callMock(thisArg: unknown, args: unknown[], entry: EntryPoint): unknown {
    if (this.adapter == null) return this.peer.intercept(new Invocation(new FunctionExpression(args), thisArg, entry));
    const spy = enter(entry, () => this.of(undefined));
    this.entry = entry;
    try {
      return apply(spy, thisArg, args);
    } finally {
      this.entry = undefined;
    }
  }

  /** Whether a function mock answers a read, or `in`, from its spy. */
  shows(invocation: Invocation): boolean {
    const { adapter } = this;
    return (
      adapter?.members?.includes(invocation.expression.name) === true &&
      !adapter.withholds?.(invocation, this.peer.mock)
    );
  }

  isSpy(name: PropertyKey, value: unknown): boolean {
    return value !== undefined && this.byName.get(name) === value;
  }

  private create(name: PropertyKey | undefined): Spy {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the function has a `this` of its own
    const spies = this;
    const invoke = anonymous(function (this: unknown, ...args: unknown[]): unknown {
      return new.target === undefined ? spies.call(name, this, args, spy) : construct(spies.peer, name, args, spy);
    });
    const spy = this.adapted(invoke, name);
    return spy;
  }

  private call(name: PropertyKey | undefined, thisArg: unknown, args: unknown[], spy: Spy): unknown {
    return this.peer.intercept(
      name === undefined
        ? new Invocation(new FunctionExpression(args), thisArg, this.entry ?? spy)
        : new Invocation(new MethodExpression(name, args), thisArg, spy),
    );
  }

  private adapted(invoke: Spy, name: PropertyKey | undefined): Spy {
    const { adapter } = this;
    if (adapter == null) return invoke;
    const spy =
      typeof adapter.adapt === "function"
        ? adapter.adapt(invoke, new MemberCalls(this.peer, name, this.overrides))
        : undefined;
    if (typeof spy !== "function") throw badInput("SPY_ADAPTER", "an object whose adapt returns a function", adapter);
    return spy;
  }
}

/** Keeps a function from taking the name of its variable. */
function anonymous(spy: Spy): Spy {
  return spy;
}

/** `new x.Member()` is an interaction with the child mock of that member, as it is in a lambda. */
function construct(peer: Peer, name: PropertyKey | undefined, args: unknown[], entry: EntryPoint): unknown {
  const type =
    name === undefined
      ? peer
      : enter(entry, () => peer.children.obtain(new GetPropertyExpression(name), DEFAULT_TARGET));
  return instanceFrom(type, args, type.mock.object(), entry);
}
