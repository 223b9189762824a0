// The titles, names and subjects of a MODS record.
import { readDate } from "../../model/dates/read.ts";
import { isWebAddress } from "../../model/elements/declare.ts";
import { distinctCellValues } from "../common/cell-values.ts";
import { addName, type ImportedName, parseImportedNames } from "../common/names.ts";
import { elementsAt, type XmlFields } from "../exchange/xml-fields.ts";
import { stripIsbdPunctuation } from "../marc/read/punctuation.ts";
import { childElements, textOf, type XmlNode } from "../xml/read-node.ts";

export type FieldReader = (node: XmlNode, fields: XmlFields) => void;

export function titleText(titleInfo: XmlNode | undefined, fields: XmlFields): string {
  const [article = ""] = fields.texts(titleInfo, "nonSort");
  const title = fields.texts(titleInfo, "title").join(" ");
  const main = /['’-]$/.test(article) ? article + title : `${article} ${title}`.trim();
  const withSubtitle = [main.replace(/ ?:$/, ""), ...fields.texts(titleInfo, "subTitle")].filter(Boolean).join(": ");
  const parts = [...fields.texts(titleInfo, "partNumber"), ...fields.texts(titleInfo, "partName")];
  return [withSubtitle, ...parts].filter(Boolean).join(". ");
}

export function readTitles(fields: XmlFields): void {
  const rank = ({ attributes }: XmlNode) => (attributes.usage === "primary" ? 0 : attributes.type ? 2 : 1);
  const { builder } = fields;
  for (const node of childElements(fields.root, "titleInfo").sort((a, b) => rank(a) - rank(b))) {
    const text = titleText(node, fields);
    const language = node.attributes.lang ?? childElements(node, "title")[0]?.attributes.lang;
    if (!builder.item.title) builder.addTitle(text, language);
    else builder.addOtherTitle(text, language, node.attributes.displayLabel);
  }
}

const NAME_TYPES: Record<string, ImportedName["type"]> = {
  personal: "person",
  corporate: "corporation",
  conference: "corporation",
};

function namesIn(node: XmlNode, fields: XmlFields): ImportedName[] {
  const type = NAME_TYPES[node.attributes.type ?? ""];
  const parts = (kind?: string) =>
    childElements(node, "namePart")
      .filter(({ attributes }) => (attributes.type || undefined) === kind)
      .flatMap((part) => fields.text(part).replace(/,$/, "") || []);
  const inverted = [parts("family").join(" "), parts("given").join(" ")].filter(Boolean).join(", ");
  const whole = parts().join(type === "corporation" ? ". " : ", ");
  const stated = [whole, inverted].filter(Boolean).join(", ") || fields.texts(node, "displayForm")[0];
  const text = stated ?? (childElements(node).length === 0 ? fields.text(node) : "");
  const names = distinctCellValues(text, ";").flatMap((each) => parseImportedNames(stripIsbdPunctuation(each), type));
  const [name, another] = names;
  if (!name) fields.keep(node);
  if (!name || another) return names;
  const note = [name.note, ...parts("termsOfAddress"), ...fields.texts(node, "description")].filter(Boolean).join(", ");
  const lifeDates = parts("date")[0]?.replace(/\.$/, "") ?? name.lifeDates;
  const { valueURI = "" } = node.attributes;
  return [{ ...name, lifeDates, note: note || undefined, address: isWebAddress(valueURI) ? valueURI : name.address }];
}

/** A role is often given twice, as a code and in words. */
function rolesIn(name: XmlNode, fields: XmlFields): string[] {
  return childElements(name, "role").flatMap((role) => {
    const terms = childElements(role, "roleTerm");
    fields.discard(...terms);
    const worded = terms.filter((term) => term.attributes.type !== "code" && textOf(term));
    return (worded.length > 0 ? worded : terms).map((term) => textOf(term).toLowerCase());
  });
}

const MAKER_ROLE = /^(artist|author|art|aut|engraver|lithographer|illustrator|maker)\b/;

export const name: FieldReader = (node, fields) => {
  const stated = rolesIn(node, fields).filter(Boolean);
  for (const read of namesIn(node, fields)) {
    const roles = [...stated, ...(read.roles ?? [])];
    const isMaker = roles.length === 0 || node.attributes.usage === "primary" || MAKER_ROLE.test(roles[0] ?? "");
    addName(fields.builder, { ...read, roles }, isMaker ? "creator" : "related");
  }
};

const PLACE_LEVELS = "citySection city island area county territory state province region country continent".split(" ");

/** From the smallest to the largest: "Springfield, Massachusetts, United States". */
function placeHierarchy(node: XmlNode, fields: XmlFields): string {
  const levels = PLACE_LEVELS.map((level) => ({ level, names: fields.texts(node, level) }));
  const stated = levels.filter(({ names }) => names.length > 0);
  const shown = stated.filter(({ level }, index) => index === 0 || !/^(county|continent)$/.test(level));
  return [...new Set(shown.flatMap(({ names }) => names))].join(", ");
}

function headingPart(node: XmlNode, fields: XmlFields): string {
  if (node.name === "titleInfo") return titleText(node, fields);
  if (node.name === "name")
    return namesIn(node, fields)
      .map(({ name }) => name)
      .join(", ");
  if (node.name === "hierarchicalGeographic") return placeHierarchy(node, fields);
  return /^(topic|geographic|temporal|genre|occupation)$/.test(node.name)
    ? stripIsbdPunctuation(fields.text(node))
    : "";
}

const isPlace = ({ name }: XmlNode) => name === "geographic" || name === "hierarchicalGeographic";

function addSingleSubject(node: XmlNode, scheme: string | undefined, fields: XmlFields): void {
  const { builder } = fields;
  if (node.name === "name") {
    const [role = "depicted"] = rolesIn(node, fields).filter(Boolean);
    for (const read of namesIn(node, fields)) addName(builder, { ...read, roles: [role] }, "related");
    return;
  }
  for (const text of distinctCellValues(headingPart(node, fields), ";")) {
    const isOnlyDate = node.name === "temporal" && !builder.item.dates && readDate(text).edtf;
    const type = isPlace(node) ? "place" : node.name === "genre" ? "classification" : "subject";
    if (isOnlyDate) builder.addDate("temporal", text, undefined);
    else builder.addTerm(type, text.replace(/ ?-- ?/g, " -- "), node.attributes.authority ?? scheme);
  }
}

/** Under an authority, the parts of a subject are one heading. Without one, they are usually a list of keywords. */
export const subject: FieldReader = (node, fields) => {
  const { authority } = node.attributes;
  const parts = childElements(node).filter(({ name }) => !/^(cartographics|geographicCode)$/.test(name));
  if (!authority || parts.length < 2 || parts.every(isPlace)) {
    for (const part of parts) addSingleSubject(part, authority, fields);
    return;
  }
  const heading = parts.flatMap((part) => headingPart(part, fields) || []);
  fields.builder.addTerm("subject", heading.join(" -- "), authority);
  const places = elementsAt(node, "geographic").map((place) => headingPart(place, fields));
  fields.builder.addTerm("place", places.reverse().join(", "), authority);
};
