import { asList, isJsonObject, type JsonObject, scalarText } from "./value.ts";

/** A GeoJSON feature with its point as latitude and longitude. Any other record comes back as it is. */
export function withCoordinates(record: JsonObject): JsonObject {
  if (record.type !== "Feature") return record;
  const { type: _type, bbox: _bbox, geometry, ...rest } = record;
  if (!isJsonObject(geometry)) return rest;
  const [longitude, latitude] = asList(geometry.coordinates).map(scalarText);
  // Older files may use a national grid, in metres.
  const isInDegrees = Math.abs(Number(longitude)) <= 180 && Math.abs(Number(latitude)) <= 90;
  if (geometry.type === "Point" && isInDegrees) return { ...rest, geometry: undefined, latitude, longitude };
  return { ...rest, geometry: JSON.stringify(geometry) };
}
