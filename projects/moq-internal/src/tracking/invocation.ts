import type { EntryPoint } from "../errors/errors";
import type { Expression } from "../expressions/expression";
import { shared } from "../identity/shared-state";

// What is known about an interaction, as bits, to keep the log small.
export const RETURNED = 1;
export const THREW = 2;
/** A read that gave one of the mock's own methods. */
export const METHOD_READ = 4;
/** It was given to the tracker by the user, and never reached the mock. */
export const ADDED = 8;
/** A setup answered or tapped it. */
export const STUBBED = 16;
/** That setup is one that `verifyAll` checks. */
export const ACCOUNTABLE = 32;
export const VERIFIED = 64;
/** Part of how a mock passes for the real thing, such as the read of a patched function's `name`. */
export const INCIDENTAL = 128;
/** Passed on as the very next interaction, as `f.call(…)` is to `f(…)`. */
export const RELAYED = 256;
export const FORGOTTEN = 512;
/** A {@link METHOD_READ} of an unknown member, which may as well be a property unless it is called. */
export const GUESSED = 1024;
/** It reached the mock, but a user's tracker kept it to itself, or dropped it. */
export const UNLISTED = 2048;
/** No setup answered it, so it went on to the behaviour, or to the original of a patch. */
export const UNANSWERED = 4096;
/** The bits from this one up hold the order of the setup that answered. */
export const ANSWERER_BIT = 13;

/**
 * An interaction while it is being answered.
 *
 * @example
 * ```ts
 * const self: IInteractionHandler = { handle: (call: Invocation) => (call.expression.name === "self" ? call.receiver : PASS) };
 * const injectorConfig = new DefaultInjectorConfig([{ provide: INTERACTION_HANDLERS, useValue: self, multi: true }]);
 * const node = new Mock<{ self: unknown }>({ injectorConfig }).object();
 * expect(node.self).toBe(node);
 * ```
 */
export class Invocation {
  /** @internal Its place among the interactions of all mocks. */
  readonly id: number = ++shared.interactions;
  /** @internal */
  flags = 0;
  /** @internal Whether the setups have seen it. */
  offered = false;
  /** @internal Its entry in the log, once it has one. */
  logged = -1;
  /** @internal The setup that answered, or what a runner has laid over the setups. */
  answeredBy: unknown = undefined;
  /** @internal The function that the user's code called. */
  readonly entry: EntryPoint;

  readonly expression: Expression;
  /** The `this` of a call, the object of a read or write, or `new.target`. */
  readonly receiver: unknown;

  /** @internal */
  constructor(expression: Expression, receiver: unknown, entry: EntryPoint) {
    this.expression = expression;
    this.receiver = receiver;
    this.entry = entry;
  }
}

/**
 * What a handler returns to leave an interaction to the next.
 *
 * @example
 * ```ts
 * const seen: Expression[] = [];
 * const watcher: IInteractionHandler = { handle: ({ expression }) => (seen.push(expression), PASS) };
 * const injectorConfig = new DefaultInjectorConfig([{ provide: INTERACTION_HANDLERS, useValue: watcher, multi: true }]);
 * new Mock<() => void>({ injectorConfig }).object()();
 * expect(seen).toEqual([new FunctionExpression([])]);
 * ```
 */
export const PASS: unique symbol = Symbol.for("moq.ts/pass");
