// A saved OAI-PMH reply as a source.
import { problem } from "../../problems/problem.ts";
import { Refusal } from "../../problems/refusal.ts";
import type { RecordBuilder } from "../common/record-builder.ts";
import { createSource, type ReaderEntry, skippedRow } from "../common/source.ts";
import type { TextFile } from "../common/text-file.ts";
import { isDublinCoreRecord } from "../dublin-core/read.ts";
import { mapDublinCoreRecord } from "../dublin-core/read-terms.ts";
import { edmRecordsIn } from "../edm/read.ts";
import type { ImportSource, SkippedRow } from "../import-source.ts";
import { lidoRecordsIn } from "../lido/read.ts";
import { isMarcxmlRecord, parseMarcxmlRecord } from "../marc/marcxml.ts";
import { marcEntry } from "../marc/read/source.ts";
import { modsRecordsIn } from "../mods/read.ts";
import { childElements, textOf, type XmlNode } from "../xml/read-node.ts";
import { type OaiEnvelope, type OaiRecord, readOaiReply } from "./reply.ts";

/** The names under which a record keeps its source, among its other imported data. */
export const REPOSITORY_COLUMN = "OAI-PMH repository";
export const SET_COLUMN = "OAI-PMH set";

/** An identifier should be a URI. One that is not is unique only within its repository. */
export const oaiKey = ({ identifier, baseUrl }: Pick<OaiRecord, "identifier" | "baseUrl">) =>
  /^[a-z][a-z\d+.-]*:/i.test(identifier) ? `uri:${identifier}` : `uri:${baseUrl.replace(/\?.*/, "")}#${identifier}`;

type OaiItem = ReaderEntry & { holder?: string };

const exchangeRecordsIn = (node: XmlNode) => [...modsRecordsIn(node), ...lidoRecordsIn(node), ...edmRecordsIn(node)];

function metadataEntry(
  metadata: XmlNode,
  row: number,
): Pick<OaiItem, "fill" | "imageAddresses" | "holder"> | SkippedRow {
  // Some repositories put an element of their own around the record.
  const [record, ...others] =
    [metadata, ...childElements(metadata)].map(exchangeRecordsIn).find((found) => found.length > 0) ?? [];
  if (record && textOf(metadata)) {
    const fill = (builder: RecordBuilder) => {
      record.fill(builder);
      if (others.length > 0)
        builder.remarks.push({ field: null, ...problem("oai-record-has-several", { count: others.length }) });
    };
    return { fill, imageAddresses: record.pictures, holder: record.holder };
  }
  const marc = [metadata, ...childElements(metadata)].find(isMarcxmlRecord);
  if (marc) return marcEntry(parseMarcxmlRecord(marc), row);
  if (isDublinCoreRecord(metadata)) return { fill: (builder) => mapDublinCoreRecord(metadata, builder) };
  return skippedRow(row, "error", problem("oai-metadata-unsupported", { element: metadata.name }));
}

/** One record as an item that says where it came from. */
export function oaiEntry(record: OaiRecord, row: number): OaiItem | SkippedRow {
  const { identifier, metadata } = record;
  if (record.deleted) return skippedRow(row, "warning", problem("oai-record-deleted", { identifier }));
  if (!identifier) return skippedRow(row, "error", problem("oai-record-without-identifier"));
  if (!metadata) return skippedRow(row, "error", problem("oai-record-without-metadata", { identifier }));
  const entry = metadataEntry(metadata, row);
  if ("skipped" in entry) return entry;
  const fill = (builder: RecordBuilder) => {
    entry.fill(builder);
    builder.addOtherCode(identifier, "OAI-PMH identifier");
    builder.keepUnmapped(REPOSITORY_COLUMN, record.baseUrl.replace(/\?.*/, ""));
    builder.keepUnmapped("OAI-PMH datestamp", record.datestamp);
    for (const set of record.sets) builder.keepUnmapped(SET_COLUMN, set);
  };
  return { row, key: oaiKey(record), level: "item", imageAddresses: entry.imageAddresses, holder: entry.holder, fill };
}

export const describeErrors = (errors: OaiEnvelope["errors"]) =>
  errors.map(({ code, message }) => (message ? `${code} ("${message}")` : code)).join(", ");

function requireRecordReply({ verb, errors }: OaiEnvelope, name: string): void {
  const faults = errors.filter(({ code }) => code !== "noRecordsMatch");
  if (faults.length > 0)
    throw new Refusal(problem("saved-oai-error-reply", { file: name, errors: describeErrors(faults) }));
  if (errors.length === 0 && verb !== "ListRecords" && verb !== "GetRecord")
    throw new Refusal(problem("oai-reply-without-records", { file: name, verb: verb ?? "unknown" }));
}

export async function oaiSource(file: TextFile): Promise<ImportSource> {
  let hasMorePages = false;
  const holders = new Set<string>();
  async function* entries() {
    let row = 0;
    for await (const part of readOaiReply(file)) {
      if ("record" in part) {
        const entry = oaiEntry(part.record, ++row);
        if ("holder" in entry && entry.holder) holders.add(entry.holder);
        yield entry;
      } else {
        requireRecordReply(part.envelope, file.name);
        hasMorePages = part.envelope.resumptionToken !== undefined;
      }
    }
  }
  const source = await createSource(file, entries);
  if (holders.size === 1) [source.institute] = holders;
  if (hasMorePages)
    source.problems.push({ severity: "warning", row: null, field: null, ...problem("oai-reply-is-one-page") });
  return source;
}
