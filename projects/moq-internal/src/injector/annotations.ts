/* eslint-disable @typescript-eslint/no-explicit-any -- moq.ts signatures */
import { MockUsageError } from "../errors/errors";
import type { Type } from "./providers";

/**
 * Marks a dependency that is `null` where nobody provides it.
 *
 * @example
 * ```ts
 * const providers = [{ provide: "port", useFactory: (set: number | null) => set ?? 80, deps: [[new Optional(), "set"]] }];
 * expect(Injector.create({ providers }).get("port" as never)).toBe(80);
 * ```
 */
export class Optional {}

/**
 * Marks a dependency that the parent injector is not asked for.
 *
 * @example
 * ```ts
 * const [HOST, URL] = [new InjectionToken<string>("host"), new InjectionToken<string>("url")];
 * const parent = Injector.create({ providers: [{ provide: HOST, useValue: "a" }] });
 * const providers = [{ provide: URL, useFactory: String, deps: [[new Self(), HOST]] }];
 * expect(() => Injector.create({ providers, parent }).get(URL)).toThrow("No provider for InjectionToken host");
 * ```
 */
export class Self {}

/**
 * Marks a dependency that only the parent injector is asked for. In a mock's provider for that same token, it is the
 * unit that would otherwise have served.
 *
 * @example
 * ```ts
 * const reversed = (rank: (a: IRankedSetup, b: IRankedSetup) => number) => (a: IRankedSetup, b: IRankedSetup) => rank(b, a);
 * const providers = [{ provide: PRECEDENCE, useFactory: reversed, deps: [[new SkipSelf(), PRECEDENCE]] }];
 * const next = new Mock<() => number>({ injectorConfig: new DefaultInjectorConfig(providers) });
 * expect(next.setup((x) => x()).returns(1).setup((x) => x()).returns(2).object()()).toBe(1);
 * ```
 */
export class SkipSelf {}

// Registered symbols, as one copy of this package may run the providers of another.
const ANNOTATION = Symbol.for("moq.ts/annotation");
const FORWARD_REF = Symbol.for("moq.ts/forward-ref");

const ANNOTATIONS = { Optional, Self, SkipSelf };

for (const [name, type] of Object.entries(ANNOTATIONS)) {
  Object.defineProperty(type.prototype, ANNOTATION, { value: name });
}

/** Which annotation a part of a dependency is, as a class or as an instance; `undefined` for a token. */
export function annotationOf(part: any): keyof typeof ANNOTATIONS | undefined {
  return (typeof part === "function" ? part.prototype : part)?.[ANNOTATION];
}

/**
 * Names a token or class that is not defined yet.
 *
 * @example
 * ```ts
 * const providers = [{ provide: forwardRef(() => Clock), deps: [] }];
 * class Clock {}
 * expect(Injector.create({ providers }).get(Clock)).toBeInstanceOf(Clock);
 * ```
 */
export function forwardRef(forwardRefFn: () => any): Type<any> {
  if (typeof forwardRefFn !== "function") {
    throw new MockUsageError("forwardRef needs a function that returns the token, as in forwardRef(() => Clock).");
  }
  return Object.assign(forwardRefFn, { [FORWARD_REF]: true }) as unknown as Type<any>;
}

/**
 * Whether a value came from {@link forwardRef}.
 *
 * @example
 * ```ts
 * expect(isForwardRef(forwardRef(() => Date))).toBe(true);
 * ```
 */
export function isForwardRef(fn: any): fn is () => any {
  return typeof fn === "function" && Object.hasOwn(fn, FORWARD_REF);
}

export function resolveForwardRef(token: unknown): unknown {
  return isForwardRef(token) ? token() : token;
}
