import type { Precedence } from "../../moq/src/index";

export const ANY = -1;

export type Args = readonly number[];

export interface SetupPlan {
  readonly pattern: Args;
  /** A series has two values. */
  readonly end: "returns" | "series" | "tap";
  readonly plays: number | undefined;
  readonly expected: [least: number, most: number] | undefined;
  readonly optional: boolean;
}

export type Action =
  | { kind: "setup"; plan: SetupPlan }
  | { kind: "call"; args: Args }
  | { kind: "resetCalls"; pattern: Args | null }
  | { kind: "reset"; all: boolean };

interface Setup extends SetupPlan {
  readonly id: number;
  /** How often it has ever run, which `resetCalls` does not forget. */
  runs: number;
}

interface Call {
  readonly args: Args;
  readonly ran: Setup[];
  /** The expectations that it counts against, though they did not run. */
  readonly charged: Setup[];
  readonly refused: boolean;
}

const fits = (pattern: Args, args: Args) => pattern.every((each, index) => each === ANY || each === args[index]);
const matchersIn = ({ pattern }: Setup) => pattern.filter((each) => each === ANY).length;

/** What the docs promise, with no index and no counters: every count is read off the list of calls. */
export class Model {
  private setups: Setup[] = [];
  private calls: Call[] = [];

  constructor(
    private readonly precedence: Precedence,
    private readonly strict: boolean,
  ) {}

  get history(): Args[] {
    return this.calls.map((call) => call.args);
  }

  /** How many things `verifyAll` has to report. */
  get failures(): number {
    const unmet = this.setups.filter((setup) => !setup.optional && !this.isMet(setup));
    return unmet.length + this.calls.filter((call) => call.refused).length;
  }

  setUp(plan: SetupPlan, id: number): void {
    this.setups.push({ ...plan, id, runs: 0 });
  }

  call(args: Args): { answer: unknown; taps: number[] } {
    const matching = this.setups.filter((setup) => fits(setup.pattern, args));
    const able = matching.filter((setup) => this.canRun(setup));
    const taps = able.filter((setup) => setup.end === "tap");
    const chosen = this.best(able.filter((setup) => setup.end !== "tap"));
    const ran = chosen ? [...taps, chosen] : taps;
    const charged = matching.filter(
      (setup) => setup.expected && !ran.includes(setup) && (setup.end === "tap" || !chosen?.expected),
    );
    const refused = this.strict && !chosen;
    const answer = refused ? "refused" : chosen && [chosen.id, chosen.end === "series" ? chosen.runs : 0];
    for (const setup of ran) setup.runs++;
    this.calls.push({ args, ran, charged, refused });
    return { answer, taps: taps.map((tap) => tap.id) };
  }

  resetCalls(pattern: Args): void {
    this.calls = this.calls.filter((call) => !fits(pattern, call.args));
  }

  reset(): void {
    this.setups = [];
    this.calls = [];
  }

  /** How many times the calls went through all of `steps`, one pass after another. */
  passesOf(steps: readonly Args[]): number {
    let taken = 0;
    for (const { args } of this.calls) if (fits(steps[taken % steps.length], args)) taken++;
    return Math.floor(taken / steps.length);
  }

  private best(setups: Setup[]): Setup | undefined {
    if (this.precedence === "first") return setups[0];
    const fewest = Math.min(...setups.map(matchersIn));
    return setups.findLast((setup) => this.precedence === "latest" || matchersIn(setup) === fewest);
  }

  private count(setup: Setup, role: "ran" | "charged"): number {
    return this.calls.filter((call) => call[role].includes(setup)).length;
  }

  private isAtBound(setup: Setup): boolean {
    return setup.expected !== undefined && this.count(setup, "ran") >= setup.expected[1];
  }

  private canRun(setup: Setup): boolean {
    return (
      !this.isAtBound(setup) && setup.runs < Math.min(setup.plays ?? Infinity, setup.end === "series" ? 2 : Infinity)
    );
  }

  private isMet(setup: Setup): boolean {
    const [least, most] = setup.expected ?? [1, Infinity];
    const ran = this.count(setup, "ran");
    return ran >= least && ran + this.count(setup, "charged") <= most && (setup.end !== "series" || setup.runs === 2);
  }
}
