import { comparesPrimitivesByIdentity, type ConstantEqualityComparer } from "../equality/constant-equality-comparer";
import { wired, WIRING } from "../injector/wiring";
import type { IMockOptions } from "../options/mock-options";

/**
 * Decides whether a call's arguments are those of an expression: as many, and each equal. It also decides which
 * steps of a chain lead to the same child mock.
 *
 * @example
 * ```ts
 * class FirstOnly extends ArgumentsMatcher {
 *   override matches(actual: readonly unknown[], expected: readonly unknown[]): boolean {
 *     return super.matches(actual.slice(0, 1), expected.slice(0, 1));
 *   }
 * }
 * const providers = [{ provide: ArgumentsMatcher, useClass: FirstOnly, deps: [ConstantEqualityComparer] }];
 * const log = new Mock<(line: string, at: number) => void>({ injectorConfig: new DefaultInjectorConfig(providers) });
 * log.object()("ready", 1);
 * log.verify((x) => x("ready", 2));
 * ```
 */
export class ArgumentsMatcher {
  /** @internal */
  readonly [WIRING]: {
    comparer: ConstantEqualityComparer | undefined;
    ignoresExtra: boolean | undefined;
    recommended: boolean | undefined;
  };

  constructor(comparer?: ConstantEqualityComparer) {
    this[WIRING] = { comparer, ignoresExtra: undefined, recommended: undefined };
  }

  matches(actual: readonly unknown[], expected: readonly unknown[]): boolean {
    if (!this.acceptsCount(actual.length, expected.length) && !differsOnlyByUndefined(this, actual, expected))
      return false;
    const comparer = wired(this[WIRING].comparer, "ArgumentsMatcher");
    for (let index = 0; index < expected.length; index++) {
      if (!comparer.equals(actual[index], expected[index])) return false;
    }
    return true;
  }

  /** Whether a call has as many arguments as are expected, or more under the option `ignoreExtraArguments`. */
  acceptsCount(actual: number, expected: number): boolean {
    return actual === expected || (actual > expected && this[WIRING].ignoresExtra === true);
  }
}

/** Whether the arguments that only one list has are all `undefined`, for a matcher that takes those for omitted. */
export function differsOnlyByUndefined(
  matcher: ArgumentsMatcher,
  actual: readonly unknown[],
  expected: readonly unknown[],
): boolean {
  if (actual.length === expected.length || !matcher[WIRING]?.recommended) return false;
  return [...actual.slice(expected.length), ...expected.slice(actual.length)].every((arg) => arg === undefined);
}

export function matcherFor(comparer: ConstantEqualityComparer, options: IMockOptions<unknown>): ArgumentsMatcher {
  const matcher = new ArgumentsMatcher(comparer);
  matcher[WIRING].ignoresExtra = options.ignoreExtraArguments === true;
  return matcher;
}

// Taken now, so that a method which is patched later no longer passes for ours.
const builtInMatches = ArgumentsMatcher.prototype.matches;

/** Whether an index may go by a primitive argument: each is compared with the one in its place, as a `Map` would. */
export function isIndexable(matcher: ArgumentsMatcher): boolean {
  return matcher.matches === builtInMatches && comparesPrimitivesByIdentity(matcher[WIRING].comparer!);
}
