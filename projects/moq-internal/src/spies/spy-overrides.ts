import { leave } from "../errors/boundary";
import type { Lifecycle } from "../mock/lifecycle";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS, STUBBED } from "../tracking/invocation";
import type { SpyOverride } from "./spy-adapter";

/** Answers the calls that a runner's spy was told to answer. They are recorded like any other, so `verify` sees them. */
export class SpyOverrides implements IInteractionHandler {
  /** `undefined` names the mock itself. */
  private byName: Map<PropertyKey | undefined, SpyOverride | undefined> | undefined = undefined;

  constructor(private readonly lifecycle: Lifecycle) {}

  get isEmpty(): boolean {
    return this.byName === undefined;
  }

  get(name: PropertyKey | undefined): SpyOverride | undefined {
    this.lifecycle.sync();
    return this.byName?.get(name);
  }

  set(name: PropertyKey | undefined, override: SpyOverride | undefined): void {
    (this.byName ??= new Map()).set(name, override);
  }

  handle(invocation: Invocation): unknown {
    const { expression, receiver } = invocation;
    const override = this.byName?.get(expression.name);
    if (override === undefined) return PASS;
    invocation.answeredBy = override;
    const answer = leave(() => override.answer(receiver, expression.args, expression.kind === "new"));
    if (answer === PASS) invocation.answeredBy = undefined;
    else invocation.flags |= STUBBED;
    return answer;
  }

  reset(): void {
    this.byName = undefined;
  }
}
