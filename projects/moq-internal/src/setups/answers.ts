import { leave } from "../errors/boundary";
import type { Invocation } from "../tracking/invocation";

/** What a setup does with an interaction. */
export interface Answer {
  /** `owner` is the mock that is asked, which a setup with a pattern over paths cannot know beforehand. */
  play(invocation: Invocation, owner?: object): unknown;
  /** Its result, where that is always the same. */
  readonly value?: unknown;
  /** How many more times it can be played, where that is limited. */
  readonly left?: number;
  /** Sets its next play aside, for an interaction that other code hears of first. */
  reserve?(): Answer;
}

export class Returns implements Answer {
  constructor(readonly value: unknown) {}

  play(): unknown {
    return this.value;
  }
}

export class ReturnsInOrder implements Answer {
  left: number;

  constructor(private readonly values: readonly unknown[]) {
    this.left = values.length;
  }

  play(): unknown {
    return this.values[this.values.length - this.left--];
  }

  reserve(): Answer {
    return new Returns(this.play());
  }
}

export class Throws implements Answer {
  constructor(private readonly exception: unknown) {}

  play(): never {
    throw this.exception;
  }
}

/** Runs code that is, or leads to, the user's. */
export class Computes implements Answer {
  constructor(private readonly compute: (invocation: Invocation) => unknown) {}

  play(invocation: Invocation): unknown {
    return leave(() => this.compute(invocation));
  }
}

export class Mimics extends Computes {
  constructor(readonly origin: unknown) {
    super(({ expression }) => expression.replay(origin));
  }
}
