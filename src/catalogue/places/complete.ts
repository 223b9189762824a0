// Places from the gazetteer while one is being typed, and the coordinates of the one that was picked.
import type { GazetteerPlace } from "../../api/places.ts";
import type { Document } from "../../model/elements/by-kind.ts";
import { areasOf } from "../../model/places/areas.ts";
import { type GazetteerEntry, type NamedEntry, placeKey } from "../../model/places/entry.ts";
import { GEONAMES_CREDIT, locatedAt } from "../../model/places/located.ts";
import { readPlace } from "../../model/places/parts.ts";
import type { StaffContext } from "../access/staff-context.ts";
import type { Catalogue } from "../catalogue.ts";
import { logError } from "../log.ts";
import { prefixMatcher } from "../records/staff/completion.ts";
import { type OpenGazetteer, withGazetteer } from "./gazetteer.ts";
import { areTownsIndexed, readyIndexes } from "./gazetteer-files.ts";

const MAX_COMPLETIONS = 8;
const MIN_TYPED_LENGTH = 2;

export function toGazetteerPlace(gazetteer: OpenGazetteer, entry: GazetteerEntry): GazetteerPlace {
  const { id, latitude, longitude, population } = entry;
  return { geonamesId: id, name: gazetteer.fullName(entry), latitude, longitude, population };
}

function completions(gazetteer: OpenGazetteer, text: string): GazetteerEntry[] {
  const [name = "", ...typedAreas] = readPlace(text).parts;
  const key = placeKey(name);
  if (key.length < MIN_TYPED_LENGTH) return [];
  const { areas } = gazetteer;
  const liesAsTyped = (entry: GazetteerEntry) =>
    typedAreas.every(
      (typed) =>
        areasOf(entry).some((code) => areas.codesNamed(typed).includes(code)) ||
        prefixMatcher(typed)(areas.fullName({ ...entry, name: "" }, { withDistrict: true })),
    );
  const exact = gazetteer.named(key);
  const exactIds = new Set(exact.map(({ id }) => id));
  const longer = gazetteer.beginningWith(key).filter(({ id }) => !exactIds.has(id));
  // A whole name counts for more than a beginning, and a place's own name for more than one of its many others.
  const weightOf = ({ id, isMainName, population }: NamedEntry) =>
    (population + 100) * (exactIds.has(id) ? 10 : 1) * (isMainName ? 30 : 1);
  const found = [...exact, ...longer].filter(liesAsTyped);
  return found.sort((a, b) => weightOf(b) - weightOf(a)).slice(0, MAX_COMPLETIONS);
}

/** Does not wait for the towns to be indexed, since someone is typing. */
export async function completePlace({ catalogue: { folder } }: StaffContext, { text }: { text: string }) {
  if (!areTownsIndexed(folder)) {
    readyIndexes(folder).catch(logError);
    return { places: [], isReady: false, credit: GEONAMES_CREDIT };
  }
  const places = await withGazetteer(folder, (gazetteer) =>
    completions(gazetteer, text).map((entry) => toGazetteerPlace(gazetteer, entry)),
  );
  return { places, isReady: true, credit: GEONAMES_CREDIT };
}

/** A new place gets coordinates only if its name is, to the letter, the full name of one entry, as a completion is. */
export async function withPickedPosition({ folder }: Catalogue, place: Document<"concept">) {
  const { label = "", type } = place;
  if (type !== "place" || !label.includes(", ") || !areTownsIndexed(folder)) return place;
  const [only, second] = await withGazetteer(folder, (gazetteer) => {
    const namesakes = gazetteer.named(placeKey(label.slice(0, label.indexOf(", "))));
    return namesakes.filter((entry) => gazetteer.fullName(entry) === label);
  });
  return only && !second ? locatedAt(place, only) : place;
}
