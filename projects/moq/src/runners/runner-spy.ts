import { PASS, type SpyCall, type SpySource } from "../../../moq-internal/src/index";
import { enter, shared, type Spy, type SpyOverride } from "../../../moq-internal/src/private-export";
import type { CallOrder } from "./call-order";

// Taken now, as they may be patched later.
const { apply, construct } = Reflect;

/** The key under which a mock's function gives its {@link RunnerSpy}. */
export const RUNNER_SPY: unique symbol = Symbol.for("moq.ts/runner-spy");

/** What each runner's spies have in common. A subclass holds what that runner reads. */
export abstract class RunnerSpy {
  /** The function that the mock hands out. */
  readonly spy: Spy;

  /** The spy inherits `members`, which {@link membersOf} makes. */
  constructor(
    invoke: Spy,
    protected readonly source: SpySource,
    private readonly order: CallOrder,
    members: object,
  ) {
    const note = (): void => order.note();
    const end = (call: SpyCall): void => enter(spy, () => this.called(call));
    function spy(this: unknown, ...args: unknown[]): unknown {
      enter(spy, note);
      const isNew = new.target !== undefined;
      const number = order.numberOf(shared.interactions + 1);
      let outcome: SpyCall["outcome"] = "threw";
      let value: unknown;
      try {
        value = isNew ? construct(invoke, args) : apply(invoke, this, args);
        outcome = "returned";
        return value;
      } catch (error) {
        throw (value = error);
      } finally {
        end({ args, thisArg: this, outcome, value, isNew, order: number });
      }
    }
    Object.defineProperties(spy, { name: { value: source.name }, [RUNNER_SPY]: { value: this } });
    this.spy = Object.setPrototypeOf(spy, members);
  }

  /** Comes after each call, as a test may hold on to a runner's list of calls and expect it to grow. */
  protected abstract called(call: SpyCall): void;

  /** The calls that `verify` sees, in order on the runner's scale. */
  protected recorded(): SpyCall[] {
    return this.source.calls().map((call) => ({ ...call, order: this.order.numberOf(call.order) }));
  }
}

/** A prototype for spies, with a getter for each of `getters`. None is enumerable, so a runner copies none. */
export function membersOf<T extends RunnerSpy>(getters: Record<PropertyKey, (state: T) => unknown>): object {
  const members: object = Object.create(Function.prototype);
  for (const name of Reflect.ownKeys(getters)) {
    const get = function (this: { [RUNNER_SPY]?: T }): unknown {
      // A function that was bound from a spy has its prototype too.
      const state = this[RUNNER_SPY];
      return state && enter(get, () => getters[name](state));
    };
    Object.defineProperty(members, name, { get });
  }
  return members;
}

const UNANSWERED = {};

/** What a runner's real spy calls where it was told no answer. Its result is an object, to get through `new`. */
export function leaveToSetups(): unknown {
  return UNANSWERED;
}

/** A real spy of the runner. It lies on an object of ours, so that the runner restores it like any other. */
export class RealSpy<T extends Spy> implements SpyOverride {
  readonly real: T;
  private readonly holder: Record<string, Spy>;

  constructor(
    spyOn: (owner: object, key: string) => T,
    private readonly name: string,
  ) {
    this.holder = { [name]: leaveToSetups };
    this.real = spyOn(this.holder, name);
  }

  get isInForce(): boolean {
    return this.holder[this.name] === this.real;
  }

  answer(thisArg: unknown, args: unknown[], isNew: boolean): unknown {
    if (!this.isInForce) return PASS;
    const answer: unknown = isNew ? construct(this.real, args) : apply(this.real, thisArg, args);
    return answer === UNANSWERED ? PASS : answer;
  }
}
