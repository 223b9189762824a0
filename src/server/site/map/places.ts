import type { PublicReader } from "../../../catalogue/read/reader.ts";
import type { View } from "../../../model/gate/view.ts";

export interface Place {
  view: View;
  items: number;
  at: [longitude: number, latitude: number];
}

export type Box = [west: number, south: number, east: number, north: number];

/** Beyond this many, the map shows the places with the most pictures. */
const MAPPED = 1000;

export function placeAt(view: View, items: number): Place[] {
  const { latitude, longitude } = (view.kind === "concept" && view.document.coordinates) || {};
  return latitude && longitude ? [{ view, items, at: [Number(longitude), Number(latitude)] }] : [];
}

export async function locatedPlaces(reader: PublicReader): Promise<Place[]> {
  const { entries } = await reader.register({ facets: ["place"], located: true }, { limit: MAPPED });
  return entries.flatMap(({ view, items }) => placeAt(view, items));
}

export function boxAround(places: Place[]): Box {
  const [across, up] = [places.map(({ at }) => at[0]), places.map(({ at }) => at[1])];
  return [Math.min(...across), Math.min(...up), Math.max(...across), Math.max(...up)];
}

export function boxIn(text: string | null): Box | undefined {
  const [west = NaN, south = NaN, east = NaN, north = NaN] = (text ?? "").split(",").map(Number);
  return west <= east && south <= north ? [west, south, east, north] : undefined;
}

export const within = (places: Place[], [west, south, east, north]: Box = [-180, -90, 180, 90]) =>
  places.filter(({ at: [across, up] }) => across >= west && across <= east && up >= south && up <= north);
