import { isPhysicalKind } from "../../../model/elements/kinds.ts";
import { recordsBy, type StoredRecord } from "../../../store/records.ts";
import type { Db } from "../../../store/tables.ts";
import { lastChange } from "../../../store/write-records.ts";

export type FetchRecords = <Key extends "n" | "id">(
  key: Key,
  values: readonly StoredRecord[Key][],
) => Promise<StoredRecord[]>;

/** A whole export meets every name in use, again and again. This many take about 40 MB. */
const MAX_RECORDS = 40_000;

/**
 * The names, terms and groupings that nearly every view and facet needs, kept until anything in the catalogue changes.
 * They are handed to many readers, so nobody may alter one.
 */
export class RecordCache {
  private cache = { change: -1, records: new Map<string | number, StoredRecord>() };

  constructor(private readonly db: Db) {}

  /** Returns a function whose records are at least as new as the catalogue is now. */
  async currentFetcher(): Promise<FetchRecords> {
    const change = await lastChange(this.db);
    if (change !== this.cache.change || this.cache.records.size > 2 * MAX_RECORDS)
      this.cache = { change, records: new Map() };
    const { records } = this.cache;
    return async (key, values) => {
      const found: StoredRecord[] = [];
      const missing = values.filter((value) => {
        const record = records.get(value);
        if (record) found.push(record);
        return !record;
      });
      for (const record of await recordsBy<"n" | "id">(this.db, key, missing)) {
        found.push(record);
        if (record.kind === "item" || isPhysicalKind(record.kind)) continue;
        // The origin is large, and no view includes it.
        record.origin = null;
        records.set(record.id, record).set(record.n, record);
      }
      return found;
    };
  }
}
