import { withoutCapturing } from "../equality/captures";
import { Comparison } from "../equality/comparison";
import type { IObjectMatcher } from "../equality/object-matchers";
import { isIndexable } from "../expressions/arguments-matcher";
import type { Chain, Step } from "../expressions/steps";
import type { History } from "../history/history";
import { isObject } from "../identity/brands";
import { It } from "../matchers/it";
import { makingOf } from "../tracking/making";
import { roleOf } from "../values/roles";
import { typeOf } from "../values/value-type";
import { holdsMatcher, matcherParts, partsWithin } from "./matcher-parts";

const A_MINUTE = 60_000;

/** Compares two makings of a value, of which only an object or a function that is new each time is a difference. */
class Remaking extends Comparison {
  /** A part that equals only itself. */
  fresh: unknown = undefined;
  /** How many primitives and dates differ, as a counter or the clock makes them. */
  variations = 0;
  /** Whether `fresh` could be compared by value instead. */
  isByIdentity = false;

  /** `isEqual` is how the mock compares by value, which may take an instance for equal only to itself. */
  constructor(
    objectMatchers: readonly IObjectMatcher[],
    private readonly isEqual: (second: unknown, first: unknown) => boolean,
  ) {
    super({ objectMatchers, strict: false });
  }

  override equals(second: unknown, first: unknown): boolean {
    const role = roleOf(first);
    if (second === first || role === "asymmetric") return true;
    if (role !== roleOf(second)) return this.tolerate();
    const { fresh, variations } = this;
    const kind = role === "data" ? typeOf(first as object).kind : role;
    if (role === "it" ? this.canMatch(matcherParts(second)[1], ...matcherParts(first)) : super.equals(second, first)) {
      const mustBeEqual = (kind === "instance" || kind === "error") && this.variations === variations;
      if (mustBeEqual && !holdsMatcher(first) && !this.isEqual(second, first)) return this.blame(first, false);
      // An alternative that failed on the way is to blame for nothing.
      this.fresh = fresh;
      return true;
    }
    if (kind === "primitive" || kind === "scalar") return this.tolerate();
    return (kind === "mock" || kind === "opaque") && this.blame(first, false);
  }

  /** The same for what is compared by identity. */
  isSame(second: unknown, first: unknown): boolean {
    if (second === first || !isObject(second) || !isObject(first)) return true;
    const time = typeOf(first).builtIn === "Date" ? Number(first) : undefined;
    // Two makings of the present moment differ or not by chance.
    if (time !== undefined && (time !== Number(second) || Math.abs(time - Date.now()) < A_MINUTE)) return true;
    // This notes whether they vary.
    this.equals(second, first);
    return this.blame(first, typeof first === "object" && this.fresh !== first);
  }

  private tolerate(): true {
    this.variations++;
    return true;
  }

  private blame(part: unknown, isByIdentity: boolean): false {
    this.fresh = part;
    this.isByIdentity = isByIdentity;
    return false;
  }

  private canMatch(seconds: readonly unknown[], name: string, firsts: readonly unknown[]): boolean {
    const canMatchAny = (left: unknown, right: unknown): boolean =>
      (right as unknown[]).some((each, index) => this.equals((left as unknown[])[index], each));
    if (name === "IsSame") return this.isSame(seconds[0], firsts[0]);
    if (name === "AnyOf") return canMatchAny(seconds, firsts);
    if (name === "IsIn") return canMatchAny(seconds[0], firsts[0]);
    return !/^(IsEqual|IsLike|IsArray|AllOf|Capture)$/.test(name) || this.equals(seconds, firsts);
  }
}

/** Finds an argument that does not match its own second making, and so matches nothing. */
export function freshValue(
  chain: Chain,
  history: History,
  objectMatchers: readonly IObjectMatcher[],
  isLate: boolean,
): string | undefined {
  const making = makingOf(chain.pattern);
  if (making === undefined) return undefined;
  const compare = (firsts: readonly unknown[], seconds: readonly unknown[]): string | undefined => {
    for (const [place, { args = [] }] of (firsts as Step[]).entries()) {
      for (const index of args.keys()) {
        const reason = freshArgument(args, index, (seconds[place] as Step).args?.[index], history, objectMatchers);
        if (reason !== undefined) return reason;
      }
    }
    return undefined;
  };
  try {
    return withoutCapturing(() => {
      const reason = compare(making.steps, making.remade);
      // Since a sequence got its step, a variable may have been given another object, which a third run would give again.
      return reason && isLate ? compare(making.remade, making.remake()) : reason;
    });
  } catch {
    // What cannot be compared is not known to be wrong.
    return undefined;
  }
}

function freshArgument(
  args: readonly unknown[],
  index: number,
  second: unknown,
  { matcher, voice }: History,
  objectMatchers: readonly IObjectMatcher[],
): string | undefined {
  const first = args[index];
  if (first === second || !isObject(first)) return undefined;
  const argsWith = (value: unknown): unknown[] => args.map((arg, place) => (place === index ? value : arg));
  const isLiteral = roleOf(first) === "data" || roleOf(first) === "mock";
  if (isLiteral && matcher.matches(argsWith(second), args)) return undefined;
  const byIdentity = isLiteral && !matcher.matches(argsWith({}), argsWith({}));
  const isCustom = !isIndexable(matcher);
  const remaking = new Remaking(
    objectMatchers,
    (left, right) => isCustom || matcher.matches([left], [It.IsEqual(right, { strict: false })]),
  );
  const canMatch = byIdentity ? remaking.isSame(second, first) : remaking.equals(second, first);
  const { fresh, variations, isByIdentity } = remaking;
  // Pairing the members of two sets also tries the wrong ones.
  if (canMatch || fresh === undefined || partsWithin([second]).has(fresh)) return undefined;
  // The user's own rules may have minded nothing but what varies.
  if (isCustom && variations > 0) return undefined;

  const show = (value: unknown): string => voice.formatter.formatInline(value);
  const holder = fresh === first ? "" : ` in ${show(first)}`;
  const anySuch = typeof fresh === "function" ? "It.IsFunction()" : "It.IsAny() or It.IsInstanceOf(…)";
  const wayOut = isByIdentity
    ? "To compare by value, write It.IsEqual(…), or It.IsLike(…) for some members, or use EqualMatchingInjectorConfig."
    : `For any such value, write ${anySuch} in its place. To compare only some members, write It.IsLike({ … }).`;
  return (
    `It can match no call: the lambda makes ${show(fresh)}${holder} anew, and that matches only itself.\n` +
    `${wayOut}\nFor the very one that the code was given, make it outside the lambda.`
  );
}
