import { withoutCapturing } from "../equality/captures";
import type { ArgumentsMatcher } from "../expressions/arguments-matcher";
import { ANY_ARGUMENTS, type Expression } from "../expressions/expression";
import { Buckets, NONE } from "../expressions/expression-index";
import { isSameStep, type Pattern, type Step } from "../expressions/steps";
import { isObject } from "../identity/brands";
import { WIRING } from "../injector/wiring";
import type { IMock } from "../mock/mock";
import { isAsInSnapshot } from "../values/likeness";
import { originalOf } from "../values/snapshot";
import { type Peer, peerOf } from "./peer";
import { lend, type Lender, type Template, withOriginals } from "./templates";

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
  readonly templates: Template[] = [];
  /** The mocks whose setups the owner borrows. */
  readonly lenders: Peer[] = [];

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
    const lenders = this.lendersFor(step);
    this.lead(step, peer);
    this.adopt(step, peer);
    for (const lender of lenders) lend(lender, peer);
    return peer;
  }

  /** Notes a template, which is verified and reset as a child is, though no step finds it. */
  keepTemplate(step: Expression, holder: Peer): void {
    this.templates.push({ step, holder });
    this.steps.set(holder, step);
    this.adopt(step, holder);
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
    return this.filter(pattern, isComplete, ({ expression }) => pattern.matches(withOriginals(expression), matcher));
  }

  /** Like {@link find}, for the very step: one with further arguments is another, unless neither side minds them. */
  findSame(step: Expression, matcher: ArgumentsMatcher): Peer[] {
    const hasSnapshots = this.owner?.options.snapshotArguments && step.args?.some(isObject);
    const matches = (known: Expression): boolean =>
      step.matches(known, matcher) &&
      (step.args === ANY_ARGUMENTS || known.args?.length === step.args?.length || known.matches(step, matcher));
    const isSame = (known: Expression): boolean => {
      if (!hasSnapshots) return matches(known);
      const isAlike = (index: number): boolean => isAsInSnapshot(known.args[index], step.args[index]);
      // Both come from the code under test, so comparing them by value would run getters that no test asked for.
      if (matcher[WIRING]?.recommended) return [...known.args.keys(), ...step.args.keys()].every(isAlike);
      // An object that has changed is the same argument by identity, but makes another path.
      return (
        matches(known) && step.args.every((arg, at) => originalOf(arg) !== originalOf(known.args[at]) || isAlike(at))
      );
    };
    const same = this.filter(step, step.args !== ANY_ARGUMENTS, ({ expression }) => isSame(expression));
    // A pattern may tell apart what is equal, as It.IsSame does.
    const { allTemplates } = this;
    if (allTemplates.length === 0 || same.length === 0) return same;
    const lenders = this.templatesFor(step);
    return same.filter(({ children }) =>
      allTemplates.every(({ holder }) => lenders.includes(holder) === children.lenders.includes(holder as Peer)),
    );
  }

  /** Its own and those of its lenders, but for what a reset has emptied. */
  private get allTemplates(): readonly Template[] {
    if (this.templates.length + this.lenders.length === 0) return NONE;
    const all = this.templates.concat(this.lenders.flatMap(({ children }) => children.templates));
    return all.filter(({ holder }) => (holder.lifecycle.sync(), holder.setups.all.length > 0));
  }

  private templatesFor(step: Expression): Lender[] {
    const { allTemplates } = this;
    if (allTemplates.length === 0) return [];
    const actual = withOriginals(step);
    const matches = (template: Template): boolean => template.step.matches(actual, this.owner!.history.matcher);
    return withoutCapturing(() => allTemplates.filter(matches)).map(({ holder }) => holder);
  }

  /** What was set up on the child for an object goes on answering after that object has changed. */
  private lendersFor(step: Expression): Lender[] {
    const templates = this.templatesFor(step);
    if (!this.owner?.options.snapshotArguments || !step.args?.some(isObject)) return templates;
    const originals = (each: Expression): Expression => each.with(each.name, each.args.map(originalOf));
    const isForerunner = ({ expression, peer }: Child): boolean =>
      peer.setups.all.length > 0 && isSameStep(originals(expression), originals(step));
    return [...templates, ...this.filter(step, true, isForerunner)];
  }

  private adopt(step: Expression, peer: Peer): void {
    const parent = this.owner;
    if (parent !== undefined && peer.origin === undefined && peer.lifecycle.follow(parent.lifecycle)) {
      peer.origin = { parent, step };
    }
  }

  private filter({ kind, name, args }: Step, isComplete: boolean, test: (child: Child) => boolean): Peer[] {
    const candidates = this.members.get(name)?.candidates({ kind, args: isComplete ? args : undefined }) ?? NONE;
    return withoutCapturing(() => candidates.filter(test)).map((child) => child.peer);
  }
}
