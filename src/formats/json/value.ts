/** A number that JavaScript would spell otherwise, such as 1.10 or a 20-digit id, is given as its text. */
export type JsonValue = string | number | boolean | null | JsonValue[] | JsonObject;

export interface JsonObject {
  [key: string]: JsonValue | undefined;
}

export const isJsonObject = (value: JsonValue | undefined): value is JsonObject =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** JSON-LD and its like write a single value without its list. */
export function asList(value: JsonValue | undefined): JsonValue[] {
  if (value === undefined || value === null) return [];
  return Array.isArray(value) ? value : [value];
}

export const objectsIn = (value: JsonValue | undefined): JsonObject[] => asList(value).filter(isJsonObject);

/** "" for null, a list or an object. */
export const scalarText = (value: JsonValue | undefined): string =>
  value === undefined || typeof value === "object" ? "" : String(value).trim().normalize("NFC");
