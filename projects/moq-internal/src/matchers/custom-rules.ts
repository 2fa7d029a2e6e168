import type { IExplanation } from "../equality/judge";
import type { MatcherRule } from "../equality/matcher-rule";
import { cannotWait, requireSynchronous, rethrowMisuse } from "../equality/user-code";
import { MockUsageError } from "../errors/errors";
import { isObject } from "../identity/brands";
import { oneLine } from "../printing/text";
import type { MatchesOptions, StandardSchema } from "./matcher-types";
import { describePredicate, requireArgument } from "./rule-helpers";

interface Issue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[];
}

const ASYNCHRONOUS_PREDICATE = cannotWait("It.Matches cannot wait for a predicate");
const ASYNCHRONOUS_SCHEMA =
  "It.Conforms cannot wait for an asynchronous schema, as a call is matched at once. " +
  "Use a synchronous schema, or take the argument with It.Capture and validate it afterwards.";

/** A rule that asks the user's code, where a throw is a miss that shows the error. */
function asking<Answer>(
  who: string,
  ask: (actual: unknown) => Answer,
  accepts: (answer: Answer) => boolean,
  explain: (actual: unknown, answer: Answer, explanation: IExplanation) => number | undefined,
): Omit<MatcherRule, "describe"> {
  return {
    matches(actual) {
      try {
        return accepts(ask(actual));
      } catch (error) {
        rethrowMisuse(error);
        return false;
      }
    },
    explain(actual, explanation) {
      let answer: Answer;
      try {
        answer = ask(actual);
      } catch (error) {
        return explanation.threw(who, actual, error);
      }
      return explain(actual, answer, explanation);
    },
  };
}

export function matches<T>(predicate: (value: T) => unknown, options: MatchesOptions<T> = {}): MatcherRule {
  requireArgument(typeof predicate === "function", "Matches", "a predicate", predicate);
  const isValid =
    typeof options === "object" &&
    options !== null &&
    [options.describe, options.explain].every((hook) => hook === undefined || typeof hook === "function");
  requireArgument(isValid, "Matches", "options in which describe and explain are functions", options);

  function ask(actual: unknown): unknown {
    const answer = predicate(actual as T);
    requireSynchronous(answer, ASYNCHRONOUS_PREDICATE);
    return answer;
  }

  function explain(actual: unknown, answer: unknown, explanation: IExplanation): number | undefined {
    let reason: ReturnType<NonNullable<typeof options.explain>> | undefined;
    try {
      reason = options.explain?.(actual as T);
    } catch (error) {
      return explanation.threw("explain", actual, error);
    }
    if (typeof reason === "string") return explanation.report(() => oneLine(reason));
    if (isObject(reason)) {
      const isEqual = explanation.comparison.equals(reason.actual, reason.expected);
      return isEqual ? undefined : explanation.compare(reason.actual, reason.expected);
    }
    if (answer === false) return undefined;
    return explanation.report(
      () => `received ${explanation.show(actual)}, and the predicate returned ${explanation.show(answer)}, not true`,
    );
  }

  return {
    describe: () => (options.describe ? String(options.describe()) : describePredicate("Matches", predicate)),
    ...asking("the predicate", ask, (answer) => answer === true, explain),
  };
}

export function conforms(schema: StandardSchema<unknown>): MatcherRule {
  const standard = schema?.["~standard"];
  requireArgument(typeof standard?.validate === "function", "Conforms", "a Standard Schema, such as Zod's", schema);
  // Valibot says so beforehand; with other libraries it shows in the first answer.
  if ((schema as { async?: unknown }).async === true) throw new MockUsageError(ASYNCHRONOUS_SCHEMA);

  function issuesOf(actual: unknown): readonly Issue[] | undefined {
    const result = standard.validate(actual);
    requireSynchronous(result, ASYNCHRONOUS_SCHEMA);
    return (result as { issues?: readonly Issue[] }).issues;
  }

  return {
    describe: () => `It.Conforms(${standard.vendor} schema)`,
    ...asking("the schema", issuesOf, (issues) => !issues, explainIssues),
  };
}

function explainIssues(
  _actual: unknown,
  issues: readonly Issue[] | undefined,
  explanation: IExplanation,
): number | undefined {
  if (!issues?.length) return undefined;
  for (const { message, path = [] } of issues) {
    let place = explanation;
    for (const step of path) place = place.at(typeof step === "object" ? step.key : step);
    const reason = oneLine(message);
    place.report(() => reason);
  }
  return 0.5 / issues.length;
}
