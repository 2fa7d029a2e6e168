import { globalToken } from "../identity/global-token";
import { InjectionToken } from "../injector/injection-token";
import type { Invocation } from "./invocation";

/** One step in deciding what an interaction gets. */
export interface IInteractionHandler {
  /** The answer, or `PASS` to leave the interaction to the next handler. On a write, `false` refuses. */
  handle(invocation: Invocation): unknown;
}

/**
 * Holds the handlers that are asked about each interaction once it is recorded, before any built-in one.
 *
 * @example
 * ```ts
 * const versioned: IInteractionHandler = { handle: ({ expression }) => (expression.name === "version" ? 2 : PASS) };
 * const injectorConfig = new DefaultInjectorConfig([{ provide: INTERACTION_HANDLERS, useValue: versioned, multi: true }]);
 * expect(new Mock<{ version: number }>({ injectorConfig }).object().version).toBe(2);
 * ```
 */
export const INTERACTION_HANDLERS = new InjectionToken<IInteractionHandler[]>("INTERACTION_HANDLERS");

/**
 * The last handler, which answers what no setup does. The option `behavior` picks among the built-in ones. Where it
 * passes, the default behaviour answers.
 *
 * @example
 * ```ts
 * const zero: IInteractionHandler = { handle: ({ expression }) => (expression instanceof GetPropertyExpression ? 0 : PASS) };
 * const injectorConfig = new DefaultInjectorConfig([{ provide: BEHAVIOR, useValue: zero }]);
 * expect(new Mock<{ size: number }>({ injectorConfig }).object().size).toBe(0);
 * ```
 */
export const BEHAVIOR = new InjectionToken<IInteractionHandler>("BEHAVIOR");

/** The built-in units that decide an interaction reach the mock again through this. */
export const INTERCEPTOR = globalToken<{ intercept(invocation: Invocation): unknown }>("INTERCEPTOR");
