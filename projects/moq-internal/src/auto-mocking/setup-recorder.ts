import { CallSite } from "../errors/call-site";
import type { EntryPoint } from "../errors/errors";
import { chainOf, type Expressions, type Link, type Step } from "../expressions/steps";
import type { Peer } from "../history/peer";
import type { IMock } from "../mock/mock";
import { DEFAULT_TARGET } from "../options/mock-options";
import { type Answer, Returns } from "../setups/answers";
import { Preset } from "../setups/preset";
import { type PlacedLink, PresetBuilder, type SetupOwner } from "../setups/preset-builder";
import type { ComplexExpressionGuard } from "./complex-expression-guard";

/** Turns the steps of a lambda into setups: a link to a child mock for each but the last. */
export class SetupRecorder {
  constructor(
    private readonly peer: Peer,
    private readonly root: IMock<unknown>,
    private readonly guard: ComplexExpressionGuard,
  ) {}

  begin(steps: Expressions<unknown>[], entry: EntryPoint): PresetBuilder {
    this.guard.verify(steps);
    const { links, pattern } = chainOf(steps);
    const preset = new Preset(pattern, "setup");
    if (this.peer.options.trace) preset.site = new CallSite(entry);
    const placed: PlacedLink[] = [];
    let owner = this.peer;
    for (let index = 0; index < links.length; index++) {
      owner = link(owner, links[index], links[index + 1]?.expression ?? pattern, placed);
    }
    const builder = new PresetBuilder(owner, this.root, preset, placed);
    owner.lifecycle.touch();
    owner.setups.list(preset);
    return builder;
  }
}

function link(parent: Peer, { expression, awaited }: Link, next: Step, placed: PlacedLink[]): Peer {
  const lacksCall = (next.kind === "function" || next.kind === "new") && typeof parent.options.target !== "function";
  const child = parent.children.obtain(expression, lacksCall ? DEFAULT_TARGET : undefined);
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
