import {
  DefaultInjectorConfig,
  EqualMatchingInjectorConfig,
  type IMock,
  type IMockOptions,
  type IPresetBuilder,
  Mock,
  type StaticProvider,
  VerifyError,
} from "../../moq/src/index";
import { thrownBy } from "./errors.testing";

type Act = (x: any, ...args: unknown[]) => unknown;

/** One kind of interaction, and how a message prints it with the argument 1. */
type Shape = readonly [name: string, act: Act, text: string];

const CALL_SHAPES: Shape[] = [
  ["a method", (x, ...args) => x.find(...args), "it.find(1)"],
  ["a function", (x, ...args) => x(...args), "it(1)"],
  ["a constructor", (x, ...args) => new x(...args), "new it(1)"],
  ["a chain", (x, ...args) => x.db.table("t").find(...args), 'it.db.table("t").find(1)'],
];

const READ_SHAPES: Shape[] = [
  ["a property", (x) => x.size, "it.size"],
  ["a nested property", (x) => x.db.size, "it.db.size"],
];

export const CONFIGS = {
  identity: (providers: StaticProvider[] = []) => new DefaultInjectorConfig(providers),
  value: (providers: StaticProvider[] = []) => new EqualMatchingInjectorConfig([], providers),
};

/** A mock, with one kind of interaction to set up and to do. Its arguments are `1` unless given. */
export interface Subject {
  readonly mock: IMock<any>;
  lambda(...args: unknown[]): (x: any) => any;
  setup(...args: unknown[]): IPresetBuilder<any, any>;
  /** Gives `undefined` for an unanswered `new` too. */
  act(...args: unknown[]): any;
  /** The answers to so many interactions. */
  answers(count: number): unknown[];
}

export interface Case {
  readonly title: string;
  readonly text: string;
  create(options?: IMockOptions<any>, providers?: StaticProvider[]): Subject;
}

function subjectOf(mock: IMock<any>, act: Act): Subject {
  const lambda =
    (...args: unknown[]) =>
    (x: any) =>
      act(x, ...(args.length === 0 ? [1] : args));
  const attempt = (...args: unknown[]) => {
    try {
      return lambda(...args)(mock.object());
    } catch (error) {
      if (error instanceof TypeError && error.message.includes("must give an object, but gave undefined")) return;
      throw error;
    }
  };
  return {
    mock,
    lambda,
    setup: (...args) => mock.setup(lambda(...args)),
    act: attempt,
    answers: (count) => Array.from({ length: count }, () => attempt()),
  };
}

function casesOf(shapes: Shape[]): Case[] {
  return shapes.flatMap(([name, act, text]) =>
    Object.entries(CONFIGS).map(([by, config]) => ({
      title: `${name}, by ${by}`,
      text,
      create: (options = {}, providers = []) =>
        subjectOf(new Mock<any>({ name: "it", injectorConfig: config(providers), ...options }), act),
    })),
  );
}

export const CALLS = casesOf(CALL_SHAPES);
export const READS = casesOf(READ_SHAPES);
export const WRITES = casesOf([
  ["a write", (x, value) => (x.size = value), "it.size = 1"],
  ["a nested write", (x, value) => (x.db.size = value), "it.db.size = 1"],
]);
/** All that give a value. */
export const CASES = [...CALLS, ...READS];

/** Answers that suit a constructor too. */
export const [A, B, C] = [{ answer: "A" }, { answer: "B" }, { answer: "C" }];

export { thrownBy };

/** The message of the `VerifyError` that `action` must throw, on one line. */
export function failureOf(action: () => unknown): string {
  const error = thrownBy(action);
  expect(error).toBeInstanceOf(VerifyError);
  return error.message.replace(/\s+/g, " ");
}
