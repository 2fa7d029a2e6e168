import { AutoMockProvider } from "../auto-mocking/auto-mock-provider";
import { enter } from "../errors/boundary";
import type { EntryPoint } from "../errors/errors";
import { FunctionExpression, MethodExpression } from "../expressions/call-expressions";
import { GetPropertyExpression } from "../expressions/property-expressions";
import type { MethodShortcut } from "../interception/method-shortcut";
import type { IMock } from "../mock/mock";
import { unitOf } from "../mock/tokens";
import { badInput } from "../options/checks";
import { DEFAULT_TARGET } from "../options/mock-options";
import { Invocation, METHOD_READ, PASS } from "../tracking/invocation";
import { SmallMap } from "../values/small-map";
import { instanceFrom } from "./construction";
import type { ISpyAdapter } from "./spy-adapter";
import { spySourceOf } from "./spy-source";

export type Spy = (...args: unknown[]) => unknown;

// Taken now, as it may be patched later.
const { apply } = Reflect;

interface Intercepting {
  readonly shortcut: MethodShortcut;
  intercept(invocation: Invocation): unknown;
}

/** The recording functions that stand for a mock's methods, one for each name. */
export class Spies {
  private readonly byName = new SmallMap<Spy>();
  /** Where the user's code came in, while a call of the mock passes through the adapter's function. */
  private entry: EntryPoint | undefined = undefined;

  constructor(
    private readonly mock: IMock<unknown>,
    private readonly interceptor: Intercepting,
    readonly adapter: ISpyAdapter | undefined,
  ) {}

  /** Answers the read of a method. */
  read(invocation: Invocation): Spy {
    invocation.flags |= METHOD_READ;
    return this.of(invocation.expression.name);
  }

  /** `undefined` names the mock itself, whose calls go through such a function if there is an adapter. */
  of(name: PropertyKey | undefined): Spy {
    return this.byName.get(name) ?? this.byName.add(name, this.create(name));
  }

  /** Calls the mock as a function, for the user's line that called `entry`. */
  callMock(thisArg: unknown, args: unknown[], entry: EntryPoint): unknown {
    if (this.adapter == null)
      return this.interceptor.intercept(new Invocation(new FunctionExpression(args), thisArg, entry));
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
      adapter?.members?.includes(invocation.expression.name) === true && !adapter.withholds?.(invocation, this.mock)
    );
  }

  isSpy(name: PropertyKey, value: unknown): boolean {
    return value !== undefined && this.byName.get(name) === value;
  }

  private create(name: PropertyKey | undefined): Spy {
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- the function has a `this` of its own
    const spies = this;
    const invoke = anonymous(function (this: unknown, ...args: unknown[]): unknown {
      return new.target === undefined ? spies.call(name, this, args, spy) : construct(spies.mock, name, args, spy);
    });
    const spy = this.adapted(invoke, name);
    return spy;
  }

  private call(name: PropertyKey | undefined, thisArg: unknown, args: unknown[], spy: Spy): unknown {
    const { interceptor } = this;
    if (name === undefined)
      return interceptor.intercept(new Invocation(new FunctionExpression(args), thisArg, this.entry ?? spy));
    const answer = interceptor.shortcut.call(name, thisArg, args);
    return answer === PASS
      ? interceptor.intercept(new Invocation(new MethodExpression(name, args), thisArg, spy))
      : answer;
  }

  private adapted(invoke: Spy, name: PropertyKey | undefined): Spy {
    const { adapter } = this;
    if (adapter == null) return invoke;
    const spy = typeof adapter.adapt === "function" ? adapter.adapt(invoke, spySourceOf(this.mock, name)) : undefined;
    if (typeof spy !== "function") throw badInput("SPY_ADAPTER", "an object whose adapt returns a function", adapter);
    return spy;
  }
}

/** Keeps a function from taking the name of its variable. */
function anonymous(spy: Spy): Spy {
  return spy;
}

/** `new x.Member()` is an interaction with the child mock of that member, as it is in a lambda. */
function construct(mock: IMock<unknown>, name: PropertyKey | undefined, args: unknown[], entry: EntryPoint): unknown {
  const type =
    name === undefined
      ? mock
      : enter(entry, () => unitOf(mock, AutoMockProvider).getOrCreate(new GetPropertyExpression(name), DEFAULT_TARGET));
  return instanceFrom(type, args, type.object(), entry);
}
