import { CHILDREN } from "../auto-mocking/auto-mock-provider";
import { commitCaptures, dropCaptures, markCaptures } from "../equality/captures";
import { MockUsageError } from "../errors/errors";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import { NONE } from "../expressions/expression-index";
import { GetPropertyExpression } from "../expressions/property-expressions";
import type { Pattern } from "../expressions/steps";
import { FailureFormatter } from "../failures/failure-formatter";
import { NearMisses } from "../failures/near-misses";
import { brief } from "../failures/shortening";
import { globalToken } from "../identity/global-token";
import { shared } from "../identity/shared-state";
import type { Lifecycle } from "../mock/lifecycle";
import type { IMock } from "../mock/mock";
import { mockBehind, unitOf } from "../mock/tokens";
import { displayNameOf } from "../options/mock-options";
import { ObjectFormatter } from "../printing/object-formatter";
import type { Presets } from "../setups/presets";
import { Probes } from "../setups/probes";
import { EVERY_MEMBER, type Interaction, type InteractionLog, NO_LOG } from "../tracking/interaction-log";
import { FORGOTTEN, GUESSED, INCIDENTAL, RELAYED } from "../tracking/invocation";
import { appended } from "../values/lists";
import { earliest, FormerResults, resultOf, type StepResult } from "./step-results";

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

/** What has happened to one mock, as verification asks about it. */
export class History {
  private former: FormerResults | undefined = undefined;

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

  requireTracking(): void {
    if (this.log === NO_LOG) {
      throw new MockUsageError(
        `${brief(this.name)} has the option tracking: false, so it has no interactions to look at. Remove that option, or count them with expected and Mock.verifyAll.`,
      );
    }
  }

  about(name: PropertyKey | undefined, withMethodReads: boolean): Interaction[] {
    this.requireTracking();
    this.lifecycle.sync();
    return this.log.about(name, withMethodReads);
  }

  /** All interactions but the noise, with each call once. */
  notable(): Interaction[] {
    return this.notableWithRelays().filter((each) => !(each.is(RELAYED) && each.expression.kind === "method"));
  }

  /** Lists `f.call(…)` as well as the `f(…)` that it leads to. */
  notableWithRelays(): Interaction[] {
    const { probes } = this;
    const all = this.about(EVERY_MEMBER, true).filter((each) => each.is(GUESSED) || !probes.isNoise(each));
    // An unknown member turns out to be a method only when it is called.
    const methods = new Set(all.map(({ expression }) => expression.kind === "method" && expression.name));
    return all.filter(({ expression }) => !(expression.kind === "get" && methods.has(expression.name)));
  }

  /** The interactions that a pattern would match if it had the right arguments. */
  candidates({ kind, name }: Pattern, since = 0): Found[] {
    let found: Found[] = [];
    let reads: Interaction[] | undefined;
    const isPredicate = kind === "predicate";
    for (const interaction of this.about(isPredicate ? EVERY_MEMBER : name, isPredicate || kind === "get")) {
      const actualKind = interaction.expression.kind;
      if (actualKind === kind || isPredicate) found.push({ history: this, interaction, owner: this });
      else if (actualKind === "get") (reads ??= []).push(interaction);
    }
    if (kind === "method") found = this.withCallsOfValues(name!, found, reads ?? NONE);
    return since === 0 ? found : found.filter(({ interaction }) => interaction.id > since);
  }

  /** Those of {@link candidates} that a pattern matches. Its captures take their values. */
  select(pattern: Pattern, since = 0): Found[] {
    return this.candidates(pattern, since).filter(({ interaction }) => {
      const { expression, id } = interaction;
      const mark = markCaptures();
      // A method may be a function mock that a read gave.
      const actual =
        pattern.kind === "method" && expression.kind !== "method"
          ? (pattern as Expression).with(pattern.name!, expression.args)
          : expression;
      const matches =
        pattern.matches(actual, this.matcher) &&
        !(pattern.kind === "predicate" && this.isCaughtByChance(interaction, pattern));
      if (matches) commitCaptures(mark, id);
      else dropCaptures(mark);
      return matches;
    });
  }

  /** The quick form of {@link select}, for a method that has only ever been one; `undefined` for anything else. */
  plainCalls(call: Expression): readonly Interaction[] | undefined {
    if (call.kind !== "method" || this.former !== undefined) return undefined;
    const calls = this.about(call.name, false);
    if (this.presets.members.get(call.name)?.get !== undefined) return undefined;
    for (let index = 0; index < calls.length; index++) if (calls[index].expression.kind !== "method") return undefined;
    let matches: readonly Interaction[] = NONE;
    for (let index = 0; index < calls.length; index++) {
      const mark = markCaptures();
      if (call.matches(calls[index].expression, this.matcher)) {
        commitCaptures(mark, calls[index].id);
        matches = appended(matches, calls[index]);
      } else {
        dropCaptures(mark);
      }
    }
    return matches;
  }

  /** What a step leads to, or has led to, apart from the results that the log shows. */
  otherResultsOf(step: Expression): StepResult[] {
    const children = unitOf(this.mock, CHILDREN).find(step, this.matcher);
    return [...children.map((child) => ({ result: child.object(), since: 0 })), ...this.unloggedResultsOf(step)];
  }

  /** An object that is no mock, which a forgotten interaction like this step gave. */
  forgottenValuesOf(step: Expression): readonly StepResult[] {
    return this.former?.unmockedOf(step) ?? NONE;
  }

  forget(interaction: Interaction): void {
    (this.former ??= new FormerResults()).add(interaction);
    interaction.mark(FORGOTTEN);
  }

  forgetAll(): void {
    this.lifecycle.sync();
    for (const interaction of this.log.about(EVERY_MEMBER, false))
      (this.former ??= new FormerResults()).add(interaction);
    this.former?.startAnew(shared.interactions);
    this.log.reset();
  }

  reset(): void {
    this.former = undefined;
  }

  /** Whether it is other code's look at the mock, which the predicate would match under any name. */
  private isCaughtByChance(interaction: Interaction, pattern: Pattern): boolean {
    const { expression } = interaction;
    if (!interaction.is(INCIDENTAL)) return this.probes.isCaughtByChance(expression, pattern);
    const mark = markCaptures();
    const matchesAnyName = pattern.matches(expression.with("", expression.args), this.matcher);
    dropCaptures(mark);
    return matchesAnyName;
  }

  /** Verifying through a read that is set up to give no mock is a mistake even before it is read. */
  private unloggedResultsOf(step: Expression): StepResult[] {
    const results = this.former?.mocksOf(step, this.matcher) ?? [];
    const member = this.presets.members.get(step.name);
    const setups = step.kind === "get" && member?.settled !== "method" ? member?.get?.list() : undefined;
    const result = setups?.filter((preset) => !preset.isTap).at(-1)?.answer!.value;
    return result === undefined || mockBehind(result) !== undefined ? results : [...results, { result, since: 0 }];
  }

  /** `x.f(1)` also happens where the read of `f` gave a function mock, and that was called. */
  private withCallsOfValues(name: PropertyKey, calls: Found[], through: readonly Interaction[]): Found[] {
    const member = this.presets.members.get(name);
    if (through.length === 0 && this.former === undefined && member?.get === undefined) return calls;
    const read = new GetPropertyExpression(name);
    const results = [...through.map(resultOf), ...this.unloggedResultsOf(read)];
    const isMethodNow = calls.length > 0 || member?.method !== undefined;
    if (results.length === 0 && !isMethodNow) results.push(...this.forgottenValuesOf(read));
    const all = calls.map((call): Found => ({ ...call, through }));
    for (const [value, since] of earliest(results)) {
      if (typeof value !== "function") continue;
      const mock = mockBehind(value) ?? this.refuseUnmockedFunction(read);
      const history = historyOf(mock);
      // A deep mock's child passes its calls on to its parent, where they have been counted.
      const relaysHere = unitOf(this.mock, CHILDREN).stepOf(mock)?.name === name;
      for (const interaction of history.about(undefined, false)) {
        if (interaction.expression.kind !== "function" || (relaysHere && interaction.is(RELAYED))) continue;
        if (interaction.id > since) all.push({ history, interaction, owner: this, through });
      }
    }
    return all.sort(inOrder);
  }

  private refuseUnmockedFunction(read: Expression): never {
    throw new MockUsageError(
      `The calls of ${brief(read.print(this.name, this.formatter))} cannot be verified, as it is a plain function, whose calls no mock sees. ` +
        "Give the function with extend, as in mock.extend({ save: (order) => true }), or set up the call itself.",
    );
  }
}

export function inOrder(a: Found, b: Found): number {
  return a.interaction.id - b.interaction.id;
}
