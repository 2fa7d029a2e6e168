import { familyOf } from "./auto-mocking/auto-mock-provider";
import { SetupRecorder } from "./auto-mocking/setup-recorder";
import type { CallSite } from "./errors/call-site";
import type { EntryPoint } from "./errors/errors";
import type { ExpressionReflector, IExpression } from "./expressions/reflector";
import { type Chain, chainOf } from "./expressions/steps";
import { HISTORY } from "./history/history";
import { Search } from "./history/search";
import { globalToken } from "./identity/global-token";
import { shared } from "./identity/shared-state";
import type { InjectionToken } from "./injector/injection-token";
import type { Injector } from "./injector/injector";
import type { TokenFor } from "./injector/units";
import { MOCKED_OBJECT } from "./interception/traps";
import { Lifecycle } from "./mock/lifecycle";
import type { EventuallyOptions } from "./mock/mock";
import { MOCK, unitOf } from "./mock/tokens";
import { millisecondsIn } from "./options/checks";
import type { IMockOptions } from "./options/mock-options";
import type { PresetBuilder } from "./setups/preset-builder";
import type { CallRecord } from "./tracking/interaction-log";
import { checkedTimes, type Times } from "./tracking/times";
import { eventually } from "./verification/eventually";
import { Verifier } from "./verification/verifier";
import { auditorsOf, SETUP_AUDITOR, verifyAllOf } from "./verification/verify-all";

export const MOCK_CORE = globalToken<MockCore>("MOCK_CORE");

const DEFAULT_TIMEOUT = 1000;

/** The engine as a `Mock` uses it. It asks for each unit only when that is needed. */
export class MockCore {
  private mockedObject: object | undefined = undefined;
  private setupRecorder: SetupRecorder | undefined = undefined;
  private verifier: Verifier | undefined = undefined;

  constructor(
    private readonly injector: Injector,
    readonly options: IMockOptions<unknown>,
    private readonly reflector: ExpressionReflector,
  ) {}

  get object(): object {
    return (this.mockedObject ??= this.unit(MOCKED_OBJECT));
  }

  get recorder(): SetupRecorder {
    return (this.setupRecorder ??= this.unit(SetupRecorder));
  }

  get lifecycle(): Lifecycle {
    return this.unit(Lifecycle);
  }

  /** Not through `enter`, which would blame the engine's own lines that resolve a unit of another mock. */
  resolve<T>(token: TokenFor<T>): unknown {
    const outer = shared.inLibrary;
    shared.inLibrary = true;
    try {
      return this.injector.get<T | null>(token as InjectionToken<T>, null);
    } finally {
      shared.inLibrary = outer;
    }
  }

  setup<T>(expression: IExpression<T>, entry: EntryPoint): PresetBuilder {
    return this.recorder.begin(this.reflector.reflect(expression as IExpression<unknown>), entry);
  }

  verify<T>(expression: IExpression<T>, times: Times | undefined): void {
    const wanted = checkedTimes("verify", times);
    (this.verifier ??= this.unit(Verifier)).test(this.reflector.reflect(expression as IExpression<unknown>), wanted);
  }

  verifyEventually<T>(
    expression: IExpression<T>,
    times: Times | undefined,
    options: EventuallyOptions | undefined,
    site: CallSite,
  ): Promise<CallRecord | undefined> {
    return eventually({
      history: this.unit(HISTORY),
      times: checkedTimes("verifyEventually", times),
      timeout: millisecondsIn(options, "timeout", "verifyEventually") ?? DEFAULT_TIMEOUT,
      chain: this.chainOf(expression),
      site,
    });
  }

  verifyAll(): void {
    this.unit(HISTORY).requireTracking();
    verifyAllOf([this.unit(MOCK)]);
  }

  chainOf<T>(expression: IExpression<T>): Chain {
    return chainOf(this.reflector.reflect(expression as IExpression<unknown>));
  }

  search(chain: Chain): Search {
    return new Search(this.unit(HISTORY), chain);
  }

  calls<T>(expression: IExpression<T> | undefined): CallRecord[] {
    const interactions =
      expression === undefined
        ? this.unit(HISTORY).notable()
        : this.search(this.chainOf(expression)).matches.map((found) => found.interaction);
    return interactions.map((interaction) => interaction.toRecord());
  }

  resetCalls<T>(expression: IExpression<T> | undefined): void {
    if (expression === undefined) {
      for (const auditor of auditorsOf(this.unit(MOCK))) auditor.forgetAll();
      return;
    }
    for (const { history, interaction } of this.search(this.chainOf(expression)).matches) {
      unitOf(history.mock, SETUP_AUDITOR).forget(interaction);
    }
  }

  reset(): void {
    for (const mock of familyOf(this.unit(MOCK))) unitOf(mock, MOCK_CORE).lifecycle.reset();
  }

  private unit<T>(token: TokenFor<T>): T {
    return this.injector.get(token as InjectionToken<T>);
  }
}
