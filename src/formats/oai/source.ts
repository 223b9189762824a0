// A saved OAI-PMH reply as a source.
import { Refusal } from "../../model/refusal.ts";
import { isDublinCoreRecord } from "../dublin-core/read.ts";
import { describeDublinCore } from "../dublin-core/read-terms.ts";
import type { Draft } from "../exchange/draft.ts";
import { type Entry, skipped, sourceOf } from "../exchange/source.ts";
import type { TextFile } from "../exchange/text-file.ts";
import type { Skipped, Source } from "../incoming.ts";
import { isMarcxmlRecord, marcxmlReading } from "../marc/marcxml.ts";
import { marcEntry } from "../marc/read/source.ts";
import { elementsIn, type XmlNode } from "../xml/read-node.ts";
import { type Envelope, type OaiRecord, readOaiReply } from "./reply.ts";

/** The names under which a record keeps its source, among its other imported data. */
export const REPOSITORY = "OAI-PMH repository";
export const SET = "OAI-PMH set";

/** An identifier should be a URI. One that is not is unique only within its repository. */
export const oaiKey = ({ identifier, baseUrl }: Pick<OaiRecord, "identifier" | "baseUrl">) =>
  /^[a-z][a-z\d+.-]*:/i.test(identifier) ? `uri:${identifier}` : `uri:${baseUrl.replace(/\?.*/, "")}#${identifier}`;

function metadataEntry(metadata: XmlNode, row: number): Pick<Entry, "fill"> | Skipped {
  const marc = [metadata, ...elementsIn(metadata)].find(isMarcxmlRecord);
  if (marc) return marcEntry(marcxmlReading(marc), row);
  if (isDublinCoreRecord(metadata)) return { fill: (draft) => describeDublinCore(metadata, draft) };
  return skipped(
    row,
    "error",
    `its metadata, <${metadata.name}>, is empty or not Dublin Core or MARCXML; not imported`,
  );
}

/** One record as an item that says where it came from. */
export function oaiEntry(record: OaiRecord, row: number): Entry | Skipped {
  const { identifier, metadata } = record;
  if (record.deleted) return skipped(row, "warning", `${identifier} is deleted at its source; not imported`);
  if (!identifier || !metadata)
    return skipped(row, "error", `${identifier ? `${identifier} has no metadata` : "has no identifier"}; not imported`);
  const entry = metadataEntry(metadata, row);
  if ("skipped" in entry) return entry;
  const fill = (draft: Draft) => {
    entry.fill(draft);
    draft.otherCode(identifier, "OAI-PMH identifier");
    draft.keep(REPOSITORY, record.baseUrl.replace(/\?.*/, ""));
    draft.keep("OAI-PMH datestamp", record.datestamp);
    for (const set of record.sets) draft.keep(SET, set);
  };
  return { row, key: oaiKey(record), level: "item", fill };
}

export const describeErrors = (errors: Envelope["errors"]) =>
  errors.map(({ code, message }) => (message ? `${code} ("${message}")` : code)).join(", ");

function refuseOtherReplies({ verb, errors }: Envelope, name: string): void {
  const faults = errors.filter(({ code }) => code !== "noRecordsMatch");
  if (faults.length > 0)
    throw new Refusal(`${name} is an OAI-PMH error reply, ${describeErrors(faults)}, and holds no records.`);
  if (errors.length === 0 && verb !== "ListRecords" && verb !== "GetRecord")
    throw new Refusal(
      `${name} is an OAI-PMH reply to ${verb ?? "no known verb"}, which holds no records. Save one to ListRecords or GetRecord.`,
    );
}

export async function oaiSource(file: TextFile): Promise<Source> {
  let goesOn = false;
  async function* entries() {
    let row = 0;
    for await (const part of readOaiReply(file)) {
      if ("record" in part) yield oaiEntry(part.record, ++row);
      else {
        refuseOtherReplies(part.envelope, file.name);
        goesOn = part.envelope.resumptionToken !== undefined;
      }
    }
  }
  const source = await sourceOf(file, entries);
  const message = "is one page of a longer list: it ends with a resumption token";
  if (goesOn) source.problems.push({ severity: "warning", row: null, field: null, message });
  return source;
}
