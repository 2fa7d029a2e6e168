declare module "@angular/core" {
  export const DestroyRef: object;
  export const Injector: { create(options: { providers: [] }): { get(token: unknown): unknown } };
  export function runInInjectionContext<T>(injector: { get(token: unknown): unknown }, work: () => T): T;
}
