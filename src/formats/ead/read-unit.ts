// The description of a finding aid, or of one of its components, to elements.
import { isWebAddress } from "../../model/elements/declare.ts";
import { namesClosedState } from "../access/value.ts";
import { appendText } from "../common/append.ts";
import { shortLanguageCode } from "../common/languages.ts";
import { ACQUISITION_SOURCE_ROLE, addName, parseImportedNames } from "../common/names.ts";
import type { RecordBuilder } from "../common/record-builder.ts";
import { mentionsRestriction, parseRestriction, statesOpenAccess } from "../common/restrictions.ts";
import { isImageAddress } from "../exchange/values.ts";
import { stripIsbdPunctuation } from "../marc/read/punctuation.ts";
import { childElements, type XmlNode } from "../xml/read-node.ts";
import { proseOf, singleLineOf, stripInternal } from "./text.ts";
import { dateAtEndOf } from "./title-date.ts";

type NodeReader = (node: XmlNode, builder: RecordBuilder) => void;

const NAMES = /^(persname|corpname|famname|name)$/;

const descendantsNamed = (node: XmlNode, name: RegExp): XmlNode[] =>
  childElements(node).flatMap((child) => (name.test(child.name) ? child : descendantsNamed(child, name)));

const keepUnmapped: NodeReader = (node, builder) => builder.keepUnmapped(node.name, proseOf(node));

const readChildren: NodeReader = (node, builder) => {
  for (const child of childElements(node)) {
    const read = NODE_READERS.get(child.name) ?? keepUnmapped;
    read(child, builder);
  }
};

const date: NodeReader = (node, builder) => {
  const { normal, type } = node.attributes;
  const coded = normal?.replace(/\b(\d{4})(\d\d)(\d\d)\b/g, "$1-$2-$3");
  const text = singleLineOf(node).replace(/^[\s,]+|[\s,;:]+$/g, "") || coded || "";
  builder.addDate(node.name, text, type === "bulk" ? { other: "bulk" } : "creation", { coded });
};

/** A <unitdate> at the end of a title is cut from it. One in the middle stays. Both become dates. */
const title: NodeReader = (node, builder) => {
  const last = node.children.findLastIndex((child) =>
    typeof child === "string" ? /[\p{L}\d]/u.test(child) : child.name !== "unitdate",
  );
  const words = last < 0 ? node : { ...node, children: node.children.slice(0, last + 1) };
  const text = singleLineOf(words).replace(/[ ,]{1,8}$/, "");
  const { label, type } = node.attributes;
  if (type?.startsWith("lang:") || type === "other") builder.addOtherTitle(text, type.split(":")[1], label);
  else if (text) builder.addTitle(text);
  for (const each of descendantsNamed(node, /^unitdate$/)) date(each, builder);
};

/** ArchivesSpace adds the address of its own record as an identifier. */
const identifier: NodeReader = (node, builder) => {
  const { type, label } = node.attributes;
  if (/aspace|^ark/.test(type ?? "")) keepUnmapped(node, builder);
  else if (builder.photograph.code || type === "other") builder.addOtherCode(singleLineOf(node), label ?? type);
  else builder.photograph.code = singleLineOf(node) || undefined;
};

/** Access points are often copied from MARC, with its final full stop. */
const headingIn = (node: XmlNode) => stripIsbdPunctuation(singleLineOf(node));

function name(
  node: XmlNode,
  builder: RecordBuilder,
  defaultRole: "creator" | "related",
  role = node.attributes.role,
): void {
  const type = node.name === "corpname" ? "corporation" : node.name === "persname" ? "person" : undefined;
  const names = parseImportedNames(headingIn(node), type);
  for (const read of names)
    addName(builder, role ? { ...read, roles: [role, ...(read.roles ?? [])] } : read, defaultRole);
  if (names.length === 0) keepUnmapped(node, builder);
}

/** ArchivesSpace writes a donor as an origination with the label "source". */
const origination: NodeReader = (node, builder) => {
  const names = descendantsNamed(node, NAMES);
  const role = ACQUISITION_SOURCE_ROLE.exec(node.attributes.label ?? "")?.[0].toLowerCase();
  for (const each of names.length > 0 ? names : [node]) name(each, builder, "creator", role ?? each.attributes.role);
};

const term =
  (type: "subject" | "place" | "classification"): NodeReader =>
  (node, builder) => {
    const parts = headingIn(node).split(/ ?-- ?/);
    const [first = ""] = parts;
    // A place with subdivisions is a subject heading as well.
    if (type === "place") builder.addTerm(type, first, node.attributes.source);
    if (type !== "place" || parts.length > 1)
      builder.addTerm(type === "place" ? "subject" : type, parts.join(" -- "), node.attributes.source);
    if (type === "classification") builder.inferTechnique(first);
  };

/** A name with subdivisions is a subject heading. */
const accessName: NodeReader = (node, builder) => {
  const { role = singleLineOf(node).includes("--") ? "subject" : "" } = node.attributes;
  if (/^subject/i.test(role)) term("subject")(node, builder);
  else name(node, builder, "related");
};

const physicalDescription: NodeReader = (node, builder) => {
  const sizes = childElements(node, "dimensions").map((size) =>
    `${singleLineOf(size)} ${size.attributes.unit ?? ""}`.trim(),
  );
  builder.addPhysicalDescription(
    singleLineOf(node, (child) => child.name === "dimensions"),
    sizes.join("; "),
  );
};

const container: NodeReader = (node, builder) =>
  builder.addLocation([node.attributes.type ?? node.attributes.label ?? [], singleLineOf(node)].flat().join(" "));

const languages: NodeReader = (node, builder) => {
  const named = descendantsNamed(node, /^language$/);
  for (const each of named)
    builder.addToList("languages", shortLanguageCode(each.attributes.langcode ?? singleLineOf(each)));
  if (named.length === 0) keepUnmapped(node, builder);
};

const digitalObject: NodeReader = (node, builder) => {
  for (const { attributes } of node.name === "dao" ? [node] : descendantsNamed(node, /^daoloc$/)) {
    const { href = attributes.entityref ?? "", title } = attributes;
    if (isWebAddress(href)) builder.addWebAddress(href, title ?? singleLineOf(childElements(node, "daodesc")[0]));
    else builder.keepUnmapped(node.name, href);
  }
};

/** Who the records belong to in law, which says nothing of who may see them. */
const LEGAL_OWNERSHIP = /\b(not |non-?)?public records?|\bprivate (records|papers|archives?)|\barchives? privées?/gi;

function isMereLegalStatus(node: XmlNode): boolean {
  if (node.name !== "legalstatus") return false;
  const rest = proseOf(node).replace(LEGAL_OWNERSHIP, "");
  return !mentionsRestriction(rest) && !namesClosedState(rest);
}

/** Kept unmapped, it is judged as a status that may hold the record back. Comments are staff-only too. */
const legalStatus: NodeReader = (node, builder) => {
  if (!isMereLegalStatus(node)) return keepUnmapped(node, builder);
  if (proseOf(node)) builder.item.comments = appendText(builder.item.comments, `Legal status: ${proseOf(node)}`);
};

const conditionsIn = (node: XmlNode) => proseOf(node, isMereLegalStatus);

const access: NodeReader = (node, builder) => {
  for (const status of descendantsNamed(node, /^legalstatus$/).filter(isMereLegalStatus)) legalStatus(status, builder);
  const exact = parseRestriction(node.attributes.type);
  if (exact)
    builder.addRestriction({ ...exact, note: proseOf(node) === node.attributes.type ? undefined : proseOf(node) });
  else builder.addAccessNote(node.name, conditionsIn(node));
};

const rights: NodeReader = (node, builder) => {
  for (const paragraph of proseOf(node).split("\n\n")) builder.addRights(paragraph);
};

const arrangement: NodeReader = (node, builder) => {
  if (builder.isItem) keepUnmapped(node, builder);
  else builder.aggregate.structure = appendText(builder.aggregate.structure, proseOf(node));
};

const appendToList =
  (list: "references" | "relatedElsewhere"): NodeReader =>
  (node, builder) => {
    for (const entry of proseOf(node).split(/\n+/)) builder.addToList(list, entry);
  };

const acquisition: NodeReader = (node, builder) => void builder.acquisitions.push({ history: proseOf(node) });

/** The schema lets `acqinfo` stand inside `custodhist`, whose own words are public. */
const publicProse =
  (method: "addDescription" | "addHistory"): NodeReader =>
  (node, builder) => {
    const language = /^lang:(.+)$/.exec(node.attributes.altrender ?? "")?.[1];
    builder[method](
      proseOf(node, ({ name }) => name === "acqinfo"),
      language,
    );
    for (const each of descendantsNamed(node, /^acqinfo$/)) acquisition(each, builder);
  };

const describe = publicProse("addDescription");
const history = publicProse("addHistory");
const ignore: NodeReader = () => {};

const NODE_READERS: ReadonlyMap<string, NodeReader> = new Map(
  Object.entries({
    did: readChildren,
    descgrp: readChildren,
    controlaccess: readChildren,
    dsc: readChildren,
    head: ignore,
    thead: ignore,
    unittitle: title,
    unitid: identifier,
    unitdate: date,
    origination,
    physdesc: physicalDescription,
    container,
    physloc: (node, builder) => builder.addLocation(singleLineOf(node)),
    langmaterial: languages,
    abstract: describe,
    scopecontent: describe,
    bioghist: history,
    custodhist: history,
    arrangement,
    acqinfo: acquisition,
    accessrestrict: ignore,
    legalstatus: legalStatus,
    userestrict: rights,
    bibliography: appendToList("references"),
    relatedmaterial: appendToList("relatedElsewhere"),
    separatedmaterial: appendToList("relatedElsewhere"),
    originalsloc: appendToList("relatedElsewhere"),
    altformavail: appendToList("relatedElsewhere"),
    subject: term("subject"),
    occupation: term("subject"),
    function: term("subject"),
    title: term("subject"),
    geogname: term("place"),
    genreform: term("classification"),
    persname: accessName,
    corpname: accessName,
    famname: accessName,
    name: accessName,
    dao: digitalObject,
    daogrp: digitalObject,
  } satisfies Record<string, NodeReader>),
);

/** What is internal goes only to elements that are staff-only. */
const readInternal: NodeReader = (node, builder) => {
  if (/^(container|physloc|acqinfo)$/.test(node.name)) return NODE_READERS.get(node.name)?.(node, builder);
  if (node.name !== "accessrestrict") builder.keepUnmapped(`${node.name} (internal)`, proseOf(node));
};

export function mapEadUnit(unit: XmlNode, builder: RecordBuilder): void {
  // Conditions of access apply at any depth, even inside a part that is marked internal.
  for (const node of descendantsNamed(unit, /^accessrestrict$/)) access(node, builder);
  const external = stripInternal(unit, (node) => readInternal(node, builder));
  readChildren(external, builder);
  // The creator is often among the access points too.
  builder.photograph.creators &&= [
    ...new Map(builder.photograph.creators.map((each) => [JSON.stringify(each), each])).values(),
  ];
  if (!builder.item.dates) builder.addDate("unittitle", dateAtEndOf(builder.item.title ?? "") ?? "", "creation");
}

export const isRestricted = (unit: XmlNode) =>
  descendantsNamed(unit, /^accessrestrict$/)
    .map(conditionsIn)
    .some((text) => text !== "" && !statesOpenAccess(text));

/** A digital object is often a web page, so only the address of an image file counts. */
export const picturesOf = (unit: XmlNode): string[] =>
  descendantsNamed(
    stripInternal(unit, () => {}),
    /^dao(loc)?$/,
  )
    .filter(({ attributes }) => !/thumb/i.test(`${attributes.role} ${attributes.label} ${attributes.linkrole}`))
    .map(({ attributes }) => attributes.href ?? "")
    .filter(isImageAddress);
