import { CallSite } from "../errors/call-site";
import type { EntryPoint } from "../errors/errors";
import { NONE } from "../expressions/expression-index";
import { type Chain, chainOf, type Expressions, type Link, type Pattern, type Step } from "../expressions/steps";
import type { Lifecycle } from "../mock/lifecycle";
import type { IMock } from "../mock/mock";
import { type Lineage, unitOf } from "../mock/tokens";
import { DEFAULT_TARGET, type IMockOptions } from "../options/mock-options";
import { type Answer, Returns } from "../setups/answers";
import { Preset } from "../setups/preset";
import { type PlacedLink, PresetBuilder, type SetupOwner } from "../setups/preset-builder";
import type { Presets } from "../setups/presets";
import type { Promises } from "../setups/promises";
import { AutoMockProvider } from "./auto-mock-provider";
import type { ComplexExpressionGuard } from "./complex-expression-guard";

/** Turns the steps of a lambda into setups: a link to a child mock for each but the last. */
export class SetupRecorder implements SetupOwner {
  readonly root: IMock<unknown>;

  constructor(
    private readonly mock: IMock<unknown>,
    private readonly options: IMockOptions<unknown>,
    lineage: Lineage | undefined,
    readonly presets: Presets,
    readonly lifecycle: Lifecycle,
    readonly promises: Promises,
    private readonly guard: ComplexExpressionGuard,
  ) {
    this.root = lineage === undefined ? mock : lineage.root;
  }

  begin(steps: Expressions<unknown>[], entry: EntryPoint): PresetBuilder {
    this.guard.verify(steps);
    const chain = chainOf(steps);
    const preset = new Preset(chain.pattern, "setup");
    if (this.options.trace) preset.site = new CallSite(entry);
    return chain.links.length === 0 ? this.open(preset, NONE) : this.walk(chain, preset);
  }

  /** Adds one member of a partial. */
  addOptional(pattern: Pattern, answer: Answer): void {
    const preset = new Preset(pattern, "partial");
    preset.optional = true;
    this.place(preset, answer);
  }

  private walk({ links, pattern }: Chain, preset: Preset): PresetBuilder {
    const placed: PlacedLink[] = [];
    const owner = links.reduce(
      (parent: SetupRecorder, link, index) => parent.link(link, links[index + 1]?.expression ?? pattern, placed),
      this,
    );
    return owner.open(preset, placed);
  }

  private link({ expression, awaited }: Link, next: Step, placed: PlacedLink[]): SetupRecorder {
    const lacksCall = (next.kind === "function" || next.kind === "new") && typeof this.options.target !== "function";
    const child = unitOf(this.mock, AutoMockProvider).getOrCreate(expression, lacksCall ? DEFAULT_TARGET : undefined);
    const object = child.object();
    const preset = new Preset(expression, "link");
    this.place(preset, awaited ? { play: () => this.promises.resolved(object, undefined) } : new Returns(object));
    placed.push({ presets: this.presets, preset });
    return unitOf(child, SetupRecorder);
  }

  private place(preset: Preset, answer: Answer): void {
    this.lifecycle.touch();
    preset.answer = answer;
    this.presets.add(preset);
  }

  private open(preset: Preset, links: readonly PlacedLink[]): PresetBuilder {
    this.lifecycle.touch();
    this.presets.list(preset);
    return new PresetBuilder(this, preset, links);
  }
}
