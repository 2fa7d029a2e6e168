import { withoutCapturing } from "../equality/captures";
import { countMatchers } from "../equality/matcher-detection";
import { CallSite } from "../errors/call-site";
import type { EntryPoint } from "../errors/errors";
import type { Expression } from "../expressions/expression";
import { chainOf, type Expressions, type Link, type Pattern, type Step } from "../expressions/steps";
import type { Peer } from "../history/peer";
import { WIRING } from "../injector/wiring";
import type { IMock } from "../mock/mock";
import { DEFAULT_TARGET } from "../options/mock-options";
import { type Answer, Returns } from "../setups/answers";
import { Preset } from "../setups/preset";
import { type PlacedLink, PresetBuilder, type SetupOwner } from "../setups/preset-builder";
import type { ExpressionKeeper } from "../tracking/expression-keeper";
import type { ComplexExpressionGuard } from "./complex-expression-guard";
import { childOfPath, lendToChildren, standsForManyPaths } from "./path-patterns";

/** Turns the steps of a lambda into setups: a link to a child mock for each but the last. */
export class SetupRecorder {
  constructor(
    private readonly peer: Peer,
    private readonly root: IMock<unknown>,
    private readonly guard: ComplexExpressionGuard,
    private readonly keep: ExpressionKeeper,
  ) {}

  begin(steps: Expressions<unknown>[], entry: EntryPoint): PresetBuilder {
    this.guard.verify(steps);
    const { links, pattern } = chainOf(steps);
    const preset = new Preset(pattern, "setup");
    if (this.peer.options.trace) preset.site = new CallSite(entry);
    const placed: PlacedLink[] = [];
    let owner = this.peer;
    // From the first step that stands for many paths, `owner` is a template, and these borrow from it.
    let borrowers: readonly Peer[] | undefined;
    for (let index = 0; index < links.length; index++) {
      const { expression } = links[index];
      const { kind } = links[index + 1]?.expression ?? pattern;
      const lacksCall = (kind === "function" || kind === "new") && typeof owner.options.target !== "function";
      const target = lacksCall ? DEFAULT_TARGET : undefined;
      if (borrowers === undefined && !standsForManyPaths(expression, owner, this.guard[WIRING]?.recommended === true)) {
        owner = link(owner, links[index], target, placed);
        continue;
      }
      const template = this.linkPaths(owner, links[index], target, preset.way, placed);
      borrowers = lendToChildren(template, expression, borrowers ?? [owner]);
      preset.way = [...preset.way, expression];
      owner = template;
    }
    const builder = new PresetBuilder(owner, this.root, preset, placed);
    owner.lifecycle.touch();
    owner.setups.list(preset);
    return builder;
  }

  /** Sets up a step of a pattern over paths, and gives the template for the steps after it. */
  private linkPaths(
    parent: Peer,
    link: Link,
    target: object | undefined,
    way: readonly Step[],
    placed: PlacedLink[],
  ): Peer {
    const { expression } = link;
    const { setups, history } = parent;
    const template = parent.createChild(expression, target);
    parent.children.keepTemplate(expression, template);
    const overlaps = (step: Pattern): boolean =>
      withoutCapturing(
        () => step.matches(expression, history.matcher) || expression.matches(step as Expression, history.matcher),
      );
    const add = (answer: Answer, isTap: boolean): void => {
      const preset = Object.assign(new Preset(expression, "link"), { way, isTap, optional: isTap });
      place(parent, preset, answer);
      placed.push({ setups, preset, overlaps });
    };
    add(childOfPath(link, target, this.keep), false);
    // Of overlapping patterns one answers the step, but the captures of each must see it.
    if (countMatchers(expression.args) > 0) add(new Returns(undefined), true);
    return template;
  }
}

function link(parent: Peer, { expression, awaited }: Link, target: object | undefined, placed: PlacedLink[]): Peer {
  const child = parent.children.obtain(expression, target);
  const object = child.mock.object();
  const preset = new Preset(expression, "link");
  place(parent, preset, awaited ? parent.asyncAnswers.resolving(object, undefined) : new Returns(object));
  placed.push({ setups: parent.setups, preset });
  return child;
}

export function place({ lifecycle, setups }: SetupOwner, preset: Preset, answer: Answer): void {
  lifecycle.touch();
  preset.answer = answer;
  setups.add(preset);
}
