import type { IMock, Invocation, ISpyAdapter, SpyCall, SpySource } from "../../../moq-internal/src/index";
import { CallSite, type Spy } from "../../../moq-internal/src/private-export";
import { CallOrder } from "./call-order";
import { membersOf, RealSpy, RUNNER_SPY, RunnerSpy } from "./runner-spy";

interface CallData {
  readonly object: unknown;
  readonly args: unknown[];
  readonly returnValue: unknown;
  readonly invocationOrder: number;
  /** Jasmine's matchers set it, for `toHaveNoOtherSpyInteractions`. */
  verified: boolean;
}

export type RealJasmineSpy = Spy & {
  readonly and: { getSpy: () => Spy; callThrough(): unknown; stub(): Spy };
  readonly calls: { first(): CallData; reset(): void };
  withArgs(...args: unknown[]): unknown;
};

export type SpyOn = (owner: unknown, key: PropertyKey) => RealJasmineSpy;

interface Shared {
  readonly spyOn: SpyOn;
  readonly order: CallOrder;
  /** Jasmine knows a spy by the class of its `calls`. */
  readonly trackerPrototype: object;
}

/** A mock's function as Jasmine sees it. */
export class JasmineSpy extends RunnerSpy {
  private readonly verified = new Set<number>();
  /** Made when it is first read. */
  private list: CallData[] | undefined = undefined;

  constructor(
    invoke: Spy,
    source: SpySource,
    private readonly shared: Shared,
  ) {
    super(invoke, source, shared.order, MEMBERS);
  }

  /** A real spy, which holds the strategies until Jasmine removes it. */
  get real(): RealJasmineSpy {
    const override = this.source.override as RealSpy<RealJasmineSpy> | undefined;
    return override?.isInForce ? override.real : this.spyAnew();
  }

  spyAnew(): RealJasmineSpy {
    const override = new RealSpy(this.shared.spyOn, this.source.name);
    this.source.override = override;
    override.real.and.callThrough();
    override.real.and.getSpy = () => this.spy;
    return override.real;
  }

  /** Jasmine prints an object whose `toString` is a spy as that spy. */
  get isPlainToString(): boolean {
    return this.source.member === "toString" && this.source.isProbed();
  }

  get calls(): object {
    return Object.assign(Object.create(this.shared.trackerPrototype), {
      all: () => this.all(),
      any: () => this.all().length > 0,
      count: () => this.all().length,
      allArgs: () => this.all().map((call) => call.args),
      argsFor: (index: number) => this.all()[index]?.args ?? [],
      thisFor: (index: number) => this.all()[index]?.object,
      first: () => this.all()[0],
      mostRecent: () => this.all().at(-1),
      reset: () => this.source.clear(),
    });
  }

  protected called(call: SpyCall): void {
    this.list?.push(this.dataOf(call));
  }

  private all(): CallData[] {
    const calls = this.recorded();
    const list = (this.list ??= []);
    list.length = 0;
    for (const call of calls) list.push(this.dataOf(call));
    return list;
  }

  private dataOf({ thisArg, args, outcome, value, order }: SpyCall): CallData {
    const { verified } = this;
    return {
      object: thisArg,
      args,
      returnValue: outcome === "returned" ? value : undefined,
      invocationOrder: order,
      get verified() {
        return verified.has(order);
      },
      set verified(_) {
        verified.add(order);
      },
    };
  }
}

const MEMBERS = membersOf<JasmineSpy>({
  and: (state) => (state.isPlainToString ? undefined : state.real.and),
  withArgs: (state) => state.real.withArgs,
  calls: (state) => state.calls,
});

/** Where a behaviour would make up `and`, it may well be a method of the mocked type, as of a query builder. */
function withholds({ expression, entry }: Invocation, mock: IMock<unknown>): boolean {
  if (expression.kind === "in") return true;
  if (expression.name !== "and" || (mock.options.behavior ?? "default") === "default") return false;
  return !/[\\/]jasmine\.js\b/.test(String(new CallSite(entry).location()));
}

/** Makes a mock's functions pass for Jasmine's spies. `counter` is one of its own, for our use alone. */
export function jasmineAdapter(spyOn: SpyOn, counter: RealJasmineSpy): ISpyAdapter {
  const order = new CallOrder(() => {
    counter.calls.reset();
    counter();
    return counter.calls.first().invocationOrder;
  });
  const shared = { spyOn, order, trackerPrototype: Object.getPrototypeOf(counter.calls) };
  return {
    adapt: (invoke, source) => new JasmineSpy(invoke, source, shared).spy,
    members: ["and", "calls", RUNNER_SPY],
    withholds,
  };
}
