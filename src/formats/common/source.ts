// From a reader's entries to a source. The file is read through once here, so a bad one is refused before any write.

import { hash } from "node:crypto";
import { normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { toSlots } from "../../model/records/slots.ts";
import type { Problem } from "../../problems/problem.ts";
import { problem } from "../../problems/problem.ts";
import type {
  ImportProblem,
  ImportSource,
  MappedDocuments,
  RecordLevel,
  SkippedRow,
  SourceRecord,
} from "../import-source.ts";
import { RecordBuilder } from "./record-builder.ts";
import type { TextFile } from "./text-file.ts";

export interface ReaderEntry extends Omit<SourceRecord, "toDocuments" | "files"> {
  fill(builder: RecordBuilder): void;
}

export type ReaderEntries = () => AsyncIterable<ReaderEntry | SkippedRow>;

export const skippedRow = (row: number, severity: SkippedRow["severity"], reason: Problem): SkippedRow => ({
  row,
  skipped: true,
  severity,
  field: null,
  ...reason,
});

/** A problem with a file as a whole, or with a whole column. */
export const sourceProblem = (severity: ImportProblem["severity"], found: Problem, field: string | null = null) => ({
  severity,
  row: null,
  field,
  ...found,
});

/** A key for a record that has no identifier. */
export const contentDigest = (...parts: unknown[]) => hash("sha1", JSON.stringify(parts), "base64");

/** Gives each repeat of a key a key of its own, so that no two records are merged. */
export function uniqueKeyMaker(): (key: string) => string {
  const counts = new Map<string, number>();
  return (key) => {
    const count = (counts.get(key) ?? 0) + 1;
    counts.set(key, count);
    return count === 1 ? key : `${key}\n${count}`;
  };
}

export function toSourceRecord({ fill, ...entry }: ReaderEntry): SourceRecord {
  const toDocuments = (level: RecordLevel) => {
    const builder = new RecordBuilder(level);
    fill(builder);
    return builder.build();
  };
  return { ...entry, files: [], toDocuments };
}

async function* recordsOf(entries: ReaderEntries): AsyncGenerator<SourceRecord | SkippedRow> {
  const uniqueKey = uniqueKeyMaker();
  for await (const entry of entries()) {
    if ("skipped" in entry) {
      yield entry;
      continue;
    }
    const key = uniqueKey(entry.key);
    const fill = (builder: RecordBuilder) => {
      entry.fill(builder);
      builder.remarks.push({ field: null, ...problem("record-identifier-repeated") });
    };
    yield toSourceRecord(key === entry.key ? entry : { ...entry, key, code: undefined, fill });
  }
}

/** What is learnt about a file by reading all its records. */
export class SourceStatistics {
  total = 0;
  restricted = 0;
  unkeyed = 0;
  matchesByCode = false;
  readonly slots = new Set<string>();
  readonly unmappedCounts = new Map<string, number>();
  /** Null for a code that several items share. */
  readonly codes = new Map<string, [code: string, key: string] | null>();

  add({ key, code, level }: SourceRecord, { document, photograph = {} }: MappedDocuments): void {
    this.matchesByCode ||= code !== undefined;
    if (key.startsWith("content:")) this.unkeyed++;
    for (const slot of [...toSlots(level, document).keys(), ...toSlots("photograph", photograph).keys()])
      this.slots.add(slot);
    for (const { column = "" } of ("unmapped" in document && document.unmapped) || [])
      this.unmappedCounts.set(column, (this.unmappedCounts.get(column) ?? 0) + 1);
    if ("restrictions" in document && document.restrictions?.some(({ effect }) => !effect)) this.restricted++;
    if (!photograph.code) return;
    const normalisedCode = normaliseForMatching(photograph.code);
    this.codes.set(normalisedCode, this.codes.has(normalisedCode) ? null : [photograph.code, key]);
  }

  warnings(): Problem[] {
    const columns = [...this.unmappedCounts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([column, count]) => problem("unmapped-column-count", { column, count }));
    const warnings: Problem[] = [];
    if (columns.length > 0) warnings.push(problem("values-kept-unmapped", { columns }));
    if (this.restricted > 0) warnings.push(problem("restrictions-in-words", { count: this.restricted }));
    if (this.unkeyed > 0) warnings.push(problem("records-without-identifier", { count: this.unkeyed }));
    return warnings;
  }
}

interface SourceOptions {
  /** Whether the file has a hierarchy. */
  hasHierarchy?: boolean;
  warnings?: Problem[];
  institute?: string;
}

export async function createSource(
  file: Pick<TextFile, "name" | "note" | "omissions">,
  entries: ReaderEntries,
  { hasHierarchy = false, warnings = [], institute }: SourceOptions = {},
): Promise<ImportSource> {
  const statistics = new SourceStatistics();
  for await (const record of recordsOf(entries)) {
    statistics.total++;
    if (!("skipped" in record)) statistics.add(record, record.toDocuments(record.level));
  }
  const allWarnings = [
    file.note ?? [],
    warnings,
    statistics.total === 0 ? problem("source-has-no-records") : [],
    statistics.warnings(),
  ].flat();
  return {
    name: file.name,
    total: statistics.total,
    problems: [
      ...[...file.omissions.values()].map((omission) => sourceProblem("error", omission)),
      ...allWarnings.map((warning) => sourceProblem("warning", warning)),
    ],
    codes: [...statistics.codes.values()].filter((each) => each !== null),
    namedFiles: [],
    // A record that is found by its code may have come from a table, whose other columns must stay.
    coversSlot: (_kind, slot) => !statistics.matchesByCode || statistics.slots.has(slot),
    hasHierarchy,
    institute,
    records: () => recordsOf(entries),
  };
}
