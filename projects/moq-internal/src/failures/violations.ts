import { CallSite } from "../errors/call-site";
import { UnexpectedInteractionError } from "../errors/errors";
import type { Expression } from "../expressions/expression";
import type { Step } from "../expressions/steps";
import { shared } from "../identity/shared-state";
import type { Lifecycle } from "../mock/lifecycle";
import type { Preset } from "../setups/preset";
import type { SetupStore } from "../setups/setup-store";
import type { Invocation } from "../tracking/invocation";
import { timesText } from "../tracking/times";
import { ownValue } from "../values/built-ins";
import { prototypeChain, roleOf } from "../values/roles";
import { type Failure, type FailureItem, type PendingFailure, sectionOf } from "./failure";
import { rank } from "./near-misses";
import type { Voice } from "./voice";
import { closestTitle, errorText, expectation, memberOf, placeOf } from "./wording";

interface Violation {
  readonly failure: Failure;
  readonly site: CallSite;
  reported: boolean;
}

interface Refusal {
  /** `undefined` where the user made the error. */
  readonly failure?: Failure;
  /** The latest interaction at the time that a mock noted it. */
  readonly notedAt?: number;
}

const refusals = shared.refusals as WeakMap<object, Refusal>;

/** The interactions that a mock refused. They are kept, as the code under test may swallow the error. */
export class Violations {
  private readonly byInteraction = new Map<number, Violation>();

  constructor(
    private readonly setups: SetupStore,
    private readonly lifecycle: Lifecycle,
    private readonly voice: Voice,
  ) {}

  /** The error of a strict mock. It becomes a violation only if nothing on the route catches it. */
  refuse(expression: Expression): UnexpectedInteractionError {
    const subject = this.voice.print(expression);
    const failure = {
      subject,
      verdict: ["was not expected: the mock is strict, and no setup answers it."],
      ...this.evidenceOf(expression, subject),
    };
    const error = new UnexpectedInteractionError(this.voice.failureFormatter.format([failure], 1), failure.diff);
    refusals.set(error, { failure });
    return error;
  }

  /** Keeps the refusal of an interaction, unless it is a setup's answer or another mock's violation. */
  note(error: Error, { expression, id, entry, answeredBy }: Invocation): void {
    if (answeredBy !== undefined) return;
    const { failure, notedAt = 0 } = refusals.get(error) ?? {};
    if (notedAt >= id) return;
    refusals.set(error, { failure, notedAt: shared.interactions });
    const usersOwn = (): Failure => ({
      subject: this.voice.print(expression),
      verdict: [`was refused: ${errorText(error, this.voice.formatter)}`],
      sections: [],
    });
    this.byInteraction.set(id, { failure: failure ?? usersOwn(), site: new CallSite(entry), reported: false });
    this.lifecycle.demand();
  }

  failures(onlyUnreported: boolean): PendingFailure[] {
    const violations = [...this.byInteraction.values()].filter((each) => !(onlyUnreported && each.reported));
    for (const violation of violations) violation.reported ||= onlyUnreported;
    return violations.map(({ failure, site }) => () => ({
      ...failure,
      verdict: [...failure.verdict, ...placeOf(site, "happened at")],
    }));
  }

  forget(interactionId: number): void {
    this.byInteraction.delete(interactionId);
  }

  reset(): void {
    this.byInteraction.clear();
  }

  private evidenceOf(actual: Step, subject: string): Pick<Failure, "sections" | "diff"> {
    const { name: owner, nearMisses } = this.voice;
    const setups = this.distinctSetups();
    const similar = setups.filter(
      ({ expression }) => expression.kind === actual.kind && expression.name === actual.name,
    );
    if (similar.length === 0) {
      const others = sectionOf(`The setups of ${owner}:`, setups, (preset) => this.itemOf(preset, hindrances(preset)));
      return { sections: others.length > 0 ? others : [{ title: `${owner} has no setups.`, items: [], total: 0 }] };
    }
    const [best, ...rest] = rank(
      similar.reverse(),
      ({ expression }) => nearMisses.compare(actual, expression),
      "first",
    );
    const among = similar.length > rest.length + 1 ? `, among the last ${rest.length + 1}` : "";
    const item = this.itemOf(best.candidate, [...best.notes, ...hindrances(best.candidate)]);
    return {
      sections: [
        {
          title: closestTitle(similar.length, "setup", `of ${memberOf(actual, owner)}${among}`),
          items: [item],
          total: 1,
        },
        ...sectionOf("Then:", rest, ({ candidate }) => this.itemOf(candidate, hindrances(candidate))).map(
          (section) => ({ ...section, total: similar.length - 1 }),
        ),
      ],
      diff: best.notes.length > 0 ? { expected: item.text, actual: subject } : undefined,
    };
  }

  /** Chains that start alike each set up their first step. */
  private distinctSetups(): Preset[] {
    const links = new Set<string>();
    return this.setups.serving.filter(({ active, answer, source, expression }) => {
      if (source !== "link") return active || answer === undefined;
      const text = this.voice.print(expression);
      return active && !links.has(text) && links.add(text);
    });
  }

  private itemOf({ expression, site }: Preset, notes: readonly string[]): FailureItem {
    return {
      text: this.voice.print(expression),
      notes: [...notes, ...placeOf(site, "set up at")],
    };
  }
}

/** The error may be of a subclass, or of another copy of this package. */
export function isRefusal(error: unknown): error is Error {
  const isOfItsClass = (link: object): boolean => ownValue(link, "name") === "UnexpectedInteractionError";
  return roleOf(error) === "data" && prototypeChain(error as object).some(isOfItsClass);
}

/** Why a setup would not answer even what it matches. */
export function hindrances({ answer, answered, expected, isAtBound, isPlayable, isTap }: Preset): string[] {
  if (answer === undefined) return ["was left without an answer"];
  if (isTap) return ["is a tap, which answers nothing"];
  if (isAtBound) return [answered === 0 ? "must never happen" : `is spent: it ${expectation(expected!)}`];
  if (answer.left === 0) return ["is spent: returnsInOrder has no value left"];
  if (isPlayable) return [];
  return [`is held back by its play(…)${answered === 0 ? "" : `, having answered ${timesText(answered)}`}`];
}
