import { countWithin } from "../equality/matcher-detection";
import { misuse, MockUsageError } from "../errors/errors";
import { LAMBDA_BRAND, type LambdaStep, lambdaStepOf } from "../identity/brands";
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

/** The methods of a stand-in that take a step. */
type Trap = "get" | "set" | "has" | "apply" | "construct" | "awaited";

type Resolve = (value: unknown) => void;

/** The steps that one run of a lambda takes. */
export class Recording {
  /** Complete once it is closed. */
  steps: Step[] = [];
  /** The member that the latest step has read. It joins the steps later, as most reads turn out to begin a call. */
  memberRead: PropertyKey | undefined = undefined;
  /** Noted and not thrown, as an async lambda would turn a throw into a rejection. */
  fault: string | undefined = undefined;
  /** The `then` that an async lambda has read from its last stand-in. It is called once the lambda has returned. */
  pendingThen: StandIn | undefined = undefined;
  /** What is wrong with any further step, once the lambda has returned. */
  private lateFault: string | undefined = undefined;
  /** The stand-in on which the chain may go on. */
  private tip: StandIn | undefined = undefined;

  next(previous: StandIn | undefined): object {
    return new Proxy(TARGET, (this.tip = new StandIn(this, previous)));
  }

  read(from: StandIn, key: PropertyKey): object {
    if (this.goesOn(from, "get")) {
      this.settleRead();
      this.memberRead = key;
    }
    return this.next(from);
  }

  /** Adds a step other than a read. The call of a method takes the place of its read. */
  add(from: StandIn, step: Step, trap: Trap): object {
    if (this.goesOn(from, trap)) {
      if (step.args !== undefined && holdsStandIn(step.args)) this.fault ??= FAULTS.standInAsValue;
      if (trap === "apply") this.memberRead = undefined;
      else this.settleRead();
      this.steps.push(step);
    }
    return this.next(from);
  }

  close(): void {
    this.settleRead();
    this.lateFault = FAULTS.kept;
  }

  /** Takes back the last step where it is only the look for `then`, which returning or awaiting a stand-in makes. */
  endAsync(): void {
    this.lateFault = FAULTS.late;
    const last = this.steps.at(-1);
    if (last?.name !== "then") return;
    if (last.kind === "get") this.pendingThen = this.tip;
    // Some promise libraries call it at once, with both callbacks.
    else if (typeof last.args?.[1] === "function") (last.args[0] as Resolve)(AWAITED_VALUE);
    else return;
    this.steps.pop();
  }

  private goesOn(from: StandIn, trap: Trap): boolean {
    if (this.lateFault !== undefined) throw misuse(this.lateFault, from[trap]);
    if (from !== this.tip) this.fault ??= FAULTS.branches;
    return from === this.tip;
  }

  private settleRead(): void {
    if (this.memberRead === undefined) return;
    this.steps.push(new GetPropertyExpression(this.memberRead));
    this.memberRead = undefined;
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
  ) {}

  get brand(): typeof LAMBDA_BRAND {
    return LAMBDA_BRAND;
  }

  get(_target: object, key: PropertyKey): unknown {
    return key === LAMBDA_BRAND ? this : this.recording.read(this, key);
  }

  set(_target: object, key: PropertyKey, value: unknown): boolean {
    this.recording.add(this, new SetPropertyExpression(key, value), "set");
    return true;
  }

  has(_target: object, key: PropertyKey): boolean {
    this.recording.add(this, new InOperatorExpression(key), "has");
    return true;
  }

  apply(_target: object, _thisArg: unknown, args: unknown[]): unknown {
    const { recording } = this;
    if (this === recording.pendingThen) return (args[0] as Resolve)(AWAITED_VALUE);
    const name = recording.memberRead;
    if (name === undefined) return recording.add(this, new FunctionExpression(args), "apply");
    if ((name === "call" || name === "apply") && this.isMethodOf(args[0])) return this.callIndirectly(name, args);
    return recording.add(this, new MethodExpression(name, args), "apply");
  }

  construct(_target: object, args: unknown[]): object {
    return this.recording.add(this, new NewOperatorExpression(args), "construct");
  }

  anyCall(): unknown {
    return this.apply(TARGET, undefined, ANY_ARGUMENTS);
  }

  awaited(): unknown {
    if (this.previous === undefined) this.recording.fault ??= FAULTS.misplacedAwait;
    return this.recording.add(this, AWAIT, "awaited");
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
    const name = recording.steps.pop()!.name!;
    const passed = invoker === "call" ? args.slice(1) : Array.from((args[1] ?? []) as unknown[]);
    return recording.add(this, new MethodExpression(name, passed), "apply");
  }

  /** Whether this is `owner.method.call`, or the same with `apply`. */
  private isMethodOf(owner: unknown): boolean {
    const step = lambdaStepOf(owner);
    return step !== undefined && step === this.previous?.previous && this.recording.steps.at(-1)?.kind === "get";
  }
}

/**
 * Refuses a lambda's parameter within a literal, where nothing could match it. The search is too slow for every lambda,
 * so it is left to a verification that has found nothing and would pass.
 */
export function refuseNestedStandIns(steps: readonly Partial<Step>[]): void {
  const isStandIn = (part: unknown): boolean => typeof part === "function" && lambdaStepOf(part) !== undefined;
  const holdsOne = (arg: unknown): boolean => typeof arg === "object" && countWithin(arg, isStandIn) > 0;
  if (steps.some(({ args }) => args?.some(holdsOne))) throw new MockUsageError(FAULTS.standInAsValue);
}
