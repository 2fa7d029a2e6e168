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
 * passes, the default behaviour answers. An `UnexpectedInteractionError` that it throws also fails `verifyAll`.
 *
 * @example
 * ```ts
 * const zero: IInteractionHandler = { handle: ({ expression }) => (expression instanceof GetPropertyExpression ? 0 : PASS) };
 * const injectorConfig = new DefaultInjectorConfig([{ provide: BEHAVIOR, useValue: zero }]);
 * expect(new Mock<{ size: number }>({ injectorConfig }).object().size).toBe(0);
 * ```
 */
export const BEHAVIOR = new InjectionToken<IInteractionHandler>("BEHAVIOR");

/**
 * Answers each interaction once it is recorded, by asking all other handlers in order. Wrap it to see or change the
 * answers.
 *
 * @example
 * ```ts
 * const shouting = (route: IInteractionHandler): IInteractionHandler => ({
 *   handle(invocation) {
 *     const answer = route.handle(invocation);
 *     return typeof answer === "string" ? answer.toUpperCase() : answer;
 *   },
 * });
 * const providers = [{ provide: ROUTE, useFactory: shouting, deps: [[new SkipSelf(), ROUTE]] }];
 * const user = new Mock<{ name: string }>({ injectorConfig: new DefaultInjectorConfig(providers) });
 * expect(user.setup((x) => x.name).returns("Ann").object().name).toBe("ANN");
 * ```
 */
export const ROUTE = new InjectionToken<IInteractionHandler>("ROUTE");
