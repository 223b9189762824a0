// Reading and writing restrictions as text. Wording that is not clearly "open" counts as a restriction.
import { isIsoDay } from "../../model/dates/calendar.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { restrictionEffects } from "../../model/lists/description.ts";
import { searchTokens } from "../../model/search/fold.ts";

export type RestrictionEntry = NonNullable<Document<"item">["restrictions"]>[number];

/** Words that may stand around "open" without changing it. Any other word may state an exception. */
const FILLER = new Set(
  (
    "the this these there is are collection collections material materials records papers item items series " +
    "to for on all and use access research researchers public info eu repo semantics"
  ).split(" "),
);
const OPEN =
  /^(open|openaccess|unrestricted|none|(open )?no (known )?restrictions?( apply)?|open without restrictions?|keine|frei|aucune|libre|geen|openbaar|ninguna)$/;

export const statesOpenAccess = (text: string) =>
  OPEN.test(
    searchTokens(text)
      .filter((word) => !FILLER.has(word))
      .join(" "),
  );

/** Whether a general note, which may be about anything, speaks of a restriction. */
export const mentionsRestriction = (text: string) =>
  /restrict|embargo|confidential|\bclosed (to|until|for)\b|\b(not|never) (to |for |be )*(publi|display|shown?\b|online)|staff (use )?only/i.test(
    text.replace(/\bno (known )?restrictions?\b|\bunrestricted\b/gi, ""),
  );

/** "hide record until 2040-01-01": how this program writes a restriction's effect into other formats. */
export const formatRestriction = ({ effect, until }: RestrictionEntry) =>
  `${effect ?? "restricted"}${until ? ` until ${until}` : ""}`;

export function parseRestriction(wording = ""): RestrictionEntry | undefined {
  const [words = "", until] = wording.split(" until ");
  const effect = restrictionEffects.match(words);
  if (!effect && words !== "restricted") return undefined;
  return { effect, until: until && isIsoDay(until) ? until : undefined };
}
