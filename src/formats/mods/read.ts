// MODS records, alone, in a collection, in METS or in any other wrapping.
import { isWebAddress } from "../../model/elements/declare.ts";
import { contentDigest } from "../common/source.ts";
import type { TextFile } from "../common/text-file.ts";
import type { ExchangeRecord } from "../exchange/source.ts";
import { isImageAddress, originalIdIn } from "../exchange/values.ts";
import { elementsAt, textAt, withoutInternal } from "../exchange/xml-fields.ts";
import { type RecordPredicate, readXml } from "../xml/read.ts";
import { childElements, textOf, type XmlNode } from "../xml/read-node.ts";
import { describedParts } from "./mets.ts";
import { hostsOf, isHolder, mapModsRecord } from "./read-fields.ts";

const recordIdOf = (node: XmlNode | undefined) => textAt(node, "recordInfo/recordIdentifier");

/** An identifier alone is often a box's number, so without a record identifier the key takes them all. */
function keyOf(mods: XmlNode): string {
  const id = recordIdOf(mods);
  if (id) return `control:${id}`;
  const identifiers = ["identifier", "location/url"]
    .flatMap((path) => elementsAt(mods, path))
    .map(textOf)
    .filter(Boolean)
    .sort();
  if (identifiers.length > 0) return `identifier:${contentDigest(identifiers)}`;
  return `content:${contentDigest(childElements(mods).map((child) => [child.name, textOf(child)]))}`;
}

/** The object itself where it is given, and otherwise a preview. */
function picturesOf(mods: XmlNode): string[] {
  const urls = elementsAt(mods, "location/url").filter((url) => isWebAddress(textOf(url)));
  const choices = [
    urls.filter(({ attributes }) => attributes.access === "raw object"),
    urls.filter((url) => !url.attributes.access && isImageAddress(textOf(url))),
    urls.filter(({ attributes }) => attributes.access === "preview"),
  ];
  return choices.find((choice) => choice.length > 0)?.map(textOf) ?? [];
}

function modsRecord(mods: XmlNode): ExchangeRecord {
  const external = withoutInternal(mods);
  const hosts = hostsOf(external);
  const hostId = recordIdOf(hosts[0]);
  return {
    key: keyOf(mods),
    originalId: originalIdIn(recordIdOf(mods)),
    holder: elementsAt(external, "location/physicalLocation").filter(isHolder).map(textOf)[0],
    isAggregate: childElements(mods, "typeOfResource").some(({ attributes }) => attributes.collection === "yes"),
    host: { key: hostId && `control:${hostId}`, title: textAt(hosts.at(-1), "titleInfo/title") },
    pictures: picturesOf(external),
    fill: (builder, hasParent) => mapModsRecord(mods, builder, hasParent),
  };
}

/** The records of a `mods`, `modsCollection` or `mets` element. */
export function modsRecordsIn(node: XmlNode): ExchangeRecord[] {
  if (node.name === "mods") return [modsRecord(node)];
  if (node.name === "modsCollection") return childElements(node, "mods").map(modsRecord);
  if (node.name !== "mets") return [];
  return describedParts(node).map(({ mods, pictures }) => {
    const record = modsRecord(mods);
    return pictures.length > 0 ? { ...record, pictures } : record;
  });
}

/** A METS document lists its files after its descriptions, so it is read as one. */
const isRecord: RecordPredicate = ({ name }, ancestors) =>
  (name === "mods" || name === "mets") && !ancestors.some((each) => each.name === "mets" || each.name === "mods");

export async function* modsRecords(file: TextFile): AsyncGenerator<ExchangeRecord> {
  for await (const { node } of readXml(file, isRecord)) yield* modsRecordsIn(node);
}
