import { CallSite } from "../errors/call-site";
import { UnexpectedInteractionError } from "../errors/errors";
import type { Step } from "../expressions/steps";
import type { Lifecycle } from "../mock/lifecycle";
import { displayNameOf, type IMockOptions } from "../options/mock-options";
import type { ObjectFormatter } from "../printing/object-formatter";
import type { Preset } from "../setups/preset";
import type { Presets } from "../setups/presets";
import type { Invocation } from "../tracking/invocation";
import { timesText } from "../tracking/times";
import { type Failure, type FailureItem, type PendingFailure, sectionOf } from "./failure";
import type { FailureFormatter } from "./failure-formatter";
import { type NearMisses, rank } from "./near-misses";
import { closestTitle, expectation, memberOf, placeOf } from "./wording";

interface Violation {
  readonly failure: Failure;
  readonly site: CallSite;
  reported: boolean;
}

/** The interactions that a strict mock refused. They are kept, as the code under test may swallow the error. */
export class Violations {
  private readonly byInteraction = new Map<number, Violation>();

  constructor(
    private readonly options: IMockOptions<unknown>,
    private readonly presets: Presets,
    private readonly lifecycle: Lifecycle,
    private readonly nearMisses: NearMisses,
    private readonly formatter: ObjectFormatter,
    private readonly failureFormatter: FailureFormatter,
  ) {}

  refuse({ expression, id, entry }: Invocation): UnexpectedInteractionError {
    const subject = expression.print(displayNameOf(this.options), this.formatter);
    const failure = {
      subject,
      verdict: ["was not expected: the mock is strict, and no setup answers it."],
      ...this.evidenceOf(expression, subject),
    };
    this.byInteraction.set(id, { failure, site: new CallSite(entry), reported: false });
    this.lifecycle.demand();
    return new UnexpectedInteractionError(this.failureFormatter.format([failure], 1), failure.diff);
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
    const owner = displayNameOf(this.options);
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
      ({ expression }) => this.nearMisses.compare(actual, expression),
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
    return this.presets.all.filter(({ active, answer, source, expression }) => {
      if (source !== "link") return active || answer === undefined;
      const text = expression.print("", this.formatter);
      return active && !links.has(text) && links.add(text);
    });
  }

  private itemOf({ expression, site }: Preset, notes: readonly string[]): FailureItem {
    return {
      text: expression.print(displayNameOf(this.options), this.formatter),
      notes: [...notes, ...placeOf(site, "set up at")],
    };
  }
}

/** Why a setup would not answer even what it matches. */
function hindrances({ answer, answered, expected, isAtBound, isPlayable, isTap }: Preset): string[] {
  if (answer === undefined) return ["was left without an answer"];
  if (isTap) return ["is a tap, which answers nothing"];
  if (isAtBound) return [answered === 0 ? "must never happen" : `is spent: it ${expectation(expected!)}`];
  if (answer.left === 0) return ["is spent: returnsInOrder has no value left"];
  if (isPlayable) return [];
  return [`is held back by its play(…)${answered === 0 ? "" : `, having answered ${timesText(answered)}`}`];
}
