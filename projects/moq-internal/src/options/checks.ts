import { MockUsageError } from "../errors/errors";
import { isObject } from "../identity/brands";
import { ObjectFormatter } from "../printing/object-formatter";
import type { Behavior, IMockOptions, Precedence } from "./mock-options";

/** The error for a bad argument, such as `Times.Exactly needs a whole number, but got -1.` */
export function badInput(subject: string, needed: string, given: unknown, wayOut?: string): MockUsageError {
  const complaint = `${subject} needs ${needed}, but got ${new ObjectFormatter().formatInline(given)}.`;
  return new MockUsageError(wayOut === undefined ? complaint : `${complaint} ${wayOut}`);
}

export function checkCount(subject: string, count: number): void {
  if (!(Number.isInteger(count) || count === Infinity) || count < 0) {
    throw badInput(subject, "a whole number, 0 or more", count);
  }
}

// Timers fire at once when they are given more than this.
const LONGEST_TIMER = 2 ** 31 - 1;

/** Reads a duration, such as `delay`, from the options of the method `subject`. */
export function millisecondsIn(options: unknown, key: string, subject: string): number | undefined {
  if (options === undefined) return undefined;
  if (typeof options !== "object" || options === null)
    throw badInput(subject, `options such as { ${key}: 100 }`, options);
  const value = (options as Record<string, unknown>)[key];
  if (value === undefined || (typeof value === "number" && value >= 0 && value <= LONGEST_TIMER)) return value;
  throw badInput(`The ${key} of ${subject}`, `milliseconds from 0 to ${LONGEST_TIMER}`, value);
}

export function checkChoice(option: string, value: unknown, choices: readonly unknown[]): void {
  if (value !== undefined && !choices.includes(value)) throw badChoice(option, value, choices);
}

function badChoice(option: string, value: unknown, choices: readonly unknown[]): MockUsageError {
  const texts = choices.map((choice) => JSON.stringify(choice));
  return badInput(`The option ${option}`, `${texts.slice(0, -1).join(", ")} or ${texts.at(-1)}`, value);
}

export const BOOLEANS = [true, false];
const BEHAVIORS: readonly Behavior[] = ["default", "loose", "deep", "strict", "strict-access"];
const PRECEDENCES: readonly Precedence[] = ["latest", "first", "most-specific"];

export function checkMockOptions(options: IMockOptions<unknown>): void {
  if (typeof options !== "object" || options === null)
    throw badInput("A mock", 'options such as { name: "orders" }', options);
  const { target, injectorConfig } = options;
  if (target !== undefined && !isObject(target)) throw badInput("The option target", "an object or a function", target);
  if (injectorConfig !== undefined && typeof injectorConfig?.get !== "function") {
    throw badInput("The option injectorConfig", "a config such as new DefaultInjectorConfig()", injectorConfig);
  }
  checkChoice("behavior", options.behavior, BEHAVIORS);
  checkChoice("precedence", options.precedence, PRECEDENCES);
  checkChoice("ignoreExtraArguments", options.ignoreExtraArguments, BOOLEANS);
  checkChoice("snapshotArguments", options.snapshotArguments, BOOLEANS);
  checkChoice("tracking", options.tracking, BOOLEANS);
  checkChoice("trace", options.trace, BOOLEANS);
  checkChoice("audit", options.audit, BOOLEANS);
}
