import type { JsonObject } from "../json/value.ts";
import { addField, type Fields, fieldsOf } from "../table/read/records/fields.ts";

/** Adlib's fields have whole names, such as "creator.role". The groups around them, with a capital, add nothing. */
export function fieldsOfAdlibRecord(record: JsonObject): Fields {
  const fields: Fields = new Map();
  for (const [key, value] of Object.entries(record)) {
    const isGroup = /^[A-Z][a-z_]+$/.test(key) && typeof value === "object";
    // Under the key "fields", members keep their own names.
    for (const [name, values] of fieldsOf({ [isGroup ? "fields" : key]: value })) addField(fields, name, ...values);
  }
  return fields;
}
