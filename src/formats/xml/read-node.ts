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

export const childElements = (node: XmlNode | undefined, name?: string): XmlNode[] =>
  node?.children.filter((child) => typeof child !== "string").filter((child) => !name || child.name === name) ?? [];

export const childOf = (node: XmlNode | undefined, name: string): XmlNode | undefined => childElements(node, name)[0];

/** All the text within, as it stands. */
export const rawText = (node: XmlNode | string | undefined): string =>
  typeof node === "object" ? node.children.map(rawText).join("") : (node ?? "");

export const collapseWhitespace = (text: string) =>
  text
    .replace(/[ \t\r\n]+/g, " ")
    .trim()
    .normalize("NFC");

export const textOf = (node: XmlNode | undefined): string => collapseWhitespace(rawText(node));
