import { shared } from "../identity/shared-state";
import { InjectionToken } from "../injector/injection-token";
import type { IMockOptions } from "../options/mock-options";
import type { IMock } from "./mock";
import { type Lineage, unitOf } from "./tokens";

export interface Resettable {
  reset(): void;
}

/** The units that hold what `reset` forgets. */
export const RESETTABLE = new InjectionToken<Resettable[]>("RESETTABLE");

const watchlist = shared.watchlist as Set<IMock<unknown>>;

export function takeWatchedMocks(): IMock<unknown>[] {
  const mocks = [...watchlist];
  watchlist.clear();
  shared.round++;
  return mocks;
}

export function resetAllMocks(): void {
  takeWatchedMocks();
  shared.resets++;
}

export function isStrict({ behavior }: IMockOptions<unknown>): boolean {
  return behavior === "strict" || behavior === "strict-access";
}

/** Keeps a mock in step with `Mock.resetAll` and `Mock.verifyAll`. */
export class Lifecycle {
  /** Its repository verifies it, and `Mock.verifyAll` does not. */
  exempt = false;
  private demanding: boolean;
  private resets = shared.resets;
  private touchedIn = -1;

  constructor(
    private readonly mock: IMock<unknown>,
    private readonly options: IMockOptions<unknown>,
    private readonly lineage: Lineage | undefined,
    private readonly state: () => readonly Resettable[],
  ) {
    this.demanding = isStrict(options);
  }

  /** Comes before each look at the mock's state. */
  sync(): void {
    if (this.resets !== shared.resets) this.reset();
  }

  /** Whether {@link touch} has nothing to do. */
  get isCurrent(): boolean {
    return this.touchedIn === shared.round;
  }

  /** Comes before each setup and interaction. */
  touch(): void {
    if (!this.isCurrent) this.enlist();
  }

  /** Notes that the mock has something for `Mock.verifyAll` to check. */
  demand(): void {
    this.sync();
    this.demanding = true;
    this.enlist();
  }

  reset(): void {
    this.resets = shared.resets;
    this.touchedIn = -1;
    this.demanding = isStrict(this.options);
    watchlist.delete(this.mock);
    for (const part of this.state()) part.reset();
  }

  private enlist(): void {
    this.sync();
    this.touchedIn = shared.round;
    if (this.lineage !== undefined) {
      const root = unitOf(this.lineage.root, Lifecycle);
      if (this.demanding) root.demand();
      else root.touch();
    } else if (this.demanding && !this.exempt) {
      watchlist.add(this.mock);
    }
  }
}
