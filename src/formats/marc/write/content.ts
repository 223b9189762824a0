// What the picture is and shows.
import type { Document } from "../../../model/elements/by-kind.ts";
import type { Creator } from "../../../model/gate/view.ts";
import { joined } from "../../../standards/sepiades/remarks.ts";
import { threeLetterCode } from "../../exchange/languages.ts";
import * as wording from "../../exchange/wording.ts";
import type { DataField } from "../record.ts";
import { subdivisionCodes } from "../subdivisions.ts";
import { field, plain, punctuated } from "./field.ts";
import { languageCodesOf } from "./fixed-fields.ts";

type View = wording.Described;

/** The initial articles that are seldom anything else. "Die" and "De" are as often a verb or part of a name. */
const ARTICLE =
  /^["'[(]*(?:(?:the|an?|de[mr]|das|ein(?:e[mnrs]?)?|les?|las?|los?|el|il|gli|un[aeo]?|uma?|os) |l')["'[( ]*/i;
const NO_ARTICLE =
  /^(?:a (?:& |la |l'|to |is |priori|posteriori)|el (?:salvador|nino)|la salle|las vegas|los (?:angeles|alamos))/i;

function nonFiling(title: string): number {
  const length = NO_ARTICLE.test(title) ? 0 : (ARTICLE.exec(title)?.[0].length ?? 0);
  return length > 9 ? 0 : length;
}

const namedCreators = (view: View) => view.creators.filter(({ actor }) => wording.actorIn(view, actor));

export function titles(view: View): DataField[] {
  const title = plain(view.title ?? "") || "[Untitled]";
  const indicators = `${Number(namedCreators(view).length > 0)}${nonFiling(title)}`;
  const others = (view.document.otherTitles ?? []).flatMap(({ title = "", language, note }) => {
    const code = threeLetterCode(language);
    if (!plain(title)) return [];
    return code
      ? field("242", `1${nonFiling(plain(title))}`, ["a", title], ["y", code])
      : field("246", note ? "1 " : "3 ", ["i", note && `${note}:`], ["a", title]);
  });
  return [...field("245", indicators, ["a", title.endsWith(".") ? title : `${title}.`]), ...others];
}

type Use = { actor?: string; function?: Creator["function"] | string; note?: string };

/** `hundred` is 1, 6 or 7. `relator` is a code of the MARC list. */
function name(view: View, hundred: string, use: Use, relator?: string): DataField[] {
  const actor: Document<"actor"> | undefined = wording.actorIn(view, use.actor);
  if (!actor) return [];
  const isPerson = (actor.type ?? "person") === "person";
  const first = !isPerson ? "2" : actor.name?.includes(",") ? "1" : "0";
  const fields = field(
    hundred + (isPerson ? "00" : "10"),
    first + (hundred === "6" ? "4" : " "),
    ["a", actor.name],
    ["d", isPerson ? actor.lifeDates : undefined],
    ["g", use.note],
    ["e", use.function === "related" ? undefined : joined([use.function])],
    ["4", relator],
  );
  return punctuated(fields, { d: ",", e: "," });
}

export const creators = (view: View) =>
  namedCreators(view).flatMap((creator, at) => name(view, at === 0 ? "1" : "7", creator, at === 0 ? undefined : "cre"));

export const names = (view: View) =>
  (view.document.names ?? []).flatMap((use) => name(view, use.function === "depicted" ? "6" : "7", use));

export const dates = (view: View) =>
  wording
    .datesOf(view)
    .flatMap(({ date, kind }) => field("264", kind === "publication" ? " 1" : " 0", ["c", date.text]));

export const summaries = ({ document }: View) =>
  wording.paragraphsOf(document.description).flatMap((paragraph) => field("520", "  ", ["a", paragraph]));

export const inscriptions = (view: View) =>
  wording.photographsOf(view).flatMap(({ inscriptions }) => field("562", "  ", ["a", inscriptions]));

/** A subdivision is a general one unless the term gives the kind of each. */
const headings = (tag: string, view: View, ids: (string | undefined)[] | undefined) =>
  wording.conceptsIn(view, ids).flatMap(({ label, scheme, subdivisions = [] }) => {
    const parts = tag === "651" ? [label] : label.split(" -- ");
    if (!plain(parts[0] ?? "")) return [];
    const source = !scheme ? "4" : /^lcsh$/i.test(scheme) ? "0" : "7";
    const kinds = subdivisions.length === parts.length - 1 ? subdivisions : [];
    const codeAt = (at: number) => (at === 0 ? "a" : subdivisionCodes[kinds[at - 1] ?? "general"]);
    const subfields = parts.map((part, at): [string, string] => [codeAt(at), part]);
    return field(tag, ` ${source}`, ...subfields, ["2", source === "7" ? scheme : undefined]);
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
  return codes.length > 1 ? field("041", "0 ", ...codes.map((code): [string, string] => ["a", code])) : [];
}
