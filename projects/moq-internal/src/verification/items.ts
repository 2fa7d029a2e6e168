import type { FailureItem } from "../failures/failure";
import { placeOf } from "../failures/wording";
import type { Found } from "../history/history";

export function printFound({ history, interaction }: Pick<Found, "history" | "interaction">): string {
  return history.voice.print(interaction.expression);
}

/** An interaction as a message lists it. */
export function itemOf(found: Pick<Found, "history" | "interaction">, notes: readonly string[]): FailureItem {
  const site = found.history.journal.siteOf(found.interaction);
  return { text: printFound(found), notes: [...notes, ...placeOf(site, "happened at")] };
}
