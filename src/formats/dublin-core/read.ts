// Dublin Core records, simple or qualified, in whatever element they are wrapped.
import { contentDigest, type ReaderEntry } from "../common/source.ts";
import type { TextFile } from "../common/text-file.ts";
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

function originalIdOf(node: XmlNode): string | undefined {
  const ids = childElements(node, "identifier").map((identifier) => RECORD_URI.exec(textOf(identifier))?.[1]);
  return ids.find(Boolean);
}

export async function* dublinCoreEntries(file: TextFile): AsyncGenerator<ReaderEntry> {
  let row = 0;
  for await (const { node } of readXml(file, isDublinCoreRecord)) {
    if (!isDublinCoreRecord(node)) continue;
    yield {
      row: ++row,
      key: sourceKeyOf(node),
      originalId: originalIdOf(node),
      level: "item",
      fill: (builder) => mapDublinCoreRecord(node, builder),
    };
  }
}
