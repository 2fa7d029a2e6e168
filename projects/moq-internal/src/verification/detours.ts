import { CHILDREN } from "../auto-mocking/auto-mock-provider";
import type { Link, Pattern } from "../expressions/steps";
import { isObject } from "../identity/brands";
import { LINEAGE, mockBehind, unitOf } from "../mock/tokens";
import { EVERY_MEMBER } from "../tracking/interaction-log";
import { type History, historyOf } from "./history";
import { Search } from "./search";
import { settledValueOf } from "./step-results";

/** The members of a mock that gave something by which the code under test could go past its setups. */
interface Exits {
  /** Those whose read gave a function, which then takes the calls. */
  readonly functions: Set<PropertyKey>;
  /** Those that gave an object other than a child mock. */
  readonly strangers: Set<PropertyKey>;
  /** Those that gave a promise, which a chain awaits. */
  readonly promises: Set<PropertyKey>;
}

/** Finds the calls that never reached a setup, as a step before them gave another object. It serves one `verifyAll`. */
export class Detours {
  private readonly exits = new Map<History, Exits>();

  /** The search from the root mock, if the log shows that a detour was open. It throws where that is no mock. */
  search(history: History, pattern: Pattern): Search | undefined {
    let isOpen = pattern.kind === "method" && this.exitsOf(history).functions.has(pattern.name!);
    let root = history;
    const links: Link[] = [];
    for (let lineage; (lineage = unitOf(root.mock, LINEAGE));) {
      const expression = unitOf(lineage.parent, CHILDREN).stepOf(root.mock);
      if (expression === undefined) break;
      root = historyOf(lineage.parent);
      const { strangers, promises } = this.exitsOf(root);
      isOpen ||= strangers.has(expression.name);
      links.unshift({ expression, awaited: promises.has(expression.name) });
    }
    return isOpen ? new Search(root, { links, pattern }) : undefined;
  }

  private exitsOf(history: History): Exits {
    let exits = this.exits.get(history);
    if (exits !== undefined) return exits;
    this.exits.set(history, (exits = { functions: new Set(), strangers: new Set(), promises: new Set() }));
    for (const { expression, returned } of history.about(EVERY_MEMBER, false)) {
      if (expression.kind === "get" && typeof returned === "function") exits.functions.add(expression.name);
      const value = settledValueOf(returned);
      if (value !== returned) exits.promises.add(expression.name);
      if (!isObject(value)) continue;
      const mock = mockBehind(value);
      const step = mock && unitOf(history.mock, CHILDREN).stepOf(mock);
      if (step === undefined || step.name !== expression.name) exits.strangers.add(expression.name);
    }
    return exits;
  }
}
