import { misuse, MockUsageError } from "../errors/errors";
import { LAMBDA_BRAND, type LambdaStep, lambdaStepOf } from "../identity/brands";
import { countWithin } from "../matching/matcher-detection";
import { FunctionExpression, MethodExpression, NewOperatorExpression } from "./call-expressions";
import { ANY_ARGUMENTS } from "./expression";
import { GetPropertyExpression, InOperatorExpression, SetPropertyExpression } from "./property-expressions";
import { AWAIT, type Step } from "./steps";

const ONE_CHAIN = "A lambda describes one chain, such as x => x.orders.find(1)";

export const FAULTS = {
  nothing: `${ONE_CHAIN}, but this one does nothing with its parameter.`,
  branches: `${ONE_CHAIN}, but this one starts a second. Write one lambda for each, and use matchers or plain values as arguments.`,
  standInAsValue: `${ONE_CHAIN}, but this one uses its parameter as a value. Use mock.object() or a matcher there.`,
  untracked: `${ONE_CHAIN}, but this one deletes, defines or lists properties, which a mock does not track.`,
  misplacedAwait:
    "It.Awaited goes between two steps, as in x => It.Awaited(x.connect()).query(). To set up a promise itself, use returnsAsync.",
  predicateAfterStep: `${ONE_CHAIN}, but this one takes a step and then returns a matcher. Pass the matcher as an argument, or return it alone.`,
  kept: "A lambda's parameter was used after the lambda had returned. It only describes a chain: use mock.object() there.",
  late: "A lambda went on after an await, when its chain had already been read. Use It.Awaited in place of await: x => It.Awaited(x.connect()).query().",
};

// Bound, so that it can be called and constructed and has no fixed property.
const newTarget = (): object => function () {}.bind(undefined);

// All stand-ins share it, so no trap may let anything change it.
const TARGET = newTarget();

function refuseLateStep(): never {
  throw misuse(FAULTS.late, refuseLateStep);
}

function refuseLateRead(_target: object, key: PropertyKey): undefined {
  if (key !== "then") throw misuse(FAULTS.late, refuseLateRead);
}

/** What an `await` in a lambda gives. It can be returned, which reads `then`, and nothing else. */
const AWAITED_VALUE: unknown = new Proxy(newTarget(), {
  get: refuseLateRead,
  set: refuseLateStep,
  has: refuseLateStep,
  apply: refuseLateStep,
  construct: refuseLateStep,
});

/** The method of a stand-in that takes each kind of step. */
const TRAPS = {
  get: "get",
  set: "set",
  in: "has",
  method: "apply",
  function: "apply",
  new: "construct",
  await: "awaited",
} as const;

type Resolve = (value: unknown) => void;

/** The steps that one run of a lambda takes. */
export class Recording {
  steps: Step[] = [];
  /** Noted and not thrown, as an async lambda would turn a throw into a rejection. */
  fault: string | undefined = undefined;
  closed = false;
  isAsync = false;
  /** The `then` that an async lambda has read from its last stand-in. It is called once the lambda has returned. */
  pendingThen: StandIn | undefined = undefined;
  /** The stand-in on which the chain may go on. */
  private tip: StandIn | undefined = undefined;

  next(previous: StandIn | undefined): object {
    return new Proxy(TARGET, (this.tip = new StandIn(this, previous)));
  }

  /** Adds a step that was taken on `from`, in the place of the last `replaced` ones. */
  add(from: StandIn, step: Step, replaced: number): object {
    if (this.closed) throw this.tooLate(from, step);
    if (from !== this.tip) this.fault ??= FAULTS.branches;
    else if (step.args !== undefined && holdsStandIn(step.args)) this.fault ??= FAULTS.standInAsValue;
    // Most lambdas have one step, and an array that grows makes room for seventeen.
    else if (this.steps.length === 0) this.steps = [step];
    else this.steps[this.steps.length - replaced] = step;
    return this.next(from);
  }

  /** Takes back the last step where it is only the look for `then`, which returning or awaiting a stand-in makes. */
  endAsync(): void {
    this.isAsync = true;
    const last = this.steps.at(-1);
    if (last?.name !== "then") return;
    if (last.kind === "get") this.pendingThen = this.tip;
    // Some promise libraries call it at once, with both callbacks.
    else if (typeof last.args?.[1] === "function") (last.args[0] as Resolve)(AWAITED_VALUE);
    else return;
    this.steps.pop();
  }

  /** The member that the step `back` places from the end has read, if it is a read. */
  memberRead(back: number): PropertyKey | undefined {
    const step = this.steps.length < back ? undefined : this.steps[this.steps.length - back];
    return step?.kind === "get" ? step.name : undefined;
  }

  private tooLate(from: StandIn, { kind }: Step): Error {
    return misuse(this.isAsync ? FAULTS.late : FAULTS.kept, from[TRAPS[kind as keyof typeof TRAPS]]);
  }
}

function holdsStandIn(args: readonly unknown[]): boolean {
  for (let index = 0; index < args.length; index++) {
    if (typeof args[index] === "function" && lambdaStepOf(args[index]) !== undefined) return true;
  }
  return false;
}

/** The traps of what a lambda gets from its parameter and from each step. Each has its own, so that a fork shows. */
class StandIn implements ProxyHandler<object>, LambdaStep {
  constructor(
    private readonly recording: Recording,
    private readonly previous: StandIn | undefined,
  ) {
    // A proxy looks its trap up at each use, and finds an own one sooner.
    this.get = getTrap;
    this.apply = applyTrap;
  }

  get brand(): typeof LAMBDA_BRAND {
    return LAMBDA_BRAND;
  }

  get(_target: object, key: PropertyKey): unknown {
    return key === LAMBDA_BRAND ? this : this.recording.add(this, new GetPropertyExpression(key), 0);
  }

  set(_target: object, key: PropertyKey, value: unknown): boolean {
    this.recording.add(this, new SetPropertyExpression(key, value), 0);
    return true;
  }

  has(_target: object, key: PropertyKey): boolean {
    this.recording.add(this, new InOperatorExpression(key), 0);
    return true;
  }

  apply(_target: object, _thisArg: unknown, args: unknown[]): unknown {
    const { recording } = this;
    if (this === recording.pendingThen) return (args[0] as Resolve)(AWAITED_VALUE);
    const name = recording.memberRead(1);
    if (name === undefined) return recording.add(this, new FunctionExpression(args), 0);
    if ((name === "call" || name === "apply") && this.isMethodOf(args[0])) return this.callIndirectly(name, args);
    return recording.add(this, new MethodExpression(name, args), 1);
  }

  construct(_target: object, args: unknown[]): object {
    return this.recording.add(this, new NewOperatorExpression(args), 0);
  }

  anyCall(): unknown {
    return this.apply(TARGET, undefined, ANY_ARGUMENTS);
  }

  awaited(): unknown {
    if (this.previous === undefined) this.recording.fault ??= FAULTS.misplacedAwait;
    return this.recording.add(this, AWAIT, 0);
  }

  deleteProperty(): boolean {
    this.recording.fault ??= FAULTS.untracked;
    return true;
  }

  defineProperty(): never {
    this.refuseChange();
  }

  preventExtensions(): never {
    this.refuseChange();
  }

  setPrototypeOf(): never {
    this.refuseChange();
  }

  getOwnPropertyDescriptor(): undefined {
    this.recording.fault ??= FAULTS.untracked;
  }

  ownKeys(): string[] {
    this.recording.fault ??= FAULTS.untracked;
    return [];
  }

  /** The language lets no proxy feign these, so it throws too. */
  private refuseChange(): never {
    throw new MockUsageError((this.recording.fault ??= FAULTS.untracked));
  }

  /** Compilers write x.f?.(1) and x.f(...list) with `call` and `apply` for older runtimes. */
  private callIndirectly(invoker: "call" | "apply", args: unknown[]): unknown {
    const { recording } = this;
    recording.steps.pop();
    const passed = invoker === "call" ? args.slice(1) : Array.from((args[1] ?? []) as unknown[]);
    return recording.add(this, new MethodExpression(recording.memberRead(1)!, passed), 1);
  }

  /** Whether this is `owner.method.call`, or the same with `apply`. */
  private isMethodOf(owner: unknown): boolean {
    const step = lambdaStepOf(owner);
    return step !== undefined && step === this.previous?.previous && this.recording.memberRead(2) !== undefined;
  }
}

const { get: getTrap, apply: applyTrap } = StandIn.prototype;

/**
 * Refuses a lambda's parameter within a literal, where nothing could match it. The search is too slow for every lambda,
 * so it is left to a verification that has found nothing and would pass.
 */
export function refuseNestedStandIns(steps: readonly Partial<Step>[]): void {
  const isStandIn = (part: unknown): boolean => typeof part === "function" && lambdaStepOf(part) !== undefined;
  const holdsOne = (arg: unknown): boolean => typeof arg === "object" && countWithin(arg, isStandIn) > 0;
  if (steps.some(({ args }) => args?.some(holdsOne))) throw new MockUsageError(FAULTS.standInAsValue);
}
