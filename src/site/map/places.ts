import type { PublicReader } from "../../catalogue/records/read/reader.ts";
import type { View } from "../../model/gate/view.ts";

export interface MapPlace {
  view: View;
  items: number;
  at: [longitude: number, latitude: number];
}

export type BoundingBox = [west: number, south: number, east: number, north: number];

/** Beyond this many, the map shows the places with the most pictures. */
const MAX_PLACES = 1000;

export function toMapPlace(view: View, items: number): MapPlace[] {
  const { latitude, longitude } = (view.kind === "concept" && view.document.coordinates) || {};
  return latitude && longitude ? [{ view, items, at: [Number(longitude), Number(latitude)] }] : [];
}

export async function locatedPlaces(reader: PublicReader): Promise<MapPlace[]> {
  const { entries } = await reader.browseIndex({ facets: ["place"], located: true }, { limit: MAX_PLACES });
  return entries.flatMap(({ view, items }) => toMapPlace(view, items));
}

export function boundingBoxOf(places: MapPlace[]): BoundingBox {
  const [across, up] = [places.map(({ at }) => at[0]), places.map(({ at }) => at[1])];
  return [Math.min(...across), Math.min(...up), Math.max(...across), Math.max(...up)];
}

export function parseBoundingBox(text: string | null): BoundingBox | undefined {
  const [west = NaN, south = NaN, east = NaN, north = NaN] = (text ?? "").split(",").map(Number);
  return west <= east && south <= north ? [west, south, east, north] : undefined;
}

export const placesWithin = (places: MapPlace[], [west, south, east, north]: BoundingBox = [-180, -90, 180, 90]) =>
  places.filter(({ at: [across, up] }) => across >= west && across <= east && up >= south && up <= north);
