// All that the entry knows of the insides of jest-circus. To import that package would load a second copy of it.
import { type ErrorText, textOf, withHints } from "./hinted-errors";
import { errorsOf } from "./hooks";
import { listen, testEnded, testStarted } from "./listener";

interface Test {
  /** Each is what was thrown, or that and an error whose stack is the place of the test or hook. */
  readonly errors: unknown[];
  readonly concurrent?: boolean;
}

interface Block {
  readonly children?: readonly (Block & Test)[];
}

interface State {
  readonly rootDescribeBlock: Block;
  currentlyRunningTest: Test | null;
}

type Handler = (event: { readonly name: string; readonly test: Test }) => void;

/** Reports each test to the listener. Unlike a hook, this costs next to nothing, and hears of every failure. */
export function reportJestTests(host: object): void {
  const slots = host as Record<symbol, unknown>;
  // The list behind the `addEventHandler` of Jest 30.
  const handlers = slots[Symbol.for("EVENT_HANDLERS")] as Handler[] | undefined;
  if (handlers !== undefined) {
    listen();
    // Before the last two, one of which sends the result to the reporters that show each test as it ends.
    handlers.splice(-2, 0, ({ name, test }) => {
      if (name === "test_started") testStarted(test);
      else if (name === "test_done") end(test);
    });
    return;
  }
  const key = Object.getOwnPropertySymbols(host).find((each) => each.description === "JEST_STATE_SYMBOL");
  if (key !== undefined) followState(slots[key] as State);
}

/** Jest 29 keeps its handlers to itself, but notes the running test at the same two events. */
function followState(state: State): void {
  listen();
  let current: Test | null | undefined;
  const set = (test: Test | null): void => {
    // The concurrent tests of a file all start before any test does.
    if (current === undefined) concurrentTestsOf(state.rootDescribeBlock).forEach(testStarted);
    // A skipped test is never done.
    if (current && test) end(current);
    else if (current) void endAfterHandlers(current);
    if (test) testStarted(test);
    current = test;
  };
  Object.defineProperty(state, "currentlyRunningTest", { get: () => current ?? null, set });
}

function concurrentTestsOf({ children = [] }: Block): Test[] {
  return children.flatMap((child) => (child.concurrent ? [child] : concurrentTestsOf(child)));
}

/** Two more handlers are awaited, the second of which adds the failures of snapshots and of `expect.assertions`. */
async function endAfterHandlers(test: Test): Promise<void> {
  for (let turn = 0; turn < 3; turn++) await undefined;
  end(test);
}

function end(test: Test): void {
  const texts = test.errors.map(textOfEntry);
  const hints = testEnded(
    test,
    texts.map(({ message }) => message),
  );
  if (hints === "") return;
  // A copy, as the error may be frozen, or be thrown again in another test.
  const hinted = withHints(texts[0], hints);
  test.errors[0] = hinted.stack === undefined ? hinted : copyOf([test.errors[0]].flat()[0], hinted);
}

function textOfEntry(entry: unknown): ErrorText {
  const [thrown, place] = Array.isArray(entry) ? (entry as unknown[]) : [entry];
  const own = textOf(thrown);
  if (own !== undefined) return own;
  // For a timeout, and whatever else is no error, Jest has put its own words on the place.
  const { message = "", stack = "" } = textOf(place) ?? {};
  const words = (thrown != null && message) || `thrown: ${Object(thrown) === thrown ? "an object" : String(thrown)}`;
  return { message: words, stack: `Error: ${words}${/\n\s*at [^]*/.exec(stack) ?? ""}` };
}

/** Keeps what reporters look at, such as `cause` and `matcherResult`, as far as it can be read. */
function copyOf(thrown: unknown, text: ErrorText): Error {
  const copy = new Error(text.message);
  copy.stack = text.stack;
  if (textOf(thrown) === undefined) return copy;
  errorsOf(() => {
    for (const key of ["name", ...Object.getOwnPropertyNames(thrown)]) {
      if (key === "message" || key === "stack") continue;
      const enumerable = Object.prototype.propertyIsEnumerable.call(thrown, key);
      const value: unknown = Reflect.get(thrown as object, key);
      Object.defineProperty(copy, key, { value, enumerable, writable: true, configurable: true });
    }
  });
  return copy;
}
