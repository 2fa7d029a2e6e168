import { withoutCapturing } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { Buckets, NONE } from "../expressions/expression-index";
import type { Pattern, Step } from "../expressions/steps";
import type { IMock } from "../mock/mock";
import { type Peer, peerOf } from "./peer";

interface Child {
  readonly expression: Expression;
  readonly order: number;
  readonly peer: Peer;
}

/** An `AutoMockProvider`. */
interface ChildSource {
  getOrCreate(step: Expression, target?: object): IMock<unknown>;
}

const byOrder = (a: Child, b: Child): number => a.order - b.order;

/** The child mocks that a mock has given out, whoever made them, and the steps that lead to them. */
export class Children {
  private readonly members = new Map<PropertyKey | undefined, Buckets<Child>>();
  private readonly steps = new Map<Peer, Expression>();
  private count = 0;

  /** There is no `owner` or `source` where the user has made an `AutoMockProvider` for their own use. */
  constructor(
    private readonly indexable: boolean,
    private readonly owner?: Peer,
    private readonly source?: () => ChildSource,
  ) {}

  get all(): Iterable<Peer> {
    return this.steps.keys();
  }

  /** The child for a step. `target` is for a new one, in place of the inherited one. */
  obtain(step: Expression, target: object | undefined): Peer {
    return this.keep(step, peerOf(this.source!().getOrCreate(step, target))!);
  }

  /** Notes a child, unless it is known. */
  keep(step: Expression, peer: Peer): Peer {
    if (this.steps.has(peer)) return peer;
    this.lead(step, peer);
    const parent = this.owner;
    if (parent !== undefined && peer.origin === undefined && peer.lifecycle.follow(parent.lifecycle)) {
      peer.origin = { parent, step };
    }
    return peer;
  }

  /** Makes a step lead to a mock that exists already, as in a partial with a cycle. */
  lead(expression: Expression, peer: Peer): void {
    if (!this.steps.has(peer)) this.steps.set(peer, expression);
    if (!this.members.has(expression.name)) this.members.set(expression.name, new Buckets());
    this.members.get(expression.name)!.add({ expression, peer, order: this.count++ }, byOrder, this.indexable);
  }

  /** The children whose step a pattern matches, oldest first. */
  find(pattern: Pattern, matcher: ArgumentsMatcher): Peer[] {
    const { args } = pattern;
    // Only where every argument is given can they narrow down the steps.
    const isComplete =
      args !== undefined && args !== ANY_ARGUMENTS && !matcher.acceptsCount(args.length + 1, args.length);
    return this.filter(pattern, isComplete, (step) => pattern.matches(step, matcher));
  }

  /** Like {@link find}, for the very step: one with further arguments is another, unless neither side minds them. */
  findSame(step: Expression, matcher: ArgumentsMatcher): Peer[] {
    const isSame = (known: Expression): boolean =>
      step.matches(known, matcher) &&
      (step.args === ANY_ARGUMENTS || known.args?.length === step.args?.length || known.matches(step, matcher));
    return this.filter(step, step.args !== ANY_ARGUMENTS, isSame);
  }

  private filter({ kind, name, args }: Step, isComplete: boolean, test: (step: Expression) => boolean): Peer[] {
    const candidates = this.members.get(name)?.candidates({ kind, args: isComplete ? args : undefined }) ?? NONE;
    return withoutCapturing(() => candidates.filter((child) => test(child.expression))).map((child) => child.peer);
  }
}
