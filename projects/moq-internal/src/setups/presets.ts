import type { Step } from "../expressions/steps";
import { wired, WIRING } from "../injector/wiring";
import type { IRankedSetup } from "./precedence";
import type { Preset } from "./preset";
import type { SetupStore } from "./setup-store";

/**
 * The setups of a mock. An interaction is offered to those that `get` lists, in that order.
 *
 * @example
 * ```ts
 * const clock = new Mock<{ now(): number }>().setup((x) => x.now()).returns(1);
 * expect(clock.resolve(Presets).get().map((setup) => setup.expression.name)).toEqual(["now"]);
 * ```
 */
export class Presets {
  /** @internal */
  readonly [WIRING]: { store: SetupStore | undefined } = { store: undefined };

  /** The finished setups, in the order in which they are asked. */
  get(): IRankedSetup[] {
    return wired(this[WIRING].store, "Presets").ranked();
  }
}

const builtInGet = Presets.prototype.get;

/** @internal */
export function presetsOf(store: SetupStore): Presets {
  const presets = new Presets();
  presets[WIRING].store = store;
  return presets;
}

/** @internal */
export interface Candidates {
  /** In rising precedence, the setups that may match an interaction. */
  candidates(interaction: Step): readonly Preset[];
}

/** @internal The store's index, unless a user's `Presets` has another order, or leaves some out. */
export function candidatesFrom(presets: Presets, store: SetupStore): Candidates {
  if (presets.get === builtInGet) return store;
  return {
    candidates(interaction) {
      const byOrder = new Map(store.candidates(interaction).map((preset) => [preset.order, preset]));
      return presets
        .get()
        .flatMap(({ order }) => byOrder.get(order) ?? [])
        .reverse();
    },
  };
}
