/** The type of `Mock.noop`: it takes any arguments and stands for any result, so it fits every method. */
export type Noop = (...args: unknown[]) => never;

/**
 * A `T`, or any part of one. Members may be left out at every depth: in objects, in the items of arrays, in the results
 * of functions and in promised values. What is given must have the right type.
 *
 * @example
 * ```ts
 * interface Users {
 *   find(id: number): Promise<{ name: string; roles: { id: number; title: string }[] }>;
 *   remove(id: number): void;
 * }
 * const partial: RecursivePartial<Users> = { find: async (id) => ({ roles: [{ id }] }) };
 *
 * expect(await Mock.of<Users>(partial).find(7)).toEqual({ roles: [{ id: 7 }] });
 * ```
 */
// The whole comes first: the compiler then accepts a real value without walking it, and types a lambda's parameters
// from it. The index keeps `T` from being inferred from a part.
export type RecursivePartial<T> = [T | PartOf<T>][T extends unknown ? 0 : never];

type PartOf<T> = T extends string | number | bigint | boolean | symbol | null | undefined | void
  ? never
  : T extends (...args: infer Args) => infer Result
    ? Implementation<Args, Result> | EarlierOverloads<T> | SomeMembers<T>
    : T extends readonly (infer Item)[]
      ? Item[] extends T
        ? readonly RecursivePartial<Item>[]
        : readonly RecursivePartial<Item>[] & Positions<T>
      : T extends PromiseLike<infer Value>
        ? Promise<Value> extends T
          ? Promise<RecursivePartial<Value>>
          : Promise<RecursivePartial<Value>> | SomeMembers<T>
        : SomeMembers<T>;

// Without members the mapped type would be `{}`, which anything fits.
type SomeMembers<T> = [keyof T] extends [never] ? never : (Members<T> & NoPrimitive<T>) | (T & ThisType<T>);

// A string would pass for a part of a URL, as both have `toString`. Elsewhere `object` is left out, as it turns off the
// compiler's demand for a member in common.
type NoPrimitive<T> = [keyof T & (keyof string | keyof number)] extends [never] ? unknown : object;

// Every literal inherits `valueOf` and its like, so those of `Object` must fit.
type Members<T> = {
  [Key in keyof T]?: RecursivePartial<T[Key]> | (Key extends "valueOf" | "constructor" ? Inherited<Key> : never);
};

// eslint-disable-next-line @typescript-eslint/no-wrapper-object-types -- the members that a literal inherits
type Inherited<Key> = Object[Key & keyof Object];

// Not a mapped tuple, which the compiler expands at once, and for ever if it is recursive.
type Positions<T> = {
  [Key in keyof T as Key extends `${number}` | "length" ? Key : never]: RecursivePartial<T[Key]>;
};

// Signatures that differ in their type parameters give a lambda no context, so they do not compete with the real one.
interface Implementation<Args extends readonly unknown[], Result> {
  (...args: Args): RecursivePartial<Result>;
  <_Unused>(...args: Args): RecursivePartial<Result>;
}

type EarlierOverloads<T> = T extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: never): unknown;
}
  ? Overload<A1, R1> | Overload<A2, R2> | Overload<A3, R3>
  : T extends { (...args: infer A1): infer R1; (...args: infer A2): infer R2; (...args: never): unknown }
    ? Overload<A1, R1> | Overload<A2, R2>
    : T extends { (...args: infer A1): infer R1; (...args: never): unknown }
      ? Overload<A1, R1>
      : never;

// TypeScript 4 fills the places that a function has no overload for with `(...args: unknown[]) => unknown`.
type Overload<Args extends readonly unknown[], Result> = [unknown[], unknown] extends [Args, Result]
  ? never
  : Implementation<Args, Result>;
