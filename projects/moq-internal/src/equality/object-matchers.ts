import { InjectionToken } from "../injector/injection-token";

/** Decides whether two objects are equal, wherever they are compared by value. */
export interface IObjectMatcher {
  /** `undefined` leaves the pair to the next matcher, and in the end to the built-in rules. */
  matched<T extends object>(actual: T, expected: T): boolean | undefined;
}

/**
 * Holds the {@link IObjectMatcher}s that are asked about each pair of objects, at any depth, before the built-in rules.
 *
 * @example
 * ```ts
 * const byId: IObjectMatcher = { matched: (a, b) => ("id" in a && "id" in b ? a.id === b.id : undefined) };
 * const injectorConfig = new EqualMatchingInjectorConfig([{ provide: OBJECT_MATCHERS, useValue: byId, multi: true }]);
 * const save = new Mock<(user: { id: number; name: string }) => void>({ injectorConfig });
 * save.object()({ id: 1, name: "Ann" });
 * save.verify((x) => x({ id: 1, name: "Anne" }));
 * ```
 */
export const OBJECT_MATCHERS = new InjectionToken<IObjectMatcher[]>("OBJECT_MATCHERS");
