import { memberPath } from "../printing/member-path";
import type { ObjectFormatter } from "../printing/object-formatter";
import { counted, oneLine, quote } from "../printing/text";
import { roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { askAsymmetric } from "./asymmetric-matchers";
import { type Findings, REASON_LENGTH } from "./findings";
import type { Fault, IComparison, IExplanation, Judge, Place } from "./judge";
import { type Matcher, RULE } from "./matcher-rule";
import { readMember, UNREADABLE } from "./members";
import { ruleFor } from "./structures";
import { isThenable } from "./user-code";

const EXCERPT = 30;
const ONLY_ITSELF = "; a function, promise, iterator or other value whose content is hidden equals only itself";

/**
 * Explains one place in a pair of values. Where the comparison finds them unequal, it follows the same rules to their
 * end, and puts what they observe into words. The numbers that its methods return are similarities, from 0 to 1.
 */
export class Explanation implements IExplanation, Judge {
  constructor(
    readonly findings: Findings,
    private readonly formatter: ObjectFormatter,
    readonly comparison: IComparison,
    private readonly owner?: Explanation,
    private readonly place?: Place,
  ) {}

  at(place: Place): Explanation {
    return new Explanation(this.findings, this.formatter, this.comparison, this, place);
  }

  with(comparison: IComparison): Explanation {
    return new Explanation(this.findings, this.formatter, comparison, this.owner, this.place);
  }

  part(place: Place, actual: unknown, expected: unknown): number {
    return actual === expected ? 1 : this.at(place).compare(actual, expected);
  }

  fault(fault: Fault, actual: unknown, expected: unknown, place?: Place): number {
    const here = place === undefined ? this : this.at(place);
    switch (fault) {
      case "value":
        return here.mismatch(actual, expected);
      case "hiddenContent":
        return here.mismatch(actual, expected, ONLY_ITSELF);
      case "objectMatcher":
        return here.mismatch(actual, expected, "; one of the OBJECT_MATCHERS finds them different");
      case "class":
        return here.report(() => classReason(actual as object, expected as object));
      case "length":
        return here.report(() => `expected ${counted(expected as number, "item")}, received ${actual}`);
      case "missing":
        return here.report(() => `expected ${this.show(expected)}, but it is missing`);
      case "unexpected":
        return here.report(() => `received ${this.show(actual)}, which was not expected`);
    }
  }

  compare(actual: unknown, expected: unknown): number {
    return this.comparison.equals(actual, expected) ? 1 : this.lookInto(actual, expected);
  }

  /** Like {@link compare}, for values that are known to differ, or for any two objects, whose rules tell that. */
  lookInto(actual: unknown, expected: unknown): number {
    if (!this.findings.visit(actual, expected)) return 0;
    if (actual === UNREADABLE) return this.mismatch(actual, expected);
    const role = roleOf(expected);
    const actualRole = roleOf(actual);
    let similarity: number | undefined;
    if (role === "asymmetric") similarity = this.explainAsymmetric(actual, expected as object);
    else if (role === "it" && actualRole !== "it") similarity = this.explainIt(actual, expected as Matcher);
    else if (role === "data" && (actualRole === "data" || actualRole === "mock")) {
      const rule = ruleFor(actual as object, expected as object, actualRole === "mock", this);
      similarity = rule(actual as object, expected as object, this);
    } else if (typeof actual === "string" && typeof expected === "string") {
      similarity = this.explainStrings(actual, expected);
    }
    return similarity ?? this.mismatch(actual, expected);
  }

  report(reason: () => string): number {
    this.findings.add(() => ({ path: this.path(), reason: reason() }));
    return 0;
  }

  mismatch(actual: unknown, expected: unknown, remark = ""): number {
    this.report(() => {
      const [wanted, received] = [this.show(expected), this.show(actual)];
      const lookAlike = wanted === received && remark === "";
      return `expected ${wanted}, received ${lookAlike ? "another that prints the same" : received}${remark}`;
    });
    return typeof actual === typeof expected ? 0.1 : 0;
  }

  show(value: unknown): string {
    return value === UNREADABLE ? "a getter that throws" : this.formatter.formatInline(value);
  }

  showError(error: unknown): string {
    if (roleOf(error) !== "data" || typeOf(error as object).kind !== "error") return this.show(error);
    const [name, message] = ["name", "message"].map((key) => readMember(error as object, key));
    if (typeof name !== "string" || typeof message !== "string") return this.show(error);
    // The assertions of Jest and Vitest colour their messages.
    // eslint-disable-next-line no-control-regex
    return oneLine(`${name}: ${message.slice(0, 4 * REASON_LENGTH).replace(/\x1b\[[\d;]*m/g, "")}`);
  }

  threw(who: string, actual: unknown, error: unknown): number {
    return this.report(() => `received ${this.show(actual)}, and ${who} threw ${this.showError(error)}`);
  }

  private path(): string {
    const { owner, place } = this;
    if (owner === undefined) return "";
    return owner.path() + (typeof place === "object" ? `.get(${this.show(place.mapKey)})` : memberPath(place!));
  }

  private explainIt(actual: unknown, matcher: Matcher): number | undefined {
    const rule = matcher[RULE];
    if (rule !== undefined) return rule.explain?.(actual, this);
    let answer: unknown;
    try {
      answer = matcher.predicate(actual);
    } catch (error) {
      return this.threw("the predicate", actual, error);
    }
    if (isThenable(answer)) answer.then(undefined, () => undefined);
    if (!answer || answer === true) return undefined;
    return this.mismatch(actual, matcher, `; the predicate returned ${this.show(answer)} instead of true`);
  }

  private explainAsymmetric(actual: unknown, matcher: object): number | undefined {
    try {
      askAsymmetric(actual, matcher, this.comparison);
      return undefined;
    } catch (error) {
      return this.threw("the matcher", actual, error);
    }
  }

  private explainStrings(actual: string, expected: string): number {
    let index = 0;
    while (actual[index] === expected[index]) index++;
    if (Math.max(actual.length, expected.length) <= 2 * EXCERPT) {
      this.mismatch(actual, expected);
    } else {
      const [start, end] = [Math.max(0, index - EXCERPT / 2), index + EXCERPT];
      const excerpt = (text: string): string =>
        `${start > 0 ? "…" : ""}${quote(text.slice(start, end))}${end < text.length ? "…" : ""}`;
      this.report(() => {
        const [wanted, received] = [this.show(expected), this.show(actual)];
        // An excerpt would give away what the user's formatter hides.
        const textOf = (text: string, shown: string): string =>
          shown.startsWith(quote(text.slice(0, EXCERPT)).slice(0, EXCERPT)) ? excerpt(text) : shown;
        return `expected ${textOf(expected, wanted)}, received ${textOf(actual, received)} (they differ from index ${index})`;
      });
    }
    return 0.1 + (0.5 * index) / Math.max(actual.length, expected.length);
  }
}

function classReason(actual: object, expected: object): string {
  const [wanted, received] = [typeOf(expected), typeOf(actual)].map(({ kind, name }) =>
    kind === "plain" ? "a plain object" : `an instance of ${name || "an anonymous class"}`,
  );
  return `expected ${wanted}, received ${wanted === received ? "one of another class of that name" : received}`;
}
