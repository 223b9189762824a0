// Any reply of an OAI-PMH 2.0 repository, from a file or a connection.
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { TextFile } from "../common/text-file.ts";
import { type RecordPredicate, readXml } from "../xml/read.ts";
import { childElements, childOf, textOf, type XmlNode } from "../xml/read-node.ts";

export interface OaiRecord {
  identifier: string;
  datestamp: string;
  sets: string[];
  deleted: boolean;
  /** The one element within `metadata`. Absent from a deleted record and from ListIdentifiers. */
  metadata: XmlNode | undefined;
  /** As the reply states it. */
  baseUrl: string;
}

export interface Identify {
  repositoryName: string;
  granularity: string;
  earliestDatestamp: string;
  deletedRecord: string;
}

/** All of a reply but its records. */
export interface OaiEnvelope {
  /** The verb that is answered; absent from an error reply. */
  verb: string | undefined;
  responseDate: string;
  baseUrl: string;
  errors: { code: string; message: string }[];
  /** Absent on the last page, where the element is empty. */
  resumptionToken: string | undefined;
  completeListSize: number | undefined;
  identify: Identify | undefined;
  sets: { spec: string; name: string }[];
  formats: { prefix: string; namespace: string }[];
}

const VERBS = /^(GetRecord|Identify|List(Records|Identifiers|Sets|MetadataFormats))$/;

const isRecordOrHeader: RecordPredicate = ({ name }, ancestors) =>
  ancestors.length === 2 && (name === "record" || name === "header");

const childText = (node: XmlNode | undefined, name: string) => textOf(childOf(node, name));

function recordOf(node: XmlNode, root: XmlNode): OaiRecord {
  const header = node.name === "header" ? node : childOf(node, "header");
  return {
    identifier: childText(header, "identifier"),
    datestamp: childText(header, "datestamp"),
    sets: childElements(header, "setSpec").map(textOf),
    deleted: header?.attributes.status === "deleted",
    metadata: childElements(childOf(node, "metadata"))[0],
    baseUrl: childText(root, "request"),
  };
}

function envelopeOf(root: XmlNode): OaiEnvelope {
  const answer = childElements(root).find(({ name }) => VERBS.test(name));
  const token = childOf(answer, "resumptionToken");
  const size = token?.attributes.completeListSize ?? "";
  const identify = childOf(root, "Identify");
  return {
    verb: answer?.name,
    responseDate: childText(root, "responseDate"),
    baseUrl: childText(root, "request"),
    errors: childElements(root, "error").map((error) => ({
      code: error.attributes.code ?? "",
      message: textOf(error),
    })),
    // A token is opaque, so only the white space around it goes.
    resumptionToken: token?.children.join("").trim() || undefined,
    completeListSize: /^\d+$/.test(size) ? Number(size) : undefined,
    identify: identify && {
      repositoryName: childText(identify, "repositoryName"),
      granularity: childText(identify, "granularity"),
      earliestDatestamp: childText(identify, "earliestDatestamp"),
      deletedRecord: childText(identify, "deletedRecord"),
    },
    sets: childElements(answer, "set").map((set) => ({
      spec: childText(set, "setSpec"),
      name: childText(set, "setName"),
    })),
    formats: childElements(answer, "metadataFormat").map((format) => ({
      prefix: childText(format, "metadataPrefix"),
      namespace: childText(format, "metadataNamespace"),
    })),
  };
}

/** Each record or header as it is read and, last, the envelope. */
export async function* readOaiReply(file: TextFile): AsyncGenerator<{ record: OaiRecord } | { envelope: OaiEnvelope }> {
  for await (const { node, ancestors } of readXml(file, isRecordOrHeader)) {
    const [root = node] = ancestors;
    if (root.name !== "OAI-PMH") throw new Refusal(problem("not-an-oai-reply", { file: file.name, root: root.name }));
    yield root === node ? { envelope: envelopeOf(root) } : { record: recordOf(node, root) };
  }
}
