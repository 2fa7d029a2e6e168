import type { ConstantEqualityComparer } from "../equality/constant-equality-comparer";

/**
 * Decides whether a call's arguments are those of an expression: as many, and each equal.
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
  constructor(private readonly comparer: ConstantEqualityComparer) {}

  matches(actual: readonly unknown[], expected: readonly unknown[]): boolean {
    if (!this.acceptsCount(actual.length, expected.length)) return false;
    for (let index = 0; index < expected.length; index++) {
      if (!this.comparer.equals(actual[index], expected[index])) return false;
    }
    return true;
  }

  acceptsCount(actual: number, expected: number): boolean {
    return actual === expected;
  }
}

/** The matcher of the option `ignoreExtraArguments`. */
export class LeadingArgumentsMatcher extends ArgumentsMatcher {
  override acceptsCount(actual: number, expected: number): boolean {
    return actual >= expected;
  }
}

const builtInMatches = ArgumentsMatcher.prototype.matches;

/** Whether each argument is left to the comparer. */
export function matchesByPosition(matcher: ArgumentsMatcher): boolean {
  return matcher.matches === builtInMatches;
}

/** Whether it does so, and allows no extra arguments. */
export function comparesEachArgument(matcher: ArgumentsMatcher): boolean {
  return matchesByPosition(matcher) && matcher.acceptsCount === ArgumentsMatcher.prototype.acceptsCount;
}
