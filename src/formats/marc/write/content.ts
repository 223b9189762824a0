// What the picture is and shows.

import type { Document } from "../../../model/elements/by-kind.ts";
import type { Creator } from "../../../model/gate/view.ts";
import { joinParts } from "../../../standards/text-parts.ts";
import { threeLetterLanguageCode } from "../../common/languages.ts";
import { descriptionsToMark } from "../../common/parallel-descriptions.ts";
import * as wording from "../../common/view-values.ts";
import { type DataField, LANGUAGE_OF_FIELD } from "../record.ts";
import { subdivisionCodes } from "../subdivisions.ts";
import { addIsbdPunctuation, marcField, toMarcText } from "./field.ts";
import { languageCodesOf } from "./fixed-fields.ts";

type View = wording.DescribedView;

/** The initial articles that are seldom anything else. "Die" and "De" are as often a verb or part of a name. */
const ARTICLE =
  /^["'[(]*(?:(?:the|an?|de[mr]|das|ein(?:e[mnrs]?)?|les?|las?|los?|el|il|gli|un[aeo]?|uma?|os) |l')["'[( ]*/i;
const NO_ARTICLE =
  /^(?:a (?:& |la |l'|to |is |priori|posteriori)|el (?:salvador|nino)|la salle|las vegas|los (?:angeles|alamos))/i;

/** How many characters of a leading article are skipped in sorting. The indicator holds only one digit. */
function nonFilingLength(title: string): number {
  const length = NO_ARTICLE.test(title) ? 0 : (ARTICLE.exec(title)?.[0].length ?? 0);
  return length > 9 ? 0 : length;
}

const namedCreators = (view: View) => view.creators.filter(({ actor }) => wording.linkedActor(view, actor));

export function titles(view: View): DataField[] {
  const title = toMarcText(view.title ?? "") || "[Untitled]";
  const indicators = `${Number(namedCreators(view).length > 0)}${nonFilingLength(title)}`;
  const others = (view.document.otherTitles ?? []).flatMap(({ title = "", language, note }) => {
    const code = threeLetterLanguageCode(language);
    if (!toMarcText(title)) return [];
    return code
      ? marcField("242", `1${nonFilingLength(toMarcText(title))}`, ["a", title], ["y", code])
      : marcField("246", note ? "1 " : "3 ", ["i", note && `${note}:`], ["a", title]);
  });
  return [...marcField("245", indicators, ["a", title.endsWith(".") ? title : `${title}.`]), ...others];
}

type NameUse = { actor?: string; function?: Creator["function"] | string; note?: string };

/**
 * `tagGroup` is the tag's first digit: 1 for the main entry, 6 for a subject, 7 for an added entry.
 * `relator` is a code of the MARC list.
 */
function name(view: View, tagGroup: string, use: NameUse, relator?: string): DataField[] {
  const actor: Document<"actor"> | undefined = wording.linkedActor(view, use.actor);
  if (!actor) return [];
  const isPerson = (actor.type ?? "person") === "person";
  // The first indicator: 0 for a forename, 1 for a surname first, 2 for a corporate name in direct order.
  const personalNameType = actor.name?.includes(",") ? "1" : "0";
  const nameType = isPerson ? personalNameType : "2";
  const fields = marcField(
    tagGroup + (isPerson ? "00" : "10"),
    nameType + (tagGroup === "6" ? "4" : " "),
    ["a", actor.name],
    ["d", isPerson ? actor.lifeDates : undefined],
    ["g", use.note],
    ["e", use.function === "related" ? undefined : joinParts([use.function])],
    ["4", relator],
  );
  return addIsbdPunctuation(fields, { d: ",", e: "," });
}

export const creators = (view: View) =>
  namedCreators(view).flatMap((creator, index) =>
    name(view, index === 0 ? "1" : "7", creator, index === 0 ? undefined : "cre"),
  );

export const names = (view: View) =>
  (view.document.names ?? []).flatMap((use) => name(view, use.function === "depicted" ? "6" : "7", use));

export const dates = (view: View) =>
  wording
    .datesOf(view)
    .flatMap(({ date, kind }) => marcField("264", kind === "publication" ? " 1" : " 0", ["c", date.text]));

export const summaries = (view: View) =>
  descriptionsToMark(view).flatMap(({ text, language }) => {
    const provenance = language && LANGUAGE_OF_FIELD + (threeLetterLanguageCode(language) ?? language);
    return wording
      .paragraphsOf(text)
      .flatMap((paragraph) => marcField("520", "  ", ["a", paragraph], ["7", provenance]));
  });

export const inscriptions = (view: View) =>
  wording.photographsOf(view).flatMap(({ inscriptions }) => marcField("562", "  ", ["a", inscriptions]));

/** A subdivision is a general one unless the term gives the kind of each. */
const headings = (tag: string, view: View, ids: (string | undefined)[] | undefined) =>
  wording.linkedConcepts(view, ids).flatMap(({ label, scheme, subdivisions = [] }) => {
    const parts = tag === "651" ? [label] : label.split(" -- ");
    if (!toMarcText(parts[0] ?? "")) return [];
    // The second indicator: 4 for no stated thesaurus, 0 for LCSH, 7 for the one named in $2.
    const source = !scheme ? "4" : /^lcsh$/i.test(scheme) ? "0" : "7";
    const kinds = subdivisions.length === parts.length - 1 ? subdivisions : [];
    const codeAt = (index: number) => (index === 0 ? "a" : subdivisionCodes[kinds[index - 1] ?? "general"]);
    const subfields = parts.map((part, index): [string, string] => [codeAt(index), part]);
    return marcField(tag, ` ${source}`, ...subfields, ["2", source === "7" ? scheme : undefined]);
  });

export const subjects = (view: View) => [
  ...headings("650", view, view.document.subjects),
  ...headings(
    "651",
    view,
    view.document.places?.map(({ place }) => place),
  ),
  ...headings("655", view, view.document.classification),
];

export function languages(view: View): DataField[] {
  const codes = languageCodesOf(view);
  return codes.length > 1 ? marcField("041", "0 ", ...codes.map((code): [string, string] => ["a", code])) : [];
}
