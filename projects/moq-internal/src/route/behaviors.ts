import { AutoMockProvider } from "../auto-mocking/auto-mock-provider";
import { MethodExpression } from "../expressions/call-expressions";
import { isCall } from "../expressions/steps";
import { Violations } from "../failures/violations";
import { TypeDiscovery } from "../members/type-discovery";
import type { IMock } from "../mock/mock";
import { unitOf } from "../mock/tokens";
import { type Behavior, DEFAULT_TARGET } from "../options/mock-options";
import type { Probes } from "../setups/probes";
import { Spies } from "../spies/spies";
import { memberBehind } from "../spies/spy-source";
import { EXPRESSION_KEEPER } from "../tracking/expression-keeper";
import { type IInteractionHandler, INTERCEPTOR } from "../tracking/handler";
import { GUESSED, INCIDENTAL, Invocation, PASS, RELAYED } from "../tracking/invocation";
import { isReadByTestTool } from "./tool-reads";
import { leadToChildMock } from "./unknown-members";

/** Answers what is left, under every behaviour. */
export class DefaultAnswers implements IInteractionHandler {
  constructor(private readonly discovery: TypeDiscovery) {}

  handle({ expression: { kind, name } }: Invocation): unknown {
    return kind === "in" ? this.discovery.has(name) : undefined;
  }
}

/** Keeps the probes of other code from the behaviour. */
export class ProbeAnswers implements IInteractionHandler {
  constructor(
    private readonly probes: Probes,
    private readonly defaults: DefaultAnswers,
  ) {}

  handle(invocation: Invocation): unknown {
    return this.probes.isProbe(invocation.expression) ? this.defaults.handle(invocation) : PASS;
  }
}

type Decide = (invocation: Invocation, mock: IMock<unknown>) => unknown;

const passing: Decide = () => PASS;

/** Takes an unknown member for a method, whose call is then recorded and decided in its turn. */
const unknownAsMethod: Decide = (invocation, mock) => {
  const { kind, name } = invocation.expression;
  if (kind !== "get" || unitOf(mock, TypeDiscovery).kindOf(name) !== undefined) return PASS;
  invocation.flags |= GUESSED;
  return unitOf(mock, Spies).read(invocation);
};

const loose: Decide = (invocation, mock) =>
  invocation.expression.kind === "new" ? {} : unknownAsMethod(invocation, mock);

const deep: Decide = (invocation, mock) => {
  const { expression, receiver, entry } = invocation;
  if (expression.kind === "set" || expression.kind === "in") return PASS;
  const member = expression.kind === "function" ? memberBehind(mock) : undefined;
  if (member === undefined) {
    // Any child may turn out to be called.
    return unitOf(mock, AutoMockProvider)
      .getOrCreate(unitOf(mock, EXPRESSION_KEEPER)(invocation), DEFAULT_TARGET)
      .object();
  }
  // The member that was read has turned out to be a method, so the call is its owner's.
  invocation.flags |= RELAYED;
  return unitOf(member.parent, INTERCEPTOR).intercept(
    new Invocation(new MethodExpression(member.name, expression.args), receiver, entry),
  );
};

const strict: Decide = (invocation, mock) => {
  if (isCall(invocation.expression)) throw unitOf(mock, Violations).refuse(invocation);
  const answer = unknownAsMethod(invocation, mock);
  if (answer !== PASS) leadToChildMock(mock, invocation.expression.name);
  return answer;
};

const strictAccess: Decide = (invocation, mock) => {
  const { kind } = invocation.expression;
  if (kind === "in") return PASS;
  if (kind !== "get" || !isReadByTestTool(invocation)) throw unitOf(mock, Violations).refuse(invocation);
  invocation.flags |= INCIDENTAL;
  return PASS;
};

const BEHAVIORS: Record<Behavior, Decide> = { default: passing, loose, deep, strict, "strict-access": strictAccess };

export function behaviorOf(mock: IMock<unknown>): IInteractionHandler {
  const decide = BEHAVIORS[mock.options.behavior ?? "default"];
  return { handle: (invocation) => decide(invocation, mock) };
}
