// Text that comes back whole. A character that XML cannot hold is written as <char code="0003"/>.
import { unprintable } from "../../model/records/warnings.ts";
import { Refusal } from "../../model/refusal.ts";
import { type Attributes, element, type XmlElement } from "../xml/element.ts";
import { readXml } from "../xml/read.ts";
import type { XmlNode } from "../xml/read-node.ts";

const aroundUnprintable = new RegExp(`(${unprintable.source})`, "u");

const characterElement = (character: string) =>
  element("char", { code: character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0") });

/** The empty texts around a `char` stay, as they keep the writer from indenting it. */
export const textElement = (name: string, text: string, attributes: Attributes = {}): XmlElement => ({
  name,
  attributes,
  children: text.split(aroundUnprintable).map((piece, at) => (at % 2 === 0 ? piece : characterElement(piece))),
});

export const misplaced = ({ name, line }: XmlNode) =>
  new Refusal(`<${name}> on line ${line} is not what this version of Fototeca expects there`);

function characterIn(node: XmlNode): string {
  const { code = "" } = node.attributes;
  if (node.name !== "char" || !/^[\dA-F]{4}$/.test(code)) throw misplaced(node);
  return String.fromCharCode(Number.parseInt(code, 16));
}

export const textIn = (node: XmlNode): string =>
  node.children.map((child) => (typeof child === "string" ? child : characterIn(child))).join("");

/** Ties a file to the schema, which lies at the top of the payload. */
export const schemaFrom = (path: string): Attributes => ({
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  "xsi:noNamespaceSchemaLocation": `${"../".repeat(path.split("/").length - 2)}fototeca.xsd`,
});

/** Hands a file's root and the root's children to `read`, and adds the file's name to what that refuses. */
export async function readParts<Result>(
  name: string,
  xml: string,
  read: (root: XmlNode, parts: XmlNode[]) => Result,
): Promise<Result> {
  async function* chunks() {
    for (let at = 0; at < xml.length; at += 1 << 20) yield xml.slice(at, at + (1 << 20));
  }
  const parts: XmlNode[] = [];
  const file = { name, encoding: "utf-8", missing: new Set<string>(), chunks };
  for await (const { node } of readXml(file, (_, ancestors) => ancestors.length === 1)) parts.push(node);
  const root = parts.pop();
  try {
    if (!root) throw new Refusal("holds no XML");
    return read(root, parts);
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${name}: ${error.message}.`) : error;
  }
}
