// The JSON-LD of Omeka S: items as its API and its exports give them, perhaps with their media and item sets.

import type { TextFile } from "../common/text-file.ts";
import { type JsonPath, readJson } from "../json/read.ts";
import { asList, isJsonObject, type JsonObject, type JsonValue, objectsIn, scalarText } from "../json/value.ts";
import { addField, type Fields, PRIVATE_MARK } from "../table/read/records/fields.ts";
import { OMEKA_COLUMNS, omekaTable } from "./columns.ts";
import { withoutMarkup } from "./plain-text.ts";

const hasType = (resource: JsonObject, type: string) => asList(resource["@type"]).includes(type);
const isResource = (value: JsonValue | undefined): value is JsonObject =>
  isJsonObject(value) && ["o:Item", "o:Media", "o:ItemSet"].some((type) => hasType(value, type));
const isPrivate = (flag: JsonValue | undefined) => /^(false|0)$/.test(scalarText(flag));

/** One resource, a list of them, or an object that holds such lists. */
export function isOmekaS(top: JsonValue | undefined): boolean {
  const members = isJsonObject(top) ? Object.values(top).flatMap(asList) : [];
  return [...asList(top), ...members].some(isResource);
}

async function* resourcesIn(file: TextFile): AsyncGenerator<JsonObject> {
  // Under "o:media" and the like stands a part of the resource around it.
  const isListed = (path: JsonPath, value: JsonValue) =>
    path.length <= 2 && !String(path[0]).includes(":") && !String(path[1]).includes(":") && isResource(value);
  for await (const { value } of readJson(file, isListed)) if (isResource(value)) yield value;
}

interface Media {
  address: string;
  name: string;
  isPrivate: boolean;
}

const mediaOf = (media: JsonObject): Media => ({
  address: scalarText(media["o:original_url"]),
  name: scalarText(media["o:filename"]),
  isPrivate: isPrivate(media["o:is_public"]),
});

/** An item names its media and sets by their ids alone, and the file may describe them anywhere. */
async function relatedResources(file: TextFile) {
  const media = new Map<string, Media>();
  const setTitles = new Map<string, string>();
  for await (const resource of resourcesIn(file)) {
    const id = scalarText(resource["o:id"]);
    if (hasType(resource, "o:Media")) media.set(id, mediaOf(resource));
    if (hasType(resource, "o:ItemSet") && !isPrivate(resource["o:is_public"]))
      setTitles.set(id, scalarText(resource["o:title"]));
  }
  return { media, setTitles };
}

/** A literal, the title of a linked resource, or an address with or without its label. A licence is its address. */
function textOfValue(term: string, value: JsonObject): string {
  const [literal, title, label, address] = ["@value", "display_title", "o:label", "@id"].map((key) =>
    scalarText(value[key]),
  );
  const isLicence = /:(license|rights)$/.test(term);
  return literal || title || (isLicence ? address || label : label || address) || "";
}

function addPictures(fields: Fields, item: JsonObject, known: ReadonlyMap<string, Media>): void {
  const media = objectsIn(item["o:media"]).map((link) => known.get(scalarText(link["o:id"])) ?? mediaOf(link));
  for (const { address, name, isPrivate } of media) {
    const mark = isPrivate ? PRIVATE_MARK : "";
    addField(fields, OMEKA_COLUMNS.address + mark, address);
    addField(fields, OMEKA_COLUMNS.file + mark, name);
  }
  // Without its media, an item has only a thumbnail, and nothing says whether that picture is public.
  const [thumbnails] = objectsIn(item.thumbnail_display_urls);
  if (!media.some(({ address }) => address)) addField(fields, OMEKA_COLUMNS.thumbnail, scalarText(thumbnails?.large));
}

async function fieldsOfItem(item: JsonObject, related: Awaited<ReturnType<typeof relatedResources>>): Promise<Fields> {
  const fields: Fields = new Map();
  addField(fields, OMEKA_COLUMNS.id, scalarText(item["o:id"]));
  addField(fields, OMEKA_COLUMNS.isPublic, isPrivate(item["o:is_public"]) ? "no" : "yes");
  for (const [term, values] of Object.entries(item)) {
    for (const value of objectsIn(values).filter((each) => "property_id" in each || "@value" in each)) {
      if (/^(o:|o-|@)/.test(term)) continue;
      const name = isPrivate(value.is_public) ? term + PRIVATE_MARK : term;
      addField(fields, name, await withoutMarkup(textOfValue(term, value)));
    }
  }
  const sets = objectsIn(item["o:item_set"]).map((set) => related.setTitles.get(scalarText(set["o:id"])) ?? "");
  const [firstSet = "", ...otherSets] = sets.filter(Boolean);
  addField(fields, "collection", firstSet);
  addField(fields, OMEKA_COLUMNS.otherSets, ...otherSets);
  addPictures(fields, item, related.media);
  return fields;
}

export async function openOmekaS(file: TextFile) {
  const related = await relatedResources(file);
  return omekaTable(file, "Omeka S", async function* () {
    for await (const resource of resourcesIn(file))
      if (hasType(resource, "o:Item")) yield await fieldsOfItem(resource, related);
  });
}
