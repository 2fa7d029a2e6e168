import { captureStack, type EntryPoint } from "../errors/errors";
import { NewOperatorExpression } from "../expressions/call-expressions";
import { historyOf } from "../history/history";
import { isObject } from "../identity/brands";
import type { IMock } from "../mock/mock";
import { unitOf } from "../mock/tokens";
import { INTERCEPTOR } from "../tracking/handler";
import { Invocation } from "../tracking/invocation";

/** Answers `new` on a mock, for the user's line that called `entry`. */
export function instanceFrom(mock: IMock<unknown>, args: unknown[], newTarget: unknown, entry: EntryPoint): object {
  const expression = new NewOperatorExpression(args);
  const instance = unitOf(mock, INTERCEPTOR).intercept(new Invocation(expression, newTarget, entry));
  if (isObject(instance)) return instance;
  const { name, formatter } = historyOf(mock);
  // A TypeError, as the language throws for any proxy that does this.
  const error = new TypeError(
    `${expression.print(name, formatter)} must give an object, but gave ${formatter.formatInline(instance)}. Set it up to return one.`,
  );
  captureStack(error, entry);
  throw error;
}
