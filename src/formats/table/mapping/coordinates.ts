import { type MappingTarget, type RowBuilder, unmappedTarget } from "./row-builder.ts";

/** Two decimals are about a kilometre: enough for a town, and they do not give away whose house was photographed. */
function degreesIn(text: string | undefined, limit: number): string | undefined {
  const value = text && /^[-+]?\d{1,3}([.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : undefined;
  return value === undefined || Math.abs(value) > limit ? undefined : String(Number(value.toFixed(2)));
}

/** Databases write 0, 0 for "not known". */
export function coordinatesOf(row: RowBuilder): { latitude: string; longitude: string } | undefined {
  const pair = row.cellFor("coordinates")?.text.match(/-?\d+\.\d+/g);
  const latitude = degreesIn(row.cellFor("latitude")?.text ?? pair?.[0], 90);
  const longitude = degreesIn(row.cellFor("longitude")?.text ?? pair?.[1], 180);
  const isPlaceholder = latitude === "0" && longitude === "0";
  return latitude && longitude && !isPlaceholder ? { latitude, longitude } : undefined;
}

/** The place column reads these cells. The exact figures stay with the item, staff-only. */
export const coordinateTargets = {
  latitude: unmappedTarget("Latitude (a new place gets it, rounded)"),
  longitude: unmappedTarget("Longitude (a new place gets it, rounded)"),
  coordinates: unmappedTarget("Latitude and longitude in one cell"),
} satisfies Record<string, MappingTarget>;
