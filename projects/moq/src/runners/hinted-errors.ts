import { mockBehind } from "../../../moq-internal/src/private-export";

export interface ErrorText {
  message: string;
  stack?: string;
}

/** The message and stack of whatever was thrown; `undefined` if it has neither, or cannot be asked. */
export function textOf(thrown: unknown): ErrorText | undefined {
  try {
    const { message, stack } = (mockBehind(thrown) ? {} : Object(thrown)) as Record<string, unknown>;
    const text = {
      message: typeof message === "string" ? message : "",
      stack: typeof stack === "string" ? stack : undefined,
    };
    return text.message || text.stack ? text : undefined;
  } catch {
    return undefined;
  }
}

/** Some reporters show the message and others the stack, so the hints go into both, above the first frame. */
export function withHints({ message, stack }: ErrorText, hints: string): ErrorText {
  const insert = (text: string, from: number): string => {
    const frame = text.slice(from).search(/\n\s*at .*:\d+:\d+/);
    const place = frame === -1 ? text.length : from + frame;
    return `${text.slice(0, place).trimEnd()}\n\n${hints}${text.slice(place).replace(/^\n+/, "\n")}`;
  };
  if (!stack) return { message: insert(message, 0) };
  // A message may quote the frames of another error.
  const start = stack.indexOf(message);
  return {
    message: insert(message, message.length),
    stack: insert(stack, start === -1 ? 0 : start + message.length),
  };
}
