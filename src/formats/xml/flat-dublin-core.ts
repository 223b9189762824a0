// PastPerfect and CONTENTdm write Dublin Core without its namespace, and mix kinds of value under one name.

import { readDate } from "../../model/dates/read.ts";
import { addField, type Fields } from "../table/read/records/fields.ts";

/** Simple Dublin Core has one element for times and places, and one for codes, files and addresses. */
function refinedName(name: string, value: string): string {
  if (name === "coverage") return /\d/.test(value) && readDate(value).edtf ? "temporal" : "spatial";
  if (name !== "identifier") return name;
  if (/^https?:\/\//i.test(value)) return "url";
  return /\.(jpe?g|jp2|tiff?|png|gif|pdf)$/i.test(value) ? "file name" : name;
}

export function refineDublinCore(fields: Fields): Fields {
  const refined: Fields = new Map();
  for (const [name, values] of fields) {
    if (name !== "coverage" && name !== "identifier") addField(refined, name, ...values);
    else for (const value of values) addField(refined, refinedName(name, value), value);
  }
  return refined;
}
