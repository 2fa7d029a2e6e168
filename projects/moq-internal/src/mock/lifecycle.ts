import { shared } from "../identity/shared-state";
import type { IMockOptions } from "../options/mock-options";

export interface Resettable {
  reset(): void;
}

export function takeWatchedMocks(): object[] {
  const mocks = [...shared.watchlist];
  shared.watchlist.clear();
  shared.round++;
  return mocks;
}

export function takeRearmedMocks(): object[] {
  const mocks = [...shared.rearmed];
  shared.rearmed.clear();
  return mocks;
}

export function resetAllMocks(): void {
  takeWatchedMocks();
  takeRearmedMocks();
  shared.resets++;
  shared.forgettings++;
}

export function isStrict({ behavior }: IMockOptions<unknown>): boolean {
  return behavior === "strict" || behavior === "strict-access";
}

/** Keeps a mock in step with `Mock.resetAll` and `Mock.verifyAll`. */
export class Lifecycle {
  /** Its repository verifies it, and `Mock.verifyAll` does not. */
  exempt = false;
  /** Whether it has an expectation or a violation. */
  private demanding = false;
  private resets = shared.resets;
  private touchedIn = -1;
  /** That of the mock through which a child is verified. */
  private root: Lifecycle | undefined = undefined;
  private readonly state: Resettable[] = [];

  /** `owner` is what goes on the watchlist. */
  constructor(private readonly owner: { readonly options: IMockOptions<unknown> }) {}

  /** Makes a part of the mock follow its resets. */
  own<T extends Resettable>(part: T): T {
    this.state.push(part);
    return part;
  }

  /** Makes this the lifecycle of a child mock, unless it is that of the parent's own root. */
  follow(parent: Lifecycle): boolean {
    let root = parent;
    while (root.root !== undefined) root = root.root;
    if (root === this) return false;
    this.root = root;
    this.touchedIn = -1;
    return true;
  }

  /** Comes before each look at the mock's state. */
  sync(): void {
    if (this.resets !== shared.resets) this.reset();
  }

  /** Comes before each setup and interaction. */
  touch(): void {
    if (this.touchedIn !== shared.round) this.enlist();
  }

  /** Notes that the mock has something for `Mock.verifyAll` to check. */
  demand(): void {
    this.sync();
    this.demanding = true;
    this.enlist();
  }

  /** Has the mock's expectations checked again, whether or not it is used again. */
  rearm(): void {
    if (this.demanding && !this.isExempt) shared.rearmed.add(this.owner);
  }

  reset(): void {
    this.resets = shared.resets;
    shared.testWatch?.beforeReset(this.owner);
    this.touchedIn = -1;
    this.demanding = false;
    shared.watchlist.delete(this.owner);
    shared.rearmed.delete(this.owner);
    shared.forgettings++;
    for (const part of this.state) part.reset();
  }

  private get isExempt(): boolean {
    return this.root?.isExempt ?? this.exempt;
  }

  private enlist(): void {
    this.sync();
    this.touchedIn = shared.round;
    if (!this.demanding && !isStrict(this.owner.options)) this.root?.touch();
    else if (this.root !== undefined) this.root.demand();
    else if (!this.exempt) shared.watchlist.add(this.owner);
  }
}
