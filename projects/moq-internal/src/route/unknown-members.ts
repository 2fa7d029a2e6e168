import { enter } from "../errors/boundary";
import { GetPropertyExpression } from "../expressions/property-expressions";
import type { Peer } from "../history/peer";
import { DEFAULT_TARGET } from "../options/mock-options";
import type { Probes } from "../setups/probes";
import type { Spies } from "../spies/spies";
import { Invocation } from "../tracking/invocation";
import { isReadByTestTool } from "./tool-reads";

/**
 * A strict mock takes an unknown member for a method, but it may be an object, as in `gateway.refunds.create()`. That
 * call would be a TypeError which no mock sees. So the members that the method lacks come from a strict child mock.
 */
export class UnknownMembers {
  private readonly leading = new Set<PropertyKey>();

  constructor(
    private readonly peer: Peer,
    private readonly spies: Spies,
    private readonly probes: Probes,
  ) {}

  leadToChildMock(name: PropertyKey): void {
    const { peer, spies, probes } = this;
    // Another library's spy may count on what it lacks being undefined.
    if (this.leading.has(name) || spies.areForeign) return;
    this.leading.add(name);

    function get(inherited: object, key: PropertyKey, receiver: unknown): unknown {
      if (key in inherited) return Reflect.get(inherited, key, receiver);
      return enter(get, () => {
        const read = new Invocation(new GetPropertyExpression(key), receiver, get);
        if (probes.hasProbedName(read.expression) || isReadByTestTool(read)) return undefined;
        return peer.children.obtain(new GetPropertyExpression(name), DEFAULT_TARGET).intercept(read);
      });
    }
    const spy = spies.of(name);
    Object.setPrototypeOf(spy, new Proxy(Object.create(Object.getPrototypeOf(spy)), { get }));
  }
}
