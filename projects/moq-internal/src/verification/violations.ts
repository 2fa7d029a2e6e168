import { CallSite } from "../errors/call-site";
import { UnexpectedInteractionError } from "../errors/errors";
import { isCall, type Step } from "../expressions/steps";
import type { Lifecycle } from "../mock/lifecycle";
import { displayNameOf, type IMockOptions } from "../options/mock-options";
import type { ObjectFormatter } from "../printing/object-formatter";
import type { Preset } from "../setups/preset";
import type { Presets } from "../setups/presets";
import type { Invocation } from "../tracking/invocation";
import { timesText } from "../tracking/times";
import { type Failure, type FailureItem, type PendingFailure, sectionOf } from "./failure";
import type { FailureFormatter } from "./failure-formatter";
import type { Evidence } from "./miss-explainer";
import { type NearMisses, rank } from "./near-misses";
import { closestTitle, memberOf, placeOf } from "./wording";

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

  private evidenceOf(actual: Step, subject: string): Evidence {
    const owner = displayNameOf(this.options);
    const setups = this.presets.all.filter((preset) => preset.active).reverse();
    const similar = setups.filter(
      ({ expression }) => expression.kind === actual.kind && expression.name === actual.name,
    );
    if (similar.length === 0) {
      const others = sectionOf(`The setups of ${owner}:`, setups.reverse(), (preset) => this.itemOf(preset, []));
      return { sections: others.length > 0 ? others : [{ title: `${owner} has no setups.`, items: [], total: 0 }] };
    }
    const [best, ...rest] = rank(similar, ({ expression }) => this.nearMisses.compare(actual, expression));
    const item = this.itemOf(
      best.candidate,
      best.notes.length > 0 ? best.notes : [whyUnplayed(best.candidate, actual)],
    );
    return {
      sections: [
        { title: closestTitle(similar.length, "setup", `of ${memberOf(actual, owner)}`), items: [item], total: 1 },
        ...sectionOf("Then:", rest, ({ candidate }) => this.itemOf(candidate, [])),
      ],
      diff: best.notes.length > 0 ? { expected: item.text, actual: subject } : undefined,
    };
  }

  private itemOf({ expression, site }: Preset, notes: readonly string[]): FailureItem {
    return {
      text: expression.print(displayNameOf(this.options), this.formatter),
      notes: [...notes, ...placeOf(site, "set up at")],
    };
  }
}

function whyUnplayed(preset: Preset, actual: Step): string {
  if (preset.isTap) return "matches, but a tap answers nothing";
  if (preset.expected?.most === 0) return `matches, but expects no such ${isCall(actual) ? "call" : "interaction"}`;
  if (preset.answered === 0) return "matches, but its playable keeps it from answering";
  return `matches, but is spent: it has answered ${timesText(preset.answered)}`;
}
