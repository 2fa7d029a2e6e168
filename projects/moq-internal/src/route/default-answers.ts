import type { TypeDiscovery } from "../members/type-discovery";
import type { Probes } from "../setups/probes";
import type { IInteractionHandler } from "../tracking/handler";
import { type Invocation, PASS } from "../tracking/invocation";

/** Answers what is left, under every behaviour. */
export class DefaultAnswers implements IInteractionHandler {
  constructor(private readonly discovery: TypeDiscovery) {}

  handle({ expression: { kind, name } }: Invocation): unknown {
    return kind === "in" ? this.discovery.has(name) : undefined;
  }
}

/** Keeps the probes of other code from the behaviour. */
export class ProbeAnswers implements IInteractionHandler {
  constructor(
    private readonly probes: Probes,
    private readonly defaults: DefaultAnswers,
  ) {}

  handle(invocation: Invocation): unknown {
    return this.probes.isProbe(invocation.expression) ? this.defaults.handle(invocation) : PASS;
  }
}
