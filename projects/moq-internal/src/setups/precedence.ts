import { countMatchers } from "../equality/matcher-detection";
import { ANY_ARGUMENTS } from "../expressions/expression";
import type { Ranking } from "../expressions/expression-index";
import type { Step } from "../expressions/steps";
import { InjectionToken } from "../injector/injection-token";
import type { IMockOptions, Precedence } from "../options/mock-options";
import type { Preset } from "./preset";

/** A setup, as a precedence sees it. */
export interface IRankedSetup {
  /** Grows with each setup of the mock. */
  readonly order: number;
  /** `name` and `args` are `undefined` where the setup has none, as with a predicate. */
  readonly expression: { readonly name: PropertyKey | undefined; readonly args: readonly unknown[] | undefined };
}

/**
 * Ranks two setups: the result is positive where the first is asked before the second, and at 0 the later one is. The
 * option `precedence` picks among the built-in ones.
 *
 * @example
 * ```ts
 * const oldest = (a: IRankedSetup, b: IRankedSetup) => b.order - a.order;
 * const injectorConfig = new DefaultInjectorConfig([{ provide: PRECEDENCE, useValue: oldest }]);
 * const next = new Mock<() => number>({ injectorConfig }).setup((x) => x()).returns(1).setup((x) => x()).returns(2);
 * expect(next.object()()).toBe(1);
 * ```
 */
export const PRECEDENCE = new InjectionToken<(a: IRankedSetup, b: IRankedSetup) => number>("PRECEDENCE");

// Above any count of matchers, as these leave open how many arguments there are, and a predicate even the member.
const ANY_CALL = 2 ** 40;
const ANY_INTERACTION = 2 ** 41;

const vagueness = new WeakMap<object, number>();

function vaguenessOf(setup: IRankedSetup): number {
  const { way = [], expression } = setup as Preset;
  if (!vagueness.has(setup)) vagueness.set(setup, [...way, expression].reduce(addVagueness, 0));
  return vagueness.get(setup)!;
}

function addVagueness(sum: number, { kind, args = [] }: Step): number {
  if (kind === "predicate") return sum + ANY_INTERACTION;
  return sum + (args === ANY_ARGUMENTS ? ANY_CALL : countMatchers(args));
}

/** A partial is there to be overridden, by a setup or by a later partial, so it does not come first. */
function earlinessOf(setup: IRankedSetup): number {
  return (setup as Preset).source === "partial" ? setup.order - Number.MAX_SAFE_INTEGER : -setup.order;
}

const RANKINGS: Record<Precedence, Ranking<IRankedSetup>> = {
  latest: (a, b) => a.order - b.order,
  first: (a, b) => earlinessOf(a) - earlinessOf(b),
  "most-specific": (a, b) => vaguenessOf(b) - vaguenessOf(a),
};

export function precedenceFor({ precedence }: IMockOptions<unknown>): Ranking<IRankedSetup> {
  return RANKINGS[precedence ?? "latest"];
}

/** Settles a tie for the later setup, so that the answer does not depend on how the setups are indexed. */
export function withoutTies(ranking: Ranking<IRankedSetup>): Ranking<IRankedSetup> {
  return (a, b) => ranking(a, b) || a.order - b.order;
}
