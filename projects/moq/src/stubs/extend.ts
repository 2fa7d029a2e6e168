import {
  FunctionExpression,
  GetPropertyExpression,
  type IMock,
  It,
  MethodExpression,
  NewOperatorExpression,
  SetPropertyExpression,
} from "../../../moq-internal/src/index";
import {
  type Answer,
  ANY_ARGUMENTS,
  badInput,
  CHILDREN,
  Computes,
  isObject,
  MOCK_CORE,
  mockBehind,
  type Pattern,
  Returns,
  unitOf,
} from "../../../moq-internal/src/private-export";
import {
  type Implementation,
  isImplementation,
  isInstance,
  isPlain,
  membersOf,
  OBJECT_TARGET,
  objectsWithMethods,
} from "./partials";

// Taken now, as they may be patched later.
const { apply, construct, get } = Reflect;

/** Accepts a write without keeping its value, which is the setter's business. */
const SETTER_RAN = "set";

/** Sets up each member of a partial on a mock, and those of its nested objects with methods on child mocks. */
export function extend(mock: IMock<unknown>, partial: unknown): void {
  if (!isObject(partial)) throw badInput("extend", "an object with some members of the type", partial);
  if (typeof partial === "function" && mockBehind(partial) === undefined)
    return implement(mock, partial as Implementation);
  const withMethods = objectsWithMethods(partial);
  const stubs = new Map<object, IMock<unknown>>([[partial, mock]]);
  for (const [source, stub] of stubs) {
    for (const [key, descriptor] of membersOf(source)) {
      const nested: unknown = descriptor.value;
      if (isPlain(nested) && withMethods.has(nested)) stubs.set(nested, addChild(stub, key, stubs.get(nested)));
      else addMember(stub, source, key, descriptor);
    }
  }
}

function add(mock: IMock<unknown>, pattern: Pattern, answer: Answer): void {
  unitOf(mock, MOCK_CORE).recorder.addOptional(pattern, answer);
}

/** Gives a function mock an implementation, which gets the `this` of each call. */
function implement(mock: IMock<unknown>, implementation: Implementation): void {
  if (typeof mock.object() !== "function") {
    throw badInput(
      "extend",
      "an object, as this mock is no function",
      implementation,
      "Name the method: extend({ find: … }).",
    );
  }
  add(
    mock,
    new FunctionExpression(ANY_ARGUMENTS),
    new Computes(({ expression, receiver }) => apply(implementation, receiver, expression.args)),
  );
  const instantiate = (args: unknown[]): unknown =>
    "prototype" in implementation ? construct(implementation, args) : apply(implementation, undefined, args);
  add(mock, new NewOperatorExpression(ANY_ARGUMENTS), new Computes(({ expression }) => instantiate(expression.args)));
}

/** `known` is the stub that the nested object has got already, in a cycle or by another key. */
function addChild(parent: IMock<unknown>, key: PropertyKey, known: IMock<unknown> | undefined): IMock<unknown> {
  const read = new GetPropertyExpression(key);
  const children = unitOf(parent, CHILDREN);
  if (known !== undefined) children.adopt(read, known);
  const child = children.getOrCreate(read, OBJECT_TARGET);
  add(parent, read, new Returns(child.object()));
  return child;
}

function addMember(mock: IMock<unknown>, source: object, key: PropertyKey, descriptor: PropertyDescriptor): void {
  const other = mockBehind(source) !== undefined;
  // An instance may have private fields, which only it can reach.
  const self = isInstance(source) ? source : mock.object();
  const value: unknown = other ? get(source, key) : descriptor.value;
  if (isImplementation(value)) {
    add(
      mock,
      new MethodExpression(key, ANY_ARGUMENTS),
      new Computes(({ expression }) => apply(value, self, expression.args)),
    );
    return;
  }
  const isLive = !other && (self === source || !("value" in descriptor));
  add(mock, new GetPropertyExpression(key), isLive ? new Computes(() => get(source, key, self)) : new Returns(value));
  const { set } = descriptor;
  if (set === undefined || other || self === source) return;
  const runSetter = new Computes(({ expression }) => (apply(set, self, expression.args), SETTER_RAN));
  add(mock, new SetPropertyExpression(key, It.IsAny()), runSetter);
}
