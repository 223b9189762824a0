// The description of a finding aid, or of one of its components, to elements.
import { isWebAddress } from "../../model/elements/declare.ts";
import type { Draft } from "../exchange/draft.ts";
import { shortCode } from "../exchange/languages.ts";
import { addName, nameIn, SOURCE } from "../exchange/names.ts";
import { restrictionIn, saysOpen } from "../exchange/restrictions.ts";
import { bare } from "../marc/read/punctuation.ts";
import { joined } from "../table/mapping/row.ts";
import { elementsIn, type XmlNode } from "../xml/read-node.ts";
import { externalOf, lineOf, proseOf } from "./text.ts";
import { dateAtEndOf } from "./title-date.ts";

type Mapping = (node: XmlNode, draft: Draft) => void;

const NAMES = /^(persname|corpname|famname|name)$/;

const within = (node: XmlNode, name: RegExp): XmlNode[] =>
  elementsIn(node).flatMap((child) => (name.test(child.name) ? child : within(child, name)));

const keep: Mapping = (node, draft) => draft.keep(node.name, proseOf(node));

const parts: Mapping = (node, draft) => {
  for (const child of elementsIn(node)) (MAPPINGS.get(child.name) ?? keep)(child, draft);
};

const date: Mapping = (node, draft) => {
  const { normal, type } = node.attributes;
  const coded = normal?.replace(/\b(\d{4})(\d\d)(\d\d)\b/g, "$1-$2-$3");
  const text = lineOf(node).replace(/^[\s,]+|[\s,;:]+$/g, "") || coded || "";
  draft.date(node.name, text, type === "bulk" ? { other: "bulk" } : "creation", { coded });
};

/** Dates at the end of a title are dates only. One in the middle is part of its words too. */
const title: Mapping = (node, draft) => {
  const last = node.children.findLastIndex((child) =>
    typeof child === "string" ? /[\p{L}\d]/u.test(child) : child.name !== "unitdate",
  );
  const words = last < 0 ? node : { ...node, children: node.children.slice(0, last + 1) };
  const text = lineOf(words).replace(/[ ,]{1,8}$/, "");
  const { label, type } = node.attributes;
  if (type?.startsWith("lang:") || type === "other") draft.otherTitle(text, type.split(":")[1], label);
  else if (text) draft.title(text);
  for (const each of within(node, /^unitdate$/)) date(each, draft);
};

/** ArchivesSpace adds the address of its own record as an identifier. */
const identifier: Mapping = (node, draft) => {
  const { type, label } = node.attributes;
  if (/aspace|^ark/.test(type ?? "")) keep(node, draft);
  else if (draft.photograph.code || type === "other") draft.otherCode(lineOf(node), label ?? type);
  else draft.photograph.code = lineOf(node) || undefined;
};

/** Access points are often copied from MARC, with its final full stop. */
const headingIn = (node: XmlNode) => bare(lineOf(node));

function name(node: XmlNode, draft: Draft, usual: "creator" | "related", role = node.attributes.role): void {
  const type = node.name === "corpname" ? "corporation" : node.name === "persname" ? "person" : undefined;
  const read = nameIn(headingIn(node), type);
  if (read) addName(draft, role ? { ...read, roles: [role, ...(read.roles ?? [])] } : read, usual);
  else keep(node, draft);
}

/** ArchivesSpace writes a donor as an origination with the label "source". */
const origination: Mapping = (node, draft) => {
  const names = within(node, NAMES);
  const role = SOURCE.exec(node.attributes.label ?? "")?.[0].toLowerCase();
  for (const each of names.length > 0 ? names : [node]) name(each, draft, "creator", role ?? each.attributes.role);
};

const term =
  (type: "subject" | "place" | "classification"): Mapping =>
  (node, draft) => {
    const parts = headingIn(node).split(/ ?-- ?/);
    const [first = ""] = parts;
    // A place with subdivisions is a subject heading as well.
    if (type === "place") draft.term(type, first, node.attributes.source);
    if (type !== "place" || parts.length > 1)
      draft.term(type === "place" ? "subject" : type, parts.join(" -- "), node.attributes.source);
    if (type === "classification") draft.technique(first);
  };

/** A name with subdivisions is a subject heading. */
const accessName: Mapping = (node, draft) => {
  const { role = lineOf(node).includes("--") ? "subject" : "" } = node.attributes;
  if (/^subject/i.test(role)) term("subject")(node, draft);
  else name(node, draft, "related");
};

const physicalDescription: Mapping = (node, draft) => {
  const sizes = elementsIn(node, "dimensions").map((size) => `${lineOf(size)} ${size.attributes.unit ?? ""}`.trim());
  draft.physical(
    lineOf(node, (child) => child.name === "dimensions"),
    sizes.join("; "),
  );
};

const container: Mapping = (node, draft) =>
  draft.location([node.attributes.type ?? node.attributes.label ?? [], lineOf(node)].flat().join(" "));

const languages: Mapping = (node, draft) => {
  const named = within(node, /^language$/);
  for (const each of named) draft.list("languages", shortCode(each.attributes.langcode ?? lineOf(each)));
  if (named.length === 0) keep(node, draft);
};

const digitalObject: Mapping = (node, draft) => {
  for (const { attributes } of node.name === "dao" ? [node] : within(node, /^daoloc$/)) {
    const { href = attributes.entityref ?? "", title } = attributes;
    if (isWebAddress(href)) draft.online(href, title ?? lineOf(elementsIn(node, "daodesc")[0]));
    else draft.keep(node.name, href);
  }
};

const access: Mapping = (node, draft) => {
  const exact = restrictionIn(node.attributes.type);
  if (exact) draft.restrict({ ...exact, note: proseOf(node) === node.attributes.type ? undefined : proseOf(node) });
  else draft.access(node.name, proseOf(node));
};

const rights: Mapping = (node, draft) => {
  for (const paragraph of proseOf(node).split("\n\n")) draft.rights(paragraph);
};

const arrangement: Mapping = (node, draft) => {
  if (draft.isItem) keep(node, draft);
  else draft.aggregate.structure = joined(draft.aggregate.structure, proseOf(node));
};

const listed =
  (list: "references" | "relatedElsewhere"): Mapping =>
  (node, draft) => {
    for (const entry of proseOf(node).split(/\n+/)) draft.list(list, entry);
  };

const acquisition: Mapping = (node, draft) => void draft.acquisitions.push({ history: proseOf(node) });

/** The schema lets `acqinfo` stand inside `custodhist`, whose own words are public. */
const publicProse =
  (element: "describe" | "history"): Mapping =>
  (node, draft) => {
    draft[element](proseOf(node, ({ name }) => name === "acqinfo"));
    for (const each of within(node, /^acqinfo$/)) acquisition(each, draft);
  };

const [describe, history] = [publicProse("describe"), publicProse("history")];
const nothing: Mapping = () => {};

const MAPPINGS: ReadonlyMap<string, Mapping> = new Map(
  Object.entries({
    did: parts,
    descgrp: parts,
    controlaccess: parts,
    dsc: parts,
    head: nothing,
    thead: nothing,
    unittitle: title,
    unitid: identifier,
    unitdate: date,
    origination,
    physdesc: physicalDescription,
    container,
    physloc: (node, draft) => draft.location(lineOf(node)),
    langmaterial: languages,
    abstract: describe,
    scopecontent: describe,
    bioghist: history,
    custodhist: history,
    arrangement,
    acqinfo: acquisition,
    accessrestrict: nothing,
    userestrict: rights,
    bibliography: listed("references"),
    relatedmaterial: listed("relatedElsewhere"),
    separatedmaterial: listed("relatedElsewhere"),
    originalsloc: listed("relatedElsewhere"),
    altformavail: listed("relatedElsewhere"),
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
  } satisfies Record<string, Mapping>),
);

/** What is internal goes only to elements that are staff-only. */
const internal: Mapping = (node, draft) => {
  if (/^(container|physloc|acqinfo)$/.test(node.name)) return MAPPINGS.get(node.name)?.(node, draft);
  if (node.name !== "accessrestrict") draft.keep(`${node.name} (internal)`, proseOf(node));
};

export function describeUnit(unit: XmlNode, draft: Draft): void {
  // Conditions of access hold wherever they stand, and whoever may read them.
  for (const node of within(unit, /^accessrestrict$/)) access(node, draft);
  parts(
    externalOf(unit, (node) => internal(node, draft)),
    draft,
  );
  if (!draft.item.dates) draft.date("unittitle", dateAtEndOf(draft.item.title ?? "") ?? "", "creation");
}

export const isRestricted = (unit: XmlNode) =>
  within(unit, /^accessrestrict$/).some((node) => !saysOpen(proseOf(node)));
