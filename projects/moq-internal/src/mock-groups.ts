import { checkedPeer, type Peer } from "./history/peer";
import type { IMock, NoOtherCallsOptions } from "./mock/mock";
import { verifyNoOtherCallsOf } from "./verification/other-calls";
import { verifyAllOf, verifyDemandsOf } from "./verification/verify-all";

const peersOf = (mocks: Iterable<IMock<unknown>>): Peer[] => Array.from(mocks, (mock) => checkedPeer(mock, "This"));

/** The checks of several mocks at once, each with one error for all failures. */
export const together = {
  verifyAll(mocks: Iterable<IMock<unknown>>): void {
    verifyAllOf(peersOf(mocks));
  },

  /** What `Mock.verifyAll` would check of them. */
  verifyDemands(mocks: Iterable<IMock<unknown>>): void {
    verifyDemandsOf(peersOf(mocks), false);
  },

  verifyNoOtherCalls(mocks: Iterable<IMock<unknown>>, options: NoOtherCallsOptions | undefined): void {
    verifyNoOtherCallsOf(peersOf(mocks), options);
  },
};
