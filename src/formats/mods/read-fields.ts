// A MODS record to elements.
import { isWebAddress } from "../../model/elements/declare.ts";
import { forbidsPublishing } from "../access/value.ts";
import { appendText } from "../common/append.ts";
import { distinctCellValues } from "../common/cell-values.ts";
import { readLanguage } from "../common/languages.ts";
import { addName, parseImportedName } from "../common/names.ts";
import type { RecordBuilder } from "../common/record-builder.ts";
import { mentionsRestriction, parseRestriction } from "../common/restrictions.ts";
import { addAccessCondition, addExtent, addTermsOfUse, originalIdIn, spanText } from "../exchange/values.ts";
import { elementsAt, XmlFields } from "../exchange/xml-fields.ts";
import { stripIsbdPunctuation } from "../marc/read/punctuation.ts";
import { childElements, childOf, textOf, type XmlNode } from "../xml/read-node.ts";
import { type FieldReader, name, readTitles, subject, titleText } from "./read-headings.ts";

type DateKind = Parameters<RecordBuilder["addDate"]>[2];

const typeOf = ({ attributes }: XmlNode) => (attributes.type ?? attributes.displayLabel ?? "").toLowerCase();

const QUALIFIED: Record<string, (text: string) => string> = {
  approximate: (text) => `c. ${text}`,
  questionable: (text) => `${text}?`,
  inferred: (text) => `[${text}]`,
};

/** A date is often given twice: in words, and encoded for sorting. The words are shown and the code backs them up. */
function readDates(nodes: XmlNode[], kind: DateKind, fields: XmlFields): void {
  const [first] = nodes;
  if (!first) return;
  const point = (which: string) => fields.text(nodes.find(({ attributes }) => attributes.point === which));
  const singles = nodes.filter(({ attributes }) => !attributes.point);
  const worded = singles.filter(({ attributes }) => !attributes.encoding).map((node) => fields.text(node));
  const encoded = singles.filter(({ attributes }) => attributes.encoding).map((node) => fields.text(node));
  const coded = [spanText(point("start"), point("end")), ...encoded].filter(Boolean);
  const qualifier = nodes.map(({ attributes }) => attributes.qualifier).find(Boolean);
  for (const text of worded.length > 0 ? worded : coded) {
    const plain = stripIsbdPunctuation(text)
      .replace(/(?<=\d)T\d\d:[\d:.Z+-]+/g, "")
      .replace(/^(\d{4})(\d\d)(\d\d)$/, "$1-$2-$3");
    const qualified = /^[\d/-]+$/.test(plain) ? QUALIFIED[qualifier ?? ""]?.(plain) : undefined;
    fields.builder.addDate(first.name, qualified ?? plain, kind, { coded: coded[0] });
  }
}

const describesScan = (origin: XmlNode) =>
  /digiti[sz]|electronic ed/i.test(`${origin.attributes.eventType} ${textOf(childOf(origin, "edition"))}`);

function readOrigin(fields: XmlFields): void {
  const { builder } = fields;
  const origins = childElements(fields.root, "originInfo").filter((origin) => !describesScan(origin));
  const within = (path: string) => origins.flatMap((origin) => elementsAt(origin, path));
  for (const origin of origins) readDates(childElements(origin, "dateCreated"), "creation", fields);
  // Library systems put the one date of a photograph under dateIssued, though it was never published.
  readDates(within("dateIssued"), builder.item.dates ? "publication" : undefined, fields);
  for (const fallback of ["displayDate", "dateOther", "copyrightDate"])
    if (!builder.item.dates) readDates(within(fallback), undefined, fields);
  for (const node of [...within("publisher"), ...within("agent/namePart")]) {
    const publisher = parseImportedName(stripIsbdPunctuation(textOf(node)));
    if (!publisher || !fields.text(node)) continue;
    addName(builder, { ...publisher, roles: ["published by"] }, "related");
  }
  // A publisher's town is not where the picture was taken.
  const unpublished = origins.filter((origin) => !childOf(origin, "publisher") && childOf(origin, "dateCreated"));
  for (const term of unpublished.flatMap((origin) => elementsAt(origin, "place/placeTerm")))
    if (term.attributes.type !== "code") builder.addTerm("place", stripIsbdPunctuation(fields.text(term)));
}

const OF_A_FILE =
  /^(image|application|text)\/|^(jpe?g|tiff?|png|pdf)$|^(electronic|remote|online resource|unmediated|computer)\b|\b(bytes|[kmg]b|pixels|[dp]pi)\b/i;

const physicalDescription: FieldReader = (node, fields) => {
  const { builder } = fields;
  for (const part of childElements(node)) {
    const isRead = /^(form|extent)$/.test(part.name) || /physical|medium|techni|dimension|size/.test(typeOf(part));
    if (!isRead || OF_A_FILE.test(textOf(part)) || /^(marc|rda)/.test(part.attributes.authority ?? "")) continue;
    const text = stripIsbdPunctuation(`${fields.text(part)} ${part.attributes.unit ?? ""}`);
    if (part.name === "form" || !builder.isItem) builder.addPhysicalDescription(text);
    else addExtent(builder, text);
  }
};

const genre: FieldReader = (node, fields) => {
  if (/^(dct|dcmi|rdacontent|marcgt)/.test(node.attributes.authority ?? "")) return;
  for (const text of distinctCellValues(fields.text(node), ";").map(stripIsbdPunctuation)) {
    fields.builder.addTerm("classification", text, node.attributes.authority);
    fields.builder.inferTechnique(text);
  }
};

const PUBLIC_NOTE =
  /^$|^(general|public|notes?$|content|descri|caption|date|title|source of title|statement of resp|venue)/;

/** A note of a type that is not known may be the staff's, and so may one that speaks of a restriction. */
const note: FieldReader = (node, fields) => {
  const { builder } = fields;
  const type = typeOf(node);
  if (mentionsRestriction(textOf(node)) || forbidsPublishing(textOf(node))) return;
  if (PUBLIC_NOTE.test(type)) builder.addDescription(fields.prose(node));
  else if (/^(biographical|histor)/.test(type)) builder.addHistory(fields.prose(node));
  else if (/^(bibliography|citation\/reference|publications|references)/.test(type))
    builder.addToList("references", fields.text(node));
  else if (/acquisition|donor/.test(type)) builder.acquisitions.push({ history: fields.prose(node) });
  else if (/inscription|annotation/.test(type) && builder.isItem)
    builder.photograph.inscriptions = appendText(builder.photograph.inscriptions, fields.prose(node));
};

const SYSTEM_IDENTIFIER =
  /^(uri|url|urn|hdl|handle|doi|ark|purl|uuid|oai|oclc|lccn|isbn|issn|pid|fedora|islandora)|file|barcode|legacy/;
const URI = /^(https?|urn|oai|ark|doi|hdl|info):\S/i;

function rankAsCode(node: XmlNode): number {
  const type = typeOf(node);
  if (/^local$|accession|inventory|call.?n|shelf|negative|reference/.test(type)) return 0;
  return /other/.test(type) ? 2 : 1;
}

function readIdentifiers(fields: XmlFields): void {
  const { builder, root } = fields;
  const valid = childElements(root, "identifier").filter(({ attributes }) => attributes.invalid !== "yes");
  for (const node of valid.sort((a, b) => rankAsCode(a) - rankAsCode(b))) {
    const text = textOf(node);
    const { type, displayLabel } = node.attributes;
    const isSystems = URI.test(text) || SYSTEM_IDENTIFIER.test(`${type} ${displayLabel}`.toLowerCase());
    if (isWebAddress(text)) builder.addWebAddress(text, displayLabel);
    else if (isSystems) continue;
    else if (builder.photograph.code || type === "other") builder.addOtherCode(text, displayLabel ?? type);
    else builder.photograph.code = text || undefined;
    fields.discard(node);
  }
  const [recordId] = elementsAt(root, "recordInfo/recordIdentifier");
  if (originalIdIn(textOf(recordId))) fields.text(recordId);
  else if (!builder.photograph.code && !URI.test(textOf(recordId)))
    builder.photograph.code = fields.text(recordId) || undefined;
}

/** `physicalLocation` is meant for the institution, but is also used for its code, a room or a box. */
export function isHolder(node: XmlNode): boolean {
  const text = textOf(node);
  const isName = /^\p{Lu}\D+ \D+$/u.test(text) && !/\b(box|folder|shelf|room|drawer|vault)\b/i.test(text);
  const isRepository = typeOf(node) === "repository" && !node.attributes.authority;
  return isRepository || (isName && /^$|current|repository/.test(typeOf(node)));
}

const location: FieldReader = (node, fields) => {
  const { builder } = fields;
  for (const path of ["", "holdingSimple/copyInformation/"])
    for (const part of ["subLocation", "shelfLocator"])
      for (const text of fields.texts(node, path + part)) builder.addLocation(text);
  for (const url of childElements(node, "url")) {
    const { access, usage, displayLabel, note } = url.attributes;
    const isPage = access === "object in context" || usage?.startsWith("primary") || (!access && !note);
    if (isPage && isWebAddress(textOf(url))) builder.addWebAddress(fields.text(url), displayLabel);
  }
};

const language: FieldReader = (node, fields) => {
  for (const text of fields.texts(node, "languageTerm"))
    fields.builder.addToList("languages", readLanguage(text.replace(/_[A-Z]{2}$/, "")));
};

const isHost = (node: XmlNode) => node.attributes.type === "host";

/** From the nearest to the outermost. */
export function hostsOf(node: XmlNode): XmlNode[] {
  const host = childElements(node, "relatedItem").find(isHost);
  return host ? [host, ...hostsOf(host)] : [];
}

const RELATED_LISTS: Record<string, "partOf" | "references" | "origin"> = {
  host: "partOf",
  series: "partOf",
  isReferencedBy: "references",
  original: "origin",
};

const relatedItem: FieldReader = (node, fields) => {
  const { type = "" } = node.attributes;
  const title = titleText(childOf(node, "titleInfo"), fields);
  fields.builder.addToList(
    RELATED_LISTS[type] ?? "relatedElsewhere",
    title && type === "constituent" ? `Has part: ${title}` : title,
  );
  for (const inner of childElements(node, "relatedItem")) relatedItem(inner, fields);
  // Where the record is of the scan, this is where the photograph is described.
  if (type === "original")
    for (const each of childElements(node, "physicalDescription")) physicalDescription(each, fields);
};

const isAccessRestriction = (node: XmlNode) =>
  /restrict|access|embargo/.test(typeOf(node)) && !/use/.test(typeOf(node));

function readRestriction(node: XmlNode, builder: RecordBuilder): void {
  const exact = parseRestriction(node.attributes.displayLabel);
  const text = textOf(node) || (node.attributes.href ?? "");
  if (exact) builder.addRestriction({ ...exact, note: text === node.attributes.displayLabel ? undefined : text });
  else addAccessCondition(builder, text);
}

const accessCondition: FieldReader = (node, fields) => {
  if (isAccessRestriction(node)) return fields.discard(node);
  // Elements of other schemas, such as copyrightMD, may hold a rights holder's address.
  if (childElements(node).length > 0) return;
  const { href = "" } = node.attributes;
  if (isWebAddress(href)) fields.builder.addRights(href, true);
  const text = fields.prose(node);
  if (text !== href) addTermsOfUse(fields.builder, text);
};

const description: FieldReader = (node, fields) =>
  fields.builder.addDescription(fields.prose(node), node.attributes.lang);

/** In the order in which they are applied. */
const FIELD_READERS: Record<string, FieldReader> = {
  name,
  abstract: description,
  tableOfContents: description,
  note,
  physicalDescription,
  genre,
  subject,
  language,
  location,
  accessCondition,
};

export function mapModsRecord(mods: XmlNode, builder: RecordBuilder, hasParent = false): void {
  // Conditions of access apply even where they are marked internal.
  for (const node of childElements(mods, "accessCondition").filter(isAccessRestriction)) readRestriction(node, builder);
  const fields = new XmlFields(mods, builder);
  readTitles(fields);
  readIdentifiers(fields);
  readOrigin(fields);
  for (const [element, read] of Object.entries(FIELD_READERS))
    for (const node of childElements(fields.root, element)) read(node, fields);
  const [parent] = hasParent ? hostsOf(fields.root) : [];
  for (const node of childElements(fields.root, "relatedItem")) {
    if (node === parent) fields.discard(node);
    else relatedItem(node, fields);
  }
  fields.keepUnused();
}
