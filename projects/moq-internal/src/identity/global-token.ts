import { InjectionToken } from "../injector/injection-token";
import { globalState } from "./global-state";

/** A token that is the same in all copies of this package, for what one mock asks of another. */
export function globalToken<T>(name: string): InjectionToken<T> {
  return globalState(`token ${name}`, () => new InjectionToken<T>(name));
}
