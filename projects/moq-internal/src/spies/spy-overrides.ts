import { leave } from "../errors/boundary";
import { isCall } from "../expressions/steps";
import type { Lifecycle } from "../mock/lifecycle";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS, STUBBED } from "../tracking/invocation";
import type { SpyOverride } from "./spy-adapter";

/** Answers the calls that a runner's spy was told to answer. They are recorded like any other, so `verify` sees them. */
export class SpyOverrides implements IInteractionHandler {
  /** `undefined` names the mock itself. */
  private readonly byName = new Map<PropertyKey | undefined, SpyOverride | undefined>();
  private isAsked = false;

  constructor(
    private readonly interceptor: { askFirst(handler: IInteractionHandler): void },
    private readonly lifecycle: Lifecycle,
  ) {}

  get(name: PropertyKey | undefined): SpyOverride | undefined {
    this.lifecycle.sync();
    return this.byName.get(name);
  }

  set(name: PropertyKey | undefined, override: SpyOverride | undefined): void {
    // It joins the handlers only now, so that other mocks pay nothing for it.
    if (!this.isAsked) this.interceptor.askFirst(this);
    this.isAsked = true;
    this.byName.set(name, override);
  }

  handle(invocation: Invocation): unknown {
    const { expression, receiver } = invocation;
    const override = isCall(expression) ? this.byName.get(expression.name) : undefined;
    if (override === undefined) return PASS;
    const answer = leave(() => override.answer(receiver, expression.args, expression.kind === "new"));
    if (answer !== PASS) invocation.flags |= STUBBED;
    return answer;
  }

  reset(): void {
    this.byName.clear();
  }
}
