import { dropCaptures, markCaptures } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import type { Pattern } from "../expressions/steps";
import { badInput } from "../options/checks";
import type { Interaction } from "../tracking/interaction-log";
import { INCIDENTAL, METHOD_READ } from "../tracking/invocation";
import { CALLED_IF_FOUND, LOOKED_FOR } from "../tracking/probed-members";
import type { Presets } from "./presets";

/** The names that other code probes objects for. */
export class ProbedNames {
  private readonly lookedFor = new Set(LOOKED_FOR);
  private readonly called = new Set(CALLED_IF_FOUND);

  constructor(more: readonly (PropertyKey | readonly PropertyKey[])[]) {
    for (const name of [more].flat(2)) {
      if (typeof name !== "string" && typeof name !== "symbol")
        throw badInput("PROBED_MEMBERS", "names or symbols", name);
      this.called.add(name);
    }
  }

  covers({ kind, name }: Expression): boolean {
    if (kind === "method") return this.called.has(name);
    return (
      (kind === "get" || kind === "in") &&
      (typeof name === "symbol" || this.lookedFor.has(name) || this.called.has(name))
    );
  }
}

const UNREMARKABLE_NAME = "\0";

/** Tells the probing of other code from the work of the code under test. */
export class Probes {
  constructor(
    private readonly names: ProbedNames,
    private readonly presets: Presets,
    private readonly matcher: ArgumentsMatcher,
  ) {}

  /** A name that a setup gives is a real member of the mocked type. A setup of `in`, or a tap on a read, gives none. */
  isProbe(expression: Expression): boolean {
    if (!this.names.covers(expression)) return false;
    const member = this.presets.members.get(expression.name);
    return member === undefined || !(member.isProperty || member.calledAt > 0);
  }

  /** Whether a message or a list of calls would be better without it. */
  isNoise(interaction: Interaction): boolean {
    return interaction.is(METHOD_READ | INCIDENTAL) || this.isProbe(interaction.expression);
  }

  /** Whether a pattern that matches a probe would match it under any name, and so did not ask for it. */
  isCaughtByChance(expression: Expression, pattern: Pattern): boolean {
    if (pattern.kind !== "predicate" || !this.isProbe(expression)) return false;
    const mark = markCaptures();
    const matchesAnyName = pattern.matches(expression.with(UNREMARKABLE_NAME, expression.args), this.matcher);
    dropCaptures(mark);
    return matchesAnyName;
  }
}
