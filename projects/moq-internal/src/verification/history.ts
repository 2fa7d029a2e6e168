import { AutoMockProvider } from "../auto-mocking/auto-mock-provider";
import { MockUsageError } from "../errors/errors";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import { NONE } from "../expressions/expression-index";
import { GetPropertyExpression } from "../expressions/property-expressions";
import type { Pattern } from "../expressions/steps";
import { globalToken } from "../identity/global-token";
import { commitCaptures, dropCaptures, markCaptures } from "../matching/captures";
import type { Lifecycle } from "../mock/lifecycle";
import type { IMock } from "../mock/mock";
import { LINEAGE, mockBehind, unitOf } from "../mock/tokens";
import { displayNameOf } from "../options/mock-options";
import { ObjectFormatter } from "../printing/object-formatter";
import type { Presets } from "../setups/presets";
import { Probes } from "../setups/probes";
import { outcomeOf } from "../setups/promises";
import { EVERY_MEMBER, type Interaction, type InteractionLog, NO_LOG } from "../tracking/interaction-log";
import { FORGOTTEN, RELAYED } from "../tracking/invocation";
import { FailureFormatter } from "./failure-formatter";
import { NearMisses } from "./near-misses";

export const HISTORY = globalToken<History>("HISTORY");

export function historyOf(mock: IMock<unknown>): History {
  return unitOf(mock, HISTORY);
}

/** An interaction, and the mock that it happened to. */
export interface Found {
  readonly history: History;
  readonly interaction: Interaction;
  /** The mock that was asked. It differs from `history` where its method is a function mock. */
  readonly owner: History;
  /** The reads that gave such a method. */
  readonly through?: readonly Interaction[];
}

/** What a step gave before its interaction was forgotten. The code under test may still hold it. */
interface FormerResult {
  readonly expression: Expression;
  readonly result: unknown;
}

/** What has happened to one mock, as verification asks about it. */
export class History {
  private formerResults: Map<unknown, FormerResult[]> | undefined = undefined;

  constructor(
    readonly mock: IMock<unknown>,
    private readonly log: InteractionLog,
    readonly matcher: ArgumentsMatcher,
    private readonly presets: Presets,
    private readonly lifecycle: Lifecycle,
  ) {}

  get name(): string {
    return displayNameOf(this.mock.options);
  }

  get probes(): Probes {
    return unitOf(this.mock, Probes);
  }

  get formatter(): ObjectFormatter {
    return unitOf(this.mock, ObjectFormatter);
  }

  get nearMisses(): NearMisses {
    return unitOf(this.mock, NearMisses);
  }

  get failureFormatter(): FailureFormatter {
    return unitOf(this.mock, FailureFormatter);
  }

  get isTracked(): boolean {
    return this.log !== NO_LOG;
  }

  about(name: PropertyKey | undefined, withMethodReads: boolean): Interaction[] {
    if (this.log === NO_LOG) {
      throw new MockUsageError(
        `${this.name} has the option tracking: false, so it has no interactions to look at. Remove that option, or count them with expected and verifyAll.`,
      );
    }
    this.lifecycle.sync();
    return this.log.about(name, withMethodReads);
  }

  /** All interactions but the noise. */
  notable(): Interaction[] {
    const { probes } = this;
    return this.about(EVERY_MEMBER, false).filter((interaction) => !probes.isNoise(interaction));
  }

  /** The interactions that a pattern would match if it had the right arguments. */
  candidates({ kind, name }: Pattern): Found[] {
    const found: Found[] = [];
    let reads: Interaction[] | undefined;
    for (const interaction of this.about(
      kind === "predicate" ? EVERY_MEMBER : name,
      kind === "predicate" || kind === "get",
    )) {
      const actualKind = interaction.expression.kind;
      if (actualKind === kind || kind === "predicate") found.push({ history: this, interaction, owner: this });
      else if (actualKind === "get") (reads ??= []).push(interaction);
    }
    return kind === "method" ? this.withCallsOfValues(name!, found, reads ?? NONE) : found;
  }

  /** Those of {@link candidates} that a pattern matches. Its captures take their values. */
  select(pattern: Pattern): Found[] {
    return this.candidates(pattern).filter(({ interaction: { expression, id } }) => {
      const mark = markCaptures();
      // A method may be a function mock that a read gave.
      const actual =
        pattern.kind === "method" && expression.kind !== "method"
          ? (pattern as Expression).with(pattern.name!, expression.args)
          : expression;
      const matches =
        pattern.matches(actual, this.matcher) &&
        !(pattern.kind === "predicate" && this.probes.isCaughtByChance(expression, pattern));
      if (matches) commitCaptures(mark, id);
      else dropCaptures(mark);
      return matches;
    });
  }

  /** What a step leads to, or has led to, apart from the results that the log shows. */
  otherResultsOf(step: Expression): unknown[] {
    const children = unitOf(this.mock, AutoMockProvider).find(step, this.matcher);
    return [...children.map((child) => child.object()), ...this.formerResultsOf(step), ...this.unmockedValueOf(step)];
  }

  forget(interaction: Interaction): void {
    this.remember(interaction);
    interaction.mark(FORGOTTEN);
  }

  forgetAll(): void {
    this.lifecycle.sync();
    for (const interaction of this.log.about(EVERY_MEMBER, false)) this.remember(interaction);
    this.log.reset();
  }

  reset(): void {
    this.formerResults = undefined;
  }

  private remember({ expression, returned: result }: Interaction): void {
    const mock = mockBehind(outcomeOf(result)?.value ?? result);
    if (mock === undefined) return;
    const results = (this.formerResults ??= new Map<unknown, FormerResult[]>()).get(mock) ?? [];
    if (!results.some((former) => isSameStep(former.expression, expression))) results.push({ expression, result });
    this.formerResults.set(mock, results);
  }

  private formerResultsOf(step: Expression): unknown[] {
    const mark = markCaptures();
    const former = [...(this.formerResults?.values() ?? [])]
      .flat()
      .filter(({ expression }) => step.matches(expression, this.matcher));
    dropCaptures(mark);
    return former.map(({ result }) => result);
  }

  /** What a read is set up to give, if that is no mock: verifying through it is a mistake even before it is read. */
  private unmockedValueOf(step: Expression): unknown[] {
    const setups = step.kind === "get" ? this.presets.members.get(step.name)?.get?.list() : undefined;
    const value = setups?.filter((preset) => !preset.isTap).at(-1)?.answer!.value;
    return value === undefined || mockBehind(value) !== undefined ? [] : [value];
  }

  /** `x.f(1)` also happens where the read of `f` gave a function mock, and that was called. */
  private withCallsOfValues(name: PropertyKey, calls: Found[], reads: readonly Interaction[]): Found[] {
    const member = this.presets.members.get(name);
    if (reads.length === 0 && this.formerResults === undefined && member?.get === undefined) return calls;
    const read = new GetPropertyExpression(name);
    const values = new Map<unknown, Interaction[]>();
    const upcoming = member?.settled === "method" ? [] : this.unmockedValueOf(read);
    for (const value of [...this.formerResultsOf(read), ...upcoming]) values.set(value, []);
    for (const each of reads)
      (values.get(each.returned) ?? values.set(each.returned, []).get(each.returned)!).push(each);
    for (const [value, through] of values) {
      if (typeof value !== "function") continue;
      const mock = mockBehind(value) ?? this.refuseUnmockedFunction(read);
      const history = historyOf(mock);
      // A deep mock's child passes its calls on to its parent, where they have been counted.
      const isChild = unitOf(mock, LINEAGE)?.parent === this.mock;
      for (const interaction of history.about(undefined, false)) {
        if (interaction.expression.kind !== "function" || (isChild && interaction.is(RELAYED))) continue;
        calls.push({ history, interaction, owner: this, through });
      }
    }
    return calls.map((call) => (call.through ? call : { ...call, through: reads })).sort(inOrder);
  }

  private refuseUnmockedFunction(read: Expression): never {
    throw new MockUsageError(
      `The calls of ${read.print(this.name, this.formatter)} cannot be verified, as it is a plain function, whose calls no mock sees. ` +
        "Give the function with extend, as in mock.extend({ save: (order) => true }), or set up the call itself.",
    );
  }
}

export function inOrder(a: Found, b: Found): number {
  return a.interaction.id - b.interaction.id;
}

function isSameStep(a: Expression, b: Expression): boolean {
  const [left, right] = [a.args ?? NONE, b.args ?? NONE];
  return (
    a.kind === b.kind &&
    a.name === b.name &&
    left.length === right.length &&
    left.every((arg, index) => Object.is(arg, right[index]))
  );
}
