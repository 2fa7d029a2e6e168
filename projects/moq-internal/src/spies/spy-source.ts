import { CHILDREN } from "../auto-mocking/auto-mock-provider";
import { enter } from "../errors/boundary";
import { FunctionExpression, MethodExpression, NewOperatorExpression } from "../expressions/call-expressions";
import { ANY_ARGUMENTS } from "../expressions/expression";
import { GetPropertyExpression } from "../expressions/property-expressions";
import { memberOf } from "../failures/wording";
import { type Found, historyOf, inOrder } from "../history/history";
import type { IMock } from "../mock/mock";
import { LINEAGE, unitOf } from "../mock/tokens";
import { RETURNED, THREW } from "../tracking/invocation";
import { SETUP_AUDITOR } from "../verification/verify-all";
import type { SpyCall, SpySource } from "./spy-adapter";
import { SpyOverrides } from "./spy-overrides";

/** The member that a child mock stands for; `undefined` for any other mock. */
export function memberBehind(mock: IMock<unknown>): { parent: IMock<unknown>; name: PropertyKey } | undefined {
  const parent = unitOf(mock, LINEAGE)?.parent;
  const step = parent && unitOf(parent, CHILDREN).stepOf(mock);
  return step?.kind === "get" ? { parent: parent!, name: step.name } : undefined;
}

/** The calls of a mock's method, or of the mock itself where `member` is `undefined`. */
export function spySourceOf(mock: IMock<unknown>, member: PropertyKey | undefined): SpySource {
  const history = historyOf(mock);
  const call =
    member === undefined ? new FunctionExpression(ANY_ARGUMENTS) : new MethodExpression(member, ANY_ARGUMENTS);

  function calls(): Found[] {
    // The calls of a deep mock's member are recorded on its parent too, and there alone once it is set up.
    const behind = member === undefined && mock.options.behavior === "deep" ? memberBehind(mock) : undefined;
    return behind
      ? historyOf(behind.parent).select(new MethodExpression(behind.name, ANY_ARGUMENTS))
      : history.select(call);
  }

  /** To a runner, `new` is one more call. That of a member is recorded on the member's child mock. */
  function constructions(): Found[] {
    const types =
      member === undefined ? [mock] : unitOf(mock, CHILDREN).find(new GetPropertyExpression(member), history.matcher);
    return types.flatMap((type) => historyOf(type).select(new NewOperatorExpression(ANY_ARGUMENTS)));
  }

  const find = (): Found[] => [...calls(), ...constructions()].sort(inOrder);

  const source: SpySource = {
    name: memberOf(call, history.name),
    mock,
    member,
    calls: () => enter(source.calls, () => find().map(spyCallOf)),
    clear: () =>
      enter(source.clear, () => {
        if (!history.isTracked) return;
        for (const found of find()) unitOf(found.history.mock, SETUP_AUDITOR).forget(found.interaction);
      }),
    get override() {
      return unitOf(mock, SpyOverrides).get(member);
    },
    set override(override) {
      unitOf(mock, SpyOverrides).set(member, override);
    },
  };
  return source;
}

function spyCallOf({ interaction }: Found): SpyCall {
  const { args, thisArg, expression } = interaction.toRecord();
  const outcome = interaction.is(RETURNED) ? "returned" : interaction.is(THREW) ? "threw" : "pending";
  const value = outcome === "pending" ? undefined : interaction.result;
  return { args, thisArg, outcome, value, isNew: expression.kind === "new", order: interaction.id };
}
