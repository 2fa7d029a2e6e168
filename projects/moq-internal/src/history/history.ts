import { withoutCapturing } from "../equality/captures";
import { MockUsageError } from "../errors/errors";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import type { Expression } from "../expressions/expression";
import { NONE } from "../expressions/expression-index";
import { GetPropertyExpression } from "../expressions/property-expressions";
import type { Pattern } from "../expressions/steps";
import { brief } from "../failures/shortening";
import type { Voice } from "../failures/voice";
import { shared } from "../identity/shared-state";
import type { Probes } from "../setups/probes";
import { EVERY_MEMBER, type Interaction } from "../tracking/interaction";
import { ADDED, FORGOTTEN, GUESSED, INCIDENTAL, RELAYED } from "../tracking/invocation";
import { type Journal, NO_JOURNAL } from "../tracking/journal";
import { type Horizon, WHOLE_HISTORY } from "./horizon";
import { type Peer, peerBehind } from "./peer";
import { FormerResults, resultOf, type StepResult } from "./step-results";
import { withOriginals } from "./templates";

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
    readonly peer: Peer,
    readonly journal: Journal,
    readonly matcher: ArgumentsMatcher,
    readonly probes: Probes,
    readonly voice: Voice,
  ) {}

  get isTracked(): boolean {
    return this.journal !== NO_JOURNAL;
  }

  /** Whether the code under test may hold something that the log no longer shows. */
  get hasForgotten(): boolean {
    return this.former !== undefined;
  }

  requireTracking(): void {
    if (this.isTracked) return;
    throw new MockUsageError(
      `${brief(this.voice.name)} has the option tracking: false, so it has no interactions to look at. Remove that option, or count them with expected and Mock.verifyAll.`,
    );
  }

  about(name: PropertyKey | undefined, withMethodReads: boolean, since = 0): Interaction[] {
    this.requireTracking();
    this.peer.lifecycle.sync();
    return this.journal.about(name, withMethodReads, since);
  }

  /** All interactions but the noise, with each call once. */
  notable(): Interaction[] {
    return this.notableWithRelays().filter((each) => !(each.is(RELAYED) && each.expression.kind === "method"));
  }

  /** Lists `f.call(…)` as well as the `f(…)` that it leads to. */
  notableWithRelays(): Interaction[] {
    const all = this.about(EVERY_MEMBER, true).filter((each) => each.is(GUESSED) || !this.probes.isNoise(each));
    // An unknown member turns out to be a method only when it is called.
    const methods = new Set(all.map(({ expression }) => expression.kind === "method" && expression.name));
    return all.filter(({ expression }) => !(expression.kind === "get" && methods.has(expression.name)));
  }

  /** The interactions after `since` that a pattern would match if it had the right arguments. */
  candidates(pattern: Pattern, since = 0, horizon = WHOLE_HISTORY): Found[] {
    const { kind, name } = pattern;
    const isPredicate = kind === "predicate";
    const all = this.about(isPredicate ? EVERY_MEMBER : name, isPredicate || kind === "get", horizon.after);
    let found: Found[] = [];
    const reads: Interaction[] = [];
    for (const interaction of all) {
      const actual = interaction.expression.kind;
      if (actual === kind || isPredicate) found.push({ history: this, interaction, owner: this });
      else if (actual === "get") reads.push(interaction);
    }
    if (kind === "method" && (reads.length > 0 || horizon.after > 0 || this.mayHaveGivenValue(name!))) {
      found = this.withCallsOfValues(pattern, found, reads, horizon);
    }
    return since === 0 ? found : found.filter(({ interaction }) => interaction.id > since);
  }

  /** Whether one of its {@link candidates} is what a pattern describes. What it captures is left pending. */
  matches(pattern: Pattern, interaction: Interaction): boolean {
    const { expression } = interaction;
    // A method may be a function mock that a read gave.
    const isCallOfValue = pattern.kind === "method" && expression.kind !== "method";
    const kept = isCallOfValue ? (pattern as Expression).with(pattern.name!, expression.args) : expression;
    const actual = this.peer.options.snapshotArguments ? withOriginals(kept) : kept;
    if (!pattern.matches(actual, this.matcher)) return false;
    return pattern.kind !== "predicate" || !this.isCaughtByChance(interaction, pattern);
  }

  /** What a step leads to, or has led to, apart from the results that the log shows. */
  otherResultsOf(step: Expression): StepResult[] {
    const children = this.peer.children.find(step, this.matcher);
    return [...children.map((child) => ({ result: child.mock.object(), since: 0 })), ...this.unloggedResultsOf(step)];
  }

  /** An object that is no mock, which a forgotten interaction like this step gave. */
  forgottenValuesOf(step: Expression): readonly StepResult[] {
    return this.former?.unmockedOf(step) ?? NONE;
  }

  /** Forgets an interaction, with its counts and its violation. */
  forget(interaction: Interaction): void {
    const { id, flags } = interaction;
    for (const preset of this.peer.setups.serving) preset.forget(id, flags);
    this.peer.violations.forget(id);
    this.peer.lifecycle.rearm();
    (this.former ??= new FormerResults()).add(interaction);
    interaction.mark(FORGOTTEN);
    shared.forgettings++;
  }

  forgetAll(): void {
    const { lifecycle, setups, violations } = this.peer;
    lifecycle.sync();
    const { borrowed } = setups;
    shared.testWatch?.beforeReset(this.peer);
    for (const interaction of this.journal.about(EVERY_MEMBER, false, 0)) {
      for (const preset of borrowed) preset.forget(interaction.id, interaction.flags);
      (this.former ??= new FormerResults()).add(interaction);
    }
    this.former?.startAnew(shared.interactions);
    this.journal.reset();
    violations.reset();
    for (const preset of setups.all) preset.forgetAll();
    lifecycle.rearm();
    shared.forgettings++;
  }

  reset(): void {
    this.former = undefined;
  }

  /** Whether it is other code's look at the mock, which the predicate would match under any name. */
  private isCaughtByChance(interaction: Interaction, pattern: Pattern): boolean {
    const { expression } = interaction;
    if (!interaction.is(INCIDENTAL)) return this.probes.isCaughtByChance(expression, pattern);
    return withoutCapturing(() => pattern.matches(expression.with("", expression.args), this.matcher));
  }

  /** Verifying through a read that is set up to give no mock is a mistake even before it is read. */
  private unloggedResultsOf(step: Expression): StepResult[] {
    const results = this.former?.mocksOf(step, this.matcher) ?? [];
    const member = this.peer.setups.members.get(step.name);
    const setups = step.kind === "get" && member?.settled !== "method" ? member?.get?.list() : undefined;
    const result = setups?.filter((preset) => !preset.isTap).at(-1)?.answer!.value;
    return result === undefined || peerBehind(result) !== undefined ? results : [...results, { result, since: 0 }];
  }

  /** Whether a read of the member that the log does not show may have given something other than a method. */
  private mayHaveGivenValue(name: PropertyKey): boolean {
    return this.former !== undefined || this.peer.setups.members.get(name)?.get !== undefined;
  }

  /** `x.f(1)` also happens where the read of `f` gave a function mock, and that was called. */
  private withCallsOfValues(call: Pattern, calls: Found[], through: readonly Interaction[], horizon: Horizon): Found[] {
    const read = new GetPropertyExpression(call.name!);
    const results = [...through.map(resultOf), ...this.unloggedResultsOf(read)];
    const isMethodNow = calls.length > 0 || this.peer.setups.members.get(read.name)?.method !== undefined;
    if (results.length === 0 && !isMethodNow && horizon.after === 0) results.push(...this.forgottenValuesOf(read));
    const values = horizon.earliest(call, this, results);
    if (values.size === 0) return calls;
    const all = calls.map((found): Found => ({ ...found, through }));
    for (const [value, since] of values) {
      if (typeof value !== "function") continue;
      const peer = peerBehind(value);
      if (peer === undefined) {
        // A function that tells the tracker of its own calls needs no mock to see them.
        if (horizon.after === 0 && !calls.some(({ interaction }) => interaction.is(ADDED)))
          this.refuseUnmockedFunction(read);
        continue;
      }
      // A deep mock's child passes its calls on to its parent, where they have been counted.
      const relaysHere = peer.origin?.parent === this.peer && peer.origin.step.name === read.name;
      for (const interaction of peer.history.about(undefined, false, Math.max(since, horizon.after))) {
        if (interaction.expression.kind !== "function" || (relaysHere && interaction.is(RELAYED))) continue;
        all.push({ history: peer.history, interaction, owner: this, through });
      }
    }
    return all.sort(inOrder);
  }

  private refuseUnmockedFunction(read: Expression): never {
    throw new MockUsageError(
      `The calls of ${brief(this.voice.print(read))} cannot be verified, as it is a plain function, whose calls no mock sees. ` +
        "Give the function with extend, as in mock.extend({ save: (order) => true }), or set up the call itself.",
    );
  }
}

export function inOrder(a: Found, b: Found): number {
  return a.interaction.id - b.interaction.id;
}
