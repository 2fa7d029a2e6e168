import { AutoMockProvider } from "../auto-mocking/auto-mock-provider";
import { enter } from "../errors/boundary";
import { GetPropertyExpression } from "../expressions/property-expressions";
import { shared } from "../identity/shared-state";
import type { IMock } from "../mock/mock";
import { unitOf } from "../mock/tokens";
import { DEFAULT_TARGET } from "../options/mock-options";
import { ProbedNames } from "../setups/probes";
import { Spies } from "../spies/spies";
import { INTERCEPTOR } from "../tracking/handler";
import { Invocation } from "../tracking/invocation";
import { isReadByTestTool } from "./tool-reads";

const leading = new WeakSet<object>();

/**
 * A strict mock takes an unknown member for a method, but it may be an object, as in `gateway.refunds.create()`. That
 * call would be a TypeError which no mock sees. So the members that the method lacks come from a strict child mock.
 */
export function leadToChildMock(mock: IMock<unknown>, name: PropertyKey): void {
  const spies = unitOf(mock, Spies);
  const spy = spies.of(name);
  // Another library's spy may count on what it lacks being undefined.
  if (leading.has(spy) || spies.adapter !== shared.spyAdapter) return;
  leading.add(spy);

  function get(inherited: object, key: PropertyKey, receiver: unknown): unknown {
    if (key in inherited) return Reflect.get(inherited, key, receiver);
    return enter(get, () => {
      const read = new Invocation(new GetPropertyExpression(key), receiver, get);
      if (unitOf(mock, ProbedNames).covers(read.expression) || isReadByTestTool(read)) return undefined;
      const child = unitOf(mock, AutoMockProvider).getOrCreate(new GetPropertyExpression(name), DEFAULT_TARGET);
      return unitOf(child, INTERCEPTOR).intercept(read);
    });
  }
  Object.setPrototypeOf(spy, new Proxy(Object.create(Object.getPrototypeOf(spy)), { get }));
}
