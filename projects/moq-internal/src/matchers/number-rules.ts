import type { MatcherRule } from "../equality/matcher-rule";
import { MockUsageError } from "../errors/errors";
import { roleOf } from "../values/roles";
import { scalarOf, typeOf } from "../values/value-type";
import { requireArgument, rule, show } from "./rule-helpers";

/** A place in an order. Dates have an order of their own, so that a number is never taken for one. */
interface Position {
  readonly isDate: boolean;
  readonly value: number | bigint;
}

function isRealNumber(value: unknown): value is number {
  return typeof value === "number" && !Number.isNaN(value);
}

function positionOf(value: unknown): Position | undefined {
  if (typeof value === "bigint" || isRealNumber(value)) return { isDate: false, value };
  if (roleOf(value) !== "data") return undefined;
  const type = typeOf(value as object);
  const time = type.kind === "scalar" && type.builtIn === "Date" && scalarOf(value as object, type);
  return isRealNumber(time) ? { isDate: true, value: time } : undefined;
}

function boundOf(name: string, bound: unknown): Position {
  const position = positionOf(bound);
  requireArgument(position !== undefined, name, "a number, a bigint or a valid date", bound);
  return position!;
}

function orderRule(
  name: string,
  args: unknown[],
  { isDate }: Position,
  accepts: (value: number | bigint) => boolean,
): MatcherRule {
  return rule(name, args, (actual) => {
    const position = positionOf(actual);
    return position?.isDate === isDate && accepts(position.value);
  });
}

export function isNumber(): MatcherRule {
  return rule("IsNumber", [], isRealNumber);
}

export function isGreaterThan(bound: unknown): MatcherRule {
  const low = boundOf("IsGreaterThan", bound);
  return orderRule("IsGreaterThan", [bound], low, (value) => value > low.value);
}

export function isLessThan(bound: unknown): MatcherRule {
  const high = boundOf("IsLessThan", bound);
  return orderRule("IsLessThan", [bound], high, (value) => value < high.value);
}

export function isInRange(from: unknown, to: unknown): MatcherRule {
  const low = boundOf("IsInRange", from);
  const high = boundOf("IsInRange", to);
  requireArgument(low.isDate === high.isDate, "IsInRange", "two numbers or two dates", [from, to]);
  if (low.value > high.value) {
    throw new MockUsageError(`It.IsInRange(${show(from)}, ${show(to)}) can match nothing. Put the lower bound first.`);
  }
  return orderRule("IsInRange", [from, to], low, (value) => low.value <= value && value <= high.value);
}

export function isCloseTo(target: number, tolerance: number): MatcherRule {
  requireArgument(isRealNumber(target), "IsCloseTo", "a number", target);
  const isTolerance = Number.isFinite(tolerance) && tolerance >= 0;
  requireArgument(isTolerance, "IsCloseTo", "a finite tolerance of 0 or more", tolerance);
  return rule(
    "IsCloseTo",
    [target, tolerance],
    // Not by the distance, as 1.1 - 1 is a little more than 0.1.
    (actual) => typeof actual === "number" && target - tolerance <= actual && actual <= target + tolerance,
  );
}
