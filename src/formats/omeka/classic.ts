// Omeka Classic's omeka-xml, versions 4 and 5. The columns are named as in its CSV export.

import type { TextFile } from "../common/text-file.ts";
import { addField, type Fields } from "../table/read/records/fields.ts";
import { readXml } from "../xml/read.ts";
import { childElements, childOf, rawText, textOf, type XmlNode } from "../xml/read-node.ts";
import { OMEKA_COLUMNS, omekaTable } from "./columns.ts";
import { withoutMarkup } from "./plain-text.ts";

export const isOmekaXml = ({ namespace }: XmlNode) => namespace.includes("omeka.org/schemas/omeka-xml");

/** Each kind of thing stands in a container that is named after it. */
const contained = (parent: XmlNode | undefined, name: string) =>
  childElements(childOf(parent, `${name}Container`), name);
const nameOf = (node: XmlNode | undefined) => textOf(childOf(node, "name"));

async function addElements(fields: Fields, setName: string, set: XmlNode | undefined): Promise<void> {
  for (const element of contained(set, "element")) {
    for (const text of contained(element, "elementText"))
      addField(fields, `${setName}:${nameOf(element)}`, await withoutMarkup(rawText(childOf(text, "text"))));
  }
}

async function metadataOf(record: XmlNode | undefined): Promise<Fields> {
  const fields: Fields = new Map();
  for (const set of contained(record, "elementSet")) await addElements(fields, nameOf(set), set);
  return fields;
}

/** Version 4 gives a collection a name, and version 5 a Dublin Core title. */
const titleOfCollection = async (collection: XmlNode | undefined) =>
  nameOf(collection) || ((await metadataOf(collection)).get("Dublin Core:Title")?.[0] ?? "");

async function fieldsOfItem(item: XmlNode, ancestors: XmlNode[]): Promise<Fields> {
  const fields = await metadataOf(item);
  const type = childOf(item, "itemType");
  const collection = childOf(item, "collection") ?? ancestors.find(({ name }) => name === "collection");
  await addElements(fields, "Item Type Metadata", type);
  addField(fields, OMEKA_COLUMNS.id, item.attributes.itemId ?? "");
  // Omeka writes an empty attribute for "false". An item of a private collection is held back with it.
  const isPrivate = [item, collection].some((record) => /^(0|false|)$/.test(record?.attributes.public ?? "1"));
  addField(fields, OMEKA_COLUMNS.isPublic, isPrivate ? "no" : "yes");
  addField(fields, "itemType", nameOf(type));
  addField(fields, "collection", await titleOfCollection(collection));
  addField(fields, "tags", ...contained(item, "tag").map(nameOf));
  const addresses = contained(item, "file").map((file) => textOf(childOf(file, "src")));
  addField(fields, OMEKA_COLUMNS.address, ...addresses);
  // Omeka's folder files/original holds each file under the name that its address ends in.
  addField(
    fields,
    OMEKA_COLUMNS.file,
    ...addresses.map((address) => address.replace(/[?#].*/, "").replace(/.*\//, "")),
  );
  return fields;
}

export const openOmekaXml = (file: TextFile) =>
  omekaTable(file, "Omeka Classic", async function* () {
    for await (const { node, ancestors } of readXml(file, ({ name }) => name === "item"))
      if (node.name === "item") yield await fieldsOfItem(node, ancestors);
  });
