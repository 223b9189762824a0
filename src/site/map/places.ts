import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";
import { type Coordinates, coordinatesOf } from "../../model/stories/position.ts";

export interface MapPlace {
  view: View;
  items: number;
  coordinates: Coordinates;
  /** In place of the view's own heading and page. */
  name?: string;
  href?: string;
}

export type BoundingBox = [west: number, south: number, east: number, north: number];

/** Beyond this many, the map shows the places with the most pictures. */
const MAX_PLACES = 1000;

export function toMapPlace(view: View, items: number): MapPlace[] {
  const coordinates = coordinatesOf(view);
  return coordinates ? [{ view, items, coordinates }] : [];
}

export async function locatedPlaces(reader: PublicReader): Promise<MapPlace[]> {
  const { entries } = await reader.browseIndex({ facets: ["place"], located: true }, { limit: MAX_PLACES });
  return entries.flatMap(({ view, items }) => toMapPlace(view, items));
}

export function boundingBoxOf(places: MapPlace[]): BoundingBox {
  const longitudes = places.map(({ coordinates: [longitude] }) => longitude);
  const latitudes = places.map(({ coordinates: [, latitude] }) => latitude);
  return [Math.min(...longitudes), Math.min(...latitudes), Math.max(...longitudes), Math.max(...latitudes)];
}

export function parseBoundingBox(text: string | null): BoundingBox | undefined {
  const [west = NaN, south = NaN, east = NaN, north = NaN] = (text ?? "").split(",").map(Number);
  return west <= east && south <= north ? [west, south, east, north] : undefined;
}

export const placesWithin = (places: MapPlace[], [west, south, east, north]: BoundingBox = [-180, -90, 180, 90]) =>
  places.filter(
    ({ coordinates: [longitude, latitude] }) =>
      longitude >= west && longitude <= east && latitude >= south && latitude <= north,
  );
