export type IPredicate<T> = (instance: T) => boolean;

/** `T`, but no source from which to infer it: the parameter that a matcher stands in decides. */
export type Contextual<T> = [T][T extends unknown ? 0 : never];

/**
 * The members of a parameter's type `Place` that are a `Kind`. Where it has none, `Otherwise`, which then fits only a
 * wider parameter. A constraint on `Place` would refuse an optional parameter on TypeScript 4.8.
 */
export type Fitting<Place, Kind, Otherwise = Kind> = [Extract<Place, Kind>] extends [never]
  ? Otherwise
  : Extract<Place, Kind>;

/** The type of all that can be ordered against `Bound`. */
export type Ordered<Bound> = Bound extends number ? number : Bound extends bigint ? bigint : Date;

/** What `It.IsLike` takes for a `T`: every property is optional, at any depth. */
export type DeepPartial<T> = T extends Date | RegExp | ((...args: never[]) => unknown)
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, DeepPartial<Value>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<DeepPartial<Item>>
      : T extends object
        ? { [Key in keyof T]?: DeepPartial<T[Key]> }
        : T;

/** How an `It.Matches` appears in failures. */
export interface MatchesOptions<T> {
  /** The text that stands for the matcher. */
  describe?(): string;
  /** Why a value missed: a reason, or two values whose differences are shown. */
  explain?(actual: T): string | { readonly expected: unknown; readonly actual: unknown };
}

/** The part of the Standard Schema interface that `It.Conforms` uses. */
export interface StandardSchema<Input> {
  readonly "~standard": {
    readonly vendor: string;
    readonly validate: (value: unknown) => unknown;
    readonly types?: { readonly input: Input } | undefined;
  };
}

/** What an `It.Capture` has taken. */
export interface Captured<T> {
  /** The argument of the latest call that matched; `undefined` until there is one. */
  readonly value: T;
  /** One for each call that matched, in the order of the calls. */
  readonly values: T[];
}
