import type { View } from "../gate/view.ts";

export type Coordinates = [longitude: number, latitude: number];

const DEGREES = String.raw`([-+−]?\d{1,3}(?:[.,]\d+)?)\s*°?`;
const POSITION = new RegExp(
  String.raw`^${DEGREES}\s*([NS])?(?:\s*;\s*|,\s+|\s+|(?<=\.\d+°?[NS]?),)${DEGREES}\s*([EW])?$`,
  "i",
);

function signedDegrees(figures: string, hemisphere = ""): number {
  const degrees = Number(figures.replace(",", ".").replace("−", "-"));
  return /[SW]/i.test(hemisphere) ? -Math.abs(degrees) : degrees;
}

/** Reads a latitude and a longitude in decimal degrees: "52.37, 4.89", "52,37 4,89" or "33.9° S, 18.4° E". */
export function readPosition(text: string): Coordinates | undefined {
  const [, north, northOrSouth, east, eastOrWest] = POSITION.exec(text.trim().slice(0, 100)) ?? [];
  if (!north || !east) return undefined;
  const latitude = signedDegrees(north, northOrSouth);
  const longitude = signedDegrees(east, eastOrWest);
  return Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180 ? [longitude, latitude] : undefined;
}

export function coordinatesOf(place: Pick<View, "document">): Coordinates | undefined {
  const { latitude, longitude } = ("coordinates" in place.document && place.document.coordinates) || {};
  return latitude && longitude ? [Number(longitude), Number(latitude)] : undefined;
}

/** The place that stands for an item on a map: the first that has coordinates, or else the first. */
export function mainPlaceOf(item: View<"item">) {
  const places = (item.document.places ?? []).flatMap(({ place }) => item.linked[place ?? ""] ?? []);
  return places.find(coordinatesOf) ?? places[0];
}
