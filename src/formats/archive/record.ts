// One record's file: where it stands in the catalogue, and each of its revisions, the newest first.
import { isKind, type Kind } from "../../model/elements/kinds.ts";
import { isId } from "../../model/records/id.ts";
import type { Origin } from "../../model/records/record.ts";
import { documentSchema } from "../../model/records/validate.ts";
import { Refusal } from "../../model/refusal.ts";
import { element } from "../xml/element.ts";
import { childOf, elementsIn, type XmlNode } from "../xml/read-node.ts";
import { xmlDocument } from "../xml/write.ts";
import { descriptionElement, descriptionIn } from "./description.ts";
import { misplaced, readParts, schemaFrom, textElement, textIn } from "./text.ts";

export interface ArchivedRevision {
  revision: number;
  change: number;
  batch: string;
  at: string;
  parent: string | null;
  approved: boolean;
  removed: boolean;
  document: unknown;
  origin: Origin | null;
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

export const RECORDS = "data/records/";

export const recordPath = ({ kind, n, id }: ArchivedRecord) =>
  `${RECORDS}${kind}/${String(Math.floor(n / 1000)).padStart(4, "0")}/${id}.xml`;

const originElement = ({ key, batch, digests }: Origin) =>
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
    { id, number: n, changed, change, ...schemaFrom(recordPath(record)) },
    revisions.map((revision) => revisionElement(kind, revision)),
  );
  return xmlDocument(root, { indent: true });
}

function attribute(node: XmlNode, name: string, isValid: (value: string) => boolean): string {
  const value = node.attributes[name];
  if (value !== undefined && isValid(value)) return value;
  throw new Refusal(`<${node.name}> on line ${node.line} has no valid "${name}"`);
}

const count = (node: XmlNode, name: string) => Number(attribute(node, name, (value) => /^[1-9]\d{0,14}$/.test(value)));
const flag = (node: XmlNode, name: string) => attribute(node, name, (value) => /^(true|false)$/.test(value)) === "true";
const moment = (node: XmlNode, name: string) => attribute(node, name, (value) => !Number.isNaN(Date.parse(value)));

function originIn(node: XmlNode): Origin {
  const key = childOf(node, "key");
  if (!key) throw misplaced(node);
  const digests = elementsIn(node, "imported").map((each) => [textIn(each), attribute(each, "digest", () => true)]);
  return { key: textIn(key), batch: attribute(node, "batch", () => true), digests: Object.fromEntries(digests) };
}

function undeclaredIn(node: XmlNode): unknown {
  try {
    return JSON.parse(textIn(node));
  } catch {
    throw misplaced(node);
  }
}

function revisionIn(kind: Kind, node: XmlNode): ArchivedRevision {
  const content = childOf(node, "description") ?? childOf(node, "undeclared");
  const origin = childOf(node, "origin");
  if (node.name !== "revision" || !content) throw misplaced(node);
  return {
    revision: count(node, "number"),
    change: count(node, "change"),
    batch: attribute(node, "batch", isId),
    at: moment(node, "at"),
    parent: node.attributes.parent ?? null,
    approved: flag(node, "approved"),
    removed: flag(node, "removed"),
    document: content.name === "description" ? descriptionIn(kind, content) : undeclaredIn(content),
    origin: origin ? originIn(origin) : null,
  };
}

export const readRecord = (name: string, xml: string): Promise<ArchivedRecord> =>
  readParts(name, xml, (root, parts) => {
    const kind = root.name;
    if (!isKind(kind)) throw misplaced(root);
    const revisions = parts.map((part) => revisionIn(kind, part));
    if (revisions.length === 0 || revisions.some(({ revision }, at) => revision !== revisions.length - at))
      throw new Refusal("its revisions do not count down to 1");
    return {
      id: attribute(root, "id", isId),
      kind,
      n: count(root, "number"),
      changedAt: Date.parse(moment(root, "changed")) / 1000,
      change: count(root, "change"),
      revisions,
    };
  });
