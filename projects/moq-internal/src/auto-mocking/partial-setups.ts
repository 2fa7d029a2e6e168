import { FunctionExpression, MethodExpression, NewOperatorExpression } from "../expressions/call-expressions";
import { ANY_ARGUMENTS } from "../expressions/expression";
import { GetPropertyExpression, SetPropertyExpression } from "../expressions/property-expressions";
import type { Pattern } from "../expressions/steps";
import { type Peer, peerOf } from "../history/peer";
import { It } from "../matchers/it";
import type { IMock } from "../mock/mock";
import { type Answer, Computes, Returns } from "../setups/answers";
import { Preset } from "../setups/preset";
import { place } from "./setup-recorder";

/** Accepts a write without keeping its value, which is the setter's business. */
const SETTER_RAN = "set";

/** Sets up the members of a partial on a mock, as optional setups. */
export class PartialSetups {
  constructor(private readonly peer: Peer) {}

  value(key: PropertyKey, value: unknown): void {
    this.add(new GetPropertyExpression(key), new Returns(value));
  }

  getter(key: PropertyKey, get: () => unknown): void {
    this.add(new GetPropertyExpression(key), new Computes(() => get()));
  }

  setter(key: PropertyKey, set: (args: unknown[]) => unknown): void {
    this.add(
      new SetPropertyExpression(key, It.IsAny()),
      new Computes(({ expression }) => (set(expression.args), SETTER_RAN)),
    );
  }

  method(key: PropertyKey, call: (args: unknown[]) => unknown): void {
    this.add(new MethodExpression(key, ANY_ARGUMENTS), new Computes(({ expression }) => call(expression.args)));
  }

  /** For the calls of the mock itself, and for `new`. */
  implementation(call: (args: unknown[], thisArg: unknown) => unknown, construct: (args: unknown[]) => unknown): void {
    this.add(
      new FunctionExpression(ANY_ARGUMENTS),
      new Computes(({ expression, receiver }) => call(expression.args, receiver)),
    );
    this.add(new NewOperatorExpression(ANY_ARGUMENTS), new Computes(({ expression }) => construct(expression.args)));
  }

  /** Makes a member a child mock. `known` is the one that its object has got already, in a cycle or by another key. */
  child(key: PropertyKey, target: object, known: IMock<unknown> | undefined): IMock<unknown> {
    const read = new GetPropertyExpression(key);
    if (known !== undefined) this.peer.children.lead(read, peerOf(known)!);
    const child = known ?? this.peer.children.obtain(read, target).mock;
    this.value(key, child.object());
    return child;
  }

  private add(pattern: Pattern, answer: Answer): void {
    const preset = new Preset(pattern, "partial");
    preset.optional = true;
    place(this.peer, preset, answer);
  }
}
