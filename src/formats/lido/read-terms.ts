// The small structures that recur throughout LIDO: concepts, names, places and dates.
import { type ImportedName, parseImportedName } from "../common/names.ts";
import type { RecordBuilder } from "../common/record-builder.ts";
import { spanText } from "../exchange/values.ts";
import { descendantsOf, elementsAt, type XmlFields } from "../exchange/xml-fields.ts";
import { childElements, childOf, textOf, type XmlNode } from "../xml/read-node.ts";

/** All the labels and addresses of a concept in lower case, to tell its meaning by. */
export const wordsOf = (concept: XmlNode | undefined) =>
  (concept ? descendantsOf(concept) : [])
    .map((node) => `${textOf(node)} ${node.attributes.about ?? ""}`)
    .join(" ")
    .toLowerCase();

const isAlternative = ({ attributes }: XmlNode) => /^alternat|lido00170/.test(attributes.pref ?? "");

export const preferredFirst = (nodes: XmlNode[]) =>
  nodes.filter(textOf).sort((a, b) => Number(isAlternative(a)) - Number(isAlternative(b)));

const NOTATION = /^\d[\d\p{Lu} ().+]*$/u;

/** The labels of a concept in its first language. Terms that were added for searching stand in only for a notation. */
export function labelsOf(concept: XmlNode | undefined, fields: XmlFields): string[] {
  const terms = preferredFirst([...childElements(concept, "term"), ...elementsAt(concept, "Concept/prefLabel")]);
  const worded = terms.filter((term) => !NOTATION.test(textOf(term)));
  const shown = worded.filter(({ attributes }) => attributes.addedSearchTerm !== "yes");
  const [first] = shown.length > 0 ? shown : [...worded, ...terms];
  if (!first) return [];
  const others = shown.filter((term) => term.attributes.lang === first.attributes.lang && !isAlternative(term));
  return [...new Set([first, ...others])].map((term) => fields.text(term));
}

function lifeDatesOf(actor: XmlNode | undefined, fields: XmlFields): string | undefined {
  const [born = "", died = ""] = ["earliestDate", "latestDate"].map((end) => {
    const [text] = ["", "vitalDatesActor/"].flatMap((more) => fields.texts(actor, `vitalDatesActor/${more}${end}`));
    return /^[12]\d{3}/.exec(text ?? "")?.[0];
  });
  return born || died ? `${born}-${died}` : undefined;
}

function typeOfActor(actor: XmlNode | undefined): ImportedName["type"] {
  const type = actor?.attributes.type ?? "";
  if (/corporat|organi[sz]ation|institution|körperschaft|lido00(165|413)/i.test(type)) return "corporation";
  return /^person|lido00163/i.test(type) ? "person" : undefined;
}

/** `display`: the element that gives the name in words, for a record that has no other. */
export function nameOf(actor: XmlNode | undefined, display: XmlNode | undefined, fields: XmlFields) {
  const [node = display] = preferredFirst(elementsAt(actor, "nameActorSet/appellationValue"));
  const name = textOf(node) ? parseImportedName(textOf(node), typeOfActor(actor)) : undefined;
  if (!name || !node) return undefined;
  fields.discard(node);
  return { ...name, lifeDates: lifeDatesOf(actor, fields) ?? name.lifeDates };
}

/** A place with the one that it lies in, unless the record words it itself. */
export function addPlace(set: XmlNode, fields: XmlFields): void {
  const nameIn = (place: XmlNode | undefined) =>
    fields.text(preferredFirst(elementsAt(place, "namePlaceSet/appellationValue"))[0]);
  const place = childOf(set, "place");
  const label =
    fields.text(childOf(set, "displayPlace")) ||
    [...new Set([nameIn(place), nameIn(childOf(place, "partOfPlace"))])].filter(Boolean).join(", ");
  fields.builder.addTerm("place", label);
}

export function addDate(set: XmlNode, kind: Parameters<RecordBuilder["addDate"]>[2], fields: XmlFields): void {
  const [from = "", to = ""] = ["earliestDate", "latestDate"].map((end) =>
    fields.texts(set, `date/${end}`)[0]?.replace(/T.*/, ""),
  );
  const isWholeYears = from.endsWith("-01-01") && to.endsWith("-12-31");
  const coded = isWholeYears ? spanText(from.slice(0, -6), to.slice(0, -6)) : spanText(from, to);
  fields.builder.addDate(set.name, fields.text(childOf(set, "displayDate")) || coded, kind, { coded });
}

export function addMaterials(set: XmlNode, fields: XmlFields): void {
  const { builder } = fields;
  const display = fields.text(childOf(set, "displayMaterialsTech"));
  const ofPicture = childElements(set, "materialsTech").filter(
    (each) => !/mount|frame|case|backing|binding/.test(textOf(childOf(each, "extentMaterialsTech"))),
  );
  const terms = ofPicture.flatMap((each) => childElements(each, "termMaterialsTech"));
  const labels = terms.flatMap((term) => labelsOf(term, fields));
  const unnamed = labels.filter((label) => !display.toLowerCase().includes(label.toLowerCase()));
  for (const words of display ? [display] : unnamed) builder.addPhysicalDescription(words);
  for (const label of labels) builder.inferTechnique(label);
  if (display) for (const label of unnamed) builder.keepUnmapped("termMaterialsTech", label);
}
