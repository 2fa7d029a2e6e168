import type { ISpyAdapter, SpyCall, SpySource } from "../../../moq-internal/src/index";
import type { Spy } from "../../../moq-internal/src/private-export";
import { CallOrder } from "./call-order";
import { append, empty, MockState, type Settle } from "./mock-state";
import { leaveToSetups, membersOf, RealSpy, RunnerSpy } from "./runner-spy";

/** A function of `jest.fn` or `vi.fn`. */
export type RealMockFunction = Spy & {
  readonly mock: { readonly invocationCallOrder: readonly number[] };
  mockClear(): unknown;
  mockImplementation(implementation: Spy): unknown;
  getMockImplementation(): unknown;
};

/** What `jest` and `vi` have in common. */
export interface Mocker {
  fn(): RealMockFunction;
  spyOn(owner: object, key: PropertyKey, access?: string): RealMockFunction;
}

class ResettableSpy extends RealSpy<RealMockFunction> {
  constructor(mocker: Mocker) {
    super((owner, key) => mocker.spyOn(owner, key), "method");
    this.real.mockImplementation(leaveToSetups);
  }

  /** A spy that the runner has reset would answer `undefined` to everything. */
  override get isInForce(): boolean {
    return super.isInForce && this.real.getMockImplementation() !== undefined;
  }
}

interface Shared {
  readonly mocker: Mocker;
  readonly settle: Settle | undefined;
  readonly order: CallOrder;
  readonly members: object;
}

/** A mock's function as Jest and Vitest see it. */
class MockFunction extends RunnerSpy {
  name: string;
  /** Made when it is first read. */
  private state: MockState | undefined = undefined;

  constructor(
    invoke: Spy,
    source: SpySource,
    private readonly shared: Shared,
  ) {
    super(invoke, source, shared.order, shared.members);
    this.name = source.name;
  }

  get mock(): MockState {
    const calls = this.recorded();
    const { settle } = this.shared;
    const state = (this.state ??= Object.assign(new MockState(), settle && { settledResults: [] }));
    empty(state);
    for (const call of calls) append(state, call, settle?.(call));
    return state;
  }

  get implementation(): unknown {
    const implementation = this.realSpy?.real.getMockImplementation();
    return implementation === leaveToSetups ? undefined : implementation;
  }

  /** Passes on a call such as `mockReturnValue(1)`. */
  configure(method: string, args: unknown[]): unknown {
    const { real } = this.realSpy ?? (this.source.override = new ResettableSpy(this.shared.mocker));
    const result = (real as unknown as Record<string, Spy>)[method](...args);
    return result === real ? this.spy : result;
  }

  clear(): Spy {
    this.source.clear();
    return this.spy;
  }

  /** It forgets no call, as `verify` and `verifyAll` may be yet to come. */
  restore(): void {
    this.source.override = undefined;
  }

  protected called(call: SpyCall): void {
    // A promise must be watched from now on, whether or not anyone has looked yet.
    const settled = this.shared.settle?.(call);
    if (this.state !== undefined) append(this.state, call, settled);
  }

  private get realSpy(): ResettableSpy | undefined {
    const override = this.source.override as ResettableSpy | undefined;
    return override?.isInForce ? override : undefined;
  }
}

const COUNTER_CAPACITY = 256;

type Getters = Record<string, (state: MockFunction) => unknown>;

const OWN_MEMBERS: Getters = {
  _isMockFunction: () => true,
  mock: (state) => state.mock,
  getMockName: (state) => () => state.name,
  mockName: (state) => (name: string) => ((state.name = name), state.spy),
  getMockImplementation: (state) => () => state.implementation,
  mockClear: (state) => () => state.clear(),
  mockReset: (state) => () => (state.restore(), state.clear()),
  mockRestore: (state) => () => state.restore(),
};

/** Makes a mock's functions pass for those of `jest.fn`, or with `settle` for those of `vi.fn`. */
export function mockFunctionAdapter(mocker: Mocker, settle?: Settle): ISpyAdapter {
  const counter = mocker.fn();
  const order = new CallOrder(() => {
    counter();
    const numbers = counter.mock.invocationCallOrder;
    // To clear it costs more than a call.
    if (numbers.length === COUNTER_CAPACITY) counter.mockClear();
    return numbers[numbers.length - 1];
  });
  // Whatever else this version of the runner has is a way to give answers.
  const getters: Getters = {};
  for (const method of Object.keys(counter))
    getters[method] =
      (state) =>
      (...args: unknown[]) =>
        state.configure(method, args);
  Object.assign(getters, OWN_MEMBERS);
  const { dispose } = Symbol as { dispose?: symbol };
  const members = membersOf({ ...getters, ...(dispose && { [dispose]: OWN_MEMBERS.mockRestore }) });
  const shared = { mocker, settle, order, members };
  return { adapt: (invoke, source) => new MockFunction(invoke, source, shared).spy, members: Object.keys(getters) };
}
