// One record's file: where it stands in the catalogue, and each of its revisions, the newest first.

import { isKind, type Kind } from "../../model/elements/kinds.ts";
import { isId } from "../../model/records/id.ts";
import type { ImportOrigin } from "../../model/records/record.ts";
import { documentSchema } from "../../model/records/validate.ts";
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import { element } from "../xml/element.ts";
import { childElements, childOf, type XmlNode } from "../xml/read-node.ts";
import { xmlDocument } from "../xml/write.ts";
import { descriptionElement, parseDescription } from "./description.ts";
import { parseText, readArchiveFile, schemaAttributesFor, textElement, unexpectedElementError } from "./text.ts";

export interface ArchivedRevision {
  revision: number;
  change: number;
  batch: string;
  at: string;
  parent: string | null;
  approved: boolean;
  removed: boolean;
  document: unknown;
  origin: ImportOrigin | null;
}

export interface ArchivedRecord {
  id: string;
  kind: Kind;
  n: number;
  /** The last change to what it shows, which need not be a revision; in seconds since 1970 and by its number. */
  changedAt: number;
  change: number;
  revisions: ArchivedRevision[];
}

export const RECORDS_FOLDER = "data/records/";

export const recordPath = ({ kind, n, id }: ArchivedRecord) =>
  `${RECORDS_FOLDER}${kind}/${String(Math.floor(n / 1000)).padStart(4, "0")}/${id}.xml`;

const originElement = ({ key, batch, digests }: ImportOrigin) =>
  element(
    "origin",
    { batch },
    textElement("key", key),
    Object.entries(digests).map(([slot, digest]) => textElement("imported", slot, { digest })),
  );

/** Revisions are never rewritten, so an old one may hold an element that is no longer declared. It is kept as JSON. */
function revisionElement(kind: Kind, { document, origin, ...facts }: ArchivedRevision) {
  const { revision, at, batch, change, parent, approved, removed } = facts;
  const declared = documentSchema(kind).safeParse(document);
  return element(
    "revision",
    {
      number: revision,
      at,
      batch,
      change,
      parent: parent ?? undefined,
      approved: String(approved),
      removed: String(removed),
    },
    declared.success ? descriptionElement(kind, declared.data) : textElement("undeclared", JSON.stringify(document)),
    origin && originElement(origin),
  );
}

export function recordXml(record: ArchivedRecord): string {
  const { id, kind, n, change, changedAt, revisions } = record;
  const changed = new Date(changedAt * 1000).toISOString();
  const root = element(
    kind,
    { id, number: n, changed, change, ...schemaAttributesFor(recordPath(record)) },
    revisions.map((revision) => revisionElement(kind, revision)),
  );
  return xmlDocument(root, { indent: true });
}

function requiredAttribute(node: XmlNode, name: string, isValid: (value: string) => boolean): string {
  const value = node.attributes[name];
  if (value !== undefined && isValid(value)) return value;
  throw new Refusal(problem("archive-attribute-invalid", { element: node.name, line: node.line, attribute: name }));
}

const integerAttribute = (node: XmlNode, name: string) =>
  Number(requiredAttribute(node, name, (value) => /^[1-9]\d{0,14}$/.test(value)));
const booleanAttribute = (node: XmlNode, name: string) =>
  requiredAttribute(node, name, (value) => /^(true|false)$/.test(value)) === "true";
const timeAttribute = (node: XmlNode, name: string) =>
  requiredAttribute(node, name, (value) => !Number.isNaN(Date.parse(value)));

function parseOrigin(node: XmlNode): ImportOrigin {
  const key = childOf(node, "key");
  if (!key) throw unexpectedElementError(node);
  const digests = childElements(node, "imported").map((each) => [
    parseText(each),
    requiredAttribute(each, "digest", () => true),
  ]);
  return {
    key: parseText(key),
    batch: requiredAttribute(node, "batch", () => true),
    digests: Object.fromEntries(digests),
  };
}

function parseUndeclared(node: XmlNode): unknown {
  try {
    return JSON.parse(parseText(node));
  } catch {
    throw unexpectedElementError(node);
  }
}

function parseRevision(kind: Kind, node: XmlNode): ArchivedRevision {
  const content = childOf(node, "description") ?? childOf(node, "undeclared");
  const origin = childOf(node, "origin");
  if (node.name !== "revision" || !content) throw unexpectedElementError(node);
  return {
    revision: integerAttribute(node, "number"),
    change: integerAttribute(node, "change"),
    batch: requiredAttribute(node, "batch", isId),
    at: timeAttribute(node, "at"),
    parent: node.attributes.parent ?? null,
    approved: booleanAttribute(node, "approved"),
    removed: booleanAttribute(node, "removed"),
    document: content.name === "description" ? parseDescription(kind, content) : parseUndeclared(content),
    origin: origin ? parseOrigin(origin) : null,
  };
}

export const readArchivedRecord = (name: string, xml: string): Promise<ArchivedRecord> =>
  readArchiveFile(name, xml, (root, parts) => {
    const kind = root.name;
    if (!isKind(kind)) throw unexpectedElementError(root);
    const revisions = parts.map((part) => parseRevision(kind, part));
    if (revisions.length === 0 || revisions.some(({ revision }, at) => revision !== revisions.length - at))
      throw new Refusal(problem("archive-revisions-out-of-order"));
    return {
      id: requiredAttribute(root, "id", isId),
      kind,
      n: integerAttribute(root, "number"),
      changedAt: Date.parse(timeAttribute(root, "changed")) / 1000,
      change: integerAttribute(root, "change"),
      revisions,
    };
  });
