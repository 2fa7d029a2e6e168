import type { Peer } from "../history/peer";
import type { TypeDiscovery } from "../members/type-discovery";
import type { IMock } from "../mock/mock";
import { displayNameOf } from "../options/mock-options";
import type { Spies } from "../spies/spies";
import type { IInteractionHandler } from "../tracking/handler";
import { INCIDENTAL, type Invocation, PASS } from "../tracking/invocation";

type ObjectMethod = (mock: IMock<unknown>, args: unknown[]) => unknown;

const printsAsName: ObjectMethod = (mock) => displayNameOf(mock.options);

const METHODS = new Map<PropertyKey, ObjectMethod>([
  ["toString", printsAsName],
  ["toLocaleString", printsAsName],
  ["valueOf", (mock) => mock.object()],
  [Symbol.toPrimitive, (mock) => (mock.object() as object).toString?.() ?? printsAsName(mock, [])],
  ["hasOwnProperty", (mock, [name]) => Object.hasOwn(mock.object() as object, name as PropertyKey)],
  [
    "propertyIsEnumerable",
    (mock, [name]) => Object.prototype.propertyIsEnumerable.call(mock.object(), name as PropertyKey),
  ],
]);

/** Answers the methods that the language and other libraries expect to work on every object. */
export class ObjectMethods implements IInteractionHandler {
  constructor(private readonly peer: Peer) {}

  handle({ expression: { name, args } }: Invocation): unknown {
    const method = METHODS.get(name);
    return method === undefined ? PASS : method(this.peer.mock, args);
  }
}

/** Lets a function mock pass for a spy of the adapter's library. */
export class SpyMembers implements IInteractionHandler {
  constructor(
    private readonly spies: Spies,
    private readonly discovery: TypeDiscovery,
  ) {}

  handle(invocation: Invocation): unknown {
    const { kind, name } = invocation.expression;
    if (!this.discovery.isCallable || !this.spies.shows(invocation) || this.discovery.kindOf(name)) return PASS;
    invocation.flags |= INCIDENTAL;
    const spy = this.spies.of(undefined);
    return kind === "in" ? name in spy : Reflect.get(spy, name);
  }
}
