import { mockIdentityOf } from "../identity/brands";

export const INSPECT = Symbol.for("nodejs.util.inspect.custom");

/** Node's `inspect` skips a proxy's traps and reads its target, but calls this on the proxy, unless it shows proxies. */
export function inspectMock(this: unknown): string {
  const identity = mockIdentityOf(this);
  return identity === undefined ? "[Mock]" : `[Mock ${identity.displayName}]`;
}

function inspectable<T extends object>(prototype: T): T {
  return Object.create(prototype, { [INSPECT]: { value: inspectMock } });
}

const OBJECT_PROTOTYPE = inspectable(Object.prototype);
const ARRAY_PROTOTYPE = inspectable(Array.prototype);
const UNBOUND: () => void = function () {};

/**
 * What a mock's proxy wraps. It is the mock's own and starts empty, so that nothing is shared and the user's target
 * cannot bring the rules for proxies into play. A bound function can be called and constructed, and has no fixed
 * `prototype`.
 */
export function proxyTargetFor(target: unknown): object {
  if (typeof target === "function") {
    const bound = UNBOUND.bind(undefined) as unknown as Record<symbol, unknown>;
    bound[INSPECT] = inspectMock;
    return bound;
  }
  return Array.isArray(target) ? Object.setPrototypeOf([], ARRAY_PROTOTYPE) : Object.create(OBJECT_PROTOTYPE);
}
