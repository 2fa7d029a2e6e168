import { enter } from "../errors/boundary";
import { MethodExpression } from "../expressions/call-expressions";
import { GetPropertyExpression } from "../expressions/property-expressions";
import { shared } from "../identity/shared-state";
import type { Lifecycle } from "../mock/lifecycle";
import { DEFAULT_TARGET } from "../options/mock-options";
import { plainReturnFor } from "../setups/plain-returns";
import type { Member, Presets } from "../setups/presets";
import type { DirectLog } from "../tracking/interaction-log";
import { METHOD_READ, PASS, RETURNED } from "../tracking/invocation";

interface SpyMaker {
  of(name: string): unknown;
}

/** A method that only its own setups know of. */
interface PlainMethod {
  readonly read: GetPropertyExpression;
  readonly spy: unknown;
}

/**
 * Most interactions are the read of a method that has setups, and a call that a plain `returns` answers. Where nothing
 * else can have a say, this gives and records what the route would, without making or asking its handlers. It runs
 * none of the user's code, so whatever it leaves to the route has not happened yet.
 */
export class MethodShortcut {
  // The last look-up, which the call after a read would repeat.
  private name: PropertyKey = "";
  private member: Member | undefined = undefined;
  private revision = -1;

  constructor(
    private isOpen: boolean,
    private readonly target: unknown,
    private readonly presets: Presets,
    private readonly log: DirectLog,
    private readonly lifecycle: Lifecycle,
  ) {
    // The user may change a target of their own at any time.
    this.isOpen &&= target === DEFAULT_TARGET || target === Object.prototype;
  }

  /** For good, once the mock has a member or a handler that no setup gave. */
  close(): void {
    this.isOpen = false;
  }

  /** The method; `undefined` leaves the read to the route. */
  read(name: string, receiver: unknown, spies: SpyMaker): unknown {
    const member = this.plainMethod(name);
    if (member === undefined) return undefined;
    const method = (member.known ??= this.prepare(name, spies)) as PlainMethod;
    this.log.addSettled(method.read, ++shared.interactions, receiver, METHOD_READ | RETURNED, undefined);
    return method.spy;
  }

  /** The answer, or `PASS`. */
  call(name: PropertyKey, receiver: unknown, args: unknown[]): unknown {
    const member = this.plainMethod(name);
    if (member === undefined || this.presets.watched) return PASS;
    const preset = plainReturnFor(member, args);
    if (preset === undefined) return PASS;
    const { value } = preset.answer!;
    this.log.addSettled(
      new MethodExpression(name, args),
      ++shared.interactions,
      receiver,
      preset.take() | RETURNED,
      value,
    );
    return value;
  }

  private plainMethod(name: PropertyKey): Member | undefined {
    if (!this.isOpen || !this.lifecycle.isCurrent || shared.waiting.length > 0) return undefined;
    if (name !== this.name || this.revision !== this.presets.revision) this.lookUp(name);
    return this.member;
  }

  private lookUp(name: PropertyKey): void {
    const outer = shared.inLibrary;
    shared.inLibrary = true;
    const member = this.presets.plainMethod(name);
    shared.inLibrary = outer;
    this.member = member === undefined || name in (this.target as object) ? undefined : member;
    this.name = name;
    this.revision = this.presets.revision;
  }

  private prepare(name: string, spies: SpyMaker): PlainMethod {
    return { read: new GetPropertyExpression(name), spy: enter(this.read, spyOf, spies, name, undefined) };
  }
}

function spyOf(spies: SpyMaker, name: string): unknown {
  return spies.of(name);
}
