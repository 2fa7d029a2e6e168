import type { CallSite } from "../errors/call-site";
import { isCall, type Step } from "../expressions/steps";
import { memberPath } from "../printing/member-path";
import { counted } from "../printing/text";
import { siteOf } from "../tracking/expression-keeper";
import { type Times, timesText } from "../tracking/times";
import type { FailureItem } from "./failure";
import type { Found } from "./history";

/** Such as `set up at /app/orders.spec.ts:12:5`. A line that began with "at" would pass for a stack frame. */
export function placeOf(site: CallSite | undefined, preposition: string): string[] {
  const location = site?.location();
  return location === undefined ? [] : [`${preposition} ${location}`];
}

export function printFound({ history, interaction }: Pick<Found, "history" | "interaction">): string {
  return interaction.expression.print(history.name, history.formatter);
}

export function itemOf(found: Pick<Found, "history" | "interaction">, notes: readonly string[]): FailureItem {
  return {
    text: printFound(found),
    notes: [...notes, ...placeOf(siteOf(found.interaction.expression), "happened at")],
  };
}

export function countVerdict(times: Times, count: number): string {
  // Suites written for moq.ts word their own Times as a sentence.
  const wanted = /^[A-Z]/.test(times.message) ? `to meet "${times.message}"` : times.message;
  return `${times.most === 0 ? "was not expected" : `was expected ${wanted}`}, but happened ${timesText(count)}.`;
}

export function nounOf(step: Step): string {
  return isCall(step) ? "call" : step.kind === "set" ? "write" : "interaction";
}

/** Such as `orders.save`, or `orders` for the mock itself. */
export function memberOf(step: Step, owner: string): string {
  return step.name === undefined ? owner : owner + memberPath(step.name);
}

/** The title of a ranked list, such as `Closest of 2 calls to orders.save:`. */
export function closestTitle(count: number, noun: string, rest: string): string {
  return count === 1 ? `The only ${noun} ${rest}:` : `Closest of ${counted(count, noun)} ${rest}:`;
}
