/* eslint-disable @typescript-eslint/no-explicit-any, @typescript-eslint/no-unsafe-function-type -- moq.ts signatures */

export type Type<T> = new (...args: any[]) => T;

export interface AbstractType<T> extends Function {
  prototype: T;
}

export interface ValueProvider {
  provide: any;
  useValue: any;
  multi?: boolean;
}

export interface ExistingProvider {
  provide: any;
  useExisting: any;
  multi?: boolean;
}

export interface StaticClassProvider {
  provide: any;
  useClass: Type<any>;
  deps: any[];
  multi?: boolean;
}

export interface ConstructorProvider {
  provide: Type<any>;
  deps?: any[];
  multi?: boolean;
}

export interface FactoryProvider {
  provide: any;
  useFactory: Function;
  deps?: any[];
  multi?: boolean;
}

/** Tells an injector how to get the value of a token. Lists may nest. */
export type StaticProvider =
  ValueProvider | ExistingProvider | StaticClassProvider | ConstructorProvider | FactoryProvider | any[];

/** A class whose token resolves to what its `factory` returns, rather than to an instance. */
export interface InjectionFactory {
  factory(...args: unknown[]): unknown;
}

export type TypeOfInjectionFactory<T extends InjectionFactory> = ReturnType<T["factory"]>;
