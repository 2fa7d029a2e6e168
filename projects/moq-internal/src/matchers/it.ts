/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- to fit any parameter */
import { CaptureLog } from "../equality/captures";
import type { EqualityOptions } from "../equality/equality-options";
import { type Matcher, type MatcherRule, RULE } from "../equality/matcher-rule";
import { cannotWait, requireSynchronous, rethrowMisuse } from "../equality/user-code";
import { blameCaller, type EntryPoint, misuse } from "../errors/errors";
import { type LambdaStep, lambdaStepOf } from "../identity/brands";
import type { AbstractType } from "../injector/providers";
import { conforms, matches } from "./custom-rules";
import { isEqual, isIn, isLike, isSame } from "./equality-rules";
import { allOf, anyOf, capture, not } from "./logic-rules";
import { anything, installMatcherProtocols, testAlone } from "./matcher-protocols";
import type {
  Captured,
  Contextual,
  DeepPartial,
  Fitting,
  IPredicate,
  MatchesOptions,
  Ordered,
  StandardSchema,
} from "./matcher-types";
import { isCloseTo, isGreaterThan, isInRange, isLessThan, isNumber } from "./number-rules";
import { show } from "./rule-helpers";
import { endsWith, isString, isUuid, startsWith } from "./text-rules";
import {
  isAnObject,
  isArray,
  isBoolean,
  isDefined,
  isFunction,
  isInstanceOf,
  isMap,
  isPlainObject,
} from "./type-rules";

export type { IPredicate };

// This file is long for its documentation alone: what each matcher does is in the `*-rules.ts` beside it.

/**
 * Matchers, which stand in the place of an argument in a setup or a verification, or of a value in a runner's
 * `toEqual`. They nest in each other, and what stands inside one is compared by value.
 *
 * @example
 * ```ts
 * const orders = new Mock<{ save(order: { id: number; note: string }): boolean }>();
 * orders.setup((x) => x.save(It.IsLike({ id: It.IsGreaterThan(0) }))).returns(true);
 * expect(orders.object().save({ id: 7, note: "" })).toBe(true);
 * ```
 */
export class It<P> {
  constructor(readonly predicate: IPredicate<P>) {}

  /**
   * Matches where the predicate returns `true` or nothing, so that it may assert instead. A throw is a miss, and a
   * promise is a `MockUsageError`.
   *
   * @example
   * ```ts
   * const log = new Mock<(level: number) => void>();
   * log.object()(3);
   * log.verify((x) => x(It.Is<number>((level) => level > 2)));
   * ```
   */
  static Is<T>(predicate: IPredicate<T>): It<T> | any {
    if (typeof predicate !== "function") {
      throw misuse(`It.Is needs a predicate, but got ${show(predicate)}. To match a value, use It.IsEqual.`, It.Is);
    }
    return new It(predicate);
  }

  /**
   * Matches anything, `undefined` too.
   *
   * @example
   * ```ts
   * const log = new Mock<(level: number) => void>();
   * log.object()(3);
   * log.verify((x) => x(It.IsAny()));
   * ```
   */
  static IsAny<T>(): It<T> | any {
    return new It<T>(anything);
  }

  /**
   * Matches by value, whatever the mock's config. `strict: false` ignores classes and `undefined` keys.
   *
   * @example
   * ```ts
   * expect({ id: 7, note: undefined }).toEqual(It.IsEqual({ id: 7 }, { strict: false }));
   * ```
   */
  static IsEqual<T>(value: T, options?: EqualityOptions): T {
    return builtIn(It.IsEqual, () => isEqual(value, options));
  }

  /**
   * Matches by identity, whatever the mock's config.
   *
   * @example
   * ```ts
   * const owner = {};
   * expect({ owner }).toEqual({ owner: It.IsSame(owner) });
   * ```
   */
  static IsSame<T>(value: T): T {
    return builtIn(It.IsSame, () => isSame(value));
  }

  /**
   * Matches what is equal by value to one of `values`.
   *
   * @example
   * ```ts
   * expect("GET").toEqual(It.IsIn(["GET", "HEAD"]));
   * ```
   */
  static IsIn<T>(values: Iterable<T>): T {
    return builtIn(It.IsIn, () => isIn(values));
  }

  /**
   * Matches an object that has at least the given properties, at any depth. Arrays must have the same length.
   *
   * @example
   * ```ts
   * expect({ id: 7, owner: { name: "Ann", age: 30 } }).toEqual(It.IsLike({ owner: { name: "Ann" } }));
   * ```
   */
  static IsLike<T>(partial: Contextual<DeepPartial<T>>): T {
    return builtIn(It.IsLike, () => isLike(partial));
  }

  /**
   * Matches a string: any, or one that contains a substring, or one in which a regular expression finds a match.
   *
   * @example
   * ```ts
   * expect("order 7").toEqual(It.IsString(/\d+/));
   * ```
   */
  static IsString<T>(part?: string | RegExp): Fitting<T, string> {
    return builtIn(It.IsString, () => isString(part));
  }

  /**
   * Matches a string with this start.
   *
   * @example
   * ```ts
   * expect("/api/orders").toEqual(It.StartsWith("/api"));
   * ```
   */
  static StartsWith<T>(prefix: string): Fitting<T, string> {
    return builtIn(It.StartsWith, () => startsWith(prefix));
  }

  /**
   * Matches a string with this end.
   *
   * @example
   * ```ts
   * expect("report.pdf").toEqual(It.EndsWith(".pdf"));
   * ```
   */
  static EndsWith<T>(suffix: string): Fitting<T, string> {
    return builtIn(It.EndsWith, () => endsWith(suffix));
  }

  /**
   * Matches a UUID of any version, in either case.
   *
   * @example
   * ```ts
   * expect("3b241101-e2bb-4255-8caf-4136c566a962").toEqual(It.IsUuid());
   * ```
   */
  static IsUuid<T>(): Fitting<T, string> {
    return builtIn(It.IsUuid, () => isUuid());
  }

  /**
   * Matches any number but `NaN`.
   *
   * @example
   * ```ts
   * expect(7).toEqual(It.IsNumber());
   * ```
   */
  static IsNumber<T>(): Fitting<T, number> {
    return builtIn(It.IsNumber, () => isNumber());
  }

  /**
   * Matches a greater number or bigint, or a later date.
   *
   * @example
   * ```ts
   * expect(7).toEqual(It.IsGreaterThan(6));
   * ```
   */
  static IsGreaterThan<Bound extends number | bigint | Date, T = unknown>(bound: Bound): Fitting<T, Ordered<Bound>> {
    return builtIn(It.IsGreaterThan, () => isGreaterThan(bound));
  }

  /**
   * Matches a smaller number or bigint, or an earlier date.
   *
   * @example
   * ```ts
   * expect(7).toEqual(It.IsLessThan(8));
   * ```
   */
  static IsLessThan<Bound extends number | bigint | Date, T = unknown>(bound: Bound): Fitting<T, Ordered<Bound>> {
    return builtIn(It.IsLessThan, () => isLessThan(bound));
  }

  /**
   * Matches a number, bigint or date between two bounds, which are included.
   *
   * @example
   * ```ts
   * expect(299).toEqual(It.IsInRange(200, 299));
   * ```
   */
  static IsInRange<Bound extends number | bigint | Date, T = unknown>(
    from: Bound,
    to: Bound,
  ): Fitting<T, Ordered<Bound>> {
    return builtIn(It.IsInRange, () => isInRange(from, to));
  }

  /**
   * Matches a number that is at most `tolerance` away from `value`.
   *
   * @example
   * ```ts
   * expect(0.1 + 0.2).toEqual(It.IsCloseTo(0.3, 1e-9));
   * ```
   */
  static IsCloseTo<T>(value: number, tolerance: number): Fitting<T, number> {
    return builtIn(It.IsCloseTo, () => isCloseTo(value, tolerance));
  }

  /**
   * Matches `true` and `false`.
   *
   * @example
   * ```ts
   * expect(false).toEqual(It.IsBoolean());
   * ```
   */
  static IsBoolean<T>(): Fitting<T, boolean> {
    return builtIn(It.IsBoolean, () => isBoolean());
  }

  /**
   * Matches a function or a class.
   *
   * @example
   * ```ts
   * expect({ done() {} }).toEqual({ done: It.IsFunction() });
   * ```
   */
  static IsFunction<T>(): Fitting<T, Function, (...args: any[]) => any> {
    return builtIn(It.IsFunction, () => isFunction());
  }

  /**
   * Matches any object, arrays and mocks too, but neither `null` nor a function.
   *
   * @example
   * ```ts
   * expect(new Date()).toEqual(It.IsObject());
   * ```
   */
  static IsObject<T>(): Fitting<T, object> {
    return builtIn(It.IsObject, () => isAnObject());
  }

  /**
   * Matches an object of no class.
   *
   * @example
   * ```ts
   * expect({ id: 7 }).toEqual(It.IsPlainObject());
   * ```
   */
  static IsPlainObject<T>(): Fitting<T, object> {
    return builtIn(It.IsPlainObject, () => isPlainObject());
  }

  /**
   * Matches an array: any, or one with a separate item for each of `containing`, in any order.
   *
   * @example
   * ```ts
   * expect([1, 2, 3]).toEqual(It.IsArray([3, It.IsLessThan(2)]));
   * ```
   */
  static IsArray<T>(
    containing?: readonly Contextual<Fitting<T, readonly unknown[]>>[number][],
  ): Fitting<T, readonly unknown[], any[]> {
    return builtIn(It.IsArray, () => isArray(containing));
  }

  /**
   * Matches a `Map`.
   *
   * @example
   * ```ts
   * expect(new Map([["a", 1]])).toEqual(It.IsMap());
   * ```
   */
  static IsMap<T>(): Fitting<T, ReadonlyMap<unknown, unknown>, Map<any, any>> {
    return builtIn(It.IsMap, () => isMap());
  }

  /**
   * Matches an instance of a class or of its subclasses; for a built-in class, those of other realms too.
   *
   * @example
   * ```ts
   * expect(new RangeError("too far")).toEqual(It.IsInstanceOf(Error));
   * ```
   */
  static IsInstanceOf<T>(type: AbstractType<T>): T {
    return builtIn(It.IsInstanceOf, () => isInstanceOf(type));
  }

  /**
   * Matches anything but `undefined` and `null`.
   *
   * @example
   * ```ts
   * expect(0).toEqual(It.IsDefined());
   * ```
   */
  static IsDefined<T>(): T {
    return builtIn(It.IsDefined, () => isDefined());
  }

  /**
   * Matches what a matcher misses, or what is not equal to a value.
   *
   * @example
   * ```ts
   * expect("admin").toEqual(It.Not(It.StartsWith("guest")));
   * ```
   */
  static Not<T>(unwanted: T): T {
    return builtIn(It.Not, () => not(unwanted));
  }

  /**
   * Matches what all the matchers match. It stops at the first miss.
   *
   * @example
   * ```ts
   * expect("/api/a.json").toEqual(It.AllOf(It.StartsWith("/api"), It.EndsWith(".json")));
   * ```
   */
  static AllOf<T>(...matchers: T[]): T {
    return builtIn(It.AllOf, () => allOf(matchers));
  }

  /**
   * Matches what one of the matchers or values matches.
   *
   * @example
   * ```ts
   * expect(404).toEqual(It.AnyOf(404, It.IsInRange(500, 599)));
   * ```
   */
  static AnyOf<T>(...matchers: T[]): T;
  /** For a parameter whose type is a union, where the alternatives are of different types. */
  static AnyOf<T>(...matchers: Contextual<T>[]): T;
  static AnyOf<T>(...matchers: T[]): T {
    return builtIn(It.AnyOf, () => anyOf(matchers));
  }

  /**
   * Matches where the predicate returns `true` and nothing else. The options word its failures.
   *
   * @example
   * ```ts
   * const isEven = It.Matches((value: number) => value % 2 === 0, { describe: () => "an even number" });
   * expect(4).toEqual(isEven);
   * ```
   */
  static Matches<T>(predicate: IPredicate<T>, options?: MatchesOptions<T>): T {
    return builtIn(It.Matches, () => matches(predicate, options));
  }

  /**
   * Matches what a synchronous Standard Schema accepts, such as one of Zod or Valibot.
   *
   * @example
   * ```ts
   * const validate = (value: unknown) => (value === "" ? { issues: [{ message: "is empty" }] } : { value });
   * expect("Ann").toEqual(It.Conforms({ "~standard": { vendor: "mine", validate } }));
   * ```
   */
  static Conforms<Input, T extends Input = Input>(schema: StandardSchema<Input>): T {
    return builtIn(It.Conforms, () => conforms(schema));
  }

  /**
   * Matches anything, or what `matcher` matches, and keeps the argument of each call that matched as a whole.
   *
   * @example
   * ```ts
   * const send = new Mock<(text: string) => void>();
   * const text = It.Capture<string>();
   * send.object()("hello");
   * send.verify((x) => x(text));
   * expect(text.value).toBe("hello");
   * ```
   */
  static Capture<T>(...matcher: [matcher?: T]): T & Captured<T> {
    const log = new CaptureLog();
    return Object.defineProperties(
      builtIn<T & Captured<T>>(It.Capture, () => capture(log, matcher)),
      {
        value: { get: () => log.latest },
        values: { get: () => log.values },
      },
    );
  }

  /**
   * In a lambda, stands for a call of a method with any arguments.
   *
   * @example
   * ```ts
   * const math = new Mock<{ add(a: number, b: number): number }>();
   * math.setup((x) => It.AnyCall(x.add)).returns(3);
   * expect(math.object().add(1, 1)).toBe(3);
   * ```
   */
  static AnyCall<Result = any>(method: ((...args: any[]) => Result) | undefined): Result {
    return stepOf(method, It.AnyCall, "It.AnyCall(x.save)").anyCall() as Result;
  }

  /**
   * In a lambda, continues a chain through a promise.
   *
   * @example
   * ```ts
   * const pool = new Mock<{ connect(): Promise<{ ping(): string }> }>();
   * pool.setup((x) => It.Awaited(x.connect()).ping()).returns("pong");
   * expect((await pool.object().connect()).ping()).toBe("pong");
   * ```
   */
  static Awaited<T = any>(promise: PromiseLike<T>): T {
    return stepOf(promise, It.Awaited, "It.Awaited(x.connect()).query()").awaited() as T;
  }

  /** Whether a value matches. */
  test(instance?: P): boolean {
    if ((this as Matcher)[RULE] !== undefined) return this.predicate(instance as P);
    try {
      const answer: unknown = this.predicate(instance as P);
      if (typeof answer === "object") requireSynchronous(answer, cannotWait("It.Is cannot wait for a predicate"));
      return answer === true || answer === undefined;
    } catch (error) {
      rethrowMisuse(error);
      return false;
    }
  }
}

installMatcherProtocols(It.prototype);

/** Makes a matcher that poses as a `T`. A complaint about its arguments points at the line which called `entry`. */
function builtIn<T>(entry: EntryPoint, createRule: () => MatcherRule): T {
  try {
    const rule = createRule();
    const matcher: It<unknown> & { [RULE]?: MatcherRule } = new It((value) => testAlone(rule, value));
    matcher[RULE] = rule;
    return matcher as T;
  } catch (error) {
    throw blameCaller(error, entry);
  }
}

function stepOf(value: unknown, entry: EntryPoint, example: string): LambdaStep {
  const step = lambdaStepOf(value);
  if (step !== undefined) return step;
  const name = example.slice(0, example.indexOf("("));
  throw misuse(
    `${name} works only on the parameter of a setup or verify lambda, as in x => ${example}, but got ${show(value)}.`,
    entry,
  );
}
