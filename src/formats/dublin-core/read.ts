// Dublin Core records, simple or qualified, in whatever element they are wrapped.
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

const recordIdIn = (terms: XmlNode[]) => terms.map((term) => RECORD_URI.exec(textOf(term))?.[1]).find(Boolean);

const aggregateKey = (id: string) => `uri:${urnOf(id)}`;

/** Only the catalogue's own export is known to mean a level by the type "Collection". Elsewhere it may be an album. */
function placementOf(
  node: XmlNode,
  options: ReadOptions,
): Pick<ReaderEntry, "key" | "level" | "parent" | "originalId"> {
  const originalId = recordIdIn(childElements(node, "identifier"));
  if (!originalId) return { key: sourceKeyOf(node), level: "item" };
  // Simple Dublin Core has only `relation`, where the export names the parent first.
  const parentId = recordIdIn(childElements(node, node.name === "dc" ? "relation" : "isPartOf"));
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
      last = { row: ++row, ...placementOf(node, options), fill: (builder) => mapDublinCoreRecord(node, builder) };
      hasHierarchy ||= last.parent !== undefined;
      yield last;
    }
  }
  const source = await createSource(file, entries);
  const soleRecord = last?.row === 1 ? { key: last.key, parent: last.parent } : undefined;
  return { ...source, hasHierarchy, soleRecord };
}
