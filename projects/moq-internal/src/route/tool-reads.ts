import { CallSite } from "../errors/call-site";
import { displayNameOf, type IMockOptions } from "../options/mock-options";
import type { IInteractionHandler } from "../tracking/handler";
import { INCIDENTAL, type Invocation, PASS } from "../tracking/invocation";

const TEST_TOOLS =
  /[\\/]node_modules[\\/](@(jest|vitest|sinonjs)[\\/]|(jest-[\w-]+|pretty-format|expect|vitest|jasmine-core|chai|loupe|concordance)[\\/])|^node:(assert|internal\/(assert|util))/;

/** Angular's `inject` asks each value for its name here. Bundlers move that function, and the rest of Angular runs the subject. */
const ANGULAR = /\bisNotFound(\$?\d+)?[ @]/;

/**
 * Printers and comparers read `name`, `length` and each own key, which the code under test may read as well. So no
 * list of names can tell the two apart, and the stack must.
 */
export function isReadByTestTool({ expression, entry }: Invocation): boolean {
  const site = new CallSite(entry);
  return TEST_TOOLS.test(String(site.location())) || (expression.name === "name" && ANGULAR.test(site.frames()[0]));
}

/** Answers the probes of test tools whose names are too common for the list of probed members. */
export class ToolReads implements IInteractionHandler {
  constructor(private readonly options: IMockOptions<unknown>) {}

  handle(invocation: Invocation): unknown {
    const { name } = invocation.expression;
    // Every printer asks a function for its name, and Jasmine asks everything whether it is a spy.
    if ((name !== "name" && name !== "and") || !isReadByTestTool(invocation)) return PASS;
    invocation.flags |= INCIDENTAL;
    return name === "name" && typeof this.options.target === "function" ? displayNameOf(this.options) : undefined;
  }
}
