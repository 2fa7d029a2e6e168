import fc from "fast-check";
import {
  It,
  Mock,
  MockSequence,
  PlayTimes,
  Times,
  UnexpectedInteractionError,
  VerifyError,
} from "../../../moq/src/index";
import { FailureFormatter } from "../index";
import { type Action, ANY, type Args, Model, type SetupPlan } from "../../testing/model.testing";
import { CALLS, type Subject } from "../../testing/shapes.testing";

const RUNS = 250;

const value = fc.integer({ min: 0, max: 1 });
const args = fc.tuple(value, value);
const place = fc.constantFrom(0, 1, ANY);
const pattern = fc.tuple(place, place);
const rarely = <T>(arbitrary: fc.Arbitrary<T>) => fc.oneof(fc.constant(undefined), fc.constant(undefined), arbitrary);

const plan: fc.Arbitrary<SetupPlan> = fc.record({
  pattern,
  end: fc.constantFrom("returns", "returns", "series", "tap"),
  plays: rarely(fc.nat(2)),
  expected: rarely(fc.tuple(fc.nat(2), fc.nat(1)).map(([least, more]): [number, number] => [least, least + more])),
  optional: fc.boolean(),
});

const action: fc.Arbitrary<Action> = fc.oneof(
  { weight: 8, arbitrary: plan.map((plan) => ({ kind: "setup" as const, plan })) },
  { weight: 14, arbitrary: args.map((args) => ({ kind: "call" as const, args })) },
  { weight: 3, arbitrary: fc.option(pattern).map((pattern) => ({ kind: "resetCalls" as const, pattern })) },
  { weight: 1, arbitrary: fc.boolean().map((all) => ({ kind: "reset" as const, all })) },
);

const program = fc.record({
  shape: fc.nat(CALLS.length - 1),
  strict: fc.boolean(),
  precedence: fc.constantFrom("latest", "first", "most-specific"),
  actions: fc.array(action, { maxLength: 40, size: "max" }),
  order: fc.tuple(args, args),
});

const matchersOf = (pattern: Args) => pattern.map((each) => (each === ANY ? It.IsAny() : each));

function setUp({ setup }: Subject, { pattern, end, plays, expected, optional }: SetupPlan, id: number, taps: number[]) {
  const builder = setup(...matchersOf(pattern));
  if (plays !== undefined) builder.play(PlayTimes.Exactly(plays));
  if (expected !== undefined) builder.expected(Times.Between(...expected));
  if (optional) builder.optional();
  if (end === "tap") builder.tap(() => taps.push(id));
  else if (end === "series") builder.returnsInOrder([id, 0], [id, 1]);
  else builder.returns([id, 0]);
}

function caught(work: () => unknown, type: new (message: string) => Error): Error | undefined {
  try {
    work();
    return undefined;
  } catch (error) {
    if (error instanceof type) return error;
    throw error;
  }
}

/** Makes the number of failures the whole message. */
const COUNTING = [{ provide: FailureFormatter, useValue: { format: (_, total) => String(total) } }];

function failuresOf(verify: () => unknown): number {
  const error = caught(verify, VerifyError);
  return error === undefined ? 0 : Number(error.message);
}

it("agrees with a naive model of precedence, counts and order over random setups, calls and resets", () => {
  const seen = new Set<string>();
  fc.assert(
    fc.property(program, ({ shape, strict, precedence, actions, order }) => {
      const subject = CALLS[shape].create({ precedence, behavior: strict ? "strict" : "default" }, COUNTING);
      const { mock, lambda, setup, act } = subject;
      const model = new Model(precedence, strict);
      // The default behaviour must be told of a member before it can be called.
      const introduce = () => setup("never").optional().returns([]);
      const taps: number[] = [];
      introduce();
      actions.forEach((action, id) => {
        if (action.kind === "setup") {
          setUp(subject, action.plan, id, taps);
          model.setUp(action.plan, id);
        } else if (action.kind === "call") {
          let answer: unknown = "refused";
          caught(() => (answer = act(...action.args)), UnexpectedInteractionError);
          expect({ answer, taps: taps.splice(0) }).toEqual(model.call(action.args));
          seen.add(Array.isArray(answer) ? "answered" : String(answer));
        } else if (action.kind === "resetCalls") {
          mock.resetCalls(action.pattern === null ? undefined : lambda(...matchersOf(action.pattern)));
          model.resetCalls(action.pattern ?? [ANY, ANY]);
        } else {
          if (action.all) Mock.resetAll();
          else mock.reset();
          introduce();
          model.reset();
        }
        if (id % 4 !== 0 && id < actions.length - 1) return;
        expect(failuresOf(() => mock.verifyAll())).toBe(model.failures);
        seen.add(`satisfied: ${model.failures === 0}`);
      });
      expect(mock.calls(lambda(It.IsAny(), It.IsAny())).map((call) => call.args)).toEqual(model.history);
      const sequence = new MockSequence().add(mock, lambda(...order[0])).add(mock, lambda(...order[1]));
      sequence.verify(Times.Exactly(model.passesOf(order)));
    }),
    { seed: 11, numRuns: RUNS },
  );
  expect([...seen].sort()).toEqual(["answered", "refused", "satisfied: false", "satisfied: true", "undefined"]);
}, 120_000);
