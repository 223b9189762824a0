// From a reader's entries to a source. The file is read through once here, so a bad one is refused before any write.
import { hash } from "node:crypto";
import { normaliseForMatching } from "../../model/records/lookup-keys.ts";
import { toSlots } from "../../model/records/slots.ts";
import type { ImportSource, MappedDocuments, RecordLevel, SkippedRow, SourceRecord } from "../import-source.ts";
import { RecordBuilder } from "./record-builder.ts";
import type { TextFile } from "./text-file.ts";

export interface ReaderEntry extends Omit<SourceRecord, "toDocuments" | "files"> {
  fill(builder: RecordBuilder): void;
}

export type ReaderEntries = () => AsyncIterable<ReaderEntry | SkippedRow>;

export const skippedRow = (row: number, severity: SkippedRow["severity"], message: string): SkippedRow => ({
  row,
  skipped: true,
  severity,
  field: null,
  message,
});

/** A key for what has no identifier. */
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
  const describe = (level: RecordLevel) => {
    const builder = new RecordBuilder(level);
    fill(builder);
    return builder.build();
  };
  return { ...entry, files: [], toDocuments: describe };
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
      builder.remarks.push({ field: null, message: "an earlier record has the same identifier; both are imported" });
    };
    yield toSourceRecord(key === entry.key ? entry : { ...entry, key, code: undefined, fill });
  }
}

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
    const form = normaliseForMatching(photograph.code);
    this.codes.set(form, this.codes.has(form) ? null : [photograph.code, key]);
  }

  warnings(): string[] {
    const columns = [...this.unmappedCounts]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, count]) => `${name} (${count})`);
    const { restricted, unkeyed } = this;
    return [
      columns.length > 0 && `kept staff-only, as other imported data: ${columns.join(", ")}`,
      restricted > 0 &&
        `restrictions in words hide the images of ${restricted} of its records, and of all below them, until someone sets their effect`,
      unkeyed > 0 &&
        `${unkeyed} of its records have no identifier; if you edit one and import it again, it makes a second record`,
    ].filter((warning) => warning !== false);
  }
}

interface SourceOptions {
  /** Whether the file has a hierarchy. */
  hasHierarchy?: boolean;
  warnings?: string[];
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
  const all = [
    file.note?.message ?? [],
    warnings,
    statistics.total === 0 ? "holds no records" : [],
    statistics.warnings(),
  ].flat();
  return {
    name: file.name,
    total: statistics.total,
    problems: [
      ...[...file.omissions.values()].map((omission) => ({
        severity: "error" as const,
        row: null,
        field: null,
        ...omission,
      })),
      ...all.map((message) => ({ severity: "warning" as const, row: null, field: null, message })),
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
