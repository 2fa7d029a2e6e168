import { isCall } from "../expressions/steps";
import { type PendingFailure, sectionOf } from "../failures/failure";
import { nounOf } from "../failures/wording";
import { type Found, inOrder } from "../history/history";
import { familyOf, type Peer } from "../history/peer";
import type { NoOtherCallsOptions } from "../mock/mock";
import { badInput, BOOLEANS, checkChoice } from "../options/checks";
import { counted } from "../printing/text";
import { RELAYED, STUBBED, VERIFIED } from "../tracking/invocation";
import { itemOf } from "./items";
import { report } from "./verify-all";

/** The work of `verifyNoOtherCalls`, over some mocks and their children. */
export function verifyNoOtherCallsOf(roots: readonly Peer[], options: NoOtherCallsOptions = {}): void {
  if (typeof options !== "object" || options === null) {
    throw badInput("verifyNoOtherCalls", "options such as { ignoreStubbed: true }", options);
  }
  for (const [option, value] of Object.entries(options)) {
    // A misspelt `reads` would weaken the check in silence.
    if (option !== "ignoreStubbed" && option !== "reads") {
      throw badInput("verifyNoOtherCalls", "the option ignoreStubbed or reads", option);
    }
    checkChoice(option, value, BOOLEANS);
  }
  report(roots.map((root) => ({ voice: root.history.voice, failures: failuresOf(root, options) })));
}

function failuresOf(root: Peer, options: NoOtherCallsOptions): PendingFailure[] {
  const others = uncovered(root, options);
  if (others.length === 0) return [];
  return [
    () => ({
      subject: root.history.voice.name,
      verdict: [`had ${counted(others.length, commonNoun(others))} that no verification covers.`],
      sections: sectionOf("Not verified:", others, (found) => itemOf(found, [])),
    }),
  ];
}

function commonNoun(others: readonly Found[]): string {
  const [noun, another] = new Set(others.map(({ interaction }) => nounOf(interaction.expression)));
  return another === undefined ? noun : "interaction";
}

function uncovered(root: Peer, { ignoreStubbed, reads }: NoOtherCallsOptions): Found[] {
  const covering = ignoreStubbed ? VERIFIED | STUBBED : VERIFIED;
  const all = familyOf([root])
    .flatMap(({ history }) =>
      history.notableWithRelays().map((interaction) => ({ history, interaction, owner: history })),
    )
    .sort(inOrder);
  const coveredByRelay = new Set<number>();
  return all.filter(({ history, interaction }) => {
    const { expression } = interaction;
    const covered = interaction.is(covering) || coveredByRelay.has(interaction.id);
    // A deep mock's member relays to its parent, which is no part of a check that starts at the member.
    const leavesFamily = history.peer === root && expression.kind === "function";
    if (interaction.is(RELAYED) && !leavesFamily) {
      // It and the next interaction are one call, which counts as the latter and may be verified as either.
      if (covered) coveredByRelay.add(interaction.id + 1);
      return false;
    }
    return (
      !covered && (isCall(expression) || expression.kind === "set" || (reads === true && expression.kind === "get"))
    );
  });
}
