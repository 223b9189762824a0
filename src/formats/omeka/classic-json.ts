// Items as Omeka Classic's API gives them. Their files and their collection's title are not part of them.

import type { TextFile } from "../common/text-file.ts";
import { readJson } from "../json/read.ts";
import { isJsonObject, type JsonObject, type JsonValue, objectsIn, scalarText } from "../json/value.ts";
import { addField, type Fields } from "../table/read/records/fields.ts";
import { OMEKA_COLUMNS, omekaTable } from "./columns.ts";
import { withoutMarkup } from "./plain-text.ts";

const isItem = (value: JsonValue): value is JsonObject =>
  isJsonObject(value) && "element_texts" in value && "item_type" in value;

export const isOmekaClassicJson = (top: JsonValue | undefined) => objectsIn(top).some(isItem);

const nameOf = (link: JsonValue | undefined) => scalarText(objectsIn(link)[0]?.name);

async function fieldsOfItem(item: JsonObject): Promise<Fields> {
  const fields: Fields = new Map();
  addField(fields, OMEKA_COLUMNS.id, scalarText(item.id));
  addField(fields, OMEKA_COLUMNS.isPublic, item.public ? "yes" : "no");
  for (const { element_set: set, element, text } of objectsIn(item.element_texts))
    addField(fields, `${nameOf(set)}:${nameOf(element)}`, await withoutMarkup(scalarText(text)));
  addField(fields, "itemType", nameOf(item.item_type));
  addField(fields, "tags", ...objectsIn(item.tags).map(nameOf));
  return fields;
}

export const openOmekaClassicJson = (file: TextFile) =>
  omekaTable(file, "Omeka Classic", async function* () {
    for await (const { value } of readJson(file, (path) => path.length === 1 && typeof path[0] === "number"))
      if (isItem(value)) yield await fieldsOfItem(value);
  });
