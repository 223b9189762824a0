// What a place's record says of coordinates that came from the gazetteer.
import type { Document } from "../elements/by-kind.ts";
import { type GazetteerEntry, geonamesAddress } from "./entry.ts";

export const GEONAMES = {
  name: "GeoNames",
  address: "https://www.geonames.org/",
  licence: "CC BY 4.0",
  licenceAddress: "https://creativecommons.org/licenses/by/4.0/",
};

export const GEONAMES_CREDIT = `${GEONAMES.name}, ${GEONAMES.licence}`;

/**
 * The place with the entry's coordinates. `near` is the entry's name, where the place only lies in it. Such a place
 * does not get the entry's address, which would say that a street is its town.
 */
export function locatedAt(place: Document<"concept">, entry: GazetteerEntry, near?: string): Document<"concept"> {
  const degrees = (value: number) => String(Number(value.toFixed(5)));
  const position = { latitude: degrees(entry.latitude), longitude: degrees(entry.longitude) };
  const coordinates = { ...position, source: GEONAMES_CREDIT };
  if (near) return { ...place, coordinates: { ...coordinates, near } };
  return { ...place, coordinates, geonames: place.geonames ?? geonamesAddress(entry.id) };
}

/** For formats that cannot say that a position is approximate. */
export const exactCoordinatesOf = ({ coordinates }: Document<"concept">) =>
  coordinates?.near ? undefined : coordinates;
