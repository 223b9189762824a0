// Dublin Core records, simple or qualified, in whatever element they are wrapped.
import { HAS_PART } from "../../standards/dublin-core-terms.ts";
import { urnOf } from "../common/linked-data.ts";
import { contentDigest, createSource, type ReaderEntry } from "../common/source.ts";
import type { TextFile } from "../common/text-file.ts";
import type { ImportSource } from "../import-source.ts";
import type { ReadOptions } from "../readers/reader.ts";
import { readXml } from "../xml/read.ts";
import { childElements, textOf, type XmlNode } from "../xml/read-node.ts";
import { isDublinCoreTerm, mapDublinCoreRecord } from "./read-terms.ts";

export function isDublinCoreRecord(node: XmlNode): boolean {
  const children = childElements(node);
  const terms = children.filter((child) => isDublinCoreTerm(child, node));
  return terms.length > 0 && terms.length * 2 >= children.length;
}

/** An identifier alone is often a collection's address or a box's number, so the key takes them all. */
function sourceKeyOf(node: XmlNode): string {
  const identifiers = childElements(node, "identifier").map(textOf).filter(Boolean).sort();
  if (identifiers.length > 0) return `identifier:${contentDigest(identifiers)}`;
  return `content:${contentDigest(childElements(node).map((child) => [child.name, textOf(child)]))}`;
}

/** The export identifies a record by the address of its page, or by a URN where there is no site. */
const RECORD_URI = /(?:^urn:fototeca:|\/records\/)([0-9a-z]{16})$/;

/** Without words before it, which would say that the relation is another. */
const RECORD_ADDRESS = /^\S+$/;

const recordIdIn = (terms: XmlNode[]) => terms.map((term) => RECORD_URI.exec(textOf(term))?.[1]).find(Boolean);

const aggregateKey = (id: string) => `uri:${urnOf(id)}`;

const namesPart = (term: XmlNode) => term.name === "hasPart" || textOf(term).startsWith(HAS_PART);

/** The parts that the export lists for a collection or grouping have records of their own, which name it. */
const withoutParts = (node: XmlNode): XmlNode => ({
  ...node,
  children: childElements(node).filter((term) => !namesPart(term)),
});

/** Only the catalogue's own export is known to mean a level by the type "Collection". Elsewhere it may be an album. */
function placementOf(
  node: XmlNode,
  options: ReadOptions,
): Pick<ReaderEntry, "key" | "level" | "parent" | "originalId"> {
  const originalId = recordIdIn(childElements(node, "identifier"));
  if (!originalId) return { key: sourceKeyOf(node), level: "item" };
  // Simple Dublin Core has only `relation`, where the export names the parent first.
  const wholes = childElements(node, node.name === "dc" ? "relation" : "isPartOf");
  const parentId = recordIdIn(wholes.filter((term) => RECORD_ADDRESS.test(textOf(term))));
  const parent = parentId ? { key: aggregateKey(parentId) } : undefined;
  if (!childElements(node, "type").some((type) => textOf(type) === "Collection"))
    return { key: sourceKeyOf(node), level: "item", parent, originalId };
  const level = parent || options.collection ? "grouping" : "collection";
  return { key: aggregateKey(originalId), level, parent, originalId };
}

export async function dublinCoreSource(file: TextFile, options: ReadOptions): Promise<ImportSource> {
  let last: ReaderEntry | undefined;
  let hasHierarchy = false;
  async function* entries(): AsyncGenerator<ReaderEntry> {
    let row = 0;
    for await (const { node } of readXml(file, isDublinCoreRecord)) {
      if (!isDublinCoreRecord(node)) continue;
      const placement = placementOf(node, options);
      const terms = placement.level === "item" ? node : withoutParts(node);
      last = { row: ++row, ...placement, fill: (builder) => mapDublinCoreRecord(terms, builder) };
      hasHierarchy ||= last.parent !== undefined;
      yield last;
    }
  }
  const source = await createSource(file, entries);
  const soleRecord = last?.row === 1 ? { key: last.key, parent: last.parent } : undefined;
  return { ...source, hasHierarchy, soleRecord };
}
