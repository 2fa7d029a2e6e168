import { withoutCapturing } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import type { Pattern } from "../expressions/steps";
import type { Interaction } from "../tracking/interaction";
import { INCIDENTAL, METHOD_READ } from "../tracking/invocation";
import { CALLED_IF_FOUND, LOOKED_FOR } from "../tracking/probed-members";
import type { SetupStore } from "./setup-store";

const BUILT_IN_CALLED = new Set(CALLED_IF_FOUND);
const BUILT_IN_LOOKED_FOR = new Set(LOOKED_FOR);

const UNREMARKABLE_NAME = "\0";

/** Tells the probing of other code from the work of the code under test. */
export class Probes {
  private more: Set<PropertyKey> | undefined = undefined;

  constructor(
    private readonly moreNames: () => readonly (PropertyKey | readonly PropertyKey[])[],
    private readonly setups: SetupStore,
    private readonly matcher: ArgumentsMatcher,
  ) {}

  /** Whether other code probes objects in this way. */
  hasProbedName({ kind, name }: Expression): boolean {
    const isCalled = (this.more ??= new Set(this.moreNames().flat())).has(name) || BUILT_IN_CALLED.has(name);
    if (kind === "method") return isCalled;
    return (kind === "get" || kind === "in") && (isCalled || typeof name === "symbol" || BUILT_IN_LOOKED_FOR.has(name));
  }

  /** A name that a setup gives is a real member of the mocked type. A setup of `in`, or a tap on a read, gives none. */
  isProbe(expression: Expression): boolean {
    if (!this.hasProbedName(expression)) return false;
    const member = this.setups.members.get(expression.name);
    return member === undefined || !(member.isProperty || member.calledAt > 0);
  }

  /** Whether a message or a list of calls would be better without it. */
  isNoise(interaction: Interaction): boolean {
    return interaction.is(METHOD_READ | INCIDENTAL) || this.isProbe(interaction.expression);
  }

  /** Whether a pattern that matches a probe would match it under any name, and so did not ask for it. */
  isCaughtByChance(expression: Expression, pattern: Pattern): boolean {
    if (pattern.kind !== "predicate" || !this.isProbe(expression)) return false;
    return withoutCapturing(() => pattern.matches(expression.with(UNREMARKABLE_NAME, expression.args), this.matcher));
  }
}
