import { PartialSetups } from "./auto-mocking/partial-setups";
import { inside } from "./errors/boundary";
import { CallSite } from "./errors/call-site";
import type { EntryPoint } from "./errors/errors";
import type { IExpression } from "./expressions/reflector";
import { chainOf, type Expressions } from "./expressions/steps";
import { explain } from "./hints/test-watch";
import type { Found } from "./history/history";
import { checkedPeer, familyOf } from "./history/peer";
import { search } from "./history/search";
import type { InjectionToken } from "./injector/injection-token";
import type { Injector } from "./injector/injector";
import type { StaticProvider } from "./injector/providers";
import { Input, type TokenFor } from "./injector/units";
import { MockParts } from "./mock-parts";
import type { EventuallyOptions, IMock } from "./mock/mock";
import { MOCK, MOCK_CONSTRUCTOR } from "./mock/tokens";
import { millisecondsIn } from "./options/checks";
import type { IMockOptions } from "./options/mock-options";
import { counted } from "./printing/text";
import type { CallThrough } from "./route/call-through";
import type { PresetBuilder } from "./setups/preset-builder";
import type { CallRecord } from "./tracking/interaction";
import { checkedTimes, type Times } from "./tracking/times";
import { eventually } from "./verification/eventually";
import type { SequenceStep } from "./verification/sequence-steps";
import { Verifier } from "./verification/verifier";
import { hasExpectations, verifyAllOf } from "./verification/verify-all";

const DEFAULT_TIMEOUT = 1000;

/** The engine as `projects/moq` uses it: all that can be done to one mock. */
export class MockCore {
  constructor(private readonly parts: MockParts) {}

  /** `createInjector` is given the providers that only the mock itself has. */
  static create(
    mock: IMock<unknown>,
    construct: (options: IMockOptions<unknown>) => IMock<unknown>,
    createInjector: (...providers: StaticProvider[]) => Injector,
  ): MockCore {
    return new MockCore(
      new MockParts((parts) => createInjector(new Input(MOCK, mock), new Input(MOCK_CONSTRUCTOR, construct), parts)),
    );
  }

  /** `subject` is the method that was given the mock. */
  static of<T>(mock: IMock<T>, subject = "This"): MockCore {
    return new MockCore(checkedPeer(mock, subject) as MockParts);
  }

  get options(): IMockOptions<unknown> {
    return this.parts.options;
  }

  get object(): object {
    return this.parts.object;
  }

  get partial(): PartialSetups {
    return new PartialSetups(this.parts);
  }

  get callThrough(): CallThrough {
    return this.parts.callThrough;
  }

  /** Whether it, or a child of it, has an `expected` setup. */
  get hasExpectations(): boolean {
    return hasExpectations(this.parts);
  }

  /** Leaves it to its owner, so that `Mock.verifyAll` does not look at it. */
  exempt(): void {
    this.parts.lifecycle.exempt = true;
  }

  resolve<T>(token: TokenFor<T>): unknown {
    // Not through `enter`, which would blame the engine's own line where that asks a mock for its peer.
    return inside(() => this.parts.injector.get<T | null>(token as InjectionToken<T>, null));
  }

  setup<T>(expression: IExpression<T>, entry: EntryPoint): PresetBuilder {
    return this.parts.recorder.begin(this.stepsOf(expression), entry);
  }

  verify<T>(expression: IExpression<T>, times: Times | undefined): void {
    const wanted = checkedTimes("verify", times);
    this.parts.unit(Verifier).test(this.stepsOf(expression), wanted);
  }

  verifyEventually<T>(
    expression: IExpression<T>,
    times: Times | undefined,
    options: EventuallyOptions | undefined,
    entry: EntryPoint,
  ): Promise<CallRecord | undefined> {
    return eventually({
      times: checkedTimes("verifyEventually", times),
      timeout: millisecondsIn(options, "timeout", "verifyEventually") ?? DEFAULT_TIMEOUT,
      ...this.describe(expression),
      site: new CallSite(entry),
    });
  }

  verifyAll(): void {
    this.parts.history.requireTracking();
    verifyAllOf([this.parts]);
  }

  /** What an expression stands for on this mock. */
  describe<T>(expression: IExpression<T>): SequenceStep {
    return { history: this.parts.history, chain: chainOf(this.stepsOf(expression)) };
  }

  calls<T>(expression: IExpression<T> | undefined): CallRecord[] {
    const interactions =
      expression === undefined ? this.parts.history.notable() : this.find(expression).map((found) => found.interaction);
    return interactions.map((interaction) => interaction.toRecord());
  }

  explain(): string {
    return explain(this.parts);
  }

  /** The lines of `dump`. */
  dump(): string[] {
    const { history, voice, mock } = this.parts;
    if (!history.isTracked) return [`${voice.name} has the option tracking: false, so it records no interactions.`];
    const texts = mock.tracker.interactions().map((expression) => voice.print(expression).replace(/^/gm, "  "));
    return [`${voice.name} has had ${counted(texts.length, "interaction")}${texts.length > 0 ? ":" : "."}`, ...texts];
  }

  resetCalls<T>(expression: IExpression<T> | undefined): void {
    if (expression === undefined) for (const { history } of familyOf([this.parts])) history.forgetAll();
    else for (const { history, interaction } of this.find(expression)) history.forget(interaction);
  }

  reset(): void {
    for (const { lifecycle } of familyOf([this.parts])) lifecycle.reset();
  }

  private find<T>(expression: IExpression<T>): readonly Found[] {
    return search(this.parts.history, chainOf(this.stepsOf(expression))).matches;
  }

  private stepsOf<T>(expression: IExpression<T>): Expressions<unknown>[] {
    return this.parts.reflector.reflect(expression as IExpression<unknown>);
  }
}
