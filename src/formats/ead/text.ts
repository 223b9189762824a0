// The words of an EAD element, without its markup.
import { isWebAddress } from "../../model/elements/declare.ts";
import { plainText } from "../common/markup.ts";
import { collapseWhitespace, type XmlNode } from "../xml/read-node.ts";

const PARAGRAPHS = /^(p|blockquote|list|chronlist|table|bibref|archref|address|note)$/;
const LINES = /^(item|defitem|chronitem|row|indexentry|addressline|head)$/;
/** Elements that need a space around them, since files often run them together. */
const WORDS =
  /^(lb|entry|event|label|extent|physfacet|dimensions|subarea|unitdate|unitid|container|part|name|ref|datesingle|fromdate|todate)$/;
// XML cannot hold these characters, so they can mark the breaks while white space is collapsed.
const PARAGRAPH = "\u0001";
const LINE = "\u0002";

export const isInternalAudience = (node: XmlNode) => node.attributes.audience?.trim().toLowerCase() === "internal";

/** Some systems put their editor's HTML into a paragraph, as character data. */
function withoutHtml(text: string): string {
  if (!text.includes("<")) return text;
  const html = collapseWhitespace(text);
  const plain = plainText(html);
  return plain === html ? text : plain.replaceAll("\n\n", PARAGRAPH).replaceAll("\n", LINE);
}

function textWithBreakMarks(node: XmlNode | string, leaveOut: (node: XmlNode) => boolean): string {
  if (typeof node === "string") return withoutHtml(node);
  const text = node.children
    .map((child) => (typeof child !== "string" && leaveOut(child) ? " " : textWithBreakMarks(child, leaveOut)))
    .join("");
  const { href = "" } = node.attributes;
  const linked = isWebAddress(href) && !text.includes(href) ? `${text.trimEnd()} (${href})` : text;
  if (PARAGRAPHS.test(node.name)) return PARAGRAPH + linked + PARAGRAPH;
  if (LINES.test(node.name)) return LINE + linked + LINE;
  return WORDS.test(node.name) || (node.name === "date" && text) ? ` ${linked} ` : linked;
}

/** Paragraphs are separated by an empty line. The element's own heading is left out. */
export const proseOf = (node: XmlNode, leaveOut: (node: XmlNode) => boolean = () => false): string =>
  textWithBreakMarks(node, (child) => leaveOut(child) || (child.name === "head" && node.children.includes(child)))
    .split(PARAGRAPH)
    .map((paragraph) =>
      paragraph
        .split(LINE)
        .map((line) => collapseWhitespace(line).replace(/ ([,.])(?= |$)/g, "$1"))
        .filter(Boolean)
        .join("\n"),
    )
    .filter(Boolean)
    .join("\n\n");

export const singleLineOf = (node: XmlNode | undefined, leaveOut?: (node: XmlNode) => boolean) =>
  node ? collapseWhitespace(proseOf(node, leaveOut)) : "";

/** A copy without what is marked internal, at any depth. That is handed to `onInternal`. */
export function stripInternal(node: XmlNode, onInternal: (internal: XmlNode) => void): XmlNode {
  const children = node.children.map((child) => {
    if (typeof child === "string") return child;
    if (!isInternalAudience(child)) return stripInternal(child, onInternal);
    onInternal(child);
    return " ";
  });
  return { ...node, children };
}
