import { globalState } from "../identity/global-state";

/** What orders events across all mocks. */
export const clock = globalState("clock", () => ({
  /** How many interactions there have been. */
  interactions: 0,
  /** How many runs of `Mock.resetAll` there have been. A mock that is behind resets itself when next used. */
  resets: 0,
  /** Grows with each `Mock.resetAll` and `Mock.verifyAll`. */
  round: 0,
  /** What runs after each interaction, for `verifyEventually`. */
  listeners: [] as readonly (() => void)[],
}));
