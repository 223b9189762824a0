// LIDO 1.0 and 1.1 records, alone or in any wrapping.
import { isWebAddress } from "../../model/elements/declare.ts";
import { contentDigest } from "../common/source.ts";
import type { TextFile } from "../common/text-file.ts";
import type { ExchangeRecord } from "../exchange/source.ts";
import { originalIdIn } from "../exchange/values.ts";
import { elementsAt, textAt, withoutInternal } from "../exchange/xml-fields.ts";
import { readXml } from "../xml/read.ts";
import { childElements, childOf, textOf, type XmlNode } from "../xml/read-node.ts";
import { isPartOf, mapLidoRecord, RELATED_WORKS, repositoriesOf } from "./read-fields.ts";
import { wordsOf } from "./read-terms.ts";

/** The types of representation, from the largest to the smallest. Any other type ranks at "display". */
const SIZES = [/master|original|lido00464/i, /large|high|zoom/i, /display|provided/i, /thumb|preview|lido00451/i];
const DEFAULT_RANK = 2;

function sizeRank({ attributes }: XmlNode): number {
  const rank = SIZES.findIndex((size) => size.test(attributes.type ?? ""));
  return rank < 0 ? DEFAULT_RANK : rank;
}

function isPicture(representation: XmlNode): boolean {
  const link = childOf(representation, "linkResource");
  const kind = `${representation.attributes.type} ${link?.attributes.formatResource}`;
  return isWebAddress(textOf(link)) && !/audio|video|pdf|html|3d|iiif|json/i.test(kind);
}

function picturesOf(lido: XmlNode): string[] {
  const addresses = elementsAt(lido, "administrativeMetadata/resourceWrap/resourceSet").flatMap((resource) => {
    const pictures = childElements(resource, "resourceRepresentation").filter(isPicture);
    const [largest] = pictures.sort((a, b) => sizeRank(a) - sizeRank(b));
    return textAt(largest, "linkResource") ?? [];
  });
  return [...new Set(addresses)];
}

function lidoRecord(lido: XmlNode): ExchangeRecord {
  const id = textAt(lido, "lidoRecID") ?? textAt(lido, "administrativeMetadata/recordWrap/recordID");
  const originalId = originalIdIn(id);
  const external = withoutInternal(lido);
  const description = childOf(external, "descriptiveMetadata");
  const host = elementsAt(description, RELATED_WORKS).find(isPartOf);
  const hostId = textAt(host, "relatedWork/object/objectID");
  const [recordType] = elementsAt(lido, "administrativeMetadata/recordWrap/recordType");
  return {
    key: id ? `control:${originalId ?? id}` : `content:${contentDigest(textOf(lido))}`,
    originalId,
    holder:
      textAt(repositoriesOf(description)[0], "repositoryName/legalBodyName/appellationValue") ??
      (originalId
        ? undefined
        : textAt(lido, "administrativeMetadata/recordWrap/recordSource/legalBodyName/appellationValue")),
    isAggregate: /collection|group|series|sammlung|konvolut|kokoelma|lido00(053|453)/.test(wordsOf(recordType)),
    host: { key: hostId && `control:${hostId}`, title: textAt(host, "relatedWork/displayObject") },
    pictures: picturesOf(external),
    fill: (builder, hasParent = false) => mapLidoRecord(lido, builder, { hasParent, isOwn: originalId !== undefined }),
  };
}

/** The records of a `lido` or `lidoWrap` element. */
export function lidoRecordsIn(node: XmlNode): ExchangeRecord[] {
  if (node.name === "lido") return [lidoRecord(node)];
  return node.name === "lidoWrap" ? childElements(node, "lido").map(lidoRecord) : [];
}

export async function* lidoRecords(file: TextFile): AsyncGenerator<ExchangeRecord> {
  for await (const { node } of readXml(file, ({ name }) => name === "lido")) yield* lidoRecordsIn(node);
}
