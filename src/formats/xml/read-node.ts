// XML as it was read. Names carry no prefix, so a file reads alike with namespaces or without.

export interface XmlNode {
  name: string;
  prefix: string;
  /** "" where there is none, or the prefix was never declared. */
  namespace: string;
  attributes: Record<string, string | undefined>;
  children: (XmlNode | string)[];
  line: number;
  /** Its place among the document's elements, in the order in which they open. */
  number: number;
}

export function childElements(node: XmlNode | undefined, name?: string): XmlNode[] {
  const found: XmlNode[] = [];
  for (const child of node?.children ?? [])
    if (typeof child !== "string" && (!name || child.name === name)) found.push(child);
  return found;
}

export const childOf = (node: XmlNode | undefined, name: string): XmlNode | undefined => childElements(node, name)[0];

/** All the text within, as it stands. */
export function rawText(node: XmlNode | string | undefined): string {
  if (typeof node !== "object") return node ?? "";
  let text = "";
  for (const child of node.children) text += rawText(child);
  return text;
}

/** Most texts are plain ASCII on one line, and one test shows that. */
const NEEDS_COLLAPSING = /[^ -~]|^ | $| {2}/;

export function collapseWhitespace(text: string): string {
  if (!NEEDS_COLLAPSING.test(text)) return text;
  return text
    .replace(/[ \t\r\n]+/g, " ")
    .trim()
    .normalize("NFC");
}

export const textOf = (node: XmlNode | undefined): string => collapseWhitespace(rawText(node));
