import { isThenable } from "../equality/user-code";
import type { MockUsageError } from "../errors/errors";
import { isObject } from "../identity/brands";
import type { Fitter } from "../injector/seam";
import { loanFor, WIRING, wiringOf, withLoan } from "../injector/wiring";
import { sourceOf } from "../values/built-ins";
import { badInput } from "./checks";

type Method = (...args: unknown[]) => unknown;
type Unit = Record<PropertyKey, Method>;

/** What a method or function of a user's unit must give. */
export interface Result {
  readonly needed: string;
  test(result: unknown): boolean;
}

export const ANYTHING: Result = { needed: "anything", test: () => true };

/** A promise would pass for `true`, or keep its failure to itself. */
export const AT_ONCE: Result = {
  needed: "its result at once",
  test(result) {
    if (!isThenable(result)) return true;
    result.then(undefined, () => undefined);
    return false;
  },
};

export function ofType(type: "string" | "function", needed: string): Result {
  return { needed, test: (result) => typeof result === type };
}

export function arrayOf(needed: string, test: (item: unknown) => boolean): Result {
  return { needed: `an array of ${needed}`, test: (result) => Array.isArray(result) && result.every(test) };
}

function checked(subject: string, result: unknown, { needed, test }: Result): unknown {
  if (test(result)) return result;
  throw badInput(subject, `to give ${needed}`, result);
}

function hasMethod(value: unknown, name: string): boolean {
  return isObject(value) && typeof (value as Unit)[name] === "function";
}

function withoutMethods(name: string, methods: readonly string[], value: unknown): MockUsageError {
  const wayOut = typeof value === "function" ? "For a class, write useClass." : undefined;
  return badInput(name, `an object with the method ${methods.join(" or ")}`, value, wayOut);
}

/**
 * Fits an object that has some of a unit's methods. Their results are checked, and the others are the built-in ones,
 * unless they are `inseparable` from the rest.
 */
export function methods(shape: Record<string, Result>, inseparable: readonly string[] = []): Fitter {
  return (value, builtIn, name) => {
    const names = Object.keys(shape);
    if (!names.some((method) => hasMethod(value, method))) throw withoutMethods(name, names, value);
    const loan = loanFor(value, builtIn);
    const members: PropertyDescriptorMap = { [WIRING]: { value: wiringOf(value) ?? wiringOf(builtIn()) } };
    for (const method of names) {
      const own: Method = (...args) => {
        if (!hasMethod(value, method)) throw withoutMethods(name, [method], value);
        const result = withLoan(value, loan, () => (value as Unit)[method](...args));
        return checked(`${name}.${method}`, result, shape[method]);
      };
      const isOwn = hasMethod(value, method) || inseparable.includes(method) || builtIn() === undefined;
      members[method] = { value: isOwn ? own : (builtIn() as Unit)[method] };
    }
    return Object.create(value as object, members);
  };
}

/** Fits a function. */
export function callable(needed: string, result: Result = ANYTHING, wayOut?: string): Fitter {
  return (value, _builtIn, name) => {
    if (typeof value !== "function" || /^class\b/.test(sourceOf(value))) throw badInput(name, needed, value, wayOut);
    return result === ANYTHING ? value : (...args: unknown[]) => checked(name, value(...args), result);
  };
}

/** Fits a list whose items each have a method. */
export function listWith(method: string): Fitter {
  return (list, _builtIn, name) => {
    for (const item of list as unknown[]) if (!hasMethod(item, method)) throw withoutMethods(name, [method], item);
    return list;
  };
}

/** Fits a value that only has to pass a test. */
export function plain({ needed, test }: Result): Fitter {
  return (value, _builtIn, name) => {
    if (test(value)) return value;
    throw badInput(name, needed, value);
  };
}
