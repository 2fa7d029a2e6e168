import type { Expression } from "../expressions/expression";
import type { Violations } from "../failures/violations";
import { mockIdentityOf } from "../identity/brands";
import { InjectionToken } from "../injector/injection-token";
import { declareSeam } from "../injector/seam";
import type { AuditedCheck } from "../mock/audited-check";
import type { IMock } from "../mock/mock";
import { badInput } from "../options/checks";
import type { IMockOptions } from "../options/mock-options";
import type { SetupOwner } from "../setups/preset-builder";
import type { MemberKind } from "../setups/setup-store";
import type { Invocation } from "../tracking/invocation";
import type { Children } from "./children";
import type { History } from "./history";

/** The step that gave a child mock, and the mock that it was taken on. */
export interface Origin {
  readonly parent: Peer;
  readonly step: Expression;
}

/** All that one mock asks of another: a parent of its child, a verification of a mock that a call gave. */
export interface Peer extends SetupOwner {
  readonly mock: IMock<unknown>;
  readonly options: IMockOptions<unknown>;
  readonly history: History;
  readonly violations: Violations;
  readonly children: Children;
  readonly audit: { examine(check: AuditedCheck): string | undefined };
  /** `undefined` for a mock that is no child. */
  origin: Origin | undefined;
  intercept(invocation: Invocation): unknown;
  /** A new mock with the options of a child, which no step leads to yet. */
  createChild(step: Expression, target: object | undefined): Peer;
  kindOf(name: PropertyKey): MemberKind | undefined;
}

/** A mock gives its {@link Peer} under this token, also where it is wrapped, or of another copy of this package. */
export const PEER = new InjectionToken<Peer>("PEER");
declareSeam(PEER, "PEER");

/** `undefined` for what is no mock. */
export function peerOf(mock: unknown): Peer | undefined {
  const resolvable = mockIdentityOf(mock) === undefined ? (mock as Partial<IMock<unknown>> | undefined) : undefined;
  return (typeof resolvable?.resolve === "function" && resolvable.resolve<Peer, Peer | null>(PEER)) || undefined;
}

/** `subject` is the method that was given the mock. */
export function checkedPeer(mock: unknown, subject: string): Peer {
  const peer = peerOf(mock);
  if (peer !== undefined) return peer;
  throw badInput(subject, "a mock", mock, mockIdentityOf(mock) && "That is a mocked object: Mock.get gives its mock.");
}

/** The peer of a mocked object; `undefined` for any other value. */
export function peerBehind(value: unknown): Peer | undefined {
  return (mockIdentityOf(value) as { peer?: Peer } | undefined)?.peer;
}

/** The mock behind a mocked object; `undefined` for any other value. */
export function mockBehind(value: unknown): IMock<unknown> | undefined {
  return peerBehind(value)?.mock;
}

/** Some mocks and all of their descendants, each once. */
export function familyOf(roots: readonly Peer[]): Peer[] {
  const family = new Set(roots);
  for (const peer of family) for (const child of peer.children.all) family.add(child);
  return [...family];
}
