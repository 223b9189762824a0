// Text that comes back whole. A character that XML cannot hold is written as <char code="0003"/>.

import { XML_ILLEGAL_CHARACTERS } from "../../model/records/warnings.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { element, type XmlAttributes, type XmlElement } from "../xml/element.ts";
import { readXml } from "../xml/read.ts";
import type { XmlNode } from "../xml/read-node.ts";

const aroundUnprintable = new RegExp(`(${XML_ILLEGAL_CHARACTERS.source})`, "u");

const characterElement = (character: string) =>
  element("char", { code: character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0") });

/** The empty texts around a `char` stay, as they keep the writer from indenting it. */
export const textElement = (name: string, text: string, attributes: XmlAttributes = {}): XmlElement => ({
  name,
  attributes,
  children: text.split(aroundUnprintable).map((piece, index) => (index % 2 === 0 ? piece : characterElement(piece))),
});

export const unexpectedElementError = ({ name, line }: XmlNode) =>
  new Refusal(problem("archive-element-unexpected", { element: name, line }));

function parseCharacter(node: XmlNode): string {
  const { code = "" } = node.attributes;
  if (node.name !== "char" || !/^[\dA-F]{4}$/.test(code)) throw unexpectedElementError(node);
  return String.fromCharCode(Number.parseInt(code, 16));
}

export const parseText = (node: XmlNode): string =>
  node.children.map((child) => (typeof child === "string" ? child : parseCharacter(child))).join("");

/** Ties a file to the schema, which lies at the top of the payload. */
export const schemaAttributesFor = (path: string): XmlAttributes => ({
  "xmlns:xsi": "http://www.w3.org/2001/XMLSchema-instance",
  "xsi:noNamespaceSchemaLocation": `${"../".repeat(path.split("/").length - 2)}fototeca.xsd`,
});

/** Hands a file's root and the root's children to `read`, and adds the file's name to what that refuses. */
export async function readArchiveFile<Result>(
  name: string,
  xml: string,
  read: (root: XmlNode, parts: XmlNode[]) => Result,
): Promise<Result> {
  async function* chunks() {
    for (let index = 0; index < xml.length; index += 1 << 20) yield xml.slice(index, index + (1 << 20));
  }
  const parts: XmlNode[] = [];
  const file = { name, encoding: "utf-8", omissions: new Map(), chunks };
  for await (const { node } of readXml(file, (_, ancestors) => ancestors.length === 1)) parts.push(node);
  const root = parts.pop();
  try {
    if (!root) throw new Refusal(problem("archive-xml-empty"));
    return read(root, parts);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(problem("invalid-archive-xml", { file: name, cause: error.problem }));
  }
}
