// EAD3 breaks up what EAD 2002 holds as text. This rewrites a unit in the older form, so that one reader serves both.
import { hasMeasures, spanText } from "../exchange/values.ts";
import { childElements, childOf, textOf, type XmlNode } from "../xml/read-node.ts";

type Rewriter = (node: XmlNode) => XmlNode | XmlNode[];

const renamed = (node: XmlNode, name: string, children = node.children, attributes = {}): XmlNode => ({
  ...node,
  name,
  children,
  attributes: { ...node.attributes, ...attributes },
});

const isInternal = ({ attributes }: XmlNode) => attributes.audience === "internal";

const codedDate = (node: XmlNode | undefined) => node?.attributes.standarddate ?? "";
const wordedDate = (node: XmlNode | undefined) => textOf(node) || codedDate(node);

function datesIn(node: XmlNode): { text: string; normal: string }[] {
  if (node.name === "datesingle") return [{ text: wordedDate(node), normal: codedDate(node) }];
  if (node.name !== "daterange") return childElements(node).flatMap(datesIn);
  const [from, to] = [childOf(node, "fromdate"), childOf(node, "todate")];
  const ends = [wordedDate(from), wordedDate(to)] as const;
  const text = ends.every((end) => /\p{L}/u.test(end)) ? ends.join(" - ") : spanText(...ends);
  return [{ text, normal: spanText(codedDate(from), codedDate(to)) }];
}

const structuredDate: Rewriter = (node) =>
  datesIn(node).map(({ text, normal }) => {
    const isApproximate = /^(approx|circa|ca)/i.test(node.attributes.certainty ?? "") && /^\d/.test(text);
    return renamed(node, "unitdate", [isApproximate ? `c. ${text}` : text], { normal: normal || undefined });
  });

const structuredExtent: Rewriter = (node) => {
  const quantity = textOf(childOf(node, "quantity"));
  const extent = `${quantity} ${textOf(childOf(node, "unittype"))}`;
  const others = childElements(node).filter(({ name }) => name !== "quantity" && name !== "unittype");
  const parts = others.flatMap((part) => {
    const isSize = part.name === "dimensions" && (part.attributes.unit || hasMeasures(textOf(part)));
    return isSize ? [part] : [", ", { ...part, name: "physfacet" }];
  });
  return renamed(node, "physdesc", [extent, ...parts]);
};

const PART_SEPARATORS: Record<string, string> = { persname: ", ", famname: ", ", corpname: ". ", title: " " };
const SUBDIVISION = /^([vxyz]|topic(al)?|geographic|genre(_?form)?|temporal)$/i;
const ROLE_PART = /^(e|role|relator)$/i;

/** The parts of a name are joined as a catalogue writes them, and those of a heading by dashes. */
const heading: Rewriter = (node) => {
  const all = childElements(node, "part");
  const roles = all.filter((part) => ROLE_PART.test(part.attributes.localtype ?? ""));
  const isSurname = (part: XmlNode) => /^(surname|family|last)/i.test(part.attributes.localtype ?? "");
  const parts = all.filter((part) => /[^\s-]/.test(textOf(part)) && !roles.includes(part) && !isInternal(part));
  parts.sort((a, b) => Number(isSurname(b)) - Number(isSurname(a)));
  const pieces = parts.map((part, index) => {
    const isSubdivision = SUBDIVISION.test(part.attributes.localtype ?? "");
    const separator = textOf(part).startsWith("(") ? " " : (!isSubdivision && PART_SEPARATORS[node.name]) || " -- ";
    return index === 0 ? textOf(part) : separator + textOf(part);
  });
  const text = pieces
    .join("")
    .replace(/( ?-- ?){2,}/g, " -- ")
    .replace(/([,.])\1 /g, "$1 ");
  const role = node.attributes.relator ?? (textOf(roles[0]) || undefined);
  return all.length === 0 ? node : renamed(node, node.name, [text, ...all.filter(isInternal)], { role });
};

/** Words in a title that are tagged as a genre are a classification. At the title's end, they are no part of it. */
const title: Rewriter = (node) => {
  const genres = childElements(node, "genreform");
  const last = node.children.findLast((child) => typeof child !== "string" || child.trim() !== "");
  const words = node.children.filter((child) => child !== last || !genres.some((genre) => genre === child));
  const shortened = renamed(node, node.name, words);
  return isInternal(node) ? node : [textOf(shortened) ? shortened : node, ...genres];
};

/** Worded and structured dates side by side are the same dates twice. */
const identification: Rewriter = (node) => {
  const isStructured = (child: XmlNode | string) => typeof child !== "string" && "isStructured" in child.attributes;
  const dates = childElements(node, "unitdate").filter((date) => !isInternal(date));
  const [worded, structured] = [dates.filter((date) => !isStructured(date)), dates.filter(isStructured)];
  if (worded.length === 0) return node;
  const children = node.children.map((child) => {
    if (typeof child === "string") return child;
    if (isStructured(child)) return renamed(child, "unitdatestructured");
    const normal = child.attributes.normal ?? structured[worded.indexOf(child)]?.attributes.normal;
    return worded.includes(child) ? renamed(child, child.name, child.children, { normal }) : child;
  });
  return { ...node, children };
};

const HEADINGS = "persname famname corpname name subject geogname genreform occupation function title".split(" ");

const REWRITERS = new Map<string, Rewriter>([
  ["did", identification],
  ["unittitle", title],
  ["unitdatestructured", (node) => structuredDate(renamed(node, node.name, node.children, { isStructured: "" }))],
  ["physdescstructured", structuredExtent],
  ["physdescset", (node) => renamed(node, "descgrp")],
  ["daoset", (node) => renamed(node, "descgrp")],
  ...HEADINGS.map((name): [string, Rewriter] => [name, heading]),
]);

function rewrite(node: XmlNode): XmlNode[] {
  const { localtype, unitdatetype, linktitle, type = unitdatetype ?? localtype, title = linktitle } = node.attributes;
  const children = node.children.flatMap((child): (XmlNode | string)[] =>
    typeof child === "string" ? [child] : rewrite(child),
  );
  const rewritten = renamed(node, node.name, children, { type, title });
  return [REWRITERS.get(node.name)?.(rewritten) ?? rewritten].flat();
}

export const toEad2002 = (unit: XmlNode): XmlNode => rewrite(unit)[0] ?? unit;
