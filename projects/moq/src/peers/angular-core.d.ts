declare module "@angular/core" {
  export class InjectionToken<T> {
    protected provides: T;
  }
  export const DestroyRef: object;
  export const Injector: { create(options: { providers: [] }): { get(token: unknown): unknown } };
  export function runInInjectionContext<T>(injector: { get(token: unknown): unknown }, work: () => T): T;
}
