import { captureStack, type EntryPoint } from "../errors/errors";
import { NewOperatorExpression } from "../expressions/call-expressions";
import type { Peer } from "../history/peer";
import { isObject } from "../identity/brands";
import { Invocation } from "../tracking/invocation";

/** Answers `new` on a mock, for the user's line that called `entry`. */
export function instanceFrom(peer: Peer, args: unknown[], newTarget: unknown, entry: EntryPoint): object {
  const expression = new NewOperatorExpression(args);
  const instance = peer.intercept(new Invocation(expression, newTarget, entry));
  if (isObject(instance)) return instance;
  const { voice } = peer.history;
  // A TypeError, as the language throws for any proxy that does this.
  const error = new TypeError(
    `${voice.print(expression)} must give an object, but gave ${voice.formatter.formatInline(instance)}. Set it up to return one.`,
  );
  captureStack(error, entry);
  throw error;
}
