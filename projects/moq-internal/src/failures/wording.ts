import type { CallSite } from "../errors/call-site";
import { isCall, type Step } from "../expressions/steps";
import { memberPath } from "../printing/member-path";
import type { ObjectFormatter } from "../printing/object-formatter";
import { counted, oneLine } from "../printing/text";
import { type Times, timesText } from "../tracking/times";
import { brief } from "./shortening";

// eslint-disable-next-line no-control-regex
const COLOURS = /\x1b\[[\d;]*m/g;

/** Such as `set up at /app/orders.spec.ts:12:5`. A line that began with "at" would pass for a stack frame. */
export function placeOf(site: CallSite | undefined, preposition: string): string[] {
  const location = site?.location();
  return location === undefined ? [] : [`${preposition} ${location}`];
}

/** The start of a verdict, such as `was expected once`. */
export function expectation({ message }: Times): string {
  if (message === timesText(0)) return "was not expected";
  if (typeof message !== "string") return "was expected to meet its Times";
  // Suites written for moq.ts word their own Times as a sentence.
  return /^[A-Z]/.test(message) ? `was expected to meet "${message}"` : `was expected ${message}`;
}

export function countVerdict(times: Times, count: number, period = ""): string {
  return `${expectation(times)}, but happened ${timesText(count)}${period}.`;
}

export function nounOf(step: Step): string {
  if (isCall(step)) return "call";
  return step.kind === "set" ? "write" : step.kind === "get" ? "read" : "interaction";
}

/** The name and message of an error on one line, without the colours that a runner's assertions have. */
export function errorText(error: unknown, formatter: ObjectFormatter): string {
  const { name, message } = Object(error) as Partial<Error>;
  if (typeof name !== "string" || typeof message !== "string") return formatter.formatInline(error);
  return brief(oneLine(`${name}: ${message}`.replace(COLOURS, "")));
}

/** Such as `orders.save`, or `orders` for the mock itself. */
export function memberOf(step: Pick<Step, "name">, owner: string): string {
  return step.name === undefined ? owner : owner + memberPath(step.name);
}

/** The title of a ranked list, such as `Closest of 2 calls to orders.save:`. */
export function closestTitle(count: number, noun: string, rest: string): string {
  return count === 1 ? `The only ${noun} ${rest}:` : `Closest of ${counted(count, noun)} ${rest}:`;
}
