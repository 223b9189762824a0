// Dublin Core records, simple or qualified, in whatever element they are wrapped.
import { digest, type Entry } from "../exchange/source.ts";
import type { TextFile } from "../exchange/text-file.ts";
import { readXml } from "../xml/read.ts";
import { elementsIn, textOf, type XmlNode } from "../xml/read-node.ts";
import { describeDublinCore, isTerm } from "./read-terms.ts";

export function isDublinCoreRecord(node: XmlNode): boolean {
  const children = elementsIn(node);
  const terms = children.filter((child) => isTerm(child, node));
  return terms.length > 0 && terms.length * 2 >= children.length;
}

/** An identifier alone is often a collection's address or a box's number, so the key takes them all. */
function keyOf(node: XmlNode): string {
  const identifiers = elementsIn(node, "identifier").map(textOf).filter(Boolean).sort();
  if (identifiers.length > 0) return `identifier:${digest(identifiers)}`;
  return `content:${digest(elementsIn(node).map((child) => [child.name, textOf(child)]))}`;
}

export async function* dublinCoreEntries(file: TextFile): AsyncGenerator<Entry> {
  let row = 0;
  for await (const { node } of readXml(file, isDublinCoreRecord)) {
    if (!isDublinCoreRecord(node)) continue;
    yield { row: ++row, key: keyOf(node), level: "item", fill: (draft) => describeDublinCore(node, draft) };
  }
}
