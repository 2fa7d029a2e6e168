import { ownValue } from "../values/built-ins";
import { roleOf } from "../values/roles";
import { scalarOf, typeOf } from "../values/value-type";
import { EFFORT, spend } from "./effort";
import { type Matcher, RULE } from "./matcher-rule";
import { partsOf } from "./members";

/** Ends the look at an item that is huge, or cyclic. */
const MOST_PARTS = 500;

const { imul } = Math;

/**
 * Finds the items that look most like a wanted one, by their traits: which primitive lies at which path. It runs no
 * getter, matcher or rule of the user's, so its answer is only a guess at what to compare first.
 */
export class LookAlikes {
  private readonly ids = new Map<unknown, number>();
  private readonly holders = new Map<number, number[]>();

  constructor(items: readonly unknown[]) {
    for (let index = items.length - 1; index >= 0; index--) {
      for (const trait of this.traitsOf(items[index])) {
        if (!this.holders.has(trait)) this.holders.set(trait, []);
        this.holders.get(trait)!.push(index);
      }
    }
  }

  /** The indexes of the items that have its rarest trait, falling. The caller may pop those that it is done with. */
  of(wanted: unknown): number[] {
    let rarest: number[] = [];
    for (const trait of this.traitsOf(wanted)) {
      const holders = this.holders.get(trait);
      if (holders?.length && (rarest.length === 0 || holders.length < rarest.length)) rarest = holders;
    }
    return rarest;
  }

  /** One for each leaf, which is all that a pattern may share with its item, and one for all the leaves together. */
  private traitsOf(item: unknown): Set<number> {
    const traits = new Set<number>();
    const queue: [path: number, value: unknown][] = [[0, item]];
    let whole = 0;
    for (const [path, part] of queue) {
      const value = sampleOf(part);
      const type = roleOf(value) === "data" ? typeOf(value as object) : undefined;
      if (type === undefined || type.kind === "opaque" || type.kind === "scalar") {
        if (value === undefined) continue;
        const trait = this.hash(path, type?.kind === "scalar" ? scalarOf(value as object, type) : value);
        traits.add(trait);
        whole = (whole + trait) | 0;
        continue;
      }
      for (const [key, inner] of partsOf(value as object, type)) {
        if (queue.length === MOST_PARTS) break;
        queue.push([this.hash(path, key), inner]);
      }
    }
    spend(EFFORT.object * queue.length);
    return traits.add(whole);
  }

  private hash(path: number, value: unknown): number {
    if (!this.ids.has(value)) this.ids.set(value, this.ids.size + 1);
    const mixed = imul(imul(path, 0x9e3779b1) + this.ids.get(value)!, 0x85ebca6b);
    return mixed ^ (mixed >>> 15);
  }
}

/** What a matcher such as `It.IsLike` or `expect.objectContaining` compares with; any other value itself. */
function sampleOf(value: unknown): unknown {
  const role = roleOf(value);
  if (role === "it") return (value as Matcher)[RULE]?.sample ?? value;
  return role === "asymmetric" ? (ownValue(value as object, "sample") ?? value) : value;
}
