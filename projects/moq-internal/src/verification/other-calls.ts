import { familyOf } from "../auto-mocking/auto-mock-provider";
import { isCall } from "../expressions/steps";
import type { IMock, NoOtherCallsOptions } from "../mock/mock";
import { badInput, BOOLEANS, checkChoice } from "../options/checks";
import { counted } from "../printing/text";
import { RELAYED, STUBBED, VERIFIED } from "../tracking/invocation";
import { type PendingFailure, sectionOf } from "./failure";
import { type Found, historyOf, inOrder } from "./history";
import { itemOf } from "./wording";

/** The check of `verifyNoOtherCalls`, over a mock and its children. */
export function otherCallsOf(mock: IMock<unknown>, options: NoOtherCallsOptions = {}): PendingFailure[] {
  if (typeof options !== "object" || options === null) {
    throw badInput("verifyNoOtherCalls", "options such as { ignoreStubbed: true }", options);
  }
  checkChoice("ignoreStubbed", options.ignoreStubbed, BOOLEANS);
  checkChoice("reads", options.reads, BOOLEANS);
  const others = uncovered(mock, options);
  if (others.length === 0) return [];
  return [
    () => ({
      subject: historyOf(mock).name,
      verdict: [`had ${counted(others.length, "interaction")} that no verification covers.`],
      sections: sectionOf("Not verified:", others, (found) => itemOf(found, [])),
    }),
  ];
}

function uncovered(mock: IMock<unknown>, { ignoreStubbed, reads }: NoOtherCallsOptions): Found[] {
  const covering = ignoreStubbed ? VERIFIED | STUBBED : VERIFIED;
  const all = familyOf(mock)
    .map(historyOf)
    .flatMap((history) => history.notable().map((interaction) => ({ history, interaction, owner: history })))
    .sort(inOrder);
  const coveredByRelay = new Set<number>();
  return all.filter(({ interaction }) => {
    const covered = interaction.is(covering) || coveredByRelay.has(interaction.id);
    if (interaction.is(RELAYED)) {
      // It and the next interaction are one call, which counts as the latter and may be verified as either.
      if (covered) coveredByRelay.add(interaction.id + 1);
      return false;
    }
    const { expression } = interaction;
    return (
      !covered && (isCall(expression) || expression.kind === "set" || (reads === true && expression.kind === "get"))
    );
  });
}
