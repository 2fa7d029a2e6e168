import { isObject } from "../identity/brands";
import type { ObjectFormatter } from "../printing/object-formatter";
import { counted, cut, oneLine, quote } from "../printing/text";
import { roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { askAsymmetric } from "./asymmetric-matchers";
import type { Comparison } from "./comparison";
import type { Difference } from "./difference-finder";
import { explainStructures } from "./explain-structures";
import { type Matcher, RULE } from "./matcher-rule";
import { readMember, UNREADABLE } from "./members";
import { isThenable } from "./user-code";

const MOST_DIFFERENCES = 10;
/** Enough to follow one difference to the greatest depth. */
const MOST_VISITS = 2200;
const PATH_LENGTH = 160;
const REASON_LENGTH = 400;
const EXCERPT = 30;

/** The differences between two values, as they are found. */
export class Findings {
  private readonly differences: Difference[] = [];
  private readonly visited = new Map<unknown, Set<unknown>>();
  private visits = 0;
  private omitted = 0;
  /** Whether there may be differences that were not even counted. */
  isPartial = false;

  get isEmpty(): boolean {
    return this.differences.length === 0;
  }

  get isExhausted(): boolean {
    return this.visits >= MOST_VISITS;
  }

  /** The reason is only worded if it will be shown. */
  add(path: string, reason: () => string): void {
    if (this.differences.length === MOST_DIFFERENCES) {
      this.omitted++;
      return;
    }
    const shortPath = path.length > PATH_LENGTH ? `${path.slice(0, 60)}…${path.slice(-60)}` : path;
    this.differences.push({ path: shortPath, reason: cut(reason(), REASON_LENGTH) });
  }

  /** Whether an unequal pair is still to be explained: it is new, and there is time left. */
  visit(actual: unknown, expected: unknown): boolean {
    if (this.visits++ >= MOST_VISITS) return false;
    if (!isObject(actual) || roleOf(expected) !== "data") return true;
    const seen = this.visited.get(expected) ?? new Set();
    if (seen.has(actual)) return false;
    this.visited.set(expected, seen.add(actual));
    return true;
  }

  list(): Difference[] {
    if (this.omitted === 0) return this.differences;
    const reason = `and ${this.isExhausted || this.isPartial ? "at least " : ""}${counted(this.omitted, "more difference")}`;
    return [...this.differences, { path: "", reason }];
  }
}

/**
 * Explains one place in a pair of values. It asks the comparison first and only looks into what that finds unequal,
 * so the two cannot disagree. The numbers that its methods return are similarities, from 0 to 1.
 */
export class Explanation {
  constructor(
    readonly findings: Findings,
    private readonly formatter: ObjectFormatter,
    readonly comparison: Comparison,
    private readonly path = "",
  ) {}

  at(step: string): Explanation {
    return new Explanation(this.findings, this.formatter, this.comparison, this.path + step);
  }

  with(comparison: Comparison): Explanation {
    return new Explanation(this.findings, this.formatter, comparison, this.path);
  }

  compare(actual: unknown, expected: unknown): number {
    if (this.comparison.equals(actual, expected)) return 1;
    if (!this.findings.visit(actual, expected)) return 0;
    if (actual === UNREADABLE) return this.mismatch(actual, expected);
    const role = roleOf(expected);
    const actualRole = roleOf(actual);
    let similarity: number | undefined;
    if (role === "asymmetric") similarity = this.explainAsymmetric(actual, expected as object);
    else if (role === "it" && actualRole !== "it") similarity = this.explainIt(actual, expected as Matcher);
    else if (role === "data" && (actualRole === "data" || actualRole === "mock")) {
      similarity = explainStructures(actual as object, expected as object, this);
    } else if (typeof actual === "string" && typeof expected === "string") {
      similarity = this.explainStrings(actual, expected);
    }
    return similarity ?? this.mismatch(actual, expected);
  }

  report(reason: () => string): number {
    this.findings.add(this.path, reason);
    return 0;
  }

  /** The plain reason, which shows both values. */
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

  /** Reports that the user's code threw when it was asked about `actual`. */
  threw(who: string, actual: unknown, error: unknown): number {
    return this.report(() => `received ${this.show(actual)}, and ${who} threw ${this.showError(error)}`);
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
      this.report(() => `expected ${excerpt(expected)}, received ${excerpt(actual)} (they differ from index ${index})`);
    }
    return 0.1 + (0.5 * index) / Math.max(actual.length, expected.length);
  }
}
