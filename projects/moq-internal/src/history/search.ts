import { dropCaptures, markCaptures } from "../equality/captures";
import type { Chain, Pattern } from "../expressions/steps";
import type { Found, History } from "./history";
import type { Horizon } from "./horizon";
import { isMatch, type Owner, type Stage, Trail } from "./trail";

/** The interactions at the end of a trail that the last step of a chain describes. */
export class Search implements Stage {
  private all: readonly Found[] | undefined = undefined;

  /** `pattern` may differ in its arguments from that of the trail. */
  constructor(
    readonly trail: Trail,
    readonly pattern: Pattern = trail.chain.pattern,
  ) {}

  get depth(): number {
    return this.trail.stages.length;
  }

  get owners(): readonly Owner[] {
    return this.trail.owners;
  }

  /** The chain as code. */
  get subject(): string {
    const { root, chain } = this.trail;
    return root.voice.printChain({ links: chain.links, pattern: this.pattern });
  }

  get matches(): readonly Found[] {
    return (this.all ??= this.trail.candidates
      .filter((found) => isMatch(this.pattern, found))
      // Two owners may share a function mock as their method.
      .filter(({ interaction }, index, matches) => interaction.id !== matches[index - 1]?.interaction.id));
  }

  /** The first match after an interaction. It tries no more candidates than that takes, unless a capture wants all. */
  firstAfter(id: number): Found | undefined {
    if (this.all !== undefined) return this.all[indexAfter(this.all, id)];
    const { candidates } = this.trail;
    for (let index = indexAfter(candidates, id); index < candidates.length; index++) {
      const { owner, interaction } = candidates[index];
      const mark = markCaptures();
      const matches = owner.matches(this.pattern, interaction);
      const captures = markCaptures() > mark;
      dropCaptures(mark);
      if (matches) return captures ? this.matches[indexAfter(this.matches, id)] : candidates[index];
    }
    return undefined;
  }
}

export function search(history: History, chain: Chain, horizon?: Horizon): Search {
  return new Search(new Trail(history, chain, horizon));
}

function indexAfter(list: readonly Found[], id: number): number {
  let [low, high] = [0, list.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (list[middle].interaction.id <= id) low = middle + 1;
    else high = middle;
  }
  return low;
}
