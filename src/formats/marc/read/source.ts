// MARC records as a source, in the hierarchy that their 773 fields give.

import { codeLookupKey } from "../../../model/records/lookup-keys.ts";
import { type Problem, problem } from "../../../problems/problem.ts";
import { contentDigest, createSource, type EntryCount, type ReaderEntry, skippedRow } from "../../common/source.ts";
import type { ImportSource, SkippedRow } from "../../import-source.ts";
import { dataFields, type MarcParseResult, type MarcRecord, subfieldValues } from "../record.ts";
import { controlNumber, isFototecaRecord, referenceCode } from "./administration.ts";
import { isPicture, mapMarcRecord } from "./map-record.ts";

type MarcResults = () => AsyncIterable<MarcParseResult>;

/** A control number means something only within one library's file, so its key is matched within the collection. */
const controlKey = (number: string) => `control:${number}`;

function keyOf(record: MarcRecord): string {
  const [number, code] = [controlNumber(record), referenceCode(record)];
  return number ? controlKey(number) : code ? codeLookupKey(code) : `content:${contentDigest(record.fields)}`;
}

/** Libraries give one call number to a whole box, so a code finds a record only where nothing better does. */
const matchingCodeOf = (record: MarcRecord) =>
  isFototecaRecord(record) || !controlNumber(record) ? referenceCode(record) : undefined;

function hostKeyOf(record: MarcRecord): string | undefined {
  const [number] = dataFields(record, "773").flatMap((field) => subfieldValues(field, "w"));
  return number && controlKey(number.replace(/^\([^)]*\)\s*/, ""));
}

function reasonToSkip({ leader }: MarcRecord): Problem | undefined {
  if (leader[5] === "d") return problem("marc-record-deleted");
  if (/[quvwxyz]/.test(leader.charAt(6))) return problem("marc-record-not-bibliographic");
  return undefined;
}

/** One record as an item. */
export function marcEntry(result: MarcParseResult, row: number, hasHost = false): ReaderEntry | SkippedRow {
  if ("damage" in result)
    return skippedRow(row, "error", problem("marc-record-not-imported", { cause: result.damage }));
  const { record, repairs } = result;
  const reason = reasonToSkip(record);
  if (reason) return skippedRow(row, "warning", reason);
  return {
    row,
    key: keyOf(record),
    originalId: isFototecaRecord(record) ? controlNumber(record) : undefined,
    code: matchingCodeOf(record),
    level: "item",
    fill(builder) {
      mapMarcRecord(record, builder, hasHost);
      const distinctRepairs = new Map(repairs.map((repair) => [repair.message, repair]));
      for (const repair of distinctRepairs.values()) builder.remarks.push({ field: null, ...repair });
    },
  };
}

async function* numbered(results: MarcResults): AsyncGenerator<[number, MarcParseResult]> {
  let row = 0;
  for await (const result of results()) yield [++row, result];
}

/** A file may describe nothing but albums, so only this many possible hosts stay in memory. */
const MAX_KEPT_HOSTS = 2000;

/** The records that may hold others, by key: those of a collection (leader/07 c) or of a part of one (d). */
async function scanHierarchy(results: MarcResults) {
  const hostRecords = new Map<string, { row: number; host: string | undefined; isFromFototeca: boolean }>();
  const named = new Set<string | undefined>();
  /** Kept, since they are imported first and may stand anywhere in the file. */
  const hostResults = new Map<number, MarcParseResult>();
  const count: EntryCount = { total: 0, hasCodes: false };
  let nonPictureCount = 0;
  for await (const [row, result] of numbered(results)) {
    count.total = row;
    if ("damage" in result || reasonToSkip(result.record)) continue;
    const { record } = result;
    count.hasCodes ||= matchingCodeOf(record) !== undefined;
    named.add(hostKeyOf(record));
    if (!isPicture(record)) nonPictureCount++;
    if (!/[cd]/.test(record.leader.charAt(7)) || hostRecords.has(keyOf(record))) continue;
    hostRecords.set(keyOf(record), { row, host: hostKeyOf(record), isFromFototeca: isFototecaRecord(record) });
    if (hostResults.size < MAX_KEPT_HOSTS) hostResults.set(row, result);
  }
  // An album that is described in one record stays an item, so that it can have scans.
  for (const [key, { isFromFototeca }] of hostRecords) if (!isFromFototeca && !named.has(key)) hostRecords.delete(key);
  const depths = new Map<number, number>();
  for (const [key, hostRecord] of hostRecords) {
    const hostChain = new Set([key]);
    for (const at of hostChain) {
      const host = hostRecords.get(at)?.host;
      if (host === key) hostRecord.host = undefined;
      else if (host && hostRecords.has(host)) hostChain.add(host);
    }
    depths.set(hostRecord.row, hostRecord.host ? hostChain.size : 1);
  }
  return { hostRecords, hostResults, depths, count, nonPictureCount };
}

export async function marcSource(
  file: Parameters<typeof createSource>[0],
  results: MarcResults,
  options: { collection?: string },
): Promise<ImportSource> {
  const { hostRecords, hostResults, depths, count, nonPictureCount } = await scanHierarchy(results);
  const entryInHierarchy = (result: MarcParseResult, row: number): ReaderEntry | SkippedRow => {
    const record = "record" in result ? result.record : undefined;
    const named = record && (depths.has(row) ? hostRecords.get(keyOf(record))?.host : hostKeyOf(record));
    const parent = named && hostRecords.has(named) ? { key: named } : undefined;
    const entry = marcEntry(result, row, parent !== undefined);
    const level = !depths.has(row) ? "item" : parent || options.collection ? "grouping" : "collection";
    return "skipped" in entry ? entry : { ...entry, parent, level };
  };
  async function* entries() {
    const hostEntries: (ReaderEntry | SkippedRow)[] = [];
    const areAllKept = [...depths.keys()].every((row) => hostResults.has(row));
    const candidates = areAllKept ? hostResults : numbered(results);
    for await (const [row, result] of candidates) if (depths.has(row)) hostEntries.push(entryInHierarchy(result, row));
    yield* hostEntries.sort((a, b) => (depths.get(a.row) ?? 0) - (depths.get(b.row) ?? 0));
    for await (const [row, result] of numbered(results)) if (!depths.has(row)) yield entryInHierarchy(result, row);
  }
  const warnings = nonPictureCount > 0 ? [problem("marc-records-not-pictures", { count: nonPictureCount })] : [];
  return createSource(file, entries, { count, hasHierarchy: hostRecords.size > 0, warnings });
}
