// Dublin Core terms to elements.

import { readDate } from "../../model/dates/read.ts";
import { isWebAddress } from "../../model/elements/declare.ts";
import { capitalise } from "../../model/format-value.ts";
import { readMeasures } from "../../model/measures/read.ts";
import { HAS_PART, relationRefinements, restrictionStatements } from "../../standards/dublin-core-terms.ts";
import { distinctCellValues } from "../common/cell-values.ts";
import { readLanguage } from "../common/languages.ts";
import { plainText } from "../common/markup.ts";
import { addCopyrightHolder, addName, parseImportedNames } from "../common/names.ts";
import type { RecordBuilder } from "../common/record-builder.ts";
import { childElements, collapseWhitespace, rawText, textOf, type XmlNode } from "../xml/read-node.ts";

interface TermValue {
  name: string;
  text: string;
  node: XmlNode;
}

type TermReader = (value: TermValue, builder: RecordBuilder) => void;

/** Terms that were given no namespace take on that of the OAI-PMH reply around them. */
export const isDublinCoreTerm = ({ namespace, prefix }: XmlNode, parent: XmlNode) =>
  namespace && !namespace.endsWith("/OAI/2.0/")
    ? /^https?:\/\/purl\.org\/dc\/(elements|terms)/.test(namespace)
    : /^(dc|dcterms|dct)$/.test(prefix) || /^(dc|simpledc|qualifieddc)$/.test(parent.name);

const MEDIA_TYPE = /^((image|application|text|audio|video)\/[\w.+-]+|jpe?g|jp2|tiff?|png|gif|pdf)$/i;
const DCMI_TYPE = /^(still ?image|image|text|collection|physical ?object|moving ?image|sound|dataset)$/i;
const URI = /^(https?|urn|oai|ark|doi|hdl|info):\S/i;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT/;

const keepUnmapped: TermReader = ({ name, text }, builder) => builder.keepUnmapped(name, text);

/** CONTENTdm and others put several values into one element, separated by semicolons. */
const forEachValue =
  (read: TermReader): TermReader =>
  (value, builder) => {
    for (const text of distinctCellValues(plainText(value.text), ";")) read({ ...value, text }, builder);
  };

const name =
  (defaultRole: "creator" | "related", role?: string): TermReader =>
  (value, builder) => {
    const names = parseImportedNames(value.text);
    for (const each of names) addName(builder, role ? { ...each, roles: [role] } : each, defaultRole);
    if (names.length === 0) keepUnmapped(value, builder);
  };

const rightsHolder: TermReader = (value, builder) => {
  const names = parseImportedNames(value.text);
  for (const each of names) addCopyrightHolder(builder, each);
  if (names.length === 0) keepUnmapped(value, builder);
};

const term =
  (type: "subject" | "place"): TermReader =>
  (value, builder) => {
    const scheme = value.node.attributes.type?.replace(/^.*:/, "");
    if (URI.test(value.text) || /^(Point|Box)$/.test(scheme ?? "")) keepUnmapped(value, builder);
    else builder.addTerm(type, value.text, scheme);
  };

/** A date with a time of day is the repository's own, such as that of the upload, and not the picture's. */
const date =
  (kind?: "creation" | "publication"): TermReader =>
  (value, builder) => {
    if (TIMESTAMP.test(value.text) && !kind) return keepUnmapped(value, builder);
    // Some exports run a date together with its copy from another field: "1970 1970".
    builder.addDate(value.name, value.text, kind, { as: value.text.replace(/^(.{4,40}) \1$/, "$1") });
  };

/** Simple Dublin Core has one element for places and times. */
const coverage: TermReader = (value, builder) => {
  const isDate = /\d/.test(value.text) && readDate(value.text).edtf;
  const read = isDate ? date() : term("place");
  read(value, builder);
};

const type: TermReader = (value, builder) => {
  if (DCMI_TYPE.test(value.text) || isWebAddress(value.text)) return keepUnmapped(value, builder);
  builder.addTerm("classification", value.text);
  builder.inferTechnique(value.text);
};

const format: TermReader = (value, builder) => {
  if (MEDIA_TYPE.test(value.text) || /\b(bytes|[kmg]b|pixels|dpi|ppi)\b/i.test(value.text))
    return keepUnmapped(value, builder);
  const isSize = /^\d/.test(value.text) && readMeasures(value.text).measures.some(({ unit }) => unit);
  if (isSize) builder.addPhysicalDescription("", value.text);
  else builder.addPhysicalDescription(value.text);
};

const identifier: TermReader = ({ text }, builder) => {
  if (isWebAddress(text)) builder.addWebAddress(text);
  else if (builder.photograph.code || URI.test(text)) builder.addOtherCode(text, "Identifier");
  else builder.photograph.code = text;
};

const paragraphs = (node: XmlNode) =>
  plainText(rawText(node))
    .split(/\n[ \t]*\n/)
    .map(collapseWhitespace)
    .filter(Boolean)
    .join("\n\n");

const related =
  (prefix: string): TermReader =>
  ({ text }, builder) =>
    builder.addToList("relatedElsewhere", prefix + text);

const READ_OTHERWISE = ["isPartOf", "hasPart", "hasFormat", "isReferencedBy"];

const relationsInWords = [...relationRefinements]
  .filter(([, name]) => !READ_OTHERWISE.includes(name))
  .map(([relation, name]): [string, TermReader] => [name, related(`${capitalise(relation)}: `)]);

/** In the order in which they are applied. Picture Queensland's `date` is the record's, so the picture's times come first. */
const TERM_READERS = new Map<string, TermReader>([
  ["title", ({ text, node }, builder) => builder.addTitle(plainText(text), node.attributes.lang)],
  ["alternative", ({ text, node }, builder) => builder.addOtherTitle(text, node.attributes.lang)],
  ["creator", forEachValue(name("creator"))],
  ["contributor", forEachValue(name("related"))],
  ["publisher", name("related", "published by")],
  ["subject", forEachValue(term("subject"))],
  ["description", ({ node }, builder) => builder.addDescription(paragraphs(node), node.attributes.lang)],
  ["abstract", ({ node }, builder) => builder.addDescription(paragraphs(node), node.attributes.lang)],
  ["created", forEachValue(date("creation"))],
  ["temporal", forEachValue(date())],
  ["date", forEachValue(date())],
  ["coverage", forEachValue(coverage)],
  ["issued", date("publication")],
  ["spatial", forEachValue(term("place"))],
  ["format", format],
  ["medium", format],
  ["extent", format],
  ["type", forEachValue(type)],
  ["identifier", identifier],
  ["language", forEachValue(({ text }, builder) => builder.addToList("languages", readLanguage(text)))],
  ["license", ({ text }, builder) => builder.addRights(text, true)],
  ["rights", rights],
  ["rightsHolder", rightsHolder],
  ["accessRights", ({ name, text }, builder) => builder.addAccessNote(name, text)],
  ["isPartOf", ({ text }, builder) => builder.addToList("partOf", text)],
  ["hasPart", related(HAS_PART)],
  ...relationsInWords,
  ["relation", related("")],
  ["source", ({ text }, builder) => builder.addToList("origin", text)],
  [
    "hasFormat",
    (value, builder) => (isWebAddress(value.text) ? builder.addWebAddress(value.text) : keepUnmapped(value, builder)),
  ],
  ["isReferencedBy", ({ text }, builder) => builder.addToList("references", text)],
]);

/** Repositories state closed access in `rights`, with OpenAIRE's terms. */
function rights({ name, text }: TermValue, builder: RecordBuilder): void {
  if (text === restrictionStatements["hide images"]) builder.addRestriction({ effect: "hide images" });
  else if (text === restrictionStatements["no download"]) builder.addRestriction({ effect: "no download" });
  else if (/(closed|restricted|embargoed) ?access/i.test(text)) builder.addAccessNote(name, text);
  else builder.addRights(text);
}

export function mapDublinCoreRecord(record: XmlNode, builder: RecordBuilder): void {
  const values = childElements(record).map((node) => ({
    node,
    name: isDublinCoreTerm(node, record) || !node.prefix ? node.name : `${node.prefix}:${node.name}`,
    text: textOf(node) || (node.attributes.resource ?? ""),
    isMapped: isDublinCoreTerm(node, record) && TERM_READERS.has(node.name),
  }));
  for (const [name, read] of TERM_READERS)
    for (const value of values) if (value.isMapped && value.name === name && value.text) read(value, builder);
  for (const value of values) if (!value.isMapped) keepUnmapped(value, builder);
}
