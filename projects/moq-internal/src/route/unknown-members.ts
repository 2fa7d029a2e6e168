import { enter } from "../errors/boundary";
import { MethodExpression } from "../expressions/call-expressions";
import { GetPropertyExpression } from "../expressions/property-expressions";
import type { Peer } from "../history/peer";
import { isObject } from "../identity/brands";
import { DEFAULT_TARGET } from "../options/mock-options";
import type { Probes } from "../setups/probes";
import type { Spies } from "../spies/spies";
import { FORGOTTEN, Invocation } from "../tracking/invocation";
import { roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { isReadByTestTool } from "./tool-reads";

/**
 * A loose or strict mock takes an unknown member for a method, but it may be an object, as in `style.color = "red"` or
 * `gateway.refunds.create()`. No mock would see those, so they go to the child mock of that member.
 */
export class UnknownMembers {
  private readonly leading = new Set<PropertyKey>();

  /** Unless it `makesUpMembers`, the method has only those that were written to it. */
  constructor(
    private readonly peer: Peer,
    private readonly spies: Spies,
    private readonly probes: Probes,
    private readonly makesUpMembers: boolean,
  ) {}

  leadToChildMock(name: PropertyKey): void {
    const { peer, spies, probes, makesUpMembers } = this;
    // Another library's spy may count on what it lacks being undefined.
    if (this.leading.has(name) || spies.areForeign) return;
    this.leading.add(name);
    const spy = spies.of(name);
    const child = (): Peer => peer.children.obtain(new GetPropertyExpression(name), DEFAULT_TARGET);
    const isForOthers = (read: Invocation): boolean => probes.hasProbedName(read.expression) || isReadByTestTool(read);

    function get(inherited: object, key: PropertyKey, receiver: unknown): unknown {
      if (key in inherited || !makesUpMembers) {
        const value = Reflect.get(inherited, key, receiver);
        return key === "bind" && receiver === spy ? watchedBind(value, child) : value;
      }
      return enter(get, () => {
        const read = new Invocation(new GetPropertyExpression(key), receiver, get);
        return isForOthers(read) ? undefined : child().intercept(read);
      });
    }

    function set(inherited: object, key: PropertyKey, value: unknown, receiver: unknown): boolean {
      const isOfMethod = receiver !== spy || (key in inherited && !OF_EVERY_FUNCTION.includes(key));
      if (isOfMethod || enter(set, () => isForOthers(new Invocation(new GetPropertyExpression(key), receiver, set)))) {
        return Reflect.set(inherited, key, value, receiver);
      }
      const object = enter(set, child).mock.object() as Record<PropertyKey, unknown>;
      const access = { get: () => object[key], set: (next: unknown) => void (object[key] = next) };
      Object.defineProperty(spy, key, { ...access, enumerable: true, configurable: true });
      return Reflect.set(object, key, value);
    }

    const inherited = Object.create(Object.getPrototypeOf(spy));
    // As own properties they would refuse a write before any trap saw it.
    for (const key of OF_EVERY_FUNCTION) {
      const own = Object.getOwnPropertyDescriptor(spy, key);
      if (own !== undefined && Reflect.deleteProperty(spy, key)) Object.defineProperty(inherited, key, own);
    }
    Object.setPrototypeOf(spy, new Proxy(inherited, { get, set }));
  }
}

const OF_EVERY_FUNCTION: readonly PropertyKey[] = ["name", "length"];

type Bind = (this: unknown, ...args: unknown[]) => () => unknown;

/**
 * `socket.bind(8080)` looks like the binding of a method. Where its argument is data, and so no likely `this`, it stands
 * as a call on the child mock until what it gave is called.
 */
function watchedBind(bind: Bind, child: () => Peer): Bind {
  return function watched(...args) {
    const bound = bind.apply(this, args);
    return enter(watched, () => {
      const [first] = args;
      const isData = isObject(first) ? roleOf(first) === "data" && typeOf(first).kind === "plain" : first != null;
      if (!isData || !child().history.isTracked) return bound;
      const { history, mock } = child();
      mock.tracker.add(new MethodExpression("bind", args));
      const call = history.about("bind", false).at(-1);
      return new Proxy(bound, {
        apply(target, thisArg, rest) {
          if (call?.is(FORGOTTEN) === false) history.forget(call);
          return Reflect.apply(target, thisArg, rest);
        },
      });
    });
  };
}
