import { InjectionToken } from "../injector/injection-token";
import { shared } from "./shared-state";

export function globalToken<T>(name: string): InjectionToken<T> {
  const tokens = shared.tokens as Record<string, InjectionToken<T>>;
  return (tokens[name] ??= new InjectionToken<T>(name));
}
