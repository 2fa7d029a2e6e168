/**
 * Names a dependency that has no class to stand for it, such as an interface.
 *
 * @example
 * ```ts
 * const PORT = new InjectionToken<number>("port");
 * const injector = Injector.create({ providers: [{ provide: PORT, useValue: 8080 }] });
 * expect(injector.get(PORT)).toBe(8080);
 * ```
 */
export class InjectionToken<T> {
  /** Never set: it ties the token to `T` for the type checker. */
  declare protected readonly provides?: T;

  constructor(protected readonly desc: string) {}

  toString(): string {
    return `InjectionToken ${this.desc}`;
  }
}

/** The type that a token provides. */
export type TypeofInjectionToken<Type> = Type extends InjectionToken<infer X> ? X : never;
