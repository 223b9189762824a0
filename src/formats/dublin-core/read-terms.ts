// Dublin Core terms to elements.
import { readDate } from "../../model/dates/read.ts";
import { isWebAddress } from "../../model/elements/declare.ts";
import { readMeasures } from "../../model/measures/read.ts";
import type { Draft } from "../exchange/draft.ts";
import { shortCode } from "../exchange/languages.ts";
import { addHolder, addName, nameIn } from "../exchange/names.ts";
import { valuesOf } from "../table/mapping/values.ts";
import { elementsIn, oneLine, rawText, textOf, type XmlNode } from "../xml/read-node.ts";

interface Value {
  name: string;
  text: string;
  node: XmlNode;
}

type Mapping = (value: Value, draft: Draft) => void;

/** Terms that were given no namespace take on that of the OAI-PMH reply around them. */
export const isTerm = ({ namespace, prefix }: XmlNode, parent: XmlNode) =>
  namespace && !namespace.endsWith("/OAI/2.0/")
    ? /^https?:\/\/purl\.org\/dc\/(elements|terms)/.test(namespace)
    : /^(dc|dcterms|dct)$/.test(prefix) || /^(dc|simpledc|qualifieddc)$/.test(parent.name);

const MEDIA_TYPE = /^((image|application|text|audio|video)\/[\w.+-]+|jpe?g|jp2|tiff?|png|gif|pdf)$/i;
const DCMI_TYPE = /^(still ?image|image|text|collection|physical ?object|moving ?image|sound|dataset)$/i;
const URI = /^(https?|urn|oai|ark|doi|hdl|info):\S/i;
const TIMESTAMP = /^\d{4}-\d\d-\d\dT/;

const keep: Mapping = ({ name, text }, draft) => draft.keep(name, text);

/** CONTENTdm and others put several values into one element, parted by semicolons. */
const each =
  (mapping: Mapping): Mapping =>
  (value, draft) => {
    for (const text of valuesOf(value.text, ";")) mapping({ ...value, text }, draft);
  };

const name =
  (usual: "creator" | "related", role?: string): Mapping =>
  (value, draft) => {
    const read = nameIn(value.text);
    if (read) addName(draft, role ? { ...read, roles: [role] } : read, usual);
    else keep(value, draft);
  };

const term =
  (type: "subject" | "place"): Mapping =>
  (value, draft) => {
    const scheme = value.node.attributes.type?.replace(/^.*:/, "");
    if (URI.test(value.text) || /^(Point|Box)$/.test(scheme ?? "")) keep(value, draft);
    else draft.term(type, value.text, scheme);
  };

/** A repository's own moments, such as that of the upload, come with a time of day. */
const date =
  (kind?: "creation" | "publication"): Mapping =>
  (value, draft) => {
    if (TIMESTAMP.test(value.text) && !kind) return keep(value, draft);
    // Some exports run a date together with its copy from another field: "1970 1970".
    draft.date(value.name, value.text, kind, { as: value.text.replace(/^(.{4,40}) \1$/, "$1") });
  };

/** Simple Dublin Core has one element for places and times. */
const coverage: Mapping = (value, draft) =>
  (/\d/.test(value.text) && readDate(value.text).edtf ? date() : term("place"))(value, draft);

const type: Mapping = (value, draft) => {
  if (DCMI_TYPE.test(value.text) || isWebAddress(value.text)) return keep(value, draft);
  draft.term("classification", value.text);
  draft.technique(value.text);
};

const format: Mapping = (value, draft) => {
  if (MEDIA_TYPE.test(value.text) || /\b(bytes|[kmg]b|pixels|dpi|ppi)\b/i.test(value.text)) return keep(value, draft);
  const isSize = /^\d/.test(value.text) && readMeasures(value.text).measures.some(({ unit }) => unit);
  if (isSize) draft.physical("", value.text);
  else draft.physical(value.text);
};

const identifier: Mapping = ({ text }, draft) => {
  if (isWebAddress(text)) draft.online(text);
  else if (draft.photograph.code || URI.test(text)) draft.otherCode(text, "Identifier");
  else draft.photograph.code = text;
};

const paragraphs = (node: XmlNode) =>
  rawText(node)
    .split(/\n[ \t]*\n/)
    .map(oneLine)
    .filter(Boolean)
    .join("\n\n");

const related =
  (lead: string): Mapping =>
  ({ text }, draft) =>
    draft.list("relatedElsewhere", lead + text);

/** In the order in which they are applied. Picture Queensland's `date` is the record's, so the picture's times come first. */
const MAPPINGS = new Map<string, Mapping>([
  ["title", ({ text, node }, draft) => draft.title(text, node.attributes.lang)],
  ["alternative", ({ text, node }, draft) => draft.otherTitle(text, node.attributes.lang)],
  ["creator", each(name("creator"))],
  ["contributor", each(name("related"))],
  ["publisher", name("related", "published by")],
  ["subject", each(term("subject"))],
  ["description", ({ node }, draft) => draft.describe(paragraphs(node))],
  ["abstract", ({ node }, draft) => draft.describe(paragraphs(node))],
  ["created", each(date("creation"))],
  ["temporal", each(date())],
  ["date", each(date())],
  ["coverage", each(coverage)],
  ["issued", date("publication")],
  ["spatial", each(term("place"))],
  ["format", format],
  ["medium", format],
  ["extent", format],
  ["type", each(type)],
  ["identifier", identifier],
  ["language", each(({ text }, draft) => draft.list("languages", shortCode(text)))],
  ["license", ({ text }, draft) => draft.rights(text, true)],
  ["rights", (value, draft) => rights(value, draft)],
  ["rightsHolder", ({ text }, draft) => addHolder(draft, nameIn(text) ?? { name: text })],
  ["accessRights", ({ name, text }, draft) => draft.access(name, text)],
  ["isPartOf", ({ text }, draft) => draft.list("partOf", text)],
  ["hasPart", related("Has part: ")],
  ["relation", related("")],
  ["source", ({ text }, draft) => draft.list("origin", text)],
  ["hasFormat", (value, draft) => (isWebAddress(value.text) ? draft.online(value.text) : keep(value, draft))],
  ["isReferencedBy", ({ text }, draft) => draft.list("references", text)],
]);

/** Repositories state closed access in `rights`, with OpenAIRE's terms. */
function rights({ name, text }: Value, draft: Draft): void {
  if (/(closed|restricted|embargoed) ?access/i.test(text)) draft.access(name, text);
  else draft.rights(text);
}

export function describeDublinCore(record: XmlNode, draft: Draft): void {
  const values = elementsIn(record).map((node) => ({
    node,
    name: isTerm(node, record) || !node.prefix ? node.name : `${node.prefix}:${node.name}`,
    text: textOf(node) || (node.attributes.resource ?? ""),
    isMapped: isTerm(node, record) && MAPPINGS.has(node.name),
  }));
  for (const [name, mapping] of MAPPINGS)
    for (const value of values) if (value.isMapped && value.name === name && value.text) mapping(value, draft);
  for (const value of values) if (!value.isMapped) keep(value, draft);
}
