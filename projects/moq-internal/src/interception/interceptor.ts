import { blameCaller } from "../errors/errors";
import { shared } from "../identity/shared-state";
import type { InjectionToken } from "../injector/injection-token";
import type { Injector } from "../injector/injector";
import { isInvoker } from "../members/type-discovery";
import type { Lifecycle } from "../mock/lifecycle";
import type { IMockOptions } from "../options/mock-options";
import { HANDLERS, type InteractionKind, METHOD_STOPS_AFTER_SETUPS, STOPS } from "../route/route";
import type { PresetPlayer } from "../setups/preset-player";
import type { Presets } from "../setups/presets";
import { asItIs, type ExpressionKeeper } from "../tracking/expression-keeper";
import type { IInteractionHandler } from "../tracking/handler";
import type { DirectLog, InteractionLog } from "../tracking/interaction-log";
import { type Invocation, PASS, RETURNED, THREW } from "../tracking/invocation";
import { MethodShortcut } from "./method-shortcut";

function wakeListeners(): void {
  for (const listener of shared.waiting) listener();
}

/** Records an interaction, sends it along the route, and records what came of it. */
export class Interceptor {
  readonly shortcut: MethodShortcut;
  /** Each is made when an interaction first gets that far. */
  private handlers: (IInteractionHandler | undefined)[] | undefined = undefined;

  constructor(
    private readonly injector: Injector,
    private readonly lifecycle: Lifecycle,
    private readonly log: InteractionLog,
    private readonly keep: ExpressionKeeper,
    private usersHandlers: readonly IInteractionHandler[],
    private readonly player: PresetPlayer,
    presets: Presets,
    options: IMockOptions<unknown>,
  ) {
    const isPlain = usersHandlers.length === 0 && keep === asItIs && "addSettled" in log;
    this.shortcut = new MethodShortcut(isPlain, options.target, presets, log as DirectLog, lifecycle);
  }

  intercept(invocation: Invocation): unknown {
    const outer = shared.inLibrary;
    shared.inLibrary = true;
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
      if (shared.waiting.length > 0) wakeListeners();
      shared.inLibrary = outer;
    }
  }

  /** Puts a handler before all others. */
  askFirst(handler: IInteractionHandler): void {
    this.shortcut.close();
    this.usersHandlers = [handler, ...this.usersHandlers];
  }

  private decide(invocation: Invocation): unknown {
    for (let index = 0; index < this.usersHandlers.length; index++) {
      const answer = this.usersHandlers[index].handle(invocation);
      if (answer !== PASS) return answer;
    }
    const { kind, name } = invocation.expression;
    if (kind !== "method" || isInvoker(name)) return this.follow(STOPS[kind as InteractionKind], invocation);
    // The usual call meets the setups first, and most need no other handler made.
    const answer = this.player.handle(invocation);
    return answer === PASS ? this.follow(METHOD_STOPS_AFTER_SETUPS, invocation) : answer;
  }

  private follow(stops: readonly number[], invocation: Invocation): unknown {
    const handlers = (this.handlers ??= new Array<IInteractionHandler | undefined>(HANDLERS.length));
    let answer: unknown = PASS;
    // The last handler always answers.
    for (let index = 0; answer === PASS; index++) {
      const place = stops[index];
      handlers[place] ??= this.injector.get(HANDLERS[place] as InjectionToken<IInteractionHandler>);
      answer = handlers[place].handle(invocation);
    }
    return answer;
  }
}
