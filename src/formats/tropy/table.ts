// Tropy's JSON-LD export: items with their photos, tags and notes.

import type { TextFile } from "../common/text-file.ts";
import { type JsonPath, readJson } from "../json/read.ts";
import { asList, isJsonObject, type JsonObject, type JsonValue, objectsIn, scalarText } from "../json/value.ts";
import { addField, type Fields, fieldsOf } from "../table/read/records/fields.ts";
import { tableFromRecords } from "../table/read/records/table.ts";

/** Early versions write a list of graphs, one for each template. */
export const isTropy = (top: JsonValue | undefined) =>
  objectsIn(top).some((graph) => JSON.stringify(graph["@context"] ?? "").includes("tropy.org/v1/tropy"));

/** Notes, and tags such as "rescan", are a researcher's own, so they stay with the staff unless someone maps them otherwise. */
const declaredTargets = { "photo file": "file", "photo address": "image address", note: "comments", tag: "keep" };

/** What Tropy reads from the file, or keeps for its viewer. A photo's date is that of the file. */
const TECHNICAL_KEY =
  /^(@type|@id|id|template|checksum|color|density|filename|mimetype|orientation|page|path|protocol|size|angle|brightness|contrast|height|width|hue|mirror|negative|saturation|sharpen|x|y|date|created|modified|note|selection|transcription)$/;

const textOfNote = ({ text }: JsonObject) => scalarText(isJsonObject(text) ? text["@value"] : text);

function addPhoto(fields: Fields, photo: JsonObject): void {
  const path = scalarText(photo.path);
  const protocol = scalarText(photo.protocol);
  if (/^https?$/.test(protocol))
    addField(fields, "photo address", path.includes("://") ? path : `${protocol}://${path}`);
  // Each page of a PDF or TIFF is a photo, with the same path.
  else if (!fields.get("photo file")?.includes(path)) addField(fields, "photo file", path);

  for (const part of [photo, ...objectsIn(photo.selection)]) {
    addField(fields, "note", ...objectsIn(part.note).map(textOfNote));
    addField(fields, "transcription", ...objectsIn(part.transcription).map(textOfNote));
    // A photo's title is its file's name until someone changes it.
    const isOwn = ([key, value]: [string, JsonValue | undefined]) =>
      !TECHNICAL_KEY.test(key) && !(key === "title" && path.includes(scalarText(value)));
    const described = fieldsOf(
      Object.fromEntries(Object.entries(part).filter(isOwn)),
      part === photo ? "photo" : "selection",
    );
    for (const [name, values] of described) addField(fields, name, ...values);
  }
}

function fieldsOfItem({ "@type": _type, template: _template, photo, ...metadata }: JsonObject): Fields {
  const fields = fieldsOf(metadata);
  for (const each of objectsIn(photo)) addPhoto(fields, each);
  return fields;
}

const isItem = (value: JsonValue): value is JsonObject =>
  isJsonObject(value) && asList(value["@type"]).some((type) => /(^|#)Item$/.test(scalarText(type)));

export function openTropy(file: TextFile) {
  async function* records() {
    const isRecord = (path: JsonPath, value: JsonValue) =>
      path.at(-2) === "@graph" || (path.length <= 1 && isItem(value));
    for await (const { path, value } of readJson(file, isRecord))
      if (isJsonObject(value) && isRecord(path, value)) yield fieldsOfItem(value);
  }
  const notes = () => (file.note ? [file.note] : []);
  return tableFromRecords({ source: file.name, system: "Tropy", records, declaredTargets, notes });
}
