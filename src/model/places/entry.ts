import { searchTokens } from "../search/fold.ts";

/** One line of a GeoNames dump: a town, or any other feature. */
export interface GazetteerEntry {
  id: number;
  name: string;
  latitude: number;
  longitude: number;
  /** GeoNames' class: P for a town, A for an administrative area, S for a building, T for a mountain, and so on. */
  featureClass: string;
  featureCode: string;
  /** ISO 3166-1. Empty for a sea. */
  country: string;
  /** GeoNames' first and second administrative codes, such as those of a state and a county. */
  region: string;
  district: string;
  population: number;
}

export interface NamedEntry extends GazetteerEntry {
  /** False where it was found by a name in another language, or by a former one. */
  isMainName: boolean;
}

export type Position = Pick<GazetteerEntry, "latitude" | "longitude">;

export const isTown = ({ featureClass }: GazetteerEntry) => featureClass === "P";

export const geonamesAddress = (id: number) => `https://sws.geonames.org/${id}/`;

export const geonamesIdIn = (address: string) => Number(/geonames\.org\/(\d+)/.exec(address)?.[1]) || undefined;

const SHORT_FORMS = new Map(
  Object.entries({ saint: "st", sankt: "st", sint: "st", sainte: "ste", fort: "ft", mount: "mt" }),
);

/** The form in which names are compared: "St. Mary's" is "Saint Marys". It is stored in every gazetteer file. */
export const placeKey = (name: string) =>
  searchTokens(name.replace(/['’ʼ‘]/g, ""))
    .map((word) => SHORT_FORMS.get(word) ?? word)
    .join(" ");

const KILOMETRES_PER_DEGREE = 111.2;

/** Takes the earth as flat between the two, which is close enough to tell near from far. */
export function kilometresBetween(a: Position, b: Position): number {
  const longitudes = Math.abs(a.longitude - b.longitude);
  const narrowing = Math.cos(((a.latitude + b.latitude) / 2) * (Math.PI / 180));
  return (
    KILOMETRES_PER_DEGREE * Math.hypot(a.latitude - b.latitude, Math.min(longitudes, 360 - longitudes) * narrowing)
  );
}
