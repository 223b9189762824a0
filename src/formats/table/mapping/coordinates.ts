import type { MappingTarget, RowBuilder } from "./row-builder.ts";

/** Two decimals are about a kilometre: enough for a town, and they do not give away whose house was photographed. */
function degreesIn(text: string | undefined, limit: number): string | undefined {
  const value = text && /^[-+]?\d{1,3}([.,]\d+)?$/.test(text) ? Number(text.replace(",", ".")) : undefined;
  return value === undefined || Math.abs(value) > limit ? undefined : String(Number(value.toFixed(2)));
}

/** Databases write 0, 0 for "not known". */
export function coordinatesOf(row: RowBuilder): { latitude: string; longitude: string } | undefined {
  const latitude = degreesIn(row.cellFor("latitude")?.text, 90);
  const longitude = degreesIn(row.cellFor("longitude")?.text, 180);
  return latitude && longitude && (latitude !== "0" || longitude !== "0") ? { latitude, longitude } : undefined;
}

/** The place column reads them. The exact figures stay with the item, staff-only. */
const degrees = (label: string): MappingTarget => ({ label, fills: [], read: (cell, row) => row.keepUnmapped(cell) });

export const coordinateTargets = {
  latitude: degrees("Latitude (a new place gets it, rounded)"),
  longitude: degrees("Longitude (a new place gets it, rounded)"),
} satisfies Record<string, MappingTarget>;
