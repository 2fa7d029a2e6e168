import { control } from "../errors/boundary";
import { blameCaller } from "../errors/errors";
import type { InjectionToken } from "../injector/injection-token";
import type { Injector } from "../injector/injector";
import type { Lifecycle } from "../mock/lifecycle";
import type { PresetPlayer } from "../setups/preset-player";
import { clock } from "../tracking/clock";
import type { ExpressionKeeper } from "../tracking/expression-keeper";
import type { InteractionLog } from "../tracking/interaction-log";
import { type Invocation, PASS, RETURNED, THREW } from "../tracking/invocation";
import type { IInteractionHandler } from "./handler";
import { HANDLERS, type InteractionKind, STOPS } from "./route";

/** Records an interaction, sends it along the route, and records what came of it. */
export class Interceptor {
  /** Each is made when an interaction first gets that far. */
  private readonly handlers = new Array<IInteractionHandler | undefined>(HANDLERS.length);

  constructor(
    private readonly injector: Injector,
    private readonly lifecycle: Lifecycle,
    private readonly log: InteractionLog,
    private readonly keep: ExpressionKeeper,
    private usersHandlers: readonly IInteractionHandler[],
    private readonly player: PresetPlayer,
  ) {}

  intercept(invocation: Invocation): unknown {
    const outer = control.inLibrary;
    control.inLibrary = true;
    let entry: number | undefined;
    try {
      this.lifecycle.touch();
      entry = this.log.add(this.keep(invocation), invocation.id, invocation.receiver);
      const answer = this.decide(invocation);
      this.player.observe(invocation);
      this.log.settle(entry, invocation.flags | RETURNED, answer);
      return answer;
    } catch (error) {
      if (entry !== undefined) this.log.settle(entry, invocation.flags | THREW, error);
      throw blameCaller(error, invocation.entry);
    } finally {
      if (clock.listeners.length > 0) for (const listener of clock.listeners) listener();
      control.inLibrary = outer;
    }
  }

  /** Puts a handler before all others. */
  askFirst(handler: IInteractionHandler): void {
    this.usersHandlers = [handler, ...this.usersHandlers];
  }

  private decide(invocation: Invocation): unknown {
    let answer: unknown = PASS;
    const { usersHandlers, handlers } = this;
    for (let index = 0; answer === PASS && index < usersHandlers.length; index++)
      answer = usersHandlers[index].handle(invocation);
    const stops = STOPS[invocation.expression.kind as InteractionKind];
    // The last handler always answers.
    for (let index = 0; answer === PASS; index++) {
      const place = stops[index];
      handlers[place] ??= this.injector.get(HANDLERS[place] as InjectionToken<IInteractionHandler>);
      answer = handlers[place].handle(invocation);
    }
    return answer;
  }
}
