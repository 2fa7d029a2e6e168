declare module "@angular/core" {
  export class InjectionToken<T> {
    protected _desc: string;
    get multi(): InjectionToken<T[]>;
  }
  export const DestroyRef: object;
  export const Injector: { create(options: { providers: [] }): { get(token: unknown): unknown } };
  export function runInInjectionContext<T>(injector: { get(token: unknown): unknown }, work: () => T): T;
}
