import * as main from "../../moq/src/index";
import * as internal from "../src/index";

const { DefaultInjectorConfig, Mock, SkipSelf } = main;

export const EXPORTS: Record<string, any> = { ...main, ...internal };

const flat = (providers: any[]): any[] => providers.flat(Infinity);

/** All that a built-in config provides, for a mock and for its child. */
export function providedTokens(config: main.DefaultInjectorConfig): unknown[] {
  const child = new Mock({ injectorConfig: config }).resolve(main.AutoMockInjectorConfig);
  return [...new Set(flat([config.get({}, []), child.get({}, [])]).map(({ provide }) => provide))];
}

const nameOf = (token: any): string => token.name ?? String(token).replace("InjectionToken ", "");

/** Each token with its name. Those that the mock itself gives are seams too. */
export const SEAMS = [...providedTokens(new DefaultInjectorConfig()), main.MOCK, internal.MOCK_CONSTRUCTOR].map(
  (token): [string, any] => [nameOf(token), token],
);

export const wrapping = (provide: unknown, useFactory: (inner: any) => unknown) => ({
  provide,
  useFactory,
  deps: [[new SkipSelf(), provide]],
});

export const mockWith = (providers: any[], options: object = {}) =>
  new Mock<any>({ injectorConfig: new DefaultInjectorConfig(providers), ...options });

/** Something that shares nothing with a unit but its methods' names, and passes each call on. */
export function passThrough(inner: any): unknown {
  if (inner instanceof Mock) {
    return new Proxy(inner, {
      get: (mock, key) => (typeof mock[key] === "function" ? mock[key].bind(mock) : mock[key]),
    });
  }
  if (typeof inner === "function") return (...args: unknown[]) => inner(...args);
  if (Array.isArray(inner)) return [...inner];
  if (inner === undefined) return undefined;
  const prototype = Object.getPrototypeOf(inner);
  if (prototype === Object.prototype && !("handle" in inner)) return { ...inner };
  const names = Object.getOwnPropertyNames(prototype === Object.prototype ? inner : prototype);
  const methods = names.filter((name) => name !== "constructor");
  return Object.fromEntries(methods.map((name) => [name, (...args: unknown[]) => inner[name](...args)]));
}
