// From a nested record to named fields. XML is first turned into the same kind of value as JSON.

import { isJsonObject, type JsonObject, type JsonValue, scalarText } from "../../../json/value.ts";

/** A record's values by field. Where a group repeats, "" stands in for a value that one repeat lacks. */
export type Fields = Map<string, string[]>;

/** In the name of a field whose values the file marks as not for the public. */
export const PRIVATE_MARK = " (private)";

export function addField(fields: Fields, name: string, ...values: string[]): void {
  const known = fields.get(name);
  if (known) for (const value of values) known.push(value);
  else if (values.some(Boolean)) fields.set(name, values);
}

/** Keys that say only "this is the value" of the field above. */
const VALUE_KEY = /^(@value|values?|#text|\$t?|_|__text|content|data)$/i;
/** Keys under which interfaces put a record's own fields. */
const WRAPPER_KEY = /^(properties|fields|fieldData|attributes|_source|metadata)$/;
/** What JSON-LD says of a value's spelling. */
const SYNTAX_KEY = /^@(context|language)$/;
/** The repeats of a longer list are not kept in step, since each would need a place in every field. */
const MAX_ALIGNED_REPEATS = 50;

const lastWord = (key: string) => key.slice(key.lastIndexOf(".") + 1).toLowerCase();

/** "Title.title" and "subjects.subject" say the same thing twice. */
function childName(parent: string, key: string): string {
  if (parent === "") return WRAPPER_KEY.test(key) ? "" : key;
  if (VALUE_KEY.test(key)) return parent;
  const [outer, inner] = [lastWord(parent), key.toLowerCase()];
  if (outer === inner || outer === `${inner}s`) return parent;
  return inner.startsWith(`${outer}.`) ? parent + key.slice(outer.length) : `${parent}.${key}`;
}

/** `{"label": "Date", "value": "1923"}` is a field named Date, and `{"type": "height", "value": 9, "unit": "cm"}` one named height. */
export function asNamedValue(object: JsonObject): { name: string; value: JsonObject } | undefined {
  const keys = Object.keys(object);
  const keyLike = (pattern: RegExp) => keys.find((key) => pattern.test(lastWord(key)));
  const valueKey = keyLike(/^values?$/);
  if (!valueKey || keys.length > 6) return undefined;
  const unitKey = keyLike(/^unit$/);
  const nameKey = keyLike(/^(name|label|key|field|fieldname)$/) ?? (unitKey && keyLike(/^type$/));
  const name = nameKey && scalarText(object[nameKey]);
  if (!name) return undefined;
  const { [nameKey]: _name, [valueKey]: given, ...rest } = object;
  const unit = unitKey && scalarText(given) && scalarText(rest[unitKey]);
  if (!unit) return { name, value: { value: given, ...rest } };
  return { name, value: { value: `${scalarText(given)} ${unit}`, ...rest, [unitKey]: undefined } };
}

const DATE_KEY = /date|dating|datum|datering|year|jahr|period/i;

/** `"date": [1955, 1959]` is one span of years. Repeated XML elements are texts, and stay apart. */
function asYearSpan(name: string, values: JsonValue[]): string | undefined {
  const [from, to] = values;
  if (values.length !== 2 || typeof from !== "number" || typeof to !== "number") return undefined;
  const areYears = values.every((value) => /^[12]\d{3}$/.test(String(value)));
  return areYears && from < to && DATE_KEY.test(lastWord(name)) ? `${from}/${to}` : undefined;
}

function addRepeats(fields: Fields, name: string, repeats: JsonValue[]): void {
  const isGroup = (value: JsonValue) => isJsonObject(value) && !asNamedValue(value);
  if (repeats.length > MAX_ALIGNED_REPEATS || !repeats.every(isGroup)) {
    for (const value of repeats) addValue(fields, name, value);
    return;
  }
  const groups = repeats.map((group) => fieldsOf(group, name));
  for (const field of new Set(groups.flatMap((group) => [...group.keys()])))
    addField(fields, field, ...groups.flatMap((group) => group.get(field) ?? ""));
}

function addValue(fields: Fields, name: string, value: JsonValue | undefined): void {
  if (Array.isArray(value)) addRepeats(fields, name, value);
  else if (isJsonObject(value)) addMembers(fields, name, value);
  else if (scalarText(value)) addField(fields, name || "value", scalarText(value));
}

function addMembers(fields: Fields, name: string, object: JsonObject): void {
  for (const [key, member] of Object.entries(object)) {
    if (SYNTAX_KEY.test(key) || (key === "@type" && "@value" in object)) continue;
    const isWrapper = typeof member === "object";
    addMember(fields, name === "" && !isWrapper ? key : childName(name, key), member);
  }
}

function addMember(fields: Fields, name: string, member: JsonValue | undefined): void {
  const others: JsonValue[] = [];
  for (const value of Array.isArray(member) ? member : [member ?? null]) {
    const named = isJsonObject(value) && asNamedValue(value);
    if (named) addMembers(fields, name ? childName(name, named.name) : named.name, named.value);
    else others.push(value);
  }
  const span = asYearSpan(name, others);
  if (span || others.length === 1) addValue(fields, name, span ?? others[0]);
  else addRepeats(fields, name, others);
}

/** Nested members get dotted names, after `prefix`. */
export function fieldsOf(record: JsonValue, prefix = ""): Fields {
  const fields: Fields = new Map();
  addValue(fields, prefix, record);
  return fields;
}
