// SKOS does not say what a concept is used for. That decides which elements it may fill, so it is inferred from names and properties.
import type { Document } from "../../model/elements/by-kind.ts";
import { schemes } from "../../model/lists/schemes.ts";
import { addToMultimap } from "../../model/multimap.ts";
import { searchTokens } from "../../model/search/fold.ts";
import { schemeMembership, starterSchemes } from "../../standards/thesauri/starters.ts";

type Concept = Document<"concept">;

const PLACES =
  /\b(?:places?|placenames|countries|gazetteer|geonames|tgn|toponyms|geographic(?:al)? names|plaatsen|plaatsnamen|orte|ortsnamen|geografika|lieux|lugares)\b/;
const words = (text = "") => searchTokens(text).join(" ");

const starterSchemeNamed = (name: string | undefined) =>
  starterSchemes.find((key) => [key, words(schemes[key])].includes(words(name)));

function findPlaceUris(all: Map<string, Concept>, source: string): Set<string> {
  const places = new Set<string>();
  const below = new Map<string, string[]>();
  for (const [uri, { structure, label, coordinates, geonames, tgn, formerNames, ...links }] of all) {
    const name = structure ? label : undefined;
    const where = structure ? uri : uri.replace(/[^/#:]*$/, "");
    const isNamedAsPlace = PLACES.test(words(`${source} ${where} ${name ?? ""}`));
    if (isNamedAsPlace || coordinates?.latitude || geonames || tgn || formerNames?.length) places.add(uri);
    for (const above of [links.broader, links.groups, links.inSchemes].flatMap((uris) => uris ?? [])) {
      addToMultimap(below, above, uri);
    }
  }
  // Concepts below a place are places, and so are those above one. Downwards comes first, so a place's siblings are not.
  for (const uri of places) for (const narrower of below.get(uri) ?? []) places.add(narrower);
  for (const uri of places) for (const broader of all.get(uri)?.broader ?? []) places.add(broader);
  return places;
}

/** Gives each concept its scheme's name and its type. `stated` is the scheme that the person importing has named. */
export function classifyConcepts(all: Map<string, Concept>, source: string, stated?: string): void {
  const places = findPlaceUris(all, source);
  for (const [uri, document] of all) {
    if (document.structure) continue;
    const [inScheme] = document.inSchemes ?? document.topOf ?? [];
    const name = stated ?? document.scheme ?? (inScheme && all.get(inScheme)?.label);
    const known = starterSchemeNamed(name);
    const type =
      (stated ? undefined : document.type) ??
      (known ? schemeMembership(known).type : places.has(uri) ? "place" : undefined);
    Object.assign(document, { type, scheme: known && known !== "places" ? known : name });
  }
}
